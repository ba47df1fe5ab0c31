#include "core/files/text_encoding.h"

#include "core/files/cell_budget.h"

#include <unicode/normalizer2.h>
#include <unicode/uchar.h>
#include <unicode/ucnv.h>
#include <unicode/ucsdet.h>
#include <unicode/unistr.h>

#include <algorithm>
#include <optional>

namespace beplan::analysis {

namespace {

std::string utf8Of(const icu::UnicodeString& text) {
    std::string bytes;
    return text.toUTF8String(bytes);
}

icu::UnicodeString unicodeOf(std::string_view text) {
    return icu::UnicodeString::fromUTF8({text.data(), static_cast<std::int32_t>(text.size())});
}

bool isAscii(std::string_view text) {
    return std::ranges::all_of(text, [](unsigned char byte) { return byte < 0x80; });
}

icu::UnicodeString normalised(const icu::UnicodeString& text, const icu::Normalizer2* (*form)(UErrorCode&)) {
    UErrorCode status = U_ZERO_ERROR;
    return form(status)->normalize(text, status);
}

/// What stands for a character in a cell; nothing for an invisible mark.
std::optional<UChar32> plainFormOf(UChar32 code) {
    if (u_charType(code) == U_FORMAT_CHAR)
        return std::nullopt;
    if (u_charType(code) == U_SPACE_SEPARATOR)
        return ' ';
    constexpr UChar32 kWidthOffset = 0xFEE0;
    return code == u'−' ? '-' : code == u'’' ? '\'' : code >= u'！' && code <= u'～' ? code - kWidthOffset : code;
}

} // namespace

std::string encodingOf(std::string_view bytes) {
    UErrorCode status = U_ZERO_ERROR;
    const icu::LocalUCharsetDetectorPointer detector(ucsdet_open(&status));
    ucsdet_setText(detector.getAlias(), bytes.data(), static_cast<std::int32_t>(bytes.size()), &status);
    const UCharsetMatch* match = ucsdet_detect(detector.getAlias(), &status);
    return match != nullptr ? ucsdet_getName(match, &status) : "";
}

std::string decoded(std::string_view bytes, const std::string& encoding) {
    const icu::UnicodeString text(bytes.data(), static_cast<std::int32_t>(bytes.size()), encoding.c_str());
    if (text.isBogus() != 0)
        refuseWorkbook();
    return utf8Of(text.tempSubString(text.charAt(0) == u'\uFEFF' ? 1 : 0));
}

std::string fromCodePage(std::string_view bytes, int codePage) {
    const bool mac = codePage == 10000 || codePage == 0x8000;
    return decoded(bytes,
                   mac ? "macintosh" : "cp" + std::to_string(codePage == 0x8001 || codePage == 1200 ? 1252 : codePage));
}

void appendRun(std::string& text, std::string_view run, RunPosition position) {
    const auto isDigit = [](char c) { return c >= '0' && c <= '9'; };
    if (position == RunPosition::Raised && !text.empty() && !run.empty() && isDigit(run.front()) &&
        (isDigit(text.back()) || text.back() == ' '))
        text += '^';
    text += run;
}

std::string folded(std::string_view text, Accents accents) {
    // Ordering combining marks takes quadratic time, and no label is longer than this.
    constexpr std::size_t kLongestLabel = 256;
    if (text.size() > kLongestLabel || isAscii(text)) {
        std::string lower(text);
        for (char& c : lower)
            c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
        return lower;
    }
    icu::UnicodeString lower = normalised(unicodeOf(text), icu::Normalizer2::getNFKCCasefoldInstance);
    if (accents == Accents::Keep)
        return utf8Of(lower);
    lower = normalised(lower, icu::Normalizer2::getNFDInstance);
    for (std::int32_t at = lower.length(); at-- > 0;)
        if (u_charType(lower[at]) == U_NON_SPACING_MARK)
            lower.remove(at, 1);
    return utf8Of(normalised(lower, icu::Normalizer2::getNFCInstance));
}

std::string tidied(std::string_view text) {
    std::string plain(text);
    if (!isAscii(text)) {
        const icu::UnicodeString given = unicodeOf(text);
        icu::UnicodeString kept;
        for (std::int32_t at = 0; at < given.length(); at = given.moveIndex32(at, 1))
            if (const std::optional<UChar32> code = plainFormOf(given.char32At(at)))
                kept.append(*code);
        plain = utf8Of(kept);
    }
    std::ranges::replace_if(
        plain, [](unsigned char byte) { return byte < ' '; }, ' ');
    plain.erase(plain.find_last_not_of(' ') + 1);
    return plain.erase(0, plain.find_first_not_of(' '));
}

} // namespace beplan::analysis
