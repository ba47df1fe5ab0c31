#include "ui/base/tool_dialog.h"

#include "ui/charts/figure_pane.h"
#include "ui/charts/plain_text.h"
#include "ui/export/export_dialog.h"

#include <QDialogButtonBox>
#include <QProgressBar>
#include <QPushButton>
#include <QScreen>
#include <QVBoxLayout>

namespace beplan::ui {

FigurePane* exportableFigurePane(QWidget* parent) {
    auto* pane = new FigurePane(parent);
    QObject::connect(pane, &FigurePane::exportRequested, pane, [pane] {
        auto* dialog = new ExportDialog(pane->shownFigure(), pane->window());
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        dialog->open();
    });
    return pane;
}

ToolDialog::ToolDialog(Workspace& shared, const QString& title, const QString& introduction, QWidget* parent)
    : QDialog(parent), workspace(shared), form(new Form), results(new QVBoxLayout), conclusion_(plainLabel()),
      problem_(new NoticeLabel(NoticeLabel::Kind::Warning)), resultArea_(new QWidget), aside_(new QWidget),
      progress_(new QProgressBar), computeButton_(new QPushButton(tr("Compute"))),
      buttons_(new QDialogButtonBox(QDialogButtonBox::Close)) {
    setWindowTitle(title);
    setAttribute(Qt::WA_DeleteOnClose);
    resize(QSize(1220, 680).boundedTo(screen()->availableSize() - QSize(20, 60)));
    computeButton_->setObjectName("compute");
    computeButton_->setToolTip(tr("Start the computation, or stop it"));
    progress_->setAccessibleName(tr("Progress"));
    progress_->hide();
    conclusion_->setObjectName("conclusion");
    conclusion_->hide();

    auto* inputs = new QWidget;
    inputs->setFixedWidth(std::max(330, 24 * fontMetrics().height() * 5 / 6));
    auto* left = new QVBoxLayout(inputs);
    left->setContentsMargins(0, 0, 10, 0);
    left->setSpacing(10);
    left->addWidget(plainLabel(introduction));
    left->addWidget(form);
    left->addWidget(computeButton_);
    left->addWidget(progress_);
    left->addWidget(aside_, 1);

    results->setContentsMargins(0, 0, 0, 0);
    results->addWidget(conclusion_);
    resultArea_->setLayout(results);
    auto* right = new QVBoxLayout;
    right->addWidget(problem_);
    right->addWidget(resultArea_, 1);
    auto* columns = new QHBoxLayout;
    columns->addWidget(inputs);
    columns->addLayout(right, 1);
    auto* page = new QVBoxLayout(this);
    page->addLayout(columns, 1);
    page->addWidget(buttons_);
    // Only a button that is in the dialog already stays its default when the focus moves.
    computeButton_->setDefault(true);

    connect(buttons_, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(computeButton_, &QPushButton::clicked, this, [this] {
        if (workspace.jobs.isRunning(this))
            workspace.jobs.cancel(this);
        else
            compute();
    });
    connect(&workspace.jobs, &JobRunner::activityChanged, this, &ToolDialog::showActivity);
    connect(&workspace.jobs, &JobRunner::progressed, this, [this](const QObject* owner, int percent) {
        if (owner == this)
            progress_->setValue(percent);
    });
}

void ToolDialog::compute() {
    setResultValid(false);
    form->clearComplaints();
    problem_->setNotice({});
    progress_->setValue(0);
    try {
        start();
    } catch (const InputError&) {
        workspace.jobs.cancel(this);
        showFailure(JobFailure::current());
    }
}

void ToolDialog::showActivity() {
    const bool running = workspace.jobs.isRunning(this);
    computeButton_->setText(running ? tr("Stop") : tr("Compute"));
    progress_->setVisible(running);
}

void ToolDialog::done(int result) {
    workspace.jobs.cancel(this);
    QDialog::done(result);
}

void ToolDialog::setComputesLive() {
    live_ = true;
    computeButton_->hide();
}

void ToolDialog::inputEdited() {
    if (live_) {
        compute();
        return;
    }
    workspace.jobs.cancel(this);
    setResultValid(false);
}

void ToolDialog::setResultValid(bool valid) {
    // An outdated result stays in sight, greyed.
    resultArea_->setEnabled(valid);
    aside_->setEnabled(valid);
    for (QPushButton* button : resultButtons_)
        button->setEnabled(valid);
}

bool ToolDialog::addToStudy(const Candidate& candidate) {
    const bool added = workspace.document.appendDesign(candidate);
    if (!added)
        problem_->setNotice(tr("The study holds as many designs as it can; remove one first."));
    return added;
}

void ToolDialog::setConclusion(const QString& text) {
    conclusion_->setText(text);
    conclusion_->setVisible(!text.isEmpty());
}

void ToolDialog::showFailure(const JobFailure& failure) {
    setResultValid(false);
    setConclusion({});
    if (!form->complain(failure))
        problem_->setNotice(failure.text);
}

NumberEdit* ToolDialog::addNumber(const Form::Row& row, Unit unit, std::optional<double> value) {
    auto* edit = form->add(row, new NumberEdit(unit));
    edit->setValue(value);
    connect(edit, &QLineEdit::textEdited, this, &ToolDialog::inputEdited);
    return edit;
}

QLineEdit* ToolDialog::addText(const Form::Row& row, const QString& text) {
    auto* edit = form->add(row, new QLineEdit(text));
    connect(edit, &QLineEdit::textEdited, this, &ToolDialog::inputEdited);
    return edit;
}

ChoiceBox* ToolDialog::addChoice(const Form::Row& row, const QStringList& choices) {
    auto* box = form->add(row, new ChoiceBox);
    box->addItems(choices);
    connect(box, &QComboBox::activated, this, &ToolDialog::inputEdited);
    return box;
}

QCheckBox* ToolDialog::addCheck(const Form::Row& row) {
    auto* box = form->add(row, new QCheckBox);
    connect(box, &QCheckBox::clicked, this, &ToolDialog::inputEdited);
    return box;
}

void ToolDialog::addAside(QWidget* widget) {
    auto* layout = new QVBoxLayout(aside_);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(widget);
}

QPushButton* ToolDialog::addResultButton(const QString& text, const QString& help,
                                         const std::function<void()>& action) {
    QPushButton* button = buttons_->addButton(text, QDialogButtonBox::ActionRole);
    button->setToolTip(plainToolTip(help));
    button->setAutoDefault(false);
    button->setEnabled(false);
    connect(button, &QPushButton::clicked, this, action);
    resultButtons_.push_back(button);
    return button;
}

} // namespace beplan::ui
