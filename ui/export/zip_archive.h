#pragma once

#include <QByteArray>

#include <vector>

namespace beplan::ui {

struct ZipEntry {
    QByteArray name;
    QByteArray content;
};

/// A ZIP archive, built in memory. Throws InputError(Field::OutputFile).
QByteArray zipArchive(const std::vector<ZipEntry>& entries);

} // namespace beplan::ui
