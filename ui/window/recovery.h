#pragma once

#include "ui/base/study_document.h"

#include <QLockFile>
#include <QTimer>

#include <future>

namespace beplan::ui {

/// Keeps a copy of a modified study, so that it survives a crash. Each running program has a copy and a lock of its
/// own; a copy whose lock nobody holds was left by one that crashed.
class Recovery : public QObject {
    Q_OBJECT

public:
    explicit Recovery(StudyDocument& document, const QString& folder = defaultFolder());
    /// An orderly end, after the user has saved or discarded: removes the copy.
    ~Recovery() override;

    static QString defaultFolder();

    /// The copies that crashed programs left, newest first.
    [[nodiscard]] QStringList orphans() const;
    /// Opens an orphan as a modified study, and takes over its keeping. Throws InputError.
    void restore(const QString& orphan);
    static void discard(const QString& orphan);

    /// Writes what is pending, and waits for it.
    void flush();

private:
    void keep();

    StudyDocument& document_;
    QString folder_;
    QString copy_;
    QLockFile lock_;
    QTimer delay_;
    std::future<void> writing_; ///< each write waits for the one before
};

} // namespace beplan::ui
