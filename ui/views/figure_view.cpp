#include "ui/views/figure_view.h"

#include "core/document/text.h"
#include "core/planning/description.h"
#include "core/reports/verdict.h"
#include "core/study/settings.h"
#include "ui/base/tool_dialog.h"
#include "ui/charts/figure_pane.h"
#include "ui/charts/theme.h"
#include "ui/views/page_inputs.h"
#include "ui/views/table_pane.h"

#include <QBoxLayout>
#include <QListView>
#include <QStackedWidget>
#include <QStandardItemModel>

namespace beplan::ui {
namespace {

ChoiceBox* namedChoiceBox(const char* name, const QString& label, const QString& help) {
    auto* box = new ChoiceBox;
    box->setObjectName(name);
    box->setAccessibleName(label);
    box->setToolTip(help);
    return box;
}

} // namespace

FigureView::FigureView(Workspace& shared, View view, QWidget* parent)
    : ResultView(shared, parent), charts_(chartsOf(view)), tables_(tablesOf(view)),
      page_(namedChoiceBox("chartChoice", tr("Chart"), tr("The chart or table that is shown"))),
      inputs_(new PageInputs(shared.document)), headline_(plainLabel()), panes_(new QStackedWidget),
      pane_(exportableFigurePane()), table_(new TablePane) {
    for (int page = 0; page < std::ssize(charts_) + std::ssize(tables_); ++page)
        page_->addItem(Text::of(pageAt(page).name));
    page_->setMaxVisibleItems(page_->count());
    auto* bar = new QHBoxLayout;
    bar->addWidget(page_, 4);
    design_ = addDesignChoice(bar);
    part_ = addPartChoice(bar);
    measure_ = addMeasureChoice(bar);
    family_ = addFamilyChoice(bar);
    QFont bold;
    bold.setBold(true);
    headline_->setFont(bold);
    headline_->setObjectName("headline");
    panes_->addWidget(pane_);
    panes_->addWidget(table_);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(bar);
    layout->addWidget(inputs_);
    layout->addWidget(headline_);
    layout->addWidget(panes_, 1);
    headline_->hide();
    // The list of pages keeps its width whichever others are shown.
    page_->setFixedWidth(44 * fontMetrics().averageCharWidth() + 40);
    bar->addStretch(1);

    StudyDocument& document = shared.document;
    connect(page_, &QComboBox::activated, this, [this, view, &document](int page) {
        Display display = document.display();
        display.view = view;
        display.chart = {std::string(pageAt(page).id)};
        document.setDisplay(display);
    });
    connect(&document, &StudyDocument::displayChanged, this, &FigureView::followDisplay);
    connect(pane_, &FigurePane::pointPicked, this, &FigureView::pick);
    followDisplay();
}

ChoiceBox* FigureView::addPartChoice(QHBoxLayout* bar) {
    ChoiceBox* box = namedChoiceBox("partChoice", tr("Part of the study"),
                                    tr("The whole study, or one metric as if it were the only one"));
    bar->addWidget(box, 3);
    connect(&workspace.document, &StudyDocument::studyChanged, this, &FigureView::listParts);
    connect(box, &QComboBox::activated, this, &FigureView::invalidate);
    return box;
}

void FigureView::listParts() {
    const Study& study = workspace.document.study();
    const Page::Subject subject = pageAt(page_->currentIndex()).subject;
    const int chosen = part_->currentIndex();
    part_->clear();
    part_->addItem(subject == Page::Subject::Part ? tr("The metric that drives the size") : tr("The whole study"));
    for (std::size_t metric = 0; metric < study.metrics.size(); ++metric)
        for (std::size_t regulator = 0; regulator < study.regulators.size(); ++regulator)
            part_->addItem(tr("Only %1").arg(focusPhrase(study, metric, regulator)));
    part_->setCurrentIndex(chosen > 0 && chosen < part_->count() && part_->count() > 2 ? chosen : 0);
    part_->setVisible(subject != Page::Subject::Study && part_->count() > 2);
}

Focus FigureView::focus() const {
    const std::size_t design = workspace.document.display().design;
    if (part_->isHidden() || part_->currentIndex() < 1)
        return {design};
    const auto part = static_cast<std::size_t>(part_->currentIndex() - 1);
    const std::size_t regulators = workspace.document.study().regulators.size();
    return {design, part / regulators, part % regulators, Lens::OnePart};
}

ChoiceBox* FigureView::addFamilyChoice(QHBoxLayout* bar) {
    ChoiceBox* box = namedChoiceBox("familyChoice", tr("Curves"),
                                    tr("Draws each design once for each of several sizes, CVs or ratios"));
    bar->addWidget(box, 3);
    connect(box, &QComboBox::activated, this, [this, box](int index) {
        Display display = workspace.document.display();
        display.family = static_cast<Family>(box->itemData(index).toInt());
        workspace.document.setDisplay(display);
    });
    return box;
}

ChoiceBox* FigureView::addMeasureChoice(QHBoxLayout* bar) {
    const Setting<Study>& setting = studySettings()[Field::CompareBy];
    ChoiceBox* box = namedChoiceBox("measureChoice", Text::of(setting.label), Text::of(setting.help));
    box->addItems({tr("By subjects"), tr("By administrations"), tr("By money")});
    bar->addWidget(box, 3);
    StudyDocument& document = workspace.document;
    const auto load = [box, &document] {
        box->setCurrentIndex(static_cast<int>(document.study().compareBy.value_or(comparedBy(document.study()))));
    };
    connect(&document, &StudyDocument::studyChanged, box, load);
    connect(box, &QComboBox::activated, this, [box, &document](int index) {
        document.edit(box->accessibleName(), [index](Study& study) { study.compareBy = static_cast<Ranking>(index); });
    });
    load();
    return box;
}

const Chart* FigureView::chartAt(int page) const {
    return page >= 0 && page < std::ssize(charts_) ? charts_[page] : nullptr;
}

Page FigureView::pageAt(int page) const {
    const Chart* chart = chartAt(page);
    return chart != nullptr ? chart->page() : Page(*tables_.at(page - charts_.size()));
}

Family FigureView::family() const {
    const Chart* chart = chartAt(page_->currentIndex());
    const Family chosen = workspace.document.display().family;
    return chart != nullptr && std::ranges::count(chart->families, chosen) > 0 ? chosen : Family::None;
}

bool FigureView::offers(const DesignResult& design) const {
    return pageAt(page_->currentIndex()).shows(design);
}

void FigureView::followDisplay() {
    const Display& display = workspace.document.display();
    for (int page = 0; page < page_->count(); ++page)
        if (pageAt(page).id == display.chart.name)
            page_->setCurrentIndex(page);
    showInputs();
    if (page_->currentIndex() != requested_.page || family() != requested_.family ||
        (!design_->isHidden() && display.design != requested_.focus.design))
        invalidate();
}

void FigureView::showInputs() {
    Page page = pageAt(page_->currentIndex());
    design_->setVisible(page.designs != Page::Designs::All);
    listParts();
    measure_->setVisible(std::ranges::count(page.inputs, Field(Field::CompareBy)) > 0);

    const std::array labels{tr("One curve a design"), tr("A curve for each size"), tr("A curve for each CV"),
                            tr("A curve for each ratio")};
    family_->clear();
    family_->addItem(labels.front(), 0);
    if (const Chart* chart = chartAt(page_->currentIndex()))
        for (const Family one : chart->families)
            family_->addItem(labels.at(static_cast<std::size_t>(one)), static_cast<int>(one));
    family_->setCurrentIndex(family_->findData(static_cast<int>(family())));
    family_->setVisible(family_->count() > 1);
    if (const std::optional<Field> members = fieldOf(family()))
        page.inputs.push_back(*members);
    inputs_->showFields(page.inputs);
}

void FigureView::refresh(const std::shared_ptr<const StudyResult>& result) {
    listPages(*result);
    requested_ = {page_->currentIndex(), within(*result, focus()), family()};
    const Page page = pageAt(requested_.page);
    inputs_->showDefaults(*result,
                          {page.designs == Page::Designs::All ? 0 : requested_.focus.design, requested_.focus.metric});
    if (const Chart* chart = chartAt(requested_.page))
        startChart(result, *chart);
    else
        startTable(result, *tables_.at(requested_.page - charts_.size()));
}

void FigureView::listPages(const StudyResult& result) {
    std::optional<int> first;
    for (int page = page_->count(); page-- > 0;) {
        const bool offered = pageAt(page).showsAnyOf(result);
        static_cast<QListView*>(page_->view())->setRowHidden(page, !offered);
        static_cast<QStandardItemModel*>(page_->model())->item(page)->setEnabled(offered);
        first = offered ? page : first;
    }
    if (!first || pageAt(page_->currentIndex()).showsAnyOf(result))
        return;
    page_->setCurrentIndex(*first);
    showInputs();
}

void FigureView::startChart(const std::shared_ptr<const StudyResult>& result, const Chart& chart) {
    using Made = std::pair<std::variant<Figure, NoFigure>, QString>;
    workspace.jobs.start(
        this,
        [this, result, &chart, asked = requested_](const JobContext& job) {
            const auto outline = [&](const Figure& partial) { job.post([this, partial] { present(partial, {}); }); };
            Made made{makeFigure(*result, chart, asked.focus, job.control, outline, asked.family), QString()};
            if (chart.headline && std::holds_alternative<Figure>(made.first)) {
                StudyResult assessed = *result;
                if (!assessed.risksAssessed)
                    assessRisks(assessed, job.control.quiet());
                made.second =
                    (headlineOf(assessed) + u'\n' + chart.headline(result->study, job.control.quiet())).trimmed();
            }
            return made;
        },
        [this](Made made) {
            if (auto* figure = std::get_if<Figure>(&made.first))
                present(std::move(*figure), made.second);
            else
                showMessage(std::get<NoFigure>(made.first).reason);
        },
        [this](const JobFailure& failure) { showMessage(failure.text); });
}

void FigureView::startTable(const std::shared_ptr<const StudyResult>& result, const Tabulation& table) {
    workspace.jobs.start(
        this,
        [result, &table, shown = requested_.focus](const JobContext& job) {
            return makeTable(*result, table, shown, job.control);
        },
        [this, result, &table](Table made) {
            // A table of all designs and one part has a column for each design, after that of its labels.
            std::vector<QIcon> icons(1);
            if (table.designs == Page::Designs::All && table.subject != Page::Subject::Study)
                for (const DesignResult& design : result->designs)
                    icons.push_back(seriesIcon(design.candidate.style));
            table_->setTable(std::move(made), QString::fromUtf8(table.id.data(), std::ssize(table.id)),
                             std::move(icons));
            headline_->hide();
            panes_->setCurrentWidget(table_);
            markCurrent();
        },
        [this](const JobFailure& failure) { showMessage(failure.text); });
}

void FigureView::present(Figure figure, const QString& headline) {
    const Chart* chart = chartAt(requested_.page);
    headline_->setText(headline);
    headline_->setVisible(!headline.isEmpty());
    pane_->setPickable(chart != nullptr && chart->pick);
    pane_->setFigure(std::move(figure));
    panes_->setCurrentWidget(pane_);
    markCurrent();
}

void FigureView::showMessage(const QString& message) {
    headline_->hide();
    pane_->setMessage(message);
    panes_->setCurrentWidget(pane_);
    markCurrent();
}

void FigureView::pick(QPointF cell) {
    const Chart* chart = chartAt(requested_.page);
    if (isOutdated() || chart == nullptr)
        return;
    const Focus shown = resolved(*workspace.results.result(), *chart, requested_.focus).value_or(requested_.focus);
    workspace.document.edit(tr("Pick a scenario"), [&](Study& study) { chart->pick(study, shown, cell); });
}

} // namespace beplan::ui
