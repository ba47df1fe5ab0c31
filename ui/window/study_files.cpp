#include "ui/window/study_files.h"

#include "core/study/examples.h"
#include "ui/base/preferences.h"
#include "ui/base/report_saving.h"

#include <QDir>
#include <QFileDialog>
#include <QMenu>
#include <QMessageBox>

namespace beplan::ui {

StudyFiles::StudyFiles(StudyDocument& document, QWidget* window)
    : QObject(window), document_(document), window_(window) {}

QString StudyFiles::baseName() const {
    return document_.path().isEmpty() ? tr("study") : QFileInfo(document_.path()).completeBaseName();
}

void StudyFiles::createNew() {
    Study study;
    addDesign(study, basicDesign(study));
    openExample({study});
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

bool StudyFiles::saveTo(const QString& path) {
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
            menu->addAction(QDir::toNativeSeparators(path).replace(u'&', u"&&"_qs), this, [this, path] { open(path); });
        menu->addSeparator();
        menu->addAction(tr("Clear the list"), this, preferences::forgetRecentFiles)->setEnabled(!paths.isEmpty());
    });
}

void StudyFiles::attachExamplesMenu(QMenu* menu) {
    for (const Example& example : examples())
        menu->addAction(example.saved.study.title, this, [this, saved = example.saved] { openExample(saved); })
            ->setObjectName(example.id);
}

} // namespace beplan::ui
