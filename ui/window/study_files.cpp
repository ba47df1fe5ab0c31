#include "ui/window/study_files.h"

#include "core/study/examples.h"
#include "ui/base/preferences.h"
#include "ui/base/report_saving.h"

#include <QApplication>
#include <QDir>
#include <QFileDialog>
#include <QMenu>
#include <QMessageBox>
#include <QPushButton>
#include <QTimer>

using namespace Qt::StringLiterals;

namespace beplan::ui {
namespace {

/// "plan (2).beplan", or the next number that is free.
QString freeNameBeside(const QString& path) {
    const QFileInfo file(path);
    for (int number = 2;; ++number)
        if (QString name =
                file.dir().filePath(u"%1 (%2).beplan"_s.arg(file.completeBaseName(), QString::number(number)));
            !QFileInfo::exists(name))
            return name;
}

} // namespace

StudyFiles::StudyFiles(StudyDocument& document, QWidget* window)
    : QObject(window), document_(document), window_(window) {
    window->installEventFilter(this);
}

QString StudyFiles::baseName() const {
    return document_.path().isEmpty() ? tr("study") : QFileInfo(document_.path()).completeBaseName();
}

void StudyFiles::createNew() {
    openExample({newStudy()});
}

void StudyFiles::openExample(const SavedStudy& example) {
    if (mayDiscard())
        document_.reset(example);
}

void StudyFiles::chooseAndOpen() {
    const QString path =
        QFileDialog::getOpenFileName(window_, tr("Open a study"), preferences::folder(), tr("BEplan study (*.beplan)"));
    if (!path.isEmpty())
        open(path);
}

void StudyFiles::open(const QString& path) {
    try {
        // Read first, so that nobody is asked to give up a study for a file that cannot be opened; and again after the
        // question, whose answer may have saved over this very file.
        loadStudy(path);
        if (!mayDiscard())
            return;
        document_.reset(loadStudy(path), QFileInfo(path).absoluteFilePath());
        preferences::noteRecentFile(path);
    } catch (const InputError& error) {
        showProblem(window_, tr("The study was not opened"), Text::of(error.message()));
    }
}

bool StudyFiles::save() {
    return document_.path().isEmpty() ? saveAs() : saveTo(document_.path());
}

bool StudyFiles::saveAs() {
    const QString path =
        askSavePath(window_, tr("Save the study"), document_.path().isEmpty() ? baseName() : document_.path(),
                    {tr("BEplan study (*.beplan)")});
    return !path.isEmpty() && saveTo(path);
}

bool StudyFiles::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::WindowActivate)
        QTimer::singleShot(0, this, [this] {
            const std::optional<QByteArray> change = document_.changeOnDisk();
            if (change && change != askedAbout_ && QApplication::activeModalWidget() == nullptr)
                resolveChange();
        });
    return false;
}

StudyFiles::Resolution StudyFiles::askAboutChange(const QString& copy) {
    QMessageBox box(QMessageBox::Warning, tr("The file has changed"),
                    tr("Another window or program has saved %1 since you opened or saved it here.")
                        .arg(QFileInfo(document_.path()).fileName()),
                    QMessageBox::Cancel, window_);
    box.setTextFormat(Qt::PlainText);
    box.setInformativeText(tr("Reload shows the other version; Undo brings yours back.\nKeep both saves yours as "
                              "%1.\nOverwrite erases the other version.")
                               .arg(QFileInfo(copy).fileName()));
    const auto add = [&box](const char* name, const QString& text, QMessageBox::ButtonRole role) {
        QPushButton* button = box.addButton(text, role);
        button->setObjectName(name);
        return button;
    };
    const QPushButton* reload = add("reload", tr("&Reload"), QMessageBox::ActionRole);
    QPushButton* keepBoth = add("keepBoth", tr("&Keep both"), QMessageBox::AcceptRole);
    const QPushButton* overwrite = add("overwrite", tr("&Overwrite"), QMessageBox::DestructiveRole);
    box.setDefaultButton(keepBoth);
    box.exec();
    return box.clickedButton() == reload      ? Resolution::Reload
           : box.clickedButton() == keepBoth  ? Resolution::KeepBoth
           : box.clickedButton() == overwrite ? Resolution::Overwrite
                                              : Resolution::Later;
}

bool StudyFiles::resolveChange() {
    askedAbout_ = document_.changeOnDisk();
    const QString path = document_.path();
    const QString copy = freeNameBeside(path);
    const Resolution resolution = askAboutChange(copy);
    if (resolution == Resolution::KeepBoth || resolution == Resolution::Overwrite)
        return write(resolution == Resolution::KeepBoth ? copy : path);
    try {
        if (resolution == Resolution::Reload)
            document_.reload();
    } catch (const InputError& error) {
        showProblem(window_, tr("The study was not opened"), Text::of(error.message()));
    }
    return false;
}

bool StudyFiles::saveTo(const QString& path) {
    const bool clash = document_.changeOnDisk() && QFileInfo(path) == QFileInfo(document_.path());
    return clash ? resolveChange() : write(path);
}

bool StudyFiles::write(const QString& path) {
    try {
        document_.saveAs(path);
    } catch (const InputError& error) {
        showProblem(window_, tr("The study was not saved"), Text::of(error.message()));
        return false;
    }
    preferences::noteRecentFile(path);
    return true;
}

bool StudyFiles::mayDiscard() {
    if (!document_.isModified())
        return true;
    const auto answer =
        QMessageBox::warning(window_, tr("Unsaved changes"), tr("The study has changes that are not saved. Save them?"),
                             QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, QMessageBox::Save);
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

void StudyFiles::attachRecentMenu(QMenu* menu) {
    connect(menu, &QMenu::aboutToShow, this, [this, menu] {
        menu->clear();
        const QStringList paths = preferences::recentFiles();
        for (const QString& path : paths)
            menu->addAction(QDir::toNativeSeparators(path).replace(u'&', u"&&"_s), this, [this, path] { open(path); });
        menu->addSeparator();
        menu->addAction(tr("Clear the list"), this, preferences::forgetRecentFiles)->setEnabled(!paths.isEmpty());
    });
}

void StudyFiles::attachExamplesMenu(QMenu* menu) {
    for (const Example& example : examples())
        menu->addAction(example.saved.study().title, this, [this, saved = example.saved] { openExample(saved); })
            ->setObjectName(example.id);
}

} // namespace beplan::ui
