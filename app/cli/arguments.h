#pragma once
// The words given on the command line, read as typed values. Every reader throws UsageError.

#include "app/cli/options.h"
#include "core/study/names.h"

#include <map>

namespace beplan::cli {

/// The most combinations that one command evaluates.
inline constexpr std::size_t kMaxCombinations = 100'000;

enum class Quantity {
    Number,
    Whole,
    Fraction, ///< a CV or a ratio: 0.30 or 30%
    Share     ///< a power or a rate: as Fraction, and at most 1
};

class Arguments {
public:
    std::map<Option, std::string> given;
    std::map<Option, std::vector<std::string>> repeated; ///< for the options that may be repeated

    [[nodiscard]] bool has(Option option) const { return given.contains(option); }
    [[nodiscard]] bool is(Option option, std::string_view word) const { return has(option) && text(option) == word; }
    /// Required.
    [[nodiscard]] const std::string& text(Option option) const;
    [[nodiscard]] double value(Option option, Quantity quantity) const;
    [[nodiscard]] double valueOr(Option option, Quantity quantity, double fallback) const {
        return has(option) ? value(option, quantity) : fallback;
    }
    /// Values and FROM:TO:STEP ranges, separated by commas.
    [[nodiscard]] std::vector<double> list(Option option, Quantity quantity) const;
    [[nodiscard]] std::vector<int> wholeList(Option option) const;
    /// FROM:TO without a step, if that is what was given.
    [[nodiscard]] std::optional<Interval> span(Option option, Quantity quantity) const;
    [[nodiscard]] Limits limits(Option option) const;

    /// These leave `target` alone if the option is absent; an optional one is emptied by the word `none`.
    template <class Value>
    void read(Option option, Quantity quantity, Value& target) const {
        if (has(option))
            target = static_cast<Value>(value(option, quantity));
    }
    template <class Value>
    void read(Option option, Quantity quantity, std::optional<Value>& target, std::string_view none = "none") const {
        if (has(option))
            target = is(option, none) ? std::nullopt : std::optional(static_cast<Value>(value(option, quantity)));
    }

    template <class Enum>
    [[nodiscard]] std::optional<Enum> choice(Option option) const {
        if (!has(option))
            return std::nullopt;
        if (const std::optional<Enum> chosen = valueNamed<Enum>(text(option)))
            return chosen;
        throw UsageError(option, "“" + text(option) + "” is not known; choose one of " + allNames<Enum>() + ".");
    }

    /// Throws if any of these was given.
    void refuse(std::span<const Option> options, const std::string& why) const;
    void refuse(Option option, const std::string& why) const { refuse({&option, 1}, why); }
};

} // namespace beplan::cli
