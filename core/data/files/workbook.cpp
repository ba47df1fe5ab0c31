#include "core/data/files/workbook.h"

#include "core/data/files/data_limits.h"
#include "core/data/files/delimited_text.h"
#include "core/data/files/sas_transport.h"
#include "core/data/files/text_encoding.h"
#include "core/data/files/xlsx.h"
#include "core/input/input_error.h"

#include <fstream>

namespace beplan::analysis {
namespace {

void checkFileSize(std::uintmax_t bytes) {
    if (bytes > kMaxFileBytes)
        throw InputError(Field::DataFile,
                         Message::tr("The data are larger than %1 MB. Keep only the rows and columns to evaluate.")
                             .with(static_cast<int>(kMaxFileBytes / kMegabyte)));
}

} // namespace

const Cell& Row::at(int column) const {
    static const Cell empty;
    return column >= 0 && column < std::ssize(cells) ? cells[column] : empty;
}

Workbook parseWorkbook(std::string_view bytes) {
    checkFileSize(bytes.size());
    if (bytes.starts_with("PK\x03\x04"))
        return parseXlsx(bytes);
    if (bytes.starts_with("HEADER RECORD*******LIB"))
        return parseSasTransport(bytes);
    if (bytes.starts_with("\xD0\xCF\x11\xE0"))
        throw InputError(Field::DataFile, Message::tr("The file is an old Excel workbook (XLS) or has a password. "
                                                      "Save it as XLSX without a password, or as CSV."));
    if (bytes.starts_with("**COMPRESSED**"))
        throw InputError(Field::DataFile, Message::tr("The file was written by PROC CPORT. Write it with the XPORT "
                                                      "engine of SAS, or as CSV."));
    const std::string text = decodeText(bytes);
    if (text.find('\0') != std::string::npos)
        throw InputError(Field::DataFile, Message::tr("The file is not text, XLSX or SAS transport. Save the data as "
                                                      "CSV or XLSX."));
    return {parseDelimitedText(text)};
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
