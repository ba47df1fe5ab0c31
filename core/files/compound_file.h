#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace beplan::analysis {

/// The unsigned little-endian number in `length` bytes at `offset`. Throws InputError beyond the end.
std::uint64_t littleEndianAt(std::string_view bytes, std::size_t offset, std::size_t length);

/// The stream "Workbook" or "Book" of a Microsoft compound file ([MS-CFB]).
/// Throws InputError if there is none, or if the file is damaged or incomplete.
std::string workbookStream(std::string_view bytes);

} // namespace beplan::analysis
