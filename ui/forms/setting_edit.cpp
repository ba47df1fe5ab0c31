#include "ui/forms/setting_edit.h"

#include "core/document/text.h"
#include "core/document/typed_number.h"
#include "core/study/settings.h"

#include <QRegularExpression>

using namespace Qt::StringLiterals;

namespace beplan::ui {
namespace {

/// Of the shares, only the weights come as a list, and those are no percentages.
Unit unitOf(const Declaration& declaration, const SettingType& type) {
    if (declaration.quantity == Quantity::Whole)
        return Unit::Whole;
    if (declaration.quantity == Quantity::Money)
        return Unit::Money;
    const bool percent = declaration.quantity == Quantity::Fraction ||
                         (declaration.quantity == Quantity::Share && type.kind == SettingType::Kind::Number);
    return percent ? Unit::Percent : Unit::Number;
}

QString noneLabel(const Declaration& declaration) {
    return declaration.none ? Text::of(*declaration.none) : SettingEdit::tr("none");
}

} // namespace

SettingEdit::SettingEdit(const Declaration& declaration, const SettingType& type)
    : NumberEdit(unitOf(declaration, type)), declaration_(declaration), type_(type) {
    if (type.kind == SettingType::Kind::Numbers)
        setMaxLength(200);
    if (type.mayBeUnset)
        allowEmpty(type.mayBeNone ? tr("the regulator's, or “none”") : tr("the regulator's"));
    else if (type.mayBeNone || declaration.none)
        allowEmpty(noneLabel(declaration));
}

void SettingEdit::setSetting(const SettingValue& value) {
    if (const auto* number = std::get_if<double>(&value)) {
        setValue(*number);
        return;
    }
    QStringList words;
    const Unit unit = unitOf(declaration_, type_);
    if (const auto* list = std::get_if<std::vector<double>>(&value))
        for (const double number : *list)
            words += Text::number(unit == Unit::Percent ? 100 * number : number);
    else if (type_.mayBeUnset && std::holds_alternative<None>(value))
        words += tr("none");
    const QString shown = words.join(unit == Unit::Percent ? u"–"_s : unit == Unit::Whole ? u", "_s : u"; "_s);
    if (shown != text())
        setText(shown);
}

std::vector<double> SettingEdit::numbers() const {
    const Unit unit = unitOf(declaration_, type_);
    if (unit == Unit::Whole) {
        const std::vector<int> whole = parseWholeList(text(), declaration_.field);
        return {whole.begin(), whole.end()};
    }
    // A comma may be a decimal mark, so only one that a space follows separates values.
    static const QRegularExpression separators(u"(,\\s|[-–;%\\s])+"_s);
    std::vector<double> values;
    for (const QString& word : text().split(separators, Qt::SkipEmptyParts)) {
        const std::optional<double> number = parseNumber(word, Magnitude::Small, declaration_.field);
        if (!number)
            throw InputError(declaration_.field, unit == Unit::Percent
                                                     ? Message::tr("Enter two percentages, such as “80–125”.")
                                                     : Message::tr("Enter numbers separated by semicolons."));
        values.push_back(unit == Unit::Percent ? QString::number(*number / 100, 'g', 15).toDouble() : *number);
    }
    return values;
}

SettingValue SettingEdit::setting() const {
    const QString typed = text().trimmed().toLower();
    if (typed.isEmpty() && type_.mayBeUnset)
        return Unset{};
    if (type_.mayBeNone && (typed.isEmpty() || typed == u"none" || typed == tr("none")))
        return None{};
    if (type_.kind == SettingType::Kind::Numbers)
        return typed.isEmpty() ? std::vector<double>() : numbers();
    const double number = value(declaration_.field).value();
    refuseFraction(number);
    return number;
}

/// The habit of R users, who type 0.30.
void SettingEdit::refuseFraction(double number) const {
    if ((declaration_.field == Field::Cv || declaration_.field == Field::CvTest) && number > 0 && number < 0.01)
        throw InputError(
            Field::Cv, Message::tr("This field is in percent: for a CV of 30% enter 30. The smallest CV here is 1%."));
}

std::optional<SettingValue> SettingEdit::range() const {
    static const QRegularExpression begun(u"^\\s*[\\d.,]+[%\\s]*[-–]"_s);
    if (!text().contains(begun))
        return std::nullopt;
    const std::vector<double> ends = numbers();
    if (ends.size() != 2)
        throw InputError(declaration_.field, Message::tr("Give both ends of the range, such as 20-30."));
    refuseFraction(ends.front());
    return ends;
}

std::pair<std::vector<SettingValue>, QStringList> choicesOf(const Declaration& declaration, const SettingType& type) {
    std::vector<SettingValue> values;
    QStringList labels;
    if (type.mayBeUnset) {
        values.emplace_back(Unset{});
        labels += SettingEdit::tr("the regulator's");
    }
    if (type.mayBeNone) {
        values.emplace_back(None{});
        labels += noneLabel(declaration);
    }
    for (std::size_t index = 0; index < type.names.size(); ++index) {
        values.emplace_back(type.names[index]);
        labels += Text::of(declaration.choices.at(index));
    }
    return {values, labels};
}

} // namespace beplan::ui
