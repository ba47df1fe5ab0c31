#pragma once

#include "core/reports/glance.h"
#include "ui/views/result_view.h"

#include <QTimer>

class QGridLayout;
class QScrollArea;

namespace beplan::ui {

class CardView;
class NoticeLabel;
class RecommendationBar;
class SmallChart;
class TableView;

/// The recommendation, a card for each design, three small charts, and the table folded away. The cards are redrawn at
/// once; what takes longer stays in its place until it is replaced, and is dimmed if that takes a while.
class OverviewView : public ResultView {
    Q_OBJECT

public:
    explicit OverviewView(Workspace& shared, QWidget* parent = nullptr);

    /// Whether the charts and what would change the recommendation have caught up with the cards.
    [[nodiscard]] bool isComplete() const { return late_.empty() && !isOutdated(); }

signals:
    void adjustRequested(std::size_t design);

private:
    void refresh(const std::shared_ptr<const StudyResult>& result) override;
    void resizeEvent(QResizeEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

    /// While `keepsRisks`, the type I errors and what follows from them stay as they are.
    void showCards(bool keepsRisks);
    void addCard();
    void findSize(std::size_t design);
    void arrangeCards();
    void showTable();
    void computeCharts();
    void showCharts(const std::vector<Glance>& glances);
    void dimWhatIsLate();

    std::shared_ptr<const StudyResult> result_;
    QScrollArea* scroller_;
    RecommendationBar* recommendation_;
    NoticeLabel* warnings_;
    QGridLayout* grid_;
    std::vector<CardView*> cards_;
    std::size_t shownCards_ = 0;
    std::pair<std::size_t, std::size_t> arrangement_; ///< of so many cards in so many columns
    std::array<SmallChart*, 3> charts_{};
    std::array<ChartId, 3> fullCharts_; ///< where a click on each leads
    TableView* table_;
    QTimer pause_;               ///< the charts wait for a pause in the typing
    QTimer patience_;            ///< what is replaced within it is not dimmed
    std::vector<QWidget*> late_; ///< those that still show an earlier study
};

} // namespace beplan::ui
