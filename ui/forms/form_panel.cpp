#include "ui/forms/form_panel.h"

#include "core/planning/description.h"
#include "ui/base/fold_button.h"
#include "ui/charts/app_style.h"
#include "ui/forms/assumption_forms.h"
#include "ui/forms/budget_form.h"
#include "ui/forms/design_forms.h"
#include "ui/forms/design_list.h"

#include <QScrollArea>
#include <QScrollBar>
#include <QTimer>
#include <QVBoxLayout>

using namespace Qt::StringLiterals;

namespace beplan::ui {

class FormPanel::Half : public QScrollArea {
public:
    explicit Half(const QString& heading) : column(new QVBoxLayout), strut_(new QSpacerItem(0, 0)) {
        auto* page = new QWidget;
        auto* beside = new QHBoxLayout(page);
        beside->setContentsMargins(0, 0, 0, 0);
        beside->setSpacing(0);
        beside->addLayout(column, 1);
        beside->addSpacerItem(strut_);
        column->setContentsMargins(12, 6, 4, 2);
        column->setSpacing(4);
        column->addWidget(sectionHeading(heading));
        setWidget(page);
        setWidgetResizable(true);
        setFrameShape(QFrame::NoFrame);
        setFocusPolicy(Qt::NoFocus);
        setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        // The page never ends above what is in sight, or a shorter form would pull the list from under the pointer.
        connect(verticalScrollBar(), &QScrollBar::valueChanged, this, [this](int top) {
            strut_->changeSize(0, top > 0 ? top + viewport()->height() : 0, QSizePolicy::Fixed, QSizePolicy::Minimum);
            widget()->layout()->invalidate();
        });
    }

    /// Scrolls to what a fold has opened, once the page has grown.
    void follow(QToolButton* fold, QWidget* content) {
        connect(fold, &QToolButton::clicked, this, [this, fold, content](bool open) {
            QTimer::singleShot(30, this, [this, fold, content, open] {
                verticalScrollBar()->setValue(
                    open ? std::min(fold->y(), content->geometry().bottom() + 8 - viewport()->height()) : 0);
            });
        });
    }

    [[nodiscard]] int leastWidth() const {
        return widget()->minimumSizeHint().width() + verticalScrollBar()->sizeHint().width();
    }

    QVBoxLayout* column;

private:
    void resizeEvent(QResizeEvent* event) override {
        // The scroll bar keeps its place while it is not needed.
        widget()->setMaximumWidth(std::max(0, width() - verticalScrollBar()->sizeHint().width()));
        QScrollArea::resizeEvent(event);
    }

    QSpacerItem* strut_;
};

FormPanel::FormPanel(Workspace& workspace, QWidget* parent)
    : QWidget(parent), workspace_(workspace), designs_(new DesignList(workspace)),
      otherProblem_(new NoticeLabel(NoticeLabel::Kind::Error)), assumptions_(new Half(tr("Assumptions"))),
      chosen_(new Half(tr("Designs"))) {
    StudyDocument& document = workspace.document;
    auto* assumptions = new AssumptionsForm(document);
    connect(assumptions, &AssumptionsForm::evidenceRequested, this, &FormPanel::evidenceRequested);
    auto* budget = new BudgetForm(document);
    auto* further = new FurtherAssumptionsForm(document);
    auto* design = new DesignForm(document);
    auto* advanced = new AdvancedDesignForm(document);
    sections_ = {
        {assumptions, false, nullptr},
        {budget, false, foldButton(tr("Budget"), tr("Prices and times"), "budgetFold", budget)},
        {further, false,
         foldButton(tr("More assumptions"), tr("Unequal variances, engine, title and notes"), "moreFold", further)},
        {design, true, nullptr},
        {advanced, true,
         foldButton(tr("Advanced"), tr("Every setting of the selected design"), "advancedFold", advanced)}};

    chosen_->column->addWidget(designs_);
    chosen_->column->addWidget(otherProblem_);
    for (const Section& section : sections_) {
        Half* half = section.ofDesign ? chosen_ : assumptions_;
        if (section.fold != nullptr) {
            half->column->addWidget(section.fold);
            half->follow(section.fold, section.form);
            connect(section.fold, &QToolButton::toggled, this, &FormPanel::shareHeight, Qt::QueuedConnection);
        }
        half->column->addWidget(section.form);

        connect(section.form, &BoundForm::typosChanged, this, &FormPanel::showProblems);
        connect(section.form, &BoundForm::typosChanged, this, &FormPanel::typosChanged);
    }
    auto* line = new QFrame;
    line->setFrameStyle(QFrame::HLine | QFrame::Sunken);
    auto* halves = new QVBoxLayout(this);
    halves->setContentsMargins(0, 0, 0, 0);
    halves->setSpacing(0);
    halves->addWidget(assumptions_, 100); // as far as shareHeight() lets it
    halves->addWidget(line);
    halves->addWidget(chosen_, 1);
    for (const Half* half : {assumptions_, chosen_})
        half->column->addStretch(1);
    alignLabels({sections_[0].form, budget, further, design, advanced});
    setObjectName("form");
    chosen_->setObjectName("designsHalf");

    connect(designs_, &DesignList::renameRequested, design, &DesignForm::focusName);
    connect(&document, &StudyDocument::studyChanged, this, &FormPanel::load);
    connect(&document, &StudyDocument::displayChanged, this, [this] {
        if (shownDesign_ != workspace_.document.display().design)
            load(nullptr);
    });
    connect(&workspace.results, &LiveResults::stateChanged, this, &FormPanel::showProblems);
    connect(&workspace.results, &LiveResults::stateChanged, this, &FormPanel::shareHeight, Qt::QueuedConnection);
    load(nullptr);
}

void FormPanel::resizeEvent(QResizeEvent* /*event*/) {
    shareHeight();
}

void FormPanel::shareHeight() {
    assumptions_->setMaximumHeight(std::min(assumptions_->column->sizeHint().height(), height() * 58 / 100));
}

QSize FormPanel::sizeHint() const {
    return {std::max({26 * fontMetrics().horizontalAdvance(u"00"_s) - 20, assumptions_->leastWidth(),
                      chosen_->leastWidth()}),
            500};
}

QSize FormPanel::minimumSizeHint() const {
    return {sizeHint().width(), QWidget::minimumSizeHint().height()};
}

QList<QAction*> FormPanel::designActions() const {
    return designs_->designActions();
}

bool FormPanel::hasTypo() const {
    return std::ranges::any_of(sections_, [](const Section& section) { return section.form->hasTypo(); });
}

void FormPanel::load(const void* source) {
    shownDesign_ = workspace_.document.display().design;
    for (const Section& section : sections_)
        section.form->load(source);
    showProblems();
}

void FormPanel::showProblems() {
    const std::optional<JobFailure>& problem = workspace_.results.problem();
    const std::vector<Candidate>& designs = workspace_.document.study().designs;
    const bool ofAnotherDesign = problem && problem->design && problem->design != workspace_.document.display().design;
    // The most specific form comes last, and has the first claim.
    bool shown = !problem;
    for (std::size_t index = sections_.size(); index-- > 0;) {
        const Section& section = sections_[index];
        const bool here =
            section.form->showProblem(shown || (section.ofDesign && ofAnotherDesign) ? std::nullopt : problem);
        if (here && section.fold != nullptr)
            section.fold->setChecked(true);
        shown = shown || here;
    }
    if (shown)
        otherProblem_->setNotice({});
    else
        otherProblem_->setNotice(problem->design.value_or(designs.size()) < designs.size()
                                     ? displayName(workspace_.document.study(), designs[*problem->design]) + u": "_s +
                                           problem->text
                                     : problem->text);
}

} // namespace beplan::ui
