#include "ui/window/recovery.h"

#include <QDir>
#include <QStandardPaths>
#include <QUuid>

using namespace Qt::StringLiterals;

namespace beplan::ui {
namespace {

QString lockOf(const QString& copy) {
    return copy + u".lock"_s;
}

/// Taking and releasing a lock removes its file.
bool nobodyHolds(const QString& lockFile) {
    QLockFile lock(lockFile);
    lock.setStaleLockTime(0); // stale only if its program is gone, however long that has been running
    return lock.tryLock();
}

} // namespace

QString Recovery::defaultFolder() {
    return QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + u"/recovery"_s;
}

Recovery::Recovery(StudyDocument& document, const QString& folder)
    : document_(document), folder_(folder),
      copy_(folder + u'/' + QUuid::createUuid().toString(QUuid::WithoutBraces) + u".beplan"_s), lock_(lockOf(copy_)) {
    QDir().mkpath(folder);
    for (const QFileInfo& left : QDir(folder).entryInfoList({lockOf(u"*"_s)}, QDir::Files))
        nobodyHolds(left.filePath());
    lock_.tryLock();

    delay_.setSingleShot(true);
    delay_.setInterval(1000);
    connect(&delay_, &QTimer::timeout, this, &Recovery::keep);
    const auto schedule = [this] {
        if (!delay_.isActive())
            delay_.start();
    };
    connect(&document, &StudyDocument::programmeChanged, this, schedule);
    connect(&document, &StudyDocument::fileStateChanged, this, schedule);
}

Recovery::~Recovery() {
    writing_ = {};
    QFile::remove(copy_);
}

void Recovery::keep() {
    writing_ = std::async(std::launch::async, [earlier = std::move(writing_), copy = copy_,
                                               modified = document_.isModified(), saved = document_.saved()]() mutable {
        earlier = {};
        try {
            if (modified)
                saveStudy(saved, copy);
            else
                QFile::remove(copy);
        } catch (const InputError& error) {
            qWarning("No recovery copy: %s", error.what());
        }
    });
}

void Recovery::flush() {
    delay_.stop();
    keep();
    writing_ = {};
}

QStringList Recovery::orphans() const {
    QStringList found;
    for (const QFileInfo& file : QDir(folder_).entryInfoList({u"*.beplan"_s}, QDir::Files, QDir::Time))
        if (nobodyHolds(lockOf(file.filePath())))
            found += file.filePath();
    return found;
}

void Recovery::restore(const QString& orphan) {
    document_.reset(loadStudy(orphan), {}, StudyDocument::Origin::Recovered);
    flush();
    if (QFile::exists(copy_))
        discard(orphan);
}

void Recovery::discard(const QString& orphan) {
    QFile::remove(orphan);
}

} // namespace beplan::ui
