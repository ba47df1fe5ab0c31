#include "core/files/workbook.h"

#include "core/files/data_limits.h"
#include "core/files/delimited_text.h"
#include "core/files/ods.h"
#include "core/files/sas_data_set.h"
#include "core/files/sas_transport.h"
#include "core/files/text_encoding.h"
#include "core/files/xls.h"
#include "core/files/xlsx.h"
#include "core/input/input_error.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <fstream>

namespace beplan::analysis {
namespace {

void checkFileSize(std::uintmax_t bytes) {
    if (bytes > kMaxFileBytes)
        throw InputError(Field::DataFile,
                         Message::tr("The data are larger than %1 MB. Keep only the rows and columns to evaluate.")
                             .with(static_cast<int>(kMaxFileBytes / kMegabyte)));
}

Workbook parsePackage(std::string_view bytes) {
    CellBudget budget;
    const XmlPackage package(bytes, budget);
    return package.contains("content.xml") ? parseOds(package, budget) : parseXlsx(package, budget);
}

} // namespace

Cell Cell::ofNumber(double value) {
    if (!std::isfinite(value))
        return {};
    std::array<char, 48> digits{};
    // A code such as 100000 must not become 1e+05.
    const bool plain = std::abs(value) < 1e15 && (value == 0 || std::abs(value) > 1e-6);
    const std::to_chars_result written =
        std::to_chars(digits.data(), digits.data() + digits.size(), value,
                      plain ? std::chars_format::fixed : std::chars_format::scientific);
    return {std::string(digits.data(), written.ptr), Kind::Number};
}

const Cell& Row::at(int column) const {
    static const Cell empty;
    return column >= 0 && column < std::ssize(cells) ? cells[column] : empty;
}

Workbook parseWorkbook(std::string_view bytes) {
    checkFileSize(bytes.size());
    if (bytes.starts_with("PK\x03\x04"))
        return parsePackage(bytes);
    if (bytes.starts_with("HEADER RECORD*******LIB"))
        return parseSasTransport(bytes);
    if (bytes.starts_with("\xD0\xCF\x11\xE0"))
        return parseXls(bytes);
    if (isSasDataSet(bytes))
        return {parseSasDataSet(bytes)};
    if (bytes.starts_with("**COMPRESSED**"))
        throw InputError(Field::DataFile, Message::tr("The file was written by PROC CPORT. Write it with the XPORT "
                                                      "engine of SAS, or as CSV."));
    const std::string text = decoded(bytes, encodingOf(bytes));
    const std::string opening =
        folded(std::string_view(text).substr(0, text.starts_with('<') ? text.find_first_of(" >") : 0));
    const bool markup =
        std::ranges::count(std::array{"<?xml", "<!doctype", "<html", "<head", "<meta", "<body", "<table"}, opening) > 0;
    if (markup || text.starts_with("%PDF") || text.find('\0') != std::string::npos)
        throw InputError(Field::DataFile, Message::tr("The file is not a table of text, a workbook (XLSX, XLS, ODS) or "
                                                      "a SAS file (XPT, SAS7BDAT). Save the data as CSV or XLSX."));
    Workbook workbook;
    workbook.push_back(parseDelimitedText(text));
    return workbook;
}

Workbook loadWorkbook(const std::filesystem::path& file) {
    const std::u8string name = file.u8string();
    const auto unreadable = [&name] {
        return InputError(Field::DataFile,
                          Message::tr("The file \"%1\" cannot be read. Check its name and your access to it.")
                              .with(std::string(name.begin(), name.end())));
    };
    std::error_code error;
    if (const std::uintmax_t size = std::filesystem::file_size(file, error); !error)
        checkFileSize(size);
    std::ifstream in(file, std::ios::binary);
    if (!in || std::filesystem::is_directory(file, error))
        throw unreadable();
    // In blocks, because a pipe has no size.
    std::string bytes;
    std::string block(kMegabyte / 16, '\0');
    while (in.read(block.data(), std::ssize(block)) || in.gcount() > 0) {
        bytes.append(block, 0, static_cast<std::size_t>(in.gcount()));
        checkFileSize(bytes.size());
    }
    if (in.bad())
        throw unreadable();
    return parseWorkbook(bytes);
}

} // namespace beplan::analysis
