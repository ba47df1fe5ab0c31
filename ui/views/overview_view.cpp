#include "ui/views/overview_view.h"

#include "core/planning/break_even.h"
#include "core/planning/fair_design.h"
#include "core/reports/advice.h"
#include "core/reports/overview.h"
#include "ui/base/fold_button.h"
#include "ui/base/form.h"
#include "ui/base/report_saving.h"
#include "ui/charts/app_style.h"
#include "ui/charts/small_chart.h"
#include "ui/charts/table_view.h"
#include "ui/charts/theme.h"
#include "ui/views/card_view.h"
#include "ui/views/recommendation_bar.h"

#include <QGraphicsOpacityEffect>
#include <QScrollArea>
#include <QScrollBar>

using namespace Qt::StringLiterals;

namespace beplan::ui {
namespace {

void setDimmed(QWidget* widget, bool dimmed) {
    if (dimmed == (widget->graphicsEffect() != nullptr))
        return;
    auto* effect = dimmed ? new QGraphicsOpacityEffect(widget) : nullptr;
    if (dimmed)
        effect->setOpacity(0.35);
    widget->setGraphicsEffect(effect);
}

void carryOverRisks(const DesignCard& earlier, DesignCard& card) {
    card.recommended = earlier.recommended;
    card.cautions = earlier.cautions;
    card.risk = earlier.risk;
}

} // namespace

OverviewView::OverviewView(Workspace& shared, QWidget* parent)
    : ResultView(shared, parent), scroller_(new QScrollArea), recommendation_(new RecommendationBar(shared.document)),
      warnings_(new NoticeLabel(NoticeLabel::Kind::Warning)), grid_(new QGridLayout), table_(new TableView) {
    table_->setObjectName("overviewTable");
    table_->setAccessibleName(tr("The designs compared"));
    table_->fitHeightToRows(true);
    grid_->setSpacing(8);

    auto* charts = new QHBoxLayout;
    for (std::size_t place = 0; place < charts_.size(); ++place) {
        auto* chart = charts_.at(place) = new SmallChart(SmallChart::Kind::Compact);
        chart->setObjectName(u"glance%1"_s.arg(place + 1));
        chart->setToolTip(tr("Click to see this chart in full, with its numbers"));
        chart->setCursor(Qt::PointingHandCursor);
        chart->setMinimumHeight(9 * fontMetrics().height());
        chart->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
        charts->addWidget(chart, 1);
        connect(chart, &SmallChart::clicked, this, [this, place] {
            const ChartId& full = fullCharts_.at(place);
            workspace.document.setDisplay({findChart(full)->view, full, workspace.document.display().design});
        });
    }
    QToolButton* fold =
        foldButton(tr("All numbers"), tr("The table with a column for each design"), "allNumbers", table_);

    auto* page = new QWidget;
    auto* column = new QVBoxLayout(page);
    column->setContentsMargins(14, 10, 14, 4);
    column->setSpacing(6);
    column->addWidget(recommendation_);
    column->addWidget(warnings_);
    column->addLayout(grid_);
    column->addLayout(charts, 1);
    column->addWidget(fold);
    column->addWidget(table_);
    scroller_->setWidget(page);
    scroller_->setWidgetResizable(true);
    scroller_->setFrameShape(QFrame::NoFrame);
    scroller_->setFocusPolicy(Qt::NoFocus);
    page->setAutoFillBackground(false);
    scroller_->viewport()->setAutoFillBackground(false);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(scroller_);

    pause_.setSingleShot(true);
    pause_.setInterval(60);
    patience_.setSingleShot(true);
    patience_.setInterval(400);
    connect(&pause_, &QTimer::timeout, this, &OverviewView::computeCharts);
    connect(&patience_, &QTimer::timeout, this, &OverviewView::dimWhatIsLate);
    connect(&shared.document, &StudyDocument::studyChanged, &pause_, &QTimer::stop);
    connect(&shared.document, &StudyDocument::replaced, this, [this] {
        shownCards_ = 0;
        recommendation_->forgetProspect();
        for (SmallChart* chart : charts_)
            chart->clear();
    });
    connect(&shared.results, &LiveResults::risksAssessed, this, &OverviewView::invalidate);
    connect(fold, &QToolButton::toggled, this, [this, fold] {
        showTable();
        // Once the page has grown.
        QTimer::singleShot(
            30, this, [this, fold] { scroller_->verticalScrollBar()->setValue(fold->isChecked() ? fold->y() : 0); });
    });
}

void OverviewView::refresh(const std::shared_ptr<const StudyResult>& result) {
    result_ = result;
    late_.assign(charts_.begin(), charts_.end());
    late_.push_back(recommendation_->secondLine());
    if (!patience_.isActive())
        patience_.start();
    showCards(!result->risksAssessed && shownCards_ == result->designs.size());
    showTable();
    if (result->risksAssessed)
        pause_.start();
    markCurrent();
}

void OverviewView::showCards(bool keepsRisks) {
    std::vector<DesignCard> cards = cardsOf(*result_);
    // Which design is best depends on the type I errors.
    if (!keepsRisks) {
        recommendation_->showHeadline(*result_);
        warnings_->setNotice(studyWarnings(result_->study).join(u'\n'));
    }
    while (cards_.size() < cards.size())
        addCard();
    shownCards_ = cards.size();
    for (std::size_t index = 0; index < cards.size(); ++index) {

        if (keepsRisks)
            carryOverRisks(cards_[index]->card(), cards[index]);
        cards_[index]->setCard(std::move(cards[index]), shownCards_ > 3);
    }
    arrangeCards();
}

void OverviewView::addCard() {
    const std::size_t index = cards_.size();
    CardView* card = cards_.emplace_back(new CardView(scroller_->widget()));
    StudyDocument& document = workspace.document;
    connect(card, &CardView::clicked, this, [&document, index] {
        Display display = document.display();
        display.design = index;
        document.setDisplay(display);
    });
    connect(card, &CardView::cureRequested, this, [this, index](Cure cure) {
        if (cure == Cure::AdjustAlpha)
            emit adjustRequested(index);
        else if (!isOutdated())
            findSize(index);
    });
}

void OverviewView::findSize(std::size_t design) {
    const auto explain = [this](const QString& text) { showProblem(this, tr("Find the size"), text); };
    workspace.jobs.start(
        cards_.at(design),
        [result = result_, design](const JobContext& job) {
            return fairlySized(result->study, result->study.designs.at(design), job.control);
        },
        [this, explain, design, asked = workspace.document.study()](const std::optional<Candidate>& sized) {
            if (!sized)
                explain(tr("No size reaches the target. Assume a ratio further from the limits, or lower the target."));
            else if (workspace.document.study() == asked)
                workspace.document.edit(tr("Find the size"), [&](Study& study) { study.designs.at(design) = *sized; });
        },
        [explain](const JobFailure& failure) { explain(failure.text); });
}

void OverviewView::arrangeCards() {
    if (shownCards_ == 0)
        return;
    const auto room = static_cast<std::size_t>(std::max(1, width() / (17 * fontMetrics().height())));
    const std::size_t rows = (shownCards_ + room - 1) / room;
    const std::size_t columns = (shownCards_ + rows - 1) / rows;
    if (std::exchange(arrangement_, {shownCards_, columns}) == std::pair(shownCards_, columns))
        return;
    for (std::size_t index = 0; index < cards_.size(); ++index) {
        grid_->removeWidget(cards_[index]);
        if (index < shownCards_)
            grid_->addWidget(cards_[index], static_cast<int>(index / columns), static_cast<int>(index % columns));
        cards_[index]->setVisible(index < shownCards_);
    }
    for (int column = 0; column < grid_->columnCount(); ++column)
        grid_->setColumnStretch(column, static_cast<std::size_t>(column) < columns ? 1 : 0);
}

void OverviewView::showTable() {
    if (!result_ || table_->isHidden())
        return;
    std::vector<QIcon> icons(1);
    for (const DesignResult& design : result_->designs)
        icons.push_back(seriesIcon(design.candidate.style));
    table_->setColumnIcons(std::move(icons));
    table_->setTable(overviewTable(*result_));
}

void OverviewView::computeCharts() {
    const auto finish = [this](Prospect prospect) {
        recommendation_->showProspect(std::move(prospect));
        setDimmed(recommendation_->secondLine(), false);
        patience_.stop();
        late_.clear();
    };
    workspace.jobs.start(
        this,
        [this, result = result_](const JobContext& job) {
            job.post([this, glances = glancesOf(*result, job.control.step(0, 0.4))] { showCharts(glances); });
            return Prospect::of(*result, job.control.step(0.4, 1));
        },
        finish, [finish](const JobFailure& failure) { finish({failure.text}); });
}

void OverviewView::showCharts(const std::vector<Glance>& glances) {
    for (std::size_t place = 0; place < charts_.size(); ++place) {
        SmallChart* chart = charts_.at(place);
        setDimmed(chart, false);
        std::erase(late_, chart);
        chart->setVisible(place < glances.size());
        if (place < glances.size()) {
            chart->setFigure(glances[place].figure);
            fullCharts_.at(place) = glances[place].full;
        }
    }
}

void OverviewView::dimWhatIsLate() {
    if (!result_->risksAssessed && !isOutdated())
        showCards(false);
    for (QWidget* widget : late_)
        setDimmed(widget, true);
}

void OverviewView::resizeEvent(QResizeEvent* event) {
    ResultView::resizeEvent(event);
    arrangeCards();
}

void OverviewView::showEvent(QShowEvent* event) {
    ResultView::showEvent(event);
    if (!late_.empty() && !isOutdated())
        invalidate();
}

void OverviewView::hideEvent(QHideEvent* event) {
    pause_.stop();
    ResultView::hideEvent(event);
}

} // namespace beplan::ui
