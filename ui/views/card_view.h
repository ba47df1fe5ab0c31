#pragma once

#include "core/reports/design_card.h"

#include <QWidget>

class QGridLayout;
class QLabel;
class QToolButton;
class QVBoxLayout;

namespace beplan::ui {

class SmallChart;

/// One design's card in the Overview. Its parts are kept and refilled, since it changes with every keystroke.
class CardView : public QWidget {
    Q_OBJECT

public:
    explicit CardView(QWidget* parent = nullptr);

    /// A crowded card has smaller numbers, has the sum behind its cost as a tooltip, and folds away all warnings but
    /// the gravest.
    void setCard(DesignCard card, bool crowded);
    [[nodiscard]] const DesignCard& card() const { return card_; }

signals:
    void clicked();
    void cureRequested(beplan::Cure cure);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    class FactView;
    class CautionRow;
    struct StandingRow {
        QLabel* regulator;
        FactView* power;
        FactView* risk;
    };

    void showStandings();
    void showCautions();

    DesignCard card_;
    bool crowded_ = false;
    QLabel* name_;
    QLabel* badge_;
    QGridLayout* facts_;
    QLabel* costName_;
    FactView* cost_;
    std::vector<StandingRow> standings_;
    QLabel* subjects_;
    QLabel* remarks_;
    QLabel* sum_;
    SmallChart* sizes_;
    QVBoxLayout* cautionColumn_;
    std::vector<CautionRow*> cautions_;
    QToolButton* more_;
};

} // namespace beplan::ui
