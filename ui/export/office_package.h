#pragma once
// The container of Word's and PowerPoint's files (ECMA-376, part 2).

#include "ui/export/zip_archive.h"

#include <QString>

namespace beplan::ui {

QByteArray xmlPart(const QString& root, const QString& namespaces, const QString& content);
/// `type` is the last word of the relationship's address, such as "image".
QString relationship(const QString& id, const QString& type, const QString& target);

class OfficePackage {
public:
    /// `type` is what follows "officedocument." in its content type. `links` are its relationships.
    void addPart(const QString& path, const QString& type, const QByteArray& xml, const QString& links = {});
    /// A PNG or an SVG file.
    void addMedium(const QString& path, const QByteArray& content);
    /// Throws InputError(Field::OutputFile).
    [[nodiscard]] QByteArray zipped(const QString& mainPart, const QString& title) const;

private:
    std::vector<ZipEntry> entries_;
    QString types_;
};

} // namespace beplan::ui
