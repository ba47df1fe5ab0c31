#include "ui/base/form.h"

#include "core/document/text.h"
#include "core/document/typed_number.h"
#include "ui/charts/app_style.h"
#include "ui/charts/plain_text.h"
#include "ui/charts/theme.h"

#include <QAbstractItemView>
#include <QKeyEvent>
#include <QPainter>
#include <QRegularExpression>

using namespace Qt::StringLiterals;

namespace beplan::ui {
namespace {

constexpr double kLargestWhole = 1e10;

void makePlain(QLabel& label) {
    label.setTextFormat(Qt::PlainText);
    label.setWordWrap(true);
    label.setTextInteractionFlags(Qt::TextSelectableByMouse);
    label.setFocusPolicy(Qt::NoFocus);
}

} // namespace

QLabel* sectionHeading(const QString& text) {
    auto* label = new QLabel(text);
    QFont font = label->font();
    font.setWeight(QFont::DemiBold);
    label->setFont(magnified(font, 1.1));
    return label;
}

QPushButton* namedButton(const QString& name, const QString& text, const QString& help,
                         const std::function<void()>& action) {
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    button->setAccessibleName(text);
    button->setToolTip(plainToolTip(help));
    if (action)
        QObject::connect(button, &QPushButton::clicked, button, action);
    return button;
}

QLabel* plainLabel(const QString& text, QWidget* parent) {
    auto* label = new QLabel(parent);
    makePlain(*label);
    label->setText(text);
    return label;
}

NoticeLabel::NoticeLabel(Kind kind, QWidget* parent) : QLabel(parent), kind_(kind) {
    makePlain(*this);
    if (kind == Kind::Warning)
        setContentsMargins(12, 5, 8, 5);
    hide();
}

void NoticeLabel::setNotice(const QString& text) {
    setText(text);
    setVisible(!text.isEmpty());
}

void NoticeLabel::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    if (kind_ == Kind::Warning) {
        painter.fillRect(rect(), warningBackgroundColour());
        painter.fillRect(0, 0, 3, height(), warningTextColour());
    }
    painter.setPen(kind_ == Kind::Error ? errorTextColour() : palette().color(QPalette::Text));
    painter.drawText(contentsRect(), Qt::AlignLeft | Qt::AlignVCenter | Qt::TextWordWrap, text());
}

NumberEdit::NumberEdit(Unit unit, QWidget* parent) : QLineEdit(parent), unit_(unit) {
    setMaxLength(24);
    if (unit == Unit::Percent)
        setTextMargins(0, 0, 2 * fontMetrics().horizontalAdvance(u'%'), 0);
}

void NumberEdit::allowEmpty(const QString& meaning) {
    setPlaceholderText(meaning);
}

void NumberEdit::setValue(std::optional<double> value) {
    QLocale numbers;
    numbers.setNumberOptions(QLocale::OmitGroupSeparator);
    const QString shown = value ? numbers.toString(QString::number(*value * (unit_ == Unit::Percent ? 100 : 1), 'g',
                                                                   unit_ == Unit::Whole ? 16 : 10)
                                                       .toDouble(),
                                                   'f', QLocale::FloatingPointShortest)
                                : QString();
    if (shown != text())
        setText(shown);
}

std::optional<double> NumberEdit::value(Field field) const {
    QString typed = text().trimmed();
    if (typed.isEmpty() && !placeholderText().isEmpty())
        return std::nullopt;
    if (unit_ == Unit::Percent && typed.endsWith(u'%'))
        typed.chop(1);
    const std::optional<double> number =
        parseNumber(typed, unit_ == Unit::Whole || unit_ == Unit::Money ? Magnitude::Large : Magnitude::Small, field);
    if (unit_ == Unit::Whole && (!number || *number != std::round(*number) || std::abs(*number) > kLargestWhole))
        throw InputError(field, Message::tr("Enter a whole number, such as 24."));

    if (!number)
        throw InputError(field, unit_ == Unit::Percent ? Message::tr("Enter a percentage, such as 30.")
                                                       : Message::tr("Enter a number, such as %1.").with(0.05));
    return unit_ == Unit::Percent ? QString::number(*number / 100, 'g', 15).toDouble() : *number;
}

std::optional<double> NumberEdit::shownNumber() const {
    try {
        const std::optional<double> number = value(Field::Method);
        return number && unit_ == Unit::Percent ? 100 * *number : number;
    } catch (const InputError&) {
        return std::nullopt;
    }
}

void NumberEdit::keyPressEvent(QKeyEvent* event) {
    const int direction = static_cast<int>(event->key() == Qt::Key_Up) - static_cast<int>(event->key() == Qt::Key_Down);
    const std::optional<double> number = direction != 0 ? shownNumber() : std::nullopt;
    if (!number) {
        QLineEdit::keyPressEvent(event);
        return;
    }
    const double step = unit_ != Unit::Number || std::abs(*number) >= 10 ? 1 : std::abs(*number) < 0.1 ? 0.0001 : 0.05;
    setValue((*number + direction * step) / (unit_ == Unit::Percent ? 100 : 1));
    emit textEdited(text());
}

void NumberEdit::paintEvent(QPaintEvent* event) {
    QLineEdit::paintEvent(event);
    if (unit_ != Unit::Percent)
        return;
    QPainter painter(this);
    painter.setPen(mutedTextColour());
    painter.drawText(rect().adjusted(0, 0, -7, 0), Qt::AlignRight | Qt::AlignVCenter, QStringLiteral("%"));
}

ChoiceBox::ChoiceBox(QWidget* parent) : QComboBox(parent) {
    setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
    setMinimumContentsLength(8);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    setFocusPolicy(Qt::StrongFocus);
    setMaxVisibleItems(24);
    // A style that opens its lists over the box ignores that limit.
    setStyleSheet(QStringLiteral("QComboBox { combobox-popup: 0; }"));
}

void ChoiceBox::showPopup() {
    view()->setMinimumWidth(view()->sizeHintForColumn(0) + 2 * fontMetrics().height());
    QComboBox::showPopup();
}

void ChoiceBox::wheelEvent(QWheelEvent* event) {
    if (hasFocus())
        QComboBox::wheelEvent(event);
    else
        event->ignore();
}

Form::Form(QWidget* parent) : QWidget(parent), layout_(new QGridLayout(this)) {
    layout_->setContentsMargins(0, 0, 0, 0);
    layout_->setVerticalSpacing(4);
    layout_->setColumnStretch(1, 1);
    layout_->setAlignment(Qt::AlignTop);
}

void Form::beginLine(std::vector<int> shares) {
    shares_ = std::move(shares);
    line_ = new QHBoxLayout;
    line_->setSpacing(4);
    layout_->addLayout(line_, static_cast<int>(2 * entries_.size()), 0, 1, 2);
}

void Form::addRow(const Row& row, QWidget* input) {
    input->setAccessibleName(row.label);
    input->setAccessibleDescription(row.help);
    input->setToolTip(plainToolTip(row.help));
    const auto line = static_cast<int>(2 * entries_.size());
    QLabel* label = nullptr;
    if (line_ != nullptr) {
        const int share = shares_.at(line_->count());
        if (share > 0)
            input->setSizePolicy(QSizePolicy::Ignored, input->sizePolicy().verticalPolicy());
        line_->addWidget(input, share);
    } else if (auto* box = qobject_cast<QCheckBox*>(input)) {
        box->setText(row.label);
        layout_->addWidget(box, line, 0, 1, 2);
    } else {
        label = new QLabel(row.label);
        label->setTextFormat(Qt::PlainText);
        label->setBuddy(input);
        label->setToolTip(input->toolTip());
        // Beside an input of several lines, the label stands at the first.
        const bool tall = input->sizeHint().height() > 3 * fontMetrics().height();
        label->setContentsMargins(0, tall ? 4 : 0, 0, 0);
        layout_->addWidget(label, line, 0, tall ? Qt::AlignTop : Qt::AlignVCenter);
        layout_->addWidget(input, line, 1);
    }
    auto* complaint = new NoticeLabel(NoticeLabel::Kind::Error);
    layout_->addWidget(complaint, line + 1, 0, 1, 2);
    complaint->hide();
    entries_.push_back({input, row.fields, complaint, label, row.metric});
}

const Form::Entry& Form::entryOf(const QWidget* input) const {
    return *std::ranges::find(entries_, input, &Entry::input);
}

void Form::setRowVisible(QWidget* input, bool visible) {
    input->setVisible(visible);
    if (QLabel* label = entryOf(input).label)
        label->setVisible(visible);
    if (!visible)
        complain(input, {});
}

void Form::setRowLabel(QWidget* input, const QString& label) {
    if (QLabel* shown = entryOf(input).label)
        shown->setText(label);
    input->setAccessibleName(label);
}

void Form::complain(QWidget* input, const QString& text) {
    const Entry& entry = entryOf(input);
    if (entry.complaint->text() == text)
        return;
    entry.complaint->setNotice(text);
    // The frame is thick as well as red.
    input->setStyleSheet(
        text.isEmpty() ? QString()
                       : u"QLineEdit { border: 2px solid %1; border-radius: 2px; }"_s.arg(errorTextColour().name()));
}

QWidget* Form::inputFor(std::optional<Field> field, std::optional<std::size_t> metric) const {
    const auto entry = std::ranges::find_if(entries_, [&](const Entry& candidate) {
        return std::ranges::count(candidate.fields, field) > 0 &&
               (!candidate.metric || candidate.metric == metric.value_or(0)) && candidate.input->isVisibleTo(this);
    });
    return entry != entries_.end() ? entry->input : nullptr;
}

bool Form::complain(const JobFailure& failure) {
    QWidget* const input = inputFor(failure.field, failure.metric);
    if (input != nullptr)
        complain(input, failure.text);
    return input != nullptr;
}

void Form::clearComplaints() {
    for (const Entry& entry : entries_)
        complain(entry.input, {});
}

void alignLabels(const std::vector<Form*>& forms) {
    std::vector<QWidget*> labels;
    int width = 0;
    for (const Form* form : forms)
        for (const Form::Entry& entry : form->entries_)
            if (QWidget* label = entry.label) {
                labels.push_back(label);
                width = std::max(width, label->sizeHint().width());
            }
    for (QWidget* label : labels)
        label->setMinimumWidth(width);
}

std::vector<int> parseWholeList(const QString& text, Field field) {
    constexpr std::size_t kMostValues = 500;
    static const QRegularExpression separators(QStringLiteral("[,;\\s]+"));
    static const QRegularExpression item(QStringLiteral("^(\\d{1,8})(?::(\\d{1,8})(?::([1-9]\\d{0,7}))?)?$"));
    const Message cure = Message::tr("Enter whole numbers such as “12, 18, 24”, or a range such as “12:60:2”.");
    std::vector<int> values;
    for (const QString& word : text.split(separators, Qt::SkipEmptyParts)) {
        const QRegularExpressionMatch match = item.match(word);
        const int from = match.captured(1).toInt();
        const int to = match.hasCaptured(2) ? match.captured(2).toInt() : from;
        if (!match.hasMatch() || to < from)
            throw InputError(field, cure);
        for (int value = from; value <= to; value += match.hasCaptured(3) ? match.captured(3).toInt() : 1) {
            if (values.size() == kMostValues)
                throw InputError(field, Message::tr("Enter at most %1 values.").with(static_cast<int>(kMostValues)));
            values.push_back(value);
        }
    }
    if (values.empty())
        throw InputError(field, cure);
    return values;
}

} // namespace beplan::ui
