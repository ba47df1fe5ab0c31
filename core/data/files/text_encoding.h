#pragma once

#include <string>
#include <string_view>

namespace beplan::analysis {

/// UTF-8 without a byte-order mark, from UTF-8, UTF-16 (either byte order, with or without a mark) or Windows-1252.
std::string decodeText(std::string_view bytes);

/// `bytes` if they are valid UTF-8, and otherwise their reading as Windows-1252.
std::string decodeNarrowText(std::string_view bytes);

/// UTF-8 `text` with no-break and thin spaces made plain, invisible marks removed and the ends trimmed.
std::string tidied(std::string_view text);

} // namespace beplan::analysis
