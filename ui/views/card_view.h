#pragma once

#include "core/reports/design_card.h"

#include <QWidget>

class QLabel;
class QPushButton;
class QToolButton;

namespace beplan::ui {

class ElidedLabel;
class NoticeLabel;
class SmallChart;

/// One design's card in the Overview. Its parts are kept and refilled, since it changes with every keystroke.
class CardView : public QWidget {
    Q_OBJECT

public:
    explicit CardView(QWidget* parent = nullptr);

    /// A crowded card has smaller numbers, and fewer remarks.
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
    QWidget* cautionLine();
    void showCautions();

    DesignCard card_;
    ElidedLabel* name_;
    QLabel* standing_;
    QLabel* badge_;
    QLabel* costName_;
    FactView* power_;
    QLabel* successName_;
    FactView* success_;
    FactView* risk_;
    FactView* cost_;
    QLabel* subjects_;
    QLabel* remarks_;
    SmallChart* sizes_;
    QToolButton* more_;
    ElidedLabel* gravest_;
    QPushButton* cure_;
    QWidget* cautionLine_;
    NoticeLabel* allCautions_;
};

} // namespace beplan::ui
