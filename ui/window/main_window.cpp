#include "ui/window/main_window.h"

#include "ui/base/preferences.h"
#include "ui/forms/form_panel.h"
#include "ui/forms/programme_panel.h"
#include "ui/views/evaluation/evaluation_view.h"
#include "ui/views/evaluation/trial_panel.h"
#include "ui/views/programme_view.h"
#include "ui/views/protocol_view.h"
#include "ui/views/results_panel.h"
#include "ui/window/activity_bar.h"
#include "ui/window/conventions_banner.h"
#include "ui/window/manual_window.h"
#include "ui/window/presentation.h"
#include "ui/window/settings_menu.h"
#include "ui/window/study_bar.h"
#include "ui/window/study_files.h"
#include "ui/window/tool_actions.h"

#include <QCloseEvent>
#include <QFileInfo>
#include <QMenuBar>
#include <QMessageBox>
#include <QMimeData>
#include <QScreen>
#include <QSettings>
#include <QShortcut>
#include <QSplitter>
#include <QStackedWidget>
#include <QStatusBar>
#include <QVBoxLayout>

using namespace Qt::StringLiterals;

namespace beplan::ui {

MainWindow::MainWindow()
    : files_(new StudyFiles(workspace_.document, this)), tools_(new ToolActions(workspace_, this)) {
    setWindowIcon(QIcon(u":/icons/beplan.svg"_s));
    setAcceptDrops(true);
    buildInterface();
    connect(&workspace_.document, &StudyDocument::fileStateChanged, this, &MainWindow::showTitle);
    if (!restoreGeometry(QSettings().value("geometry").toByteArray()))
        resize(QSize(1366, 820).boundedTo(screen()->availableSize() - QSize(0, 30)));
}

MainWindow::~MainWindow() {
    // The widgets refer to the workspace, which as a member would otherwise go first.
    while (auto* dialog = findChild<QDialog*>())
        delete dialog;
    delete takeCentralWidget();
    delete tools_;
}

void MainWindow::buildInterface() {
    delete takeCentralWidget();
    delete manual_;
    form_ = new FormPanel(workspace_);
    results_ = new ResultsPanel(workspace_);
    presentation_ = new Presentation(workspace_);
    auto* splitter = new QSplitter;
    splitter->addWidget(inputsPanel());
    splitter->addWidget(results_);
    splitter->setStretchFactor(1, 1);
    splitter->setChildrenCollapsible(false);
    auto* page = new QWidget;
    auto* layout = new QVBoxLayout(page);
    layout->setContentsMargins(0, 0, 0, 0);
    editing_ = new QWidget;
    auto* rows = new QVBoxLayout(editing_);
    rows->setContentsMargins(0, 0, 0, 0);

    rows->addWidget(new ConventionsBanner(workspace_.document));
    rows->addWidget(new StudyBar(workspace_.document));
    rows->addWidget(splitter, 1);
    layout->addWidget(editing_, 1);
    layout->addWidget(presentation_, 1);
    presentation_->hide();
    setCentralWidget(page);
    setStatusBar(new QStatusBar);
    statusBar()->addPermanentWidget(new ActivityBar(workspace_.jobs));
    statusBar()->setFixedHeight(fontMetrics().height() + 8);
    connect(form_, &FormPanel::evidenceRequested, tools_, &ToolActions::editEvidence);
    connect(results_, &ResultsPanel::adjustRequested, tools_, &ToolActions::adjustAlpha);
    connect(presentation_, &Presentation::exportRequested, tools_,
            [this] { tools_->exportSlides(presentation_->shownStudy(), files_->baseName()); });

    setMenuBar(new QMenuBar);
    addFileMenu();
    addEditMenu();
    addViewMenu();
    tools_->fillToolsMenu(menuBar()->addMenu(tr("&Tools")));
    auto* settings = new SettingsMenu(menuBar());
    menuBar()->addMenu(settings);
    connect(settings, &SettingsMenu::reportLanguageChanged, &results_->protocol(), &ProtocolView::invalidate);
    connect(
        settings, &SettingsMenu::languageChanged, this,
        [this] {
            // Workers read the locale, so none may be running while it changes.
            workspace_.jobs.cancelAllAndWait();
            useLanguage(preferences::language());
            buildInterface();
            workspace_.results.restart();
        },
        Qt::QueuedConnection);
    addHelpMenu();
    showTitle();
}

QWidget* MainWindow::inputsPanel() {
    auto* panels = new QStackedWidget;
    panels->addWidget(form_);
    panels->addWidget(new TrialPanel(workspace_));
    auto* programme = new ProgrammePanel(workspace_.document);
    panels->addWidget(programme);
    for (const int page : {1, 2})
        panels->widget(page)->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    const auto markTypos = [this, programme] { results_->setFormHasTypo(form_->hasTypo() || programme->hasTypo()); };
    connect(form_, &FormPanel::typosChanged, results_, markTypos);
    connect(programme, &ProgrammePanel::typosChanged, results_, markTypos);
    connect(&results_->programme(), &ProgrammeView::problemChanged, programme, &ProgrammePanel::setProblem);
    const StudyDocument& document = workspace_.document;
    const auto follow = [panels, &document] {
        const View view = document.display().view;
        panels->setCurrentIndex(view == View::Programme                              ? 2
                                : view == View::Evaluation && document.trial().rules ? 1
                                                                                     : 0);
    };
    connect(&document, &StudyDocument::displayChanged, panels, follow);
    connect(&document, &StudyDocument::trialChanged, panels, follow);
    follow();
    return panels;
}

void MainWindow::addFileMenu() {
    QMenu* menu = menuBar()->addMenu(tr("&File"));
    menu->addAction(tr("&New"), QKeySequence::New, files_, &StudyFiles::createNew)->setObjectName("new");
    menu->addAction(tr("&Open…"), QKeySequence::Open, files_, &StudyFiles::chooseAndOpen);
    files_->attachRecentMenu(menu->addMenu(tr("Open &recent")));
    files_->attachExamplesMenu(menu->addMenu(tr("&Examples")));
    menu->addSeparator();
    menu->addAction(tr("&Save"), QKeySequence::Save, files_, &StudyFiles::save)->setObjectName("save");
    menu->addAction(tr("Save &as…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S, files_, &StudyFiles::saveAs);
    menu->addSeparator();
    const auto addExport = [&](const char* name, const QString& text, const std::function<void()>& write) {
        QAction* action = menu->addAction(text, this, write);
        action->setObjectName(name);
        tools_->enableWithResults(action);
        return action;
    };
    addExport("exportSummary", tr("Export a one-page su&mmary…"),
              [this] { tools_->exportSummary(files_->baseName()); });
    addExport("exportReport", tr("Export the repor&t…"), [this] {
        tools_->exportReport(files_->baseName());
    })->setShortcut(Qt::CTRL | Qt::Key_R);
    addExport("exportSlides", tr("Export the s&lides…"),
              [this] { tools_->exportSlides(workspace_.document.study(), files_->baseName()); });
    tools_->enableWithResults(
        menu->addAction(tr("Export the &protocol text…"), &results_->protocol(), &ProtocolView::exportText));
    QAction* figures =
        menu->addAction(tr("Export &figures…"), this, [this] { tools_->exportFigures(files_->baseName()); });
    figures->setObjectName("exportFigures");
    tools_->enableWithResults(figures);
    menu->addSeparator();
    menu->addAction(tr("&Quit"), QKeySequence::Quit, this, &QWidget::close)->setMenuRole(QAction::QuitRole);
}

void MainWindow::addEditMenu() {
    QMenu* menu = menuBar()->addMenu(tr("&Edit"));
    QUndoStack& history = workspace_.document.history();
    QAction* undo = history.createUndoAction(menu, tr("&Undo:"));
    QAction* redo = history.createRedoAction(menu, tr("&Redo:"));
    undo->setShortcuts(QKeySequence::Undo);
    redo->setShortcuts(QKeySequence::Redo);
    menu->addActions({undo, redo});
    menu->addSeparator();
    menu->addActions(form_->designActions());
}

void MainWindow::addViewMenu() {
    QMenu* menu = menuBar()->addMenu(tr("&View"));
    StudyDocument& document = workspace_.document;
    for (int index = 0; index <= static_cast<int>(View::Programme); ++index)
        menu->addAction(ResultsPanel::viewName(static_cast<View>(index)),
                        Qt::CTRL | static_cast<Qt::Key>(Qt::Key_1 + index), this, [&document, index] {
                            Display display = document.display();
                            display.view = static_cast<View>(index);
                            document.setDisplay(display);
                        });
    menu->addSeparator();
    QAction* present = menu->addAction(tr("&Presentation mode"));
    present->setObjectName("present");
    present->setShortcut(Qt::Key_F5);
    present->setCheckable(true);
    connect(present, &QAction::toggled, this, &MainWindow::setPresenting);
    presentation_->addAction(present); // its key must work while the menus are hidden
    connect(presentation_, &Presentation::leaveRequested, present, &QAction::toggle);
    connect(new QShortcut(Qt::Key_Escape, presentation_), &QShortcut::activated, present, &QAction::toggle);
}

void MainWindow::addHelpMenu() {
    QMenu* menu = menuBar()->addMenu(tr("&Help"));
    menu->addAction(tr("&Manual"), this, [this] { showManual(u"index.md"_s); });
    menu->addAction(tr("Help on &this view"), Qt::Key_F1, this,
                    [this] { showManual(ManualWindow::linkFor(workspace_.document.display().view)); })
        ->setObjectName("helpOnView");
    menu->addSeparator();
    menu->addAction(tr("&Validate this installation…"), tools_, &ToolActions::validateInstallation)
        ->setObjectName("validate");
    menu->addAction(tr("&About BEplan"), this,
                    [this] {
                        QMessageBox::about(this, tr("About BEplan"),
                                           tr("BEplan %1 plans and evaluates bioequivalence studies.\n\nIt is free "
                                              "software under the GNU General Public "
                                              "License, version 3 or later, and comes with no warranty.")
                                               .arg(programVersion()));
                    })
        ->setMenuRole(QAction::AboutRole);
}

void MainWindow::showTitle() {
    const QString path = workspace_.document.path();
    setWindowTitle((path.isEmpty() ? tr("Untitled") : QFileInfo(path).fileName()) + u"[*] – BEplan"_s);
    setWindowModified(workspace_.document.isModified());
}

void MainWindow::showManual(const QString& link) {
    if (manual_ == nullptr)
        manual_ = new ManualWindow(this);
    manual_->showPage(link);
}

void MainWindow::setPresenting(bool presenting) {
    // Were both shown for a moment, the window would grow to hold them.
    (presenting ? editing_ : presentation_)->hide();
    (presenting ? presentation_ : editing_)->show();
    menuBar()->setVisible(!presenting);
    setWindowState(windowState().setFlag(Qt::WindowFullScreen, presenting));
}

void MainWindow::openFile(const QString& path) {
    static const QStringList dataSuffixes{"csv", "tsv", "txt", "xlsx", "xls", "ods", "xpt", "sas7bdat"};
    if (dataSuffixes.contains(QFileInfo(path).suffix(), Qt::CaseInsensitive))
        results_->evaluation().openFile(path);
    else
        files_->open(path);
}

void MainWindow::offerRecovery() {
    for (const QString& orphan : recovery_.orphans()) {
        const auto answer = QMessageBox::question(
            this, tr("Recover a study"),
            tr("BEplan ended unexpectedly while a study had unsaved changes (%1). Open that study?")
                .arg(QLocale().toString(QFileInfo(orphan).lastModified(), QLocale::ShortFormat)),
            QMessageBox::Open | QMessageBox::Discard | QMessageBox::Cancel, QMessageBox::Open);
        if (answer == QMessageBox::Discard) {
            Recovery::discard(orphan);
            continue;
        }
        try {
            if (answer == QMessageBox::Open)
                recovery_.restore(orphan);
        } catch (const InputError& error) {
            showProblem(this, tr("The study was not recovered"), Text::of(error.message()));
        }
        return;
    }
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(files_->mayDiscard());
    if (event->isAccepted() && !isFullScreen())
        QSettings().setValue("geometry", saveGeometry());
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (const QList<QUrl> urls = event->mimeData()->urls(); urls.size() == 1 && urls.front().isLocalFile())
        event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event) {
    // After the drop has ended, since opening may ask a question.
    QTimer::singleShot(0, this, [this, path = event->mimeData()->urls().value(0).toLocalFile()] { openFile(path); });
    event->acceptProposedAction();
}

} // namespace beplan::ui
