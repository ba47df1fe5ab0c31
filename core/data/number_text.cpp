#include "core/data/number_text.h"

#include "core/data/vocabulary.h"
#include "core/input/input_error.h"

#include <charconv>
#include <cmath>

namespace beplan::analysis {
namespace {

/// `text` in the notation of C, or nothing if it is not a number with this decimal mark.
std::optional<std::string> plainNumber(std::string_view text, DecimalMark mark) {
    std::string plain;
    const auto takeOneOf = [&text](std::string_view characters) {
        const char found = !text.empty() && characters.find(text[0]) != std::string_view::npos ? text[0] : '\0';
        text.remove_prefix(found != 0 ? 1 : 0);
        return found;
    };
    const auto copyDigits = [&] {
        const std::size_t before = plain.size();
        for (; !text.empty() && text[0] >= '0' && text[0] <= '9'; text.remove_prefix(1))
            plain += text[0];
        return plain.size() - before;
    };
    if (takeOneOf("+-") == '-')
        plain += '-';
    const bool leadingZero = text.starts_with('0');
    std::size_t digits = copyDigits();
    while (takeOneOf(mark == DecimalMark::Point ? ", '" : ". '") != 0)
        if (digits == 0 || digits > 3 || leadingZero || copyDigits() != 3)
            return std::nullopt;
    if (takeOneOf(mark == DecimalMark::Point ? "." : ",") != 0) {
        plain += '.';
        digits += copyDigits();
    }
    if (takeOneOf("eE") != 0) {
        plain += takeOneOf("+-") == '-' ? "e-" : "e";
        if (copyDigits() == 0)
            return std::nullopt;
    }
    return digits > 0 && text.empty() ? std::optional(plain) : std::nullopt;
}

} // namespace

std::optional<double> numberIn(const Cell& cell, DecimalMark mark) {
    const auto plain = plainNumber(cell.text, cell.kind == Cell::Kind::Number ? DecimalMark::Point : mark);
    if (!plain || cell.kind == Cell::Kind::Date)
        return std::nullopt;
    double value = 0;
    const std::errc error = std::from_chars(plain->data(), plain->data() + plain->size(), value).ec;
    return error == std::errc() && std::isfinite(value) ? std::optional(value) : std::nullopt;
}

bool isNumeric(const Cell& cell) {
    return cell.kind != Cell::Kind::Date &&
           (plainNumber(cell.text, DecimalMark::Point) || plainNumber(cell.text, DecimalMark::Comma));
}

DecimalMark detectDecimalMark(const std::vector<ValueCell>& values) {
    struct Evidence {
        const ValueCell* certain = nullptr;  ///< readable with this mark only
        const ValueCell* doubtful = nullptr; ///< like 1.234: this mark, which may as well group thousands
    };
    Evidence point;
    Evidence comma;
    bool unmarked = false;
    bool grouped = false;
    for (const ValueCell& value : values) {
        const Cell& cell = *value.cell;
        const bool hasPoint = cell.text.find('.') != std::string::npos;
        const bool hasComma = cell.text.find(',') != std::string::npos;
        if (cell.kind != Cell::Kind::Text || (!hasPoint && !hasComma)) {
            unmarked = true;
            continue;
        }
        const bool asPoint = plainNumber(cell.text, DecimalMark::Point).has_value();
        const bool asComma = plainNumber(cell.text, DecimalMark::Comma).has_value();
        if (!asPoint && !asComma)
            continue;
        const ValueCell*& first =
            asPoint && asComma ? (hasPoint ? point : comma).doubtful : (asPoint ? point : comma).certain;
        first = first != nullptr ? first : &value;
        grouped = grouped || (hasPoint && hasComma);
    }
    if (point.certain != nullptr && comma.certain != nullptr)
        throw InputError(Field::DataDecimal,
                         Message::tr("Row %1 has a decimal point (%2), but row %3 a decimal comma (%4). Use one "
                                     "decimal mark throughout.")
                             .with(point.certain->row, excerpt(point.certain->cell->text), comma.certain->row,
                                   excerpt(comma.certain->cell->text)));
    const bool certain = point.certain != nullptr || comma.certain != nullptr;
    const bool isComma = certain ? comma.certain != nullptr : comma.doubtful != nullptr;
    const ValueCell* doubt = grouped ? nullptr : (isComma ? point : comma).doubtful;
    // If every value looks like 1.234, the other reading multiplies them all by 1000 and changes no ratio.
    if (doubt == nullptr && !certain && unmarked)
        doubt = (isComma ? comma : point).doubtful;
    if (doubt != nullptr)
        throw InputError(Field::DataDecimal,
                         Message::tr("The value %1 in row %2 may have decimals or thousands. Choose the decimal mark.")
                             .with(doubt->cell->text, doubt->row));
    return isComma ? DecimalMark::Comma : DecimalMark::Point;
}

double valueIn(const Cell& cell, int row, DecimalMark mark) {
    if (const auto value = numberIn(cell, mark))
        return *value;
    if (cell.kind == Cell::Kind::Date)
        throw InputError(Field::DataFile, Message::tr("The value in row %1 is a date. Format the cell as a number "
                                                      "and enter the value again.")
                                              .with(row));
    if (numberIn(cell, mark == DecimalMark::Point ? DecimalMark::Comma : DecimalMark::Point))
        throw InputError(Field::DataDecimal, Message::tr("The value %1 in row %2 does not have the chosen decimal "
                                                         "mark. Correct the value or the choice.")
                                                 .with(excerpt(cell.text), row));
    throw InputError(Field::DataFile, Message::tr("The value \"%1\" in row %2 is not a number. Correct it, or write NA "
                                                  "if it is missing.")
                                          .with(excerpt(cell.text), row));
}

} // namespace beplan::analysis
