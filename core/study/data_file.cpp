#include "core/study/data_file.h"

#include "core/files/data_limits.h"
#include "core/input/input_error.h"

#include <QCryptographicHash>
#include <QDir>

namespace beplan {

DataFile::DataFile(QString name, QByteArray bytes)
    : name_(std::move(name)), bytes_(std::move(bytes)),
      checksum_(QString::fromLatin1(QCryptographicHash::hash(bytes_, QCryptographicHash::Sha256).toHex())) {}

std::shared_ptr<const DataFile> DataFile::load(const QString& path) {
    QFile source(path);
    QByteArray content;
    // One byte too many is enough for the parser to refuse the file.
    if (source.open(QIODevice::ReadOnly))
        content = source.read(static_cast<qint64>(analysis::kMaxFileBytes) + 1);
    if (source.error() != QFile::NoError)
        throw InputError(Field::DataFile,
                         Message::tr("The file “%1” cannot be read (%2).")
                             .with(QDir::toNativeSeparators(path).toStdString(), source.errorString().toStdString()));
    content.squeeze();
    return std::make_shared<const DataFile>(QFileInfo(path).fileName(), std::move(content));
}

std::shared_ptr<const analysis::Workbook> DataFile::workbook() const {
    const std::scoped_lock lock(parsing_);
    if (!workbook_)
        workbook_ = std::make_shared<const analysis::Workbook>(
            analysis::parseWorkbook({bytes_.constData(), static_cast<std::size_t>(bytes_.size())}));
    return workbook_;
}

} // namespace beplan
