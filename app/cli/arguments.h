#pragma once
// The words given on the command line, read as typed values. Every reader throws UsageError.

#include "app/cli/options.h"
#include "core/input/setting.h"
#include "core/study/names.h"

#include <map>

namespace beplan::cli {

/// The most combinations that one command evaluates.
inline constexpr std::size_t kMaxCombinations = 100'000;

class Arguments {
public:
    std::map<std::string, std::string> given;                 ///< by the option's name
    std::map<std::string, std::vector<std::string>> repeated; ///< for the options that may be repeated

    [[nodiscard]] bool has(OptionRef option) const { return given.contains(option->name); }
    [[nodiscard]] bool is(OptionRef option, std::string_view word) const { return has(option) && text(option) == word; }
    /// Those of an option that may be repeated.
    [[nodiscard]] std::vector<std::string> words(OptionRef option) const {
        const auto found = repeated.find(option->name);
        return found != repeated.end() ? found->second : std::vector<std::string>();
    }
    /// Required.
    [[nodiscard]] const std::string& text(OptionRef option) const;
    [[nodiscard]] double value(OptionRef option, Quantity quantity,
                               Interval wholeRange = SettingType().wholeRange) const;
    [[nodiscard]] double valueOr(OptionRef option, Quantity quantity, double fallback) const {
        return has(option) ? value(option, quantity) : fallback;
    }
    /// Values and FROM:TO:STEP ranges, separated by commas.
    [[nodiscard]] std::vector<double> list(OptionRef option, Quantity quantity) const;
    [[nodiscard]] std::vector<int> wholeList(OptionRef option) const;
    /// FROM:TO without a step, if that is what was given.
    [[nodiscard]] std::optional<Interval> span(OptionRef option, Quantity quantity) const;
    [[nodiscard]] Limits limits(OptionRef option) const;

    /// These leave `target` alone if the option is absent; an optional one is emptied by the word `none`.
    template <class Value>
    void read(OptionRef option, Quantity quantity, Value& target) const {
        if (has(option))
            target = static_cast<Value>(value(option, quantity));
    }
    template <class Value>
    void read(OptionRef option, Quantity quantity, std::optional<Value>& target, std::string_view none = "none") const {
        if (has(option))
            target = is(option, none) ? std::nullopt : std::optional(static_cast<Value>(value(option, quantity)));
    }

    template <class Enum>
    [[nodiscard]] std::optional<Enum> choice(OptionRef option) const {
        if (!has(option))
            return std::nullopt;
        if (const std::optional<Enum> chosen = valueNamed<Enum>(text(option)))
            return chosen;
        throw UsageError(option, "“" + text(option) + "” is not known; choose one of " + allNames<Enum>() + ".");
    }

    /// Throws if any of these was given.
    void refuse(const Options& options, const std::string& why) const;
    void refuse(OptionRef option, const std::string& why) const { refuse(Options{option}, why); }
    /// These arguments without some.
    [[nodiscard]] Arguments without(const Options& options) const;
};

} // namespace beplan::cli
