#pragma once

#include <string>
#include <string_view>

namespace beplan::analysis {

/// The name of the encoding that ICU takes the bytes to be in.
std::string encodingOf(std::string_view bytes);

/// UTF-8 without a byte-order mark. Throws InputError for an encoding that ICU does not know.
std::string decoded(std::string_view bytes, const std::string& encoding);

/// UTF-8 `text` with no-break and thin spaces and full-width characters made plain, invisible marks removed and the
/// ends trimmed.
std::string tidied(std::string_view text);

enum class Accents { Keep, Drop };
/// UTF-8 `text` in lower case and in one Unicode form (NFKC), for comparing.
std::string folded(std::string_view text, Accents accents = Accents::Keep);

/// UTF-8 from the Windows code page of this number.
std::string fromCodePage(std::string_view bytes, int codePage);

enum class RunPosition { Usual, Raised };

/// Adds a piece of a formatted cell. A raised digit behind a digit gets a caret, so that a footnote's mark does not
/// lengthen a number.
void appendRun(std::string& text, std::string_view run, RunPosition position);

} // namespace beplan::analysis
