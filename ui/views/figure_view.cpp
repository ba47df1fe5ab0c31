#include "ui/views/figure_view.h"

#include "core/document/text.h"
#include "ui/base/tool_dialog.h"
#include "ui/charts/figure_pane.h"

#include <QApplication>
#include <QBoxLayout>

namespace beplan::ui {

FigureView::FigureView(Workspace& shared, View view, QWidget* parent)
    : ResultView(shared, parent), view_(view), charts_(chartsOf(view)), chart_(new ChoiceBox),
      pane_(exportableFigurePane()) {
    chart_->setObjectName("chartChoice");
    chart_->setAccessibleName(tr("Chart"));
    chart_->setToolTip(tr("The chart that is shown"));
    for (const Chart* chart : charts_)
        chart_->addItem(Text::of(chart->name));
    auto* bar = new QHBoxLayout;
    bar->addWidget(chart_, 3);
    design_ = addDesignChoice(bar);
    addFocusChoices(bar);
    bar->addStretch(1);
    QSizePolicy keepsItsPlace = design_->sizePolicy();
    keepsItsPlace.setRetainSizeWhenHidden(true);
    design_->setSizePolicy(keepsItsPlace);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(bar);
    layout->addWidget(pane_, 1);
    if (charts_.size() == 1)
        chart_->hide();

    StudyDocument& document = shared.document;
    connect(chart_, &QComboBox::activated, this, [this, &document](int index) {
        document.setDisplay({view_, {std::string(charts_[index]->id)}, document.display().design});
    });
    connect(&document, &StudyDocument::displayChanged, this, &FigureView::followDisplay);
    connect(pane_, &FigurePane::pointPicked, this, &FigureView::pick);
    followDisplay();
}

void FigureView::setLargeType(bool large) {
    // The pane magnifies its chart itself, and must not inherit the panel's larger type as well.
    QFont usual = QApplication::font();
    usual.setPointSizeF(usual.pointSizeF());
    pane_->setFont(usual);
    pane_->setLargeType(large);
}

void FigureView::followDisplay() {
    const Display& display = workspace.document.display();
    if (const auto shown = std::ranges::find(charts_, findChart(display.chart)); shown != charts_.end())
        chart_->setCurrentIndex(static_cast<int>(shown - charts_.begin()));
    const Chart* chart = charts_[chart_->currentIndex()];
    const bool ofOneDesign = chart->designs != Chart::Designs::All;
    design_->setVisible(ofOneDesign);
    showFocusChoices(chart->subject == Chart::Subject::MetricAndRegulator, chart->subject != Chart::Subject::Study);
    if (chart != requested_ || (ofOneDesign && display.design != requestedFocus_.design))
        invalidate();
}

void FigureView::refresh(const std::shared_ptr<const StudyResult>& result) {
    requested_ = charts_[chart_->currentIndex()];
    requestedFocus_ = within(result->study, focus());
    workspace.jobs.start(
        this,
        [this, result, chart = requested_, shown = requestedFocus_](const JobContext& job) {
            return makeFigure(*result, *chart, shown, job.control,
                              [&](const Figure& partial) { job.post([this, partial] { present(partial); }); });
        },
        [this](std::variant<Figure, NoFigure> made) {
            if (auto* figure = std::get_if<Figure>(&made)) {
                present(std::move(*figure));
                return;
            }
            pane_->setMessage(std::get<NoFigure>(made).reason);
            markCurrent();
        },
        [this](const JobFailure& failure) {
            pane_->setMessage(failure.text);
            markCurrent();
        });
}

void FigureView::present(Figure figure) {
    pane_->setPickable(static_cast<bool>(requested_->pick));
    pane_->setFigure(std::move(figure));
    markCurrent();
}

void FigureView::pick(QPointF cell) {
    if (isOutdated())
        return;
    const Focus shown = resolved(*workspace.results.result(), *requested_, requestedFocus_).value_or(requestedFocus_);
    workspace.document.edit(tr("Pick a scenario"), [&](Study& study) { requested_->pick(study, shown, cell); });
}

} // namespace beplan::ui
