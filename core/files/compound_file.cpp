#include "core/files/compound_file.h"

#include "core/files/cell_budget.h"
#include "core/files/text_encoding.h"

namespace beplan::analysis {
namespace {

constexpr std::uint64_t kLastSector = 0xFFFFFFFA;

/// Sectors of one size, and the table that links them into chains.
struct SectorPool {
    std::string_view bytes;
    std::size_t size = 0;
    std::string links;

    [[nodiscard]] std::string_view sector(std::uint64_t index) const {
        if (index * size >= bytes.size())
            refuseWorkbook();
        return bytes.substr(static_cast<std::size_t>(index * size), size);
    }

    [[nodiscard]] std::string chain(std::uint64_t index) const {
        std::string content;
        for (; index <= kLastSector; index = littleEndianAt(links, static_cast<std::size_t>(4 * index), 4)) {
            content += sector(index);
            if (content.size() > bytes.size()) // a loop
                refuseWorkbook();
        }
        return content;
    }
};

SectorPool mainPool(std::string_view bytes) {
    const std::uint64_t shift = littleEndianAt(bytes, 30, 2);
    if ((shift != 9 && shift != 12) || bytes.size() <= std::size_t{1} << shift)
        refuseWorkbook();
    SectorPool pool{bytes.substr(std::size_t{1} << shift), std::size_t{1} << shift};
    std::string linkSectors(bytes.substr(76, 436));
    for (std::uint64_t next = littleEndianAt(bytes, 68, 4); next <= kLastSector;) {
        const std::string_view more = pool.sector(next);
        next = littleEndianAt(more, pool.size - 4, 4);
        linkSectors += more.substr(0, pool.size - 4);
        if (linkSectors.size() > bytes.size())
            refuseWorkbook();
    }
    for (std::size_t at = 0; at < linkSectors.size(); at += 4) {
        if (const std::uint64_t index = littleEndianAt(linkSectors, at, 4); index <= kLastSector)
            pool.links += pool.sector(index);
        if (pool.links.size() > bytes.size())
            refuseWorkbook();
    }
    return pool;
}

} // namespace

std::uint64_t littleEndianAt(std::string_view bytes, std::size_t offset, std::size_t length) {
    if (offset > bytes.size() || length > bytes.size() - offset)
        refuseWorkbook();
    std::uint64_t value = 0;
    for (std::size_t at = length; at > 0; --at)
        value = value << 8 | static_cast<unsigned char>(bytes[offset + at - 1]);
    return value;
}

std::string workbookStream(std::string_view bytes) {
    constexpr std::size_t kEntry = 128;
    const SectorPool pool = mainPool(bytes);
    const std::string directory = pool.chain(littleEndianAt(bytes, 48, 4));
    for (std::size_t at = 0; at + kEntry <= directory.size(); at += kEntry) {
        const std::string_view entry = std::string_view(directory).substr(at, kEntry);
        std::string name = folded(decoded(entry.substr(0, 64), "UTF-16LE"));
        name.resize(std::min(name.find('\0'), name.size()));
        if (name != "workbook" && name != "book")
            continue;
        const std::uint64_t first = littleEndianAt(entry, 116, 4);
        const std::uint64_t length = littleEndianAt(entry, 120, 4);
        std::string stream;
        if (length >= littleEndianAt(bytes, 56, 4)) {
            stream = pool.chain(first);
        } else {
            const std::string small = pool.chain(littleEndianAt(directory, 116, 4));
            stream = SectorPool{small, 64, pool.chain(littleEndianAt(bytes, 60, 4))}.chain(first);
        }
        if (stream.size() < length)
            refuseWorkbook();
        stream.resize(static_cast<std::size_t>(length));
        return stream;
    }
    refuseWorkbook();
}

} // namespace beplan::analysis
