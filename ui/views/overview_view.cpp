#include "ui/views/overview_view.h"

#include "core/reports/advice.h"
#include "core/reports/overview.h"
#include "ui/base/form.h"
#include "ui/charts/plain_text.h"
#include "ui/charts/table_view.h"
#include "ui/charts/theme.h"

#include <QBoxLayout>
#include <QPainter>
#include <QPushButton>
#include <QScrollArea>

namespace beplan::ui {
namespace {

/// The rows of a column are kept and refilled, since the overview changes with every keystroke.
template <class Row, class Make>
std::vector<Row*> rowsOf(QVBoxLayout& column, std::size_t count, Make make) {
    while (static_cast<std::size_t>(column.count()) < count)
        column.addWidget(make());
    std::vector<Row*> rows;
    for (int index = 0; index < column.count(); ++index) {
        auto* row = static_cast<Row*>(column.itemAt(index)->widget());
        row->setVisible(rows.size() < count);
        if (rows.size() < count)
            rows.push_back(row);
    }
    return rows;
}

} // namespace

class OverviewView::VerdictRow : public QLabel {
public:
    VerdictRow() {
        setTextFormat(Qt::RichText);
        setWordWrap(true);
        setTextInteractionFlags(Qt::TextSelectableByMouse);
        setFocusPolicy(Qt::NoFocus);
        setContentsMargins(38, 0, 0, 0);
    }

    void set(const DesignResult& design, const QString& verdict) {
        style_ = design.candidate.style;
        setText(u"<b>"_qs + escapeMarkup(design.name) + u".</b> "_qs + escapeMarkup(verdict));
        update();
    }

private:
    void paintEvent(QPaintEvent* event) override {
        QLabel::paintEvent(event);
        QPainter painter(this);
        seriesIcon(style_).paint(&painter, {0, (fontMetrics().height() - 14) / 2, 28, 14});
    }

    SeriesStyle style_;
};

class OverviewView::WarningRow : public QWidget {
public:
    explicit WarningRow(OverviewView* view)
        : label_(new NoticeLabel(NoticeLabel::Kind::Warning)),
          cure_(new QPushButton(OverviewView::tr("Adjust alpha…"))) {
        cure_->setToolTip(OverviewView::tr("Find the largest alpha that keeps the type I error at the nominal level"));
        auto* layout = new QHBoxLayout(this);
        layout->setContentsMargins(0, 0, 0, 0);
        layout->addWidget(label_, 1);
        layout->addWidget(cure_);
        connect(cure_, &QPushButton::clicked, view, [this, view] { emit view->adjustRequested(design_); });
    }

    void set(const Warning& warning) {
        label_->setNotice(warning.text);
        cure_->setVisible(warning.adjust.has_value());
        design_ = warning.adjust.value_or(0);
    }

private:
    NoticeLabel* label_;
    QPushButton* cure_;
    std::size_t design_ = 0;
};

OverviewView::OverviewView(Workspace& shared, QWidget* parent)
    : ResultView(shared, parent), summary_(plainLabel()), verdicts_(new QVBoxLayout), warnings_(new QVBoxLayout),
      table_(new TableView) {
    summary_->setObjectName("summary");
    QFont bold;
    bold.setWeight(QFont::DemiBold);
    summary_->setFont(bold);
    table_->setObjectName("overviewTable");
    table_->setAccessibleName(tr("The designs compared"));
    table_->fitHeightToRows(true);
    warnings_->setSpacing(3);

    auto* page = new QWidget;
    auto* column = new QVBoxLayout(page);
    column->setContentsMargins(14, 12, 14, 12);
    column->setSpacing(8);
    column->addWidget(summary_);
    column->addLayout(verdicts_);
    column->addLayout(warnings_);
    column->addWidget(table_);
    column->addStretch();
    auto* scroller = new QScrollArea;
    scroller->setWidget(page);
    scroller->setWidgetResizable(true);
    scroller->setFrameShape(QFrame::NoFrame);
    scroller->setFocusPolicy(Qt::NoFocus);
    page->setAutoFillBackground(false);
    scroller->viewport()->setAutoFillBackground(false);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(scroller);
    connect(&shared.results, &LiveResults::risksAssessed, this, &OverviewView::invalidate);
}

void OverviewView::refresh(const std::shared_ptr<const StudyResult>& result) {
    const Verdict verdict = verdictOf(*result);
    summary_->setText(verdict.summary);
    std::vector<QIcon> icons(1);
    const auto verdictRows = rowsOf<VerdictRow>(*verdicts_, result->designs.size(), [] { return new VerdictRow; });
    for (std::size_t index = 0; index < verdictRows.size(); ++index) {
        verdictRows[index]->set(result->designs[index], verdict.designs[static_cast<qsizetype>(index)]);
        icons.push_back(seriesIcon(result->designs[index].candidate.style));
    }
    const std::vector<Warning> warnings = warningsFor(*result);
    const auto warningRows = rowsOf<WarningRow>(*warnings_, warnings.size(), [this] { return new WarningRow(this); });
    for (std::size_t index = 0; index < warnings.size(); ++index)
        warningRows[index]->set(warnings[index]);
    table_->setColumnIcons(std::move(icons));
    table_->setTable(overviewTable(*result));
    markCurrent();
}

} // namespace beplan::ui
