#include "core/document/atomic_file.h"

#include <QDir>
#include <QFileInfo>
#include <QSaveFile>

#include <cerrno>
#include <system_error>

namespace beplan {
namespace {

/// `error` is the value of errno: Qt has no reason to give for a write that ends half way.
void refuseIfFull(const std::string& name, int error) {
#ifdef EDQUOT
    error = error == EDQUOT ? ENOSPC : error;
#endif
    if (error == ENOSPC)
        refuseOutput(Message::tr("“%1” was not written, because the disk is full. Free some space, or save to another "
                                 "disk. An earlier file of that name is unchanged.")
                         .with(name));
}

} // namespace

QString suffixOf(const QString& path) {
    return QFileInfo(path).suffix().toLower();
}

QString withSuffix(const QString& path, const QStringList& known, const QString& suffix) {
    if (known.contains(suffixOf(path), Qt::CaseInsensitive))
        return path;
    return path + (path.endsWith(u'.') ? suffix : u'.' + suffix);
}

void writeAtomically(const QString& path, const QByteArray& content) {
    const QFileInfo target(path);
    const std::string name = QDir::toNativeSeparators(path).toStdString();
    if (target.isDir())
        refuseOutput(Message::tr("“%1” is a folder. Choose another name for the file.").with(name));
    if (!target.dir().exists())
        refuseOutput(Message::tr("The folder “%1” does not exist. Create it, or choose another folder.")
                         .with(QDir::toNativeSeparators(target.path()).toStdString()));
    QSaveFile file(path);
    errno = 0;
    if (!file.open(QIODevice::WriteOnly | QIODevice::Unbuffered)) {
        refuseIfFull(name, errno);
        refuseOutput(Message::tr("“%1” cannot be created (%2). Choose a folder in which you may write.")
                         .with(name, file.errorString().toStdString()));
    }
    errno = 0;
    const bool whole = file.write(content) == content.size();
    const int error = whole ? 0 : errno;
    if (whole && file.commit())
        return;
    refuseIfFull(name, !whole && file.error() == QFileDevice::ResourceError ? ENOSPC : error);
    refuseOutput(
        Message::tr("“%1” cannot be written (%2). Close it in other programs, and check that the disk is "
                    "not full.")
            .with(name, error != 0 ? std::generic_category().message(error) : file.errorString().toStdString()));
}

void refuseOutput(Message message) {
    throw InputError(Field::OutputFile, std::move(message));
}

} // namespace beplan
