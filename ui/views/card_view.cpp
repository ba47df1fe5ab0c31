#include "ui/views/card_view.h"

#include "core/document/text.h"
#include "ui/base/form.h"
#include "ui/charts/plain_text.h"
#include "ui/charts/small_chart.h"
#include "ui/charts/theme.h"

#include <QApplication>
#include <QMouseEvent>
#include <QPainter>
#include <QPushButton>
#include <QToolButton>

using namespace Qt::StringLiterals;

namespace beplan::ui {
namespace {

constexpr QSize kCardSymbol(28, 14);
constexpr double kFinePrint = 0.88;

QFont cardFont(double factor, QFont::Weight weight = QFont::Normal) {
    QFont font = QApplication::font();
    font.setPixelSize(qRound(factor * QFontInfo(font).pixelSize()));
    font.setWeight(weight);
    return font;
}

QLabel* cardLabel(const QFont& font, QPalette::ColorRole ink = QPalette::Text) {
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setFont(font);
    label->setForegroundRole(ink);
    return label;
}

QLabel* cardCaption(const QString& text = {}) {
    QLabel* label = cardLabel(cardFont(kFinePrint), QPalette::PlaceholderText);
    label->setText(text);
    label->setAlignment(Qt::AlignLeft | Qt::AlignBottom);
    return label;
}

} // namespace

/// A large number with a few words beneath it.
class CardView::FactView : public QWidget {
public:
    void set(const QString& name, const Fact& fact, double magnification) {
        alarming_ = fact.alarming;
        value_ = TextBlock(fact.value, cardFont(magnification, QFont::DemiBold));
        detail_ = fact.detail.isEmpty() ? TextBlock() : TextBlock(fact.detail, cardFont(kFinePrint));
        setToolTip(fact.note.isEmpty() ? QString() : plainToolTip(fact.note));
        setAccessibleName(name + u": "_s + fact.value + u' ' + fact.detail);
        setMinimumSize(qRound(std::max(value_.width(), detail_.width())) + 1,
                       qRound(value_.height() + detail_.height()) - 2);
        update();
    }

private:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        const Qt::Alignment corner = Qt::AlignLeft | Qt::AlignTop;
        value_.draw(painter, rect(), corner, alarming_ ? errorTextColour() : palette().color(QPalette::Text));
        detail_.draw(painter, QRectF(rect()).translated(0, value_.height() - 3), corner, mutedTextColour());
    }

    TextBlock value_;
    TextBlock detail_;
    bool alarming_ = false;
};

class CardView::CautionRow : public QWidget {
public:
    explicit CautionRow(CardView* card)
        : label_(new NoticeLabel(NoticeLabel::Kind::Warning)), button_(new QPushButton) {
        setFont(cardFont(0.92));
        label_->setContentsMargins(9, 3, 4, 3);
        button_->setObjectName("cure");
        auto* layout = new QHBoxLayout(this);
        layout->setContentsMargins(0, 0, 0, 0);
        layout->setSpacing(4);
        layout->addWidget(label_, 1);
        layout->addWidget(button_);
        connect(button_, &QPushButton::clicked, card, [this, card] { emit card->cureRequested(cure_); });
    }

    void set(const Caution& caution) {
        cure_ = caution.cure;
        const bool adjusts = cure_ == Cure::AdjustAlpha;
        label_->setNotice(caution.text);
        button_->setText(adjusts ? CardView::tr("Adjust alpha…") : CardView::tr("Find the size"));
        button_->setToolTip(
            adjusts ? CardView::tr("Find the largest alpha that keeps the type I error at the nominal level")
                    : CardView::tr("Give this design the smallest size that reaches the target power"));
        button_->setVisible(cure_ != Cure::None);
    }

private:
    NoticeLabel* label_;
    QPushButton* button_;
    Cure cure_ = Cure::None;
};

CardView::CardView(QWidget* parent)
    : QWidget(parent), name_(cardLabel(cardFont(1, QFont::DemiBold))),
      badge_(cardLabel(cardFont(kFinePrint, QFont::DemiBold))), facts_(new QGridLayout), costName_(cardCaption()),
      cost_(new FactView), subjects_(cardLabel(cardFont(1, QFont::DemiBold))), remarks_(cardCaption()),
      sum_(cardCaption()), sizes_(new SmallChart(SmallChart::Kind::Tiny)), cautionColumn_(new QVBoxLayout),
      more_(new QToolButton) {
    name_->setIndent(kCardSymbol.width() + 6);
    badge_->setWordWrap(false);
    badge_->setText(u"✓ "_s + tr("Best"));
    badge_->setToolTip(
        tr("Of the designs as planned, the cheapest that reaches the target power and keeps the type I error"));
    auto* head = new QHBoxLayout;
    head->addWidget(name_, 1);
    head->addWidget(badge_, 0, Qt::AlignTop);
    head->addWidget(more_, 0, Qt::AlignTop);

    facts_->setHorizontalSpacing(8);
    facts_->setVerticalSpacing(0);
    facts_->addWidget(cardCaption(tr("Power")), 0, 1);
    facts_->addWidget(cardCaption(tr("Worst type I error")), 0, 2);
    facts_->addWidget(costName_, 0, 3);
    facts_->addWidget(cost_, 1, 3);
    for (const auto& [column, share] : {std::pair{1, 3}, {2, 5}, {3, 5}})
        facts_->setColumnStretch(column, share);

    remarks_->setAlignment(Qt::AlignLeft | Qt::AlignTop);
    sizes_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    sizes_->setToolTip(tr("How many subjects the studies need in all"));
    auto* words = new QVBoxLayout;
    words->setSpacing(0);
    words->addWidget(subjects_);
    words->addWidget(remarks_, 1);
    auto* size = new QHBoxLayout;
    size->addLayout(words, 8);
    size->addWidget(sizes_, 5, Qt::AlignTop);

    cautionColumn_->setSpacing(3);
    more_->setObjectName("moreWarnings");
    more_->setFont(cardFont(kFinePrint));
    more_->setToolTip(tr("Show or hide the other warnings about this design"));
    more_->setAccessibleName(tr("All warnings"));
    more_->setFixedHeight(name_->fontMetrics().height() + 2);
    more_->setCheckable(true);
    more_->setAutoRaise(true);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(12, 9, 10, 7);
    column->setSpacing(3);
    column->addLayout(head);
    column->addLayout(facts_);
    column->addLayout(size);
    column->addWidget(sum_);
    column->addLayout(cautionColumn_);
    column->addStretch(1);
    connect(more_, &QToolButton::toggled, this, &CardView::showCautions);
}

void CardView::setCard(DesignCard card, bool crowded) {
    card_ = std::move(card);
    crowded_ = crowded;
    setAccessibleName(card_.name);
    name_->setText(card_.name);
    badge_->setVisible(card_.preferred);
    showStandings();
    subjects_->setText(card_.subjects);
    remarks_->setText(card_.remarks.join(u'\n'));
    sum_->setText(card_.sum);
    sum_->setVisible(!crowded && !card_.sum.isEmpty());
    sizes_->setFigure(card_.sizes);
    showCautions();
    update();
}

void CardView::showStandings() {
    const std::size_t count = card_.standings.size();
    const double magnification = crowded_ || count > 1 ? 1.2 : 1.75;
    while (standings_.size() < count) {
        const StandingRow row{cardLabel(cardFont(kFinePrint, QFont::DemiBold)), new FactView, new FactView};
        standings_.push_back(row);
        const auto line = static_cast<int>(standings_.size());
        row.regulator->setContentsMargins(0, 2, 0, 0);
        row.regulator->setAlignment(Qt::AlignLeft | Qt::AlignTop);
        facts_->addWidget(row.regulator, line, 0);
        facts_->addWidget(row.power, line, 1);
        facts_->addWidget(row.risk, line, 2);
    }
    for (std::size_t index = 0; index < standings_.size(); ++index) {
        const StandingRow& row = standings_[index];
        row.regulator->setVisible(index < count && count > 1);
        row.power->setVisible(index < count);
        row.risk->setVisible(index < count);
        if (index >= count)
            continue;
        const DesignCard::Standing& standing = card_.standings[index];
        row.regulator->setText(standing.regulator);
        row.power->set(tr("Power") + u", "_s + standing.regulator, standing.power, magnification);
        row.risk->set(tr("Worst type I error") + u", "_s + standing.regulator, standing.risk, magnification);
    }
    costName_->setText(card_.costName);
    // Its second line is never left out, so that the rows of neighbouring cards are level.
    Fact cost = card_.cost;
    cost.detail += u'\u00a0';
    cost_->set(card_.costName, cost, magnification);
}

void CardView::showCautions() {
    const std::size_t count = card_.cautions.size();
    const bool folds = crowded_ && count > 1;
    const std::size_t shown = folds && !more_->isChecked() ? 1 : count;
    while (cautions_.size() < shown)
        cautionColumn_->addWidget(cautions_.emplace_back(new CautionRow(this)));
    for (std::size_t index = 0; index < cautions_.size(); ++index) {
        if (index < shown)
            cautions_[index]->set(card_.cautions[index]);
        cautions_[index]->setVisible(index < shown);
    }
    more_->setText(u"⚠ "_s + Text::count(static_cast<qint64>(count)));
    more_->setVisible(folds);
}

void CardView::paintEvent(QPaintEvent* /*event*/) {
    constexpr double kRadius = 5;
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const QColor colour = seriesColour(card_.style);
    const QColor ground = palette().color(QPalette::Base);
    const double rim = card_.preferred ? 2 : 1;
    painter.setPen(QPen(card_.preferred ? colour : blend(ground, colour, 0.4), rim));
    painter.setBrush(blend(ground, colour, 0.04));
    painter.drawRoundedRect(QRectF(rect()).adjusted(rim / 2, rim / 2, -rim / 2, -rim / 2), kRadius, kRadius);
    const int rise = (name_->fontMetrics().height() - kCardSymbol.height()) / 2;
    seriesIcon(card_.style).paint(&painter, {name_->pos() + QPoint(0, rise), kCardSymbol});
}

void CardView::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton && rect().contains(event->position().toPoint()))
        emit clicked();
}

} // namespace beplan::ui
