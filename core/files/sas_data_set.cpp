#include "core/files/sas_data_set.h"

#include "core/files/cell_budget.h"
#include "core/files/compound_file.h"
#include "core/files/text_encoding.h"
#include "core/input/input_error.h"

#include <readstat.h>

#include <algorithm>
#include <exception>
#include <memory>

namespace beplan::analysis {
namespace {

/// Lets ReadStat read from memory.
struct SasInput {
    std::string_view bytes;
    std::size_t position = 0;

    void feed(readstat_parser_t* parser) {
        readstat_set_open_handler(parser, [](const char*, void*) { return 0; });
        readstat_set_close_handler(parser, [](void*) { return 0; });
        readstat_set_update_handler(parser, [](long, readstat_progress_handler, void*, void*) { return READSTAT_OK; });
        readstat_set_seek_handler(parser, [](readstat_off_t offset, readstat_io_flags_t whence, void* self) {
            return static_cast<SasInput*>(self)->seek(offset, whence);
        });
        readstat_set_read_handler(parser, [](void* target, std::size_t wanted, void* self) {
            auto& input = *static_cast<SasInput*>(self);
            const std::size_t copied = input.bytes.copy(static_cast<char*>(target), wanted, input.position);
            input.position += copied;
            return static_cast<ssize_t>(copied);
        });
        readstat_set_io_ctx(parser, this);
    }

    readstat_off_t seek(readstat_off_t offset, readstat_io_flags_t whence) {
        const auto size = static_cast<readstat_off_t>(bytes.size());
        const readstat_off_t base = whence == READSTAT_SEEK_SET   ? 0
                                    : whence == READSTAT_SEEK_END ? size
                                                                  : static_cast<readstat_off_t>(position);
        if (offset < -base || offset > size - base)
            return -1;
        position = static_cast<std::size_t>(base + offset);
        return base + offset;
    }
};

struct SasSheetBuilder {
    Sheet sheet;
    CellBudget budget;
    Row row;
    std::size_t width = 0;
    std::size_t rows = 0;
    std::exception_ptr failure;

    /// Carries exceptions past ReadStat, which is C.
    template <class Step>
    static int guarded(void* self, const Step& step) {
        auto& builder = *static_cast<SasSheetBuilder*>(self);
        try {
            step(builder);
            return READSTAT_HANDLER_OK;
        } catch (...) {
            builder.failure = std::current_exception();
            return READSTAT_HANDLER_ABORT;
        }
    }

    static Cell textCell(const char* text) { return {text != nullptr ? tidied(text) : std::string()}; }

    void start(readstat_metadata_t* metadata) {
        width = static_cast<std::size_t>(std::max(0, readstat_get_var_count(metadata)));
        checkColumnCount(width);
        rows = static_cast<std::size_t>(std::max(0, readstat_get_row_count(metadata)));
        checkTableSize(rows, rows * width);
        sheet.name = textCell(readstat_get_table_name(metadata)).text;
    }

    void add(Cell cell) {
        budget.spend(cell.text.size());
        row.cells.push_back(std::move(cell));
        if (row.cells.size() < width)
            return;
        budget.append(sheet, {row.number++, std::move(row.cells)});
        row.cells.clear();
    }

    void listen(readstat_parser_t* parser) {
        readstat_set_metadata_handler(parser, [](readstat_metadata_t* metadata, void* self) {
            return guarded(self, [&](SasSheetBuilder& builder) { builder.start(metadata); });
        });
        readstat_set_variable_handler(parser, [](int, readstat_variable_t* variable, const char*, void* self) {
            return guarded(
                self, [&](SasSheetBuilder& builder) { builder.add(textCell(readstat_variable_get_name(variable))); });
        });
        readstat_set_value_handler(parser, [](int, readstat_variable_t* variable, readstat_value_t value, void* self) {
            return guarded(self, [&](SasSheetBuilder& builder) {
                if (readstat_value_is_missing(value, variable) != 0)
                    builder.add({});
                else if (readstat_value_type_class(value) == READSTAT_TYPE_CLASS_STRING)
                    builder.add(textCell(readstat_string_value(value)));
                else
                    builder.add(Cell::ofNumber(readstat_double_value(value)));
            });
        });
    }
};

/// ReadStat gives deleted rows like any other. The subheader of the row size counts all rows in its word 6, and those
/// in word 7.
std::uint64_t deletedRows(std::string_view bytes, std::size_t rows) {
    constexpr std::string_view kSignature = "\xF7\xF7\xF7\xF7";
    const std::size_t size = bytes.at(32) == '3' ? 8 : 4;
    const bool bigEndian = bytes.at(37) == 0;
    const auto wordAt = [&](std::size_t start, std::size_t word) {
        std::string digits(bytes.substr(start + word * size, size));
        if (bigEndian)
            std::ranges::reverse(digits);
        return littleEndianAt(digits, 0, size);
    };
    for (std::size_t at = bytes.find(kSignature, 40); at != std::string_view::npos && at + 8 * size <= bytes.size();
         at = bytes.find(kSignature, at + 1))
        for (const std::size_t start : {at, at + 4 - size}) // the signature is either half of a long word
            if (wordAt(start, 6) == rows)
                return wordAt(start, 7);
    return 0;
}

readstat_error_t readSas(std::string_view bytes, const char* encoding, SasSheetBuilder& builder) {
    SasInput input{bytes};
    builder = {};
    const std::unique_ptr<readstat_parser_t, void (*)(readstat_parser_t*)> parser(readstat_parser_init(),
                                                                                  readstat_parser_free);
    input.feed(parser.get());
    builder.listen(parser.get());
    readstat_set_file_character_encoding(parser.get(), encoding);
    return readstat_parse_sas7bdat(parser.get(), "", &builder);
}

} // namespace

bool isSasDataSet(std::string_view bytes) {
    return bytes.size() > 32 && bytes.substr(12).starts_with("\xC2\xEA\x81\x60\xB3\x14\x11\xCF");
}

Sheet parseSasDataSet(std::string_view bytes) {
    SasSheetBuilder builder;
    readstat_error_t result = readSas(bytes, nullptr, builder);
    if (result == READSTAT_ERROR_CONVERT_BAD_STRING) // SAS stores UTF-8 under whatever encoding its session has
        result = readSas(bytes, "UTF-8", builder);
    if (builder.failure)
        std::rethrow_exception(builder.failure);
    if (result != READSTAT_OK)
        throw InputError(Field::DataFile, Message::tr("The SAS data set is damaged, incomplete or encrypted. Export it "
                                                      "again, or as CSV."));
    if (deletedRows(bytes, builder.rows) > 0)
        throw InputError(
            Field::DataFile,
            Message::tr(
                "The SAS data set still holds rows that were deleted. Copy it with a DATA step, or export it as CSV."));
    return std::move(builder.sheet);
}

} // namespace beplan::analysis
