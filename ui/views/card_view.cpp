#include "ui/views/card_view.h"

#include "core/document/text.h"
#include "ui/base/elided_label.h"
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
                       std::max(0, qRound(value_.height() + detail_.height()) - 2));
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

CardView::CardView(QWidget* parent)
    : QWidget(parent), name_(new ElidedLabel(Qt::ElideMiddle)), standing_(cardCaption()),
      badge_(cardLabel(cardFont(kFinePrint, QFont::Bold))), costName_(cardCaption()), power_(new FactView),
      successName_(cardCaption(tr("Success"))), success_(new FactView), risk_(new FactView), cost_(new FactView),
      subjects_(cardLabel(cardFont(1, QFont::DemiBold))), remarks_(cardCaption()),
      sizes_(new SmallChart(SmallChart::Kind::Tiny)), more_(new QToolButton), gravest_(new ElidedLabel),
      cure_(new QPushButton), cautionLine_(cautionLine()), allCautions_(new NoticeLabel(NoticeLabel::Kind::Warning)) {
    name_->setFont(cardFont(1, QFont::DemiBold));
    name_->setContentsMargins(kCardSymbol.width() + 6, 0, 0, 0);
    badge_->setObjectName("recommended");
    badge_->setText(u"✓ "_s + tr("Recommended"));
    badge_->setToolTip(tr(
        "The cheapest design that reaches the target, meets the study's standard and is provided by every regulator"));
    auto* marks = new QHBoxLayout;
    marks->setContentsMargins(kCardSymbol.width() + 6, 0, 0, 3);
    marks->setSpacing(10);
    for (QLabel* label : {badge_, standing_}) {
        label->setWordWrap(false);
        marks->addWidget(label);
    }
    marks->addStretch();

    QLabel* riskName = cardCaption(tr("Risk"));
    riskName->setToolTip(tr("The worst type I error: the highest chance that a product that is not equivalent passes"));
    auto* facts = new QGridLayout;
    facts->setHorizontalSpacing(8);
    facts->setVerticalSpacing(0);
    int place = 0;
    for (const auto& [caption, fact] : {std::pair{cardCaption(tr("Power")), power_},
                                        {successName_, success_},
                                        {riskName, risk_},
                                        {costName_, cost_}}) {
        caption->setWordWrap(false);
        facts->addWidget(caption, 0, place);
        facts->addWidget(fact, 1, place);
        facts->setColumnStretch(place++, fact == cost_ ? 4 : fact == success_ ? 0 : 3);
    }

    remarks_->setAlignment(Qt::AlignLeft | Qt::AlignTop);
    sizes_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    sizes_->setToolTip(tr("How many subjects the studies need in all"));
    auto* words = new QVBoxLayout;
    words->setSpacing(0);
    words->addWidget(subjects_);
    words->addWidget(remarks_, 1);
    auto* size = new QHBoxLayout;
    size->addLayout(words, 8);
    size->addWidget(sizes_, 4, Qt::AlignTop);

    allCautions_->setFont(cardFont(0.92));
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(12, 8, 10, 6);
    column->setSpacing(1);
    column->addWidget(name_);
    column->addLayout(marks);
    column->addLayout(facts);
    column->addLayout(size, 1);
    column->addWidget(cautionLine_);
    column->addWidget(allCautions_);
}

QWidget* CardView::cautionLine() {
    auto* line = new QWidget;
    line->setFont(cardFont(kFinePrint));
    more_->setObjectName("moreWarnings");
    more_->setToolTip(tr("Show or hide all warnings about this design"));
    more_->setAccessibleName(tr("All warnings"));
    more_->setCheckable(true);
    more_->setAutoRaise(true);
    cure_->setObjectName("cure");
    cure_->setAccessibleName(tr("Cure the warning"));
    cure_->setToolTip(cure_->accessibleName());
    auto* row = new QHBoxLayout(line);
    row->setContentsMargins(0, 2, 0, 0);
    row->setSpacing(3);
    row->addWidget(more_);
    row->addWidget(gravest_, 1);
    row->addWidget(cure_);
    connect(more_, &QToolButton::toggled, this, &CardView::showCautions);
    connect(cure_, &QPushButton::clicked, this, [this] { emit cureRequested(card_.cautions.at(0).cure); });
    return line;
}

void CardView::setCard(DesignCard card, bool crowded) {
    card_ = std::move(card);
    setAccessibleName(card_.name);
    name_->setLine(card_.name);
    standing_->setText(card_.standing.value);
    standing_->setToolTip(card_.standing.note);
    badge_->setVisible(card_.recommended);

    const double magnification = crowded || card_.success ? 1.2 : 1.6;
    successName_->setVisible(card_.success.has_value());
    success_->setVisible(card_.success.has_value());
    success_->set(tr("Chance of success"), card_.success.value_or(Fact()), magnification);
    costName_->setText(card_.costName);
    power_->set(tr("Power"), card_.power, magnification);
    risk_->set(tr("Risk"), card_.risk, magnification);
    // Its second line is never left out, so that the rows of neighbouring cards are level.
    Fact cost = card_.cost;
    cost.detail += u'\u00a0';
    cost_->set(card_.costName, cost, magnification);

    subjects_->setText(card_.subjects);
    subjects_->setToolTip(plainToolTip(card_.remarks.join(u'\n')));
    remarks_->setText(card_.remarks.join(u'\n'));
    remarks_->setVisible(!crowded);
    sizes_->setVisible(card_.sizes && !crowded);
    if (card_.sizes)
        sizes_->setFigure(*card_.sizes);
    showCautions();
    update();
}

void CardView::showCautions() {
    QStringList texts;
    for (const Caution& caution : card_.cautions)
        texts += caution.text;
    const Cure cure = texts.isEmpty() ? Cure::None : card_.cautions.front().cure;
    cautionLine_->setVisible(!texts.isEmpty());
    more_->setText(u"⚠ %1 %2"_s.arg(Text::count(texts.size()), more_->isChecked() ? u"▾"_s : u"▸"_s));
    gravest_->setLine(more_->isChecked() ? QString() : texts.value(0));
    allCautions_->setNotice(more_->isChecked() ? texts.join(u"\n\n"_s) : QString());
    cure_->setText(cure == Cure::AdjustAlpha ? tr("Adjust alpha…") : tr("Find the size"));
    cure_->setToolTip(cure == Cure::AdjustAlpha
                          ? tr("Find the largest alpha that keeps the type I error at the nominal level")
                          : tr("Give this design the size that reaches the target for the least. Two stages are "
                               "adapted to the assumptions too."));
    cure_->setVisible(cure != Cure::None);
}

void CardView::paintEvent(QPaintEvent* /*event*/) {
    constexpr double kRadius = 5;
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const QColor ground = palette().color(QPalette::Base);
    if (badge_->palette().color(QPalette::Text) != approvalColour()) {
        QPalette inks = badge_->palette();
        inks.setColor(QPalette::Text, approvalColour());
        badge_->setPalette(inks);
    }
    const double rim = card_.recommended ? 2 : 1;
    painter.setPen(QPen(card_.recommended ? approvalColour() : blend(ground, mutedTextColour(), 0.4), rim));
    painter.setBrush(card_.recommended ? blend(ground, approvalColour(), 0.06) : ground);

    painter.drawRoundedRect(QRectF(rect()).adjusted(rim / 2, rim / 2, -rim / 2, -rim / 2), kRadius, kRadius);
    const int rise = (name_->fontMetrics().height() - kCardSymbol.height()) / 2;
    seriesIcon(card_.style).paint(&painter, {name_->pos() + QPoint(0, rise), kCardSymbol});
}

void CardView::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton && rect().contains(event->position().toPoint()))
        emit clicked();
}

} // namespace beplan::ui
