#pragma once

#include <string>
#include <string_view>

namespace beplan::analysis {

/// UTF-8 without a byte-order mark, from UTF-8, UTF-16 (either byte order, with or without a mark) or Windows-1252.
std::string decodeText(std::string_view bytes);

/// `bytes` if they are valid UTF-8, and otherwise their reading as Windows-1252.
std::string decodeNarrowText(std::string_view bytes);

/// UTF-8 `text` with no-break and thin spaces and full-width characters made plain, invisible marks removed and the
/// ends trimmed.
std::string tidied(std::string_view text);

enum class Accents { Keep, Drop };
/// UTF-8 `text` in lower case and in one Unicode form (NFKC), for comparing.
std::string folded(std::string_view text, Accents accents = Accents::Keep);

/// UTF-8 from the Windows code page of this number. Throws InputError if the bytes are not of it.
std::string fromCodePage(std::string_view bytes, int codePage);

enum class RunPosition { Usual, Raised };

/// Adds a piece of a formatted cell. A raised digit behind a digit gets a caret, so that a footnote's mark does not
/// lengthen a number.
void appendRun(std::string& text, std::string_view run, RunPosition position);

/// UTF-8 from UTF-16 without a byte-order mark.
std::string fromUtf16(std::string_view bytes, bool bigEndian);

} // namespace beplan::analysis
