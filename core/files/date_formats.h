#pragma once

#include <map>
#include <string_view>

namespace beplan::analysis {

/// Which of an Excel workbook's number formats show a date or a time.
class DateFormats {
public:
    /// A format of the workbook's own, such as "dd.mm.yyyy".
    void define(int id, std::string_view code);
    [[nodiscard]] bool contains(int id) const;

private:
    std::map<int, bool> defined_;
};

} // namespace beplan::analysis
