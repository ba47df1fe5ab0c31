#pragma once

#include "ui/base/workspace.h"
#include "ui/window/recovery.h"

#include <QMainWindow>
#include <QPointer>

namespace beplan::ui {

class FormPanel;
class ManualWindow;
class Presentation;
class ResultsPanel;
class StudyFiles;
class ToolActions;

/// Wires the menus, the form and the results to the document.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    Workspace& workspace() { return workspace_; }
    /// A study file, or subject data for the evaluation.
    void openFile(const QString& path);
    /// Asks whether to reopen what a crash left behind, if there is anything.
    void offerRecovery();

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    /// Everything that holds translated text; it is built anew when the language changes.
    void buildInterface();
    /// The planning form, the trial's protocol while that is evaluated, or the programme's form.
    QWidget* inputsPanel();
    void addFileMenu();
    void addEditMenu();
    void addViewMenu();
    void addHelpMenu();
    void showTitle();
    void showManual(const QString& link);
    void setPresenting(bool presenting);

    Workspace workspace_;
    Recovery recovery_{workspace_.document};
    StudyFiles* files_;
    ToolActions* tools_;
    QWidget* editing_ = nullptr;
    FormPanel* form_ = nullptr;
    ResultsPanel* results_ = nullptr;
    Presentation* presentation_ = nullptr;
    QPointer<ManualWindow> manual_;
};

} // namespace beplan::ui
