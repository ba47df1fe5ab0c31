#pragma once

#include "core/files/workbook.h"

#include <QByteArray>
#include <QString>

#include <memory>
#include <mutex>

namespace beplan {

/// The content of a file of subject data, as a study keeps it. It never changes, so every copy of the study, on any
/// thread, shares it.
class DataFile {
public:
    /// `name` is empty for pasted cells.
    DataFile(QString name, QByteArray bytes);
    /// Throws InputError.
    static std::shared_ptr<const DataFile> load(const QString& path);

    [[nodiscard]] const QString& name() const { return name_; }
    [[nodiscard]] const QByteArray& bytes() const { return bytes_; }
    /// SHA-256, in hexadecimal.
    [[nodiscard]] const QString& checksum() const { return checksum_; }
    /// Parsed when it is first asked for, which is work for a job. Throws InputError.
    [[nodiscard]] std::shared_ptr<const analysis::Workbook> workbook() const;

private:
    QString name_;
    QByteArray bytes_;
    QString checksum_;
    mutable std::mutex parsing_;
    mutable std::shared_ptr<const analysis::Workbook> workbook_;
};

} // namespace beplan
