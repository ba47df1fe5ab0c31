#pragma once
// The strings of an XLS workbook ([MS-XLS] 2.5.293), which may run on through several records.

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace beplan::analysis {

/// What a workbook says once about all its strings.
struct XlsTypography {
    bool unicode = true;           ///< Excel 97 and later
    int codePage = 1252;           ///< of Excel 95
    std::vector<bool> raisedFonts; ///< by a font's number
};

/// Reads on through a record and those that continue it. Throws InputError beyond their end.
class XlsStrings {
public:
    enum class Length : std::uint8_t { Byte = 1, Word = 2 };
    /// Where the changes of font are counted: in the string's head, or behind it as in Excel 95's rich cells.
    enum class Runs { InHead, Behind };

    XlsStrings(const XlsTypography& typography, std::vector<std::string_view> parts, std::size_t offset);

    [[nodiscard]] bool atEnd() const { return rest_.empty() && part_ + 1 >= parts_.size(); }
    /// As tidy UTF-8.
    std::string next(Length length = Length::Word, Runs runs = Runs::InHead);

private:
    void turnPage();
    std::size_t number(std::size_t bytes);
    /// In UTF-16, or in Excel 95's code page.
    std::string characters(std::size_t count, bool wide);
    [[nodiscard]] std::string decoded(std::string_view characters) const;

    const XlsTypography& typography_;
    std::vector<std::string_view> parts_;
    std::size_t part_ = 0;
    std::string_view rest_;
};

} // namespace beplan::analysis
