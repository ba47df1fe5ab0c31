#include "core/files/sas_transport.h"

#include "core/files/cell_budget.h"
#include "core/files/text_encoding.h"
#include "core/input/input_error.h"

#include <cmath>
#include <cstdint>

namespace beplan::analysis {
namespace {

constexpr std::size_t kRecord = 80;
constexpr std::string_view kMemberHeader = "HEADER RECORD*******MEMB";

struct SasVariable {
    bool numeric = false;
    std::size_t offset = 0;
    std::size_t length = 0;
};

[[noreturn]] void refuseTransportFile() {
    throw InputError(Field::DataFile, Message::tr("The SAS transport file is damaged or incomplete. Export it again."));
}

std::string_view slice(std::string_view bytes, std::size_t offset, std::size_t length) {
    if (offset > bytes.size() || length > bytes.size() - offset)
        refuseTransportFile();
    return bytes.substr(offset, length);
}

std::uint64_t bigEndianValue(std::string_view bytes) {
    std::uint64_t value = 0;
    for (const unsigned char byte : bytes)
        value = value << 8 | byte;
    return value;
}

std::size_t decimalValue(std::string_view digits) {
    std::size_t value = 0;
    for (const char digit : digits) {
        if (digit < '0' || digit > '9')
            refuseTransportFile();
        value = 10 * value + (digit - '0');
    }
    return value;
}

/// The offset of the first record at or after `from` that starts with `header`, or the end.
std::size_t findRecord(std::string_view bytes, std::size_t from, std::string_view header) {
    for (std::size_t at = (from + kRecord - 1) / kRecord * kRecord; at < bytes.size(); at += kRecord)
        if (bytes.substr(at).starts_with(header))
            return at;
    return bytes.size();
}

/// The format does not name its encoding, so that is taken from all of a data set's text at once.
void decodeTexts(Sheet& sheet) {
    std::string all;
    for (const Row& row : sheet.rows)
        for (const Cell& cell : row.cells)
            if (cell.kind == Cell::Kind::Text)
                all.append(cell.text).push_back(' ');
    const std::string encoding = encodingOf(all);
    for (Row& row : sheet.rows)
        for (Cell& cell : row.cells)
            if (cell.kind == Cell::Kind::Text)
                cell.text = tidied(decoded(cell.text, encoding));
}

/// Without its padding, and not yet decoded.
std::string sasText(std::string_view bytes) {
    return std::string(bytes.substr(0, bytes.find_last_not_of(std::string_view(" \0", 2)) + 1));
}

/// IBM hexadecimal floating point: a sign, a power of 16 in excess 64, and a fraction of up to seven bytes.
Cell sasNumber(std::string_view bytes) {
    const auto first = static_cast<unsigned char>(bytes[0]);
    const std::uint64_t fraction = bigEndianValue(bytes.substr(1));
    if (fraction == 0 && (first & 0x7F) != 0 && first != 0x40)
        return {};
    const int exponent = 4 * ((first & 0x7F) - 64) - 8 * (static_cast<int>(bytes.size()) - 1);
    return Cell::ofNumber(((first & 0x80) != 0 ? -1 : 1) * std::ldexp(static_cast<double>(fraction), exponent));
}

/// The number of observations that the header of version 8 states; zero if its writer left it out.
std::size_t statedObservations(std::string_view header) {
    const std::string count = tidied(header.substr(48, 15));
    return count.find_first_not_of("0123456789") == std::string::npos ? decimalValue(count) : 0;
}

Sheet readDataSet(std::string_view member, CellBudget& budget) {
    const bool version8 = member.starts_with("HEADER RECORD*******MEMBV8");
    const std::size_t descriptorSize = decimalValue(slice(member, 75, 3));
    const std::size_t count = decimalValue(slice(member, 4 * kRecord + 53, 5));
    checkColumnCount(count);
    if (descriptorSize < 136 || count == 0)
        refuseTransportFile();

    Sheet sheet{.name = tidied(slice(member, 2 * kRecord + 8, version8 ? 32 : 8))};
    std::vector<SasVariable> variables;
    Row names;
    std::size_t width = 0;
    for (std::size_t index = 0; index < count; ++index) {
        const std::string_view descriptor = slice(member, 5 * kRecord + index * descriptorSize, descriptorSize);
        const SasVariable variable{bigEndianValue(descriptor.substr(0, 2)) == 1, width,
                                   static_cast<std::size_t>(bigEndianValue(descriptor.substr(4, 2)))};
        if (variable.length == 0 || (variable.numeric && (variable.length < 2 || variable.length > 8)))
            refuseTransportFile();
        const std::string longName = version8 ? sasText(descriptor.substr(88, 32)) : std::string();
        names.cells.push_back({longName.empty() ? sasText(descriptor.substr(8, 8)) : longName});
        variables.push_back(variable);
        width += variable.length;
    }
    budget.append(sheet, std::move(names));

    const std::size_t start = findRecord(member, 5 * kRecord + count * descriptorSize, "HEADER RECORD*******OBS");
    std::string_view data = member.substr(start + slice(member, start, kRecord).size());
    std::size_t observations = 0;
    // The last record is filled up with blanks.
    while (data.size() >= kRecord || data.find_first_not_of(' ') != std::string_view::npos) {
        const std::string_view observation = slice(data, 0, width);
        Row row{.number = static_cast<int>(++observations)};
        for (const SasVariable& variable : variables) {
            const std::string_view bytes = observation.substr(variable.offset, variable.length);
            row.cells.push_back(variable.numeric ? sasNumber(bytes) : Cell{sasText(bytes)});
        }
        budget.append(sheet, std::move(row));
        data.remove_prefix(width);
    }
    if (version8 && observations + data.size() / width < statedObservations(slice(member, start, kRecord)))
        refuseTransportFile();
    decodeTexts(sheet);
    return sheet;
}

} // namespace

Workbook parseSasTransport(std::string_view bytes) {
    std::size_t at = findRecord(bytes, 0, kMemberHeader);
    if (bytes.size() % kRecord != 0 || at == bytes.size())
        refuseTransportFile();
    Workbook workbook;
    CellBudget budget;
    while (at < bytes.size()) {
        const std::size_t end = findRecord(bytes, at + kRecord, kMemberHeader);
        workbook.push_back(readDataSet(bytes.substr(at, end - at), budget));
        checkSheetCount(workbook.size());
        at = end;
    }
    return workbook;
}

} // namespace beplan::analysis
