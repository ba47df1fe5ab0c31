#pragma once

#include <string>
#include <variant>
#include <vector>

/// Tells Qt Linguist's lupdate that a Qt-free class has a tr() of its own.
#define BEPLAN_TRANSLATION_CONTEXT(name)

namespace beplan {

/// A fraction that a message shows as a percentage.
struct Percent {
    double fraction = 0;
};

/// A sentence for the user from the Qt-free layers: English source text with the placeholders %1 to %9, and their
/// values. Text::of() (core/study) translates it and formats its numbers for the locale.
class Message {
    BEPLAN_TRANSLATION_CONTEXT(Message)

public:
    using Argument = std::variant<int, double, Percent, std::string>;

    /// `source` must be a string literal.
    static Message tr(const char* source);

    template <class... Values>
    [[nodiscard]] Message with(const Values&... values) const {
        Message filled = *this;
        (filled.arguments_.emplace_back(values), ...);
        return filled;
    }

    [[nodiscard]] const char* source() const { return source_; }
    [[nodiscard]] const std::vector<Argument>& arguments() const { return arguments_; }
    [[nodiscard]] std::string english() const;

private:
    const char* source_ = "";
    std::vector<Argument> arguments_;
};

/// `pattern` with %1 to %9 replaced in one pass, so that a value which contains "%1" stays as it is.
std::string fillPlaceholders(const std::string& pattern, const std::vector<std::string>& values);

} // namespace beplan
