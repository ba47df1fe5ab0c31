#include "core/files/date_formats.h"

namespace beplan::analysis {
namespace {

bool isDateFormat(std::string_view code) {
    char closer = 0;
    for (std::size_t at = 0; at < code.size(); ++at) {
        const char c = code[at];
        if (closer != 0)
            closer = c == closer ? '\0' : closer;
        else if (c == '"' || c == '[')
            closer = c == '[' ? ']' : '"';
        else if (c == '\\' || c == '_' || c == '*')
            ++at;
        else if (std::string_view("dmyhDMYH").find(c) != std::string_view::npos)
            return true;
    }
    return false;
}

} // namespace

void DateFormats::define(int id, std::string_view code) {
    defined_[id] = isDateFormat(code);
}

bool DateFormats::contains(int id) const {
    if (const auto own = defined_.find(id); own != defined_.end())
        return own->second;
    // The built-in formats of ECMA-376, part 1, 18.8.30: general, East Asian and Thai.
    return (id >= 14 && id <= 22) || (id >= 45 && id <= 47) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ||
           (id >= 71 && id <= 81);
}

} // namespace beplan::analysis
