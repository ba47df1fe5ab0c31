#include "core/document/atomic_file.h"

#include <QDir>
#include <QFileInfo>
#include <QSaveFile>

namespace beplan {

QString suffixOf(const QString& path) {
    return QFileInfo(path).suffix().toLower();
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
    if (!file.open(QIODevice::WriteOnly))
        refuseOutput(Message::tr("“%1” cannot be created (%2). Choose a folder in which you may write.")
                         .with(name, file.errorString().toStdString()));
    // Flushed first, because commit() overlooks a failure of the last buffered write.
    if (file.write(content) != content.size() || !file.flush() || !file.commit())
        refuseOutput(Message::tr("“%1” cannot be written (%2). Close it in other programs, and check that the disk is "
                                 "not full.")
                         .with(name, file.errorString().toStdString()));
}

void refuseOutput(Message message) {
    throw InputError(Field::OutputFile, std::move(message));
}

} // namespace beplan
