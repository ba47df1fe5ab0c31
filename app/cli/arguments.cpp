#include "app/cli/arguments.h"

#include <QStringList>

namespace beplan::cli {
namespace {

double parseValue(OptionRef option, Quantity quantity, QString word, Interval wholeRange = SettingType().wholeRange) {
    word = word.trimmed();
    const std::string typed = word.toStdString();
    const bool fraction = quantity == Quantity::Fraction || quantity == Quantity::Share;
    const bool percent = fraction && word.endsWith(u'%');
    bool ok = false;
    const double number = word.left(word.size() - (percent ? 1 : 0)).toDouble(&ok);
    if (!ok || !std::isfinite(number))
        throw UsageError(option, "“" + typed + "” is not a number; give one such as " +
                                     (fraction                      ? "0.30 or 30%."
                                      : quantity == Quantity::Whole ? "24."
                                                                    : "0.05."));
    if (quantity == Quantity::Whole && number != std::round(number))
        throw UsageError(option, "“" + typed + "” must be a whole number.");
    if (quantity == Quantity::Whole && !wholeRange.contains(number))
        throw UsageError(option, "“" + typed + (number > wholeRange.upper ? "” is too large." : "” is too small.") +
                                     " See the manual's page Limits.");
    // A CV of 300% may be written 3; anything larger without the sign was meant as a percentage.
    if (fraction && !percent && number > (quantity == Quantity::Share ? 1 : 3))
        throw UsageError(option, typed + " would be " + QString::number(100 * number).toStdString() +
                                     "%; give a fraction (" + QString::number(number / 100).toStdString() +
                                     ") or add the percent sign (" + typed + "%).");
    return percent ? QString::number(number / 100, 'g', 15).toDouble() : number;
}

void appendRange(OptionRef option, Quantity quantity, const QStringList& parts, std::vector<double>& values) {
    if (parts.size() > 3 || (parts.size() == 2 && quantity != Quantity::Whole))
        throw UsageError(option, "write a range as FROM:TO:STEP, such as 0.1:0.6:0.01.");
    const double from = parseValue(option, quantity, parts[0]);
    const double to = parseValue(option, quantity, parts[1]);
    const double step = parts.size() == 3 ? parseValue(option, quantity, parts[2]) : 1;
    if (step <= 0 || to < from)
        throw UsageError(option, "a range runs from its lower end to its upper, with a step above zero.");
    const double steps = std::floor((to - from) / step + 1e-9);
    if (steps + static_cast<double>(values.size()) >= kMaxCombinations)
        throw UsageError(option, "the range has more than " + std::to_string(kMaxCombinations) +
                                     " values; use a larger step or a shorter range.");
    // Rounded, so that 0.1 + 20·0.01 is the switching CV of 0.3 and not just above it.
    for (int index = 0; index <= steps; ++index)
        values.push_back(std::round(1e12 * (from + index * step)) / 1e12);
}

} // namespace

const std::string& Arguments::text(OptionRef option) const {
    if (!has(option))
        throw UsageError(option, "this is required. " + option->help + ".");
    return given.at(option->name);
}

double Arguments::value(OptionRef option, Quantity quantity, Interval wholeRange) const {
    if (text(option).find_first_of(",:") != std::string::npos)
        throw UsageError(option, "give one value here, with a decimal point if it needs one.");
    return parseValue(option, quantity, QString::fromStdString(text(option)), wholeRange);
}

std::vector<double> Arguments::list(OptionRef option, Quantity quantity) const {
    const QStringList items = QString::fromStdString(text(option)).split(u',');
    if (quantity == Quantity::Fraction && items.size() == 2 && items[0] == u'0')
        throw UsageError(option, "a comma separates the values of a list; write 0." + items[1].toStdString() + ".");
    std::vector<double> values;
    for (const QString& item : items)
        if (item.contains(u':'))
            appendRange(option, quantity, item.split(u':'), values);
        else
            values.push_back(parseValue(option, quantity, item));
    return values;
}

std::vector<int> Arguments::wholeList(OptionRef option) const {
    std::vector<int> values;
    for (const double value : list(option, Quantity::Whole))
        values.push_back(static_cast<int>(std::lround(value)));
    return values;
}

std::optional<Interval> Arguments::span(OptionRef option, Quantity quantity) const {
    const QString word = QString::fromStdString(text(option));
    if (word.count(u':') != 1 || word.contains(u','))
        return std::nullopt;
    const Interval ends{parseValue(option, quantity, word.section(u':', 0, 0)),
                        parseValue(option, quantity, word.section(u':', 1))};
    if (ends.empty())
        throw UsageError(option, "a range runs from its lower end to its upper.");
    return ends;
}

Limits Arguments::limits(OptionRef option) const {
    const std::vector<double> ends = list(option, Quantity::Fraction);
    if (ends.size() != 2)
        throw UsageError(option, "give the lower and the upper limit, such as 0.80,1.25.");
    return {ends[0], ends[1]};
}

void Arguments::refuse(const Options& options, const std::string& why) const {
    for (const OptionRef option : options)
        if (has(option))
            throw UsageError(option, why);
}

Arguments Arguments::without(const Options& options) const {
    Arguments rest = *this;
    for (const OptionRef option : options)
        rest.given.erase(option->name);
    return rest;
}

} // namespace beplan::cli
