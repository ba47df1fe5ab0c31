#include "core/files/xls_strings.h"

#include "core/files/cell_budget.h"
#include "core/files/text_encoding.h"

#include <algorithm>

namespace beplan::analysis {

XlsStrings::XlsStrings(const XlsTypography& typography, std::vector<std::string_view> parts, std::size_t offset)
    : typography_(typography), parts_(std::move(parts)), rest_(parts_.at(0)) {
    if (offset > rest_.size())
        refuseWorkbook();
    rest_.remove_prefix(offset);
}

void XlsStrings::turnPage() {
    while (rest_.empty()) {
        if (++part_ >= parts_.size())
            refuseWorkbook();
        rest_ = parts_[part_];
    }
}

std::size_t XlsStrings::number(std::size_t bytes) {
    std::size_t value = 0;
    for (std::size_t at = 0; at < bytes; ++at) {
        turnPage();
        value |= std::size_t{static_cast<unsigned char>(rest_.front())} << 8 * at;
        rest_.remove_prefix(1);
    }
    return value;
}

std::string XlsStrings::characters(std::size_t count, bool wide) {
    std::string units;
    for (std::size_t at = 0; at < count; ++at) {
        // Each further record begins by telling the characters' width anew.
        while (rest_.empty() && typography_.unicode)
            wide = (number(1) & 1) != 0;
        units += static_cast<char>(number(1));
        if (typography_.unicode)
            units += static_cast<char>(wide ? number(1) : 0);
    }
    return units;
}

std::string XlsStrings::decoded(std::string_view characters) const {
    return typography_.unicode ? analysis::decoded(characters, "UTF-16LE")
                               : fromCodePage(characters, typography_.codePage);
}

std::string XlsStrings::next(Length length, Runs runs) {
    constexpr std::size_t kWide = 1;
    constexpr std::size_t kPhonetic = 4;
    constexpr std::size_t kRich = 8;
    const std::size_t unit = typography_.unicode ? 2 : 1;
    const std::size_t count = number(static_cast<std::size_t>(length));
    const std::size_t options = typography_.unicode && (count > 0 || !atEnd()) ? number(1) : 0;
    std::size_t changes = (options & kRich) != 0 ? number(2) : 0;
    const std::size_t phonetic = (options & kPhonetic) != 0 ? number(4) : 0;
    const std::string units = characters(count, (options & kWide) != 0);
    if (runs == Runs::Behind)
        changes = number(unit);

    std::string text;
    std::size_t done = 0;
    RunPosition position = RunPosition::Usual;
    for (std::size_t change = 0; change < changes; ++change) {
        const std::size_t from = std::clamp(unit * number(unit), done, units.size());
        appendRun(text, decoded(std::string_view(units).substr(done, from - done)), position);
        done = from;
        const std::size_t font = number(unit);
        position = font < typography_.raisedFonts.size() && typography_.raisedFonts[font] ? RunPosition::Raised
                                                                                          : RunPosition::Usual;
    }
    appendRun(text, decoded(std::string_view(units).substr(done)), position);
    for (std::size_t skipped = 0; skipped < phonetic; ++skipped)
        number(1);
    return tidied(text);
}

} // namespace beplan::analysis
