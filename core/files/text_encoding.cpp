#include "core/files/text_encoding.h"

#include "core/files/cell_budget.h"

#include <iconv.h>
#include <utf8proc.h>

#include <bit>

#include <algorithm>
#include <array>
#include <cstdlib>
#include <memory>

namespace beplan::analysis {
namespace {

constexpr char32_t kReplacement = 0xFFFD;

void appendUtf8(std::string& text, char32_t code) {
    const int trailing = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    constexpr std::array<char32_t, 4> lead{0x00, 0xC0, 0xE0, 0xF0};
    text += static_cast<char>(lead[trailing] | code >> 6 * trailing);
    for (int left = trailing - 1; left >= 0; --left)
        text += static_cast<char>(0x80 | (code >> 6 * left & 0x3F));
}

/// The ASCII character for U+FF01 to U+FF5E at the start of `text`; otherwise zero.
char fullWidthCharacter(std::string_view text) {
    if (text.size() < 3 || text[0] != '\xEF')
        return 0;
    const int code = 0xF000 | (text[1] & 0x3F) << 6 | (text[2] & 0x3F);
    return code >= 0xFF01 && code <= 0xFF5E ? static_cast<char>(code - 0xFEE0) : '\0';
}

bool isUtf8(std::string_view bytes) {
    int expected = 0;
    for (const unsigned char byte : bytes) {
        if (((byte & 0xC0) == 0x80) != (expected > 0) || byte == 0xC0 || byte == 0xC1 || byte > 0xF4)
            return false;
        expected = expected > 0 ? expected - 1 : byte >= 0xF0 ? 3 : byte >= 0xE0 ? 2 : byte >= 0xC0 ? 1 : 0;
    }
    return expected == 0;
}

} // namespace

std::string fromCodePage(std::string_view bytes, int codePage) {
    const bool mac = codePage == 10000 || codePage == 0x8000;
    const int windows = codePage == 0x8001 || codePage == 1200 ? 1252 : codePage;
    iconv_t converter = iconv_open("UTF-8", mac ? "MACINTOSH" : ("CP" + std::to_string(windows)).c_str());
    if (std::bit_cast<std::intptr_t>(converter) == -1)
        refuseWorkbook();
    std::string source(bytes);
    std::string text(3 * source.size(), '\0');
    char* from = source.data();
    char* to = text.data();
    std::size_t unread = source.size();
    std::size_t room = text.size();
    iconv(converter, &from, &unread, &to, &room);
    iconv(converter, nullptr, nullptr, &to, &room);
    iconv_close(converter);
    if (unread > 0)
        refuseWorkbook();
    text.resize(text.size() - room);
    return text;
}

void appendRun(std::string& text, std::string_view run, RunPosition position) {
    const auto isDigit = [](char c) { return c >= '0' && c <= '9'; };
    if (position == RunPosition::Raised && !text.empty() && !run.empty() && isDigit(run.front()) &&
        (isDigit(text.back()) || text.back() == ' '))
        text += '^';
    text += run;
}

std::string fromUtf16(std::string_view bytes, bool bigEndian) {
    const auto unit = [&](std::size_t at) -> char32_t {
        return static_cast<unsigned char>(bytes[at + (bigEndian ? 0 : 1)]) << 8 |
               static_cast<unsigned char>(bytes[at + (bigEndian ? 1 : 0)]);
    };
    std::string text;
    for (std::size_t at = 0; at + 1 < bytes.size(); at += 2) {
        char32_t code = unit(at);
        if ((code & 0xFC00) == 0xD800 && at + 3 < bytes.size() && (unit(at + 2) & 0xFC00) == 0xDC00) {
            at += 2;
            code = 0x10000 + ((code & 0x3FF) << 10 | (unit(at) & 0x3FF));
        } else if ((code & 0xF800) == 0xD800) {
            code = kReplacement;
        }
        appendUtf8(text, code);
    }
    if (bytes.size() % 2 != 0)
        appendUtf8(text, kReplacement);
    return text;
}

std::string folded(std::string_view text, Accents accents) {
    // Ordering combining marks takes quadratic time, and no label is longer than this.
    constexpr std::size_t kLongestLabel = 256;
    if (text.size() <= kLongestLabel && std::ranges::any_of(text, [](unsigned char byte) { return byte >= 0x80; })) {
        const int options = UTF8PROC_STABLE | UTF8PROC_COMPAT | UTF8PROC_COMPOSE | UTF8PROC_CASEFOLD | UTF8PROC_IGNORE |
                            (accents == Accents::Drop ? UTF8PROC_STRIPMARK : 0);
        utf8proc_uint8_t* mapped = nullptr;
        const utf8proc_ssize_t length =
            utf8proc_map(reinterpret_cast<const utf8proc_uint8_t*>(text.data()), std::ssize(text), &mapped,
                         static_cast<utf8proc_option_t>(options));
        const std::unique_ptr<void, void (*)(void*)> owner(mapped, std::free);
        if (length >= 0)
            return {reinterpret_cast<const char*>(mapped), static_cast<std::size_t>(length)};
    }
    std::string lower(text);
    for (char& c : lower)
        c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
    return lower;
}

std::string decodeNarrowText(std::string_view bytes) {
    if (isUtf8(bytes))
        return std::string(bytes);
    // Windows-1252 is Latin-1 but for the bytes 0x80 to 0x9F.
    constexpr std::array<char16_t, 32> windows{0x20AC, 0xFFFD, 0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021,
                                               0x02C6, 0x2030, 0x0160, 0x2039, 0x0152, 0xFFFD, 0x017D, 0xFFFD,
                                               0xFFFD, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022, 0x2013, 0x2014,
                                               0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0xFFFD, 0x017E, 0x0178};
    std::string text;
    for (const unsigned char byte : bytes)
        appendUtf8(text, byte >= 0x80 && byte < 0xA0 ? windows[byte - 0x80] : byte);
    return text;
}

std::string decodeText(std::string_view bytes) {
    if (bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF"))
        return fromUtf16(bytes.substr(2), bytes[0] == '\xFE');
    if (bytes.starts_with("\xEF\xBB\xBF"))
        return decodeNarrowText(bytes.substr(3));
    // Without a mark, UTF-16 shows in the zero that is one half of each digit and Latin letter.
    const std::size_t sample = std::min<std::size_t>(bytes.size(), 4096);
    std::array<std::size_t, 2> zeros{};
    for (std::size_t at = 0; at < sample; ++at)
        zeros[at % 2] += bytes[at] == '\0' ? 1 : 0;
    if (std::max(zeros[0], zeros[1]) > sample / 4)
        return fromUtf16(bytes, zeros[0] > zeros[1]);
    return decodeNarrowText(bytes);
}

std::string tidied(std::string_view text) {
    struct Substitute {
        std::string_view from;
        std::string_view to;
    };
    static constexpr std::array<Substitute, 9> substitutes{{{"\xC2\xA0", " "},
                                                            {"\xE2\x80\xAF", " "},
                                                            {"\xE2\x80\x89", " "},
                                                            {"\xE3\x80\x80", " "},
                                                            {"\xE2\x80\x8B", ""},
                                                            {"\xE2\x80\x8E", ""},
                                                            {"\xEF\xBB\xBF", ""},
                                                            {"\xE2\x88\x92", "-"},
                                                            {"\xE2\x80\x99", "'"}}};
    std::string plain;
    while (!text.empty()) {
        const auto found = static_cast<unsigned char>(text[0]) < 0xC2
                               ? substitutes.end()
                               : std::find_if(substitutes.begin(), substitutes.end(),
                                              [text](const Substitute& one) { return text.starts_with(one.from); });
        if (found != substitutes.end()) {
            plain += found->to;
            text.remove_prefix(found->from.size());
        } else if (const char ascii = fullWidthCharacter(text); ascii != 0) {
            plain += ascii;
            text.remove_prefix(3);
        } else {
            plain += static_cast<unsigned char>(text[0]) < ' ' ? ' ' : text[0];
            text.remove_prefix(1);
        }
    }
    plain.erase(plain.find_last_not_of(' ') + 1);
    return plain.erase(0, plain.find_first_not_of(' '));
}

} // namespace beplan::analysis
