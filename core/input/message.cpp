#include "core/input/message.h"

#include <locale>
#include <sstream>

namespace beplan {

Message Message::tr(const char* source) {
    Message message;
    message.source_ = source;
    return message;
}

std::string Message::english() const {
    std::vector<std::string> values;
    for (const Argument& argument : arguments_) {
        std::ostringstream out;
        out.imbue(std::locale::classic());
        std::visit(
            [&out]<class Value>(const Value& value) {
                if constexpr (std::is_same_v<Value, Percent>)
                    out << 100 * value.fraction << '%';
                else
                    out << value;
            },
            argument);
        values.push_back(out.str());
    }
    return fillPlaceholders(source_, values);
}

std::string fillPlaceholders(const std::string& pattern, const std::vector<std::string>& values) {
    std::string filled;
    for (std::size_t at = 0; at < pattern.size(); ++at) {
        const auto index = static_cast<std::size_t>(pattern[at + 1] - '1');
        if (pattern[at] == '%' && index < values.size()) {
            filled += values[index];
            ++at;
        } else {
            filled += pattern[at];
        }
    }
    return filled;
}

} // namespace beplan
