#include "ui/export/zip_archive.h"

#include "core/document/atomic_file.h"

#include <zip.h>

#include <memory>

namespace beplan::ui {
namespace {

void requireZip(bool succeeded) {
    if (!succeeded)
        refuseOutput(Message::tr("The document cannot be assembled in memory. Close other programs and try again."));
}

} // namespace

QByteArray zipArchive(const std::vector<ZipEntry>& entries) {
    using Source = std::unique_ptr<zip_source_t, decltype(&zip_source_free)>;
    const Source memory(zip_source_buffer_create(nullptr, 0, 0, nullptr), zip_source_free);
    requireZip(memory != nullptr);
    std::unique_ptr<zip_t, decltype(&zip_discard)> archive(zip_open_from_source(memory.get(), ZIP_TRUNCATE, nullptr),
                                                           zip_discard);
    requireZip(archive != nullptr);
    zip_source_keep(memory.get()); // the archive took over the first reference

    for (const ZipEntry& entry : entries) {
        const Source content(zip_source_buffer(archive.get(), entry.content.constData(), entry.content.size(), 0),
                             zip_source_free);
        requireZip(content != nullptr);
        const zip_int64_t index = zip_file_add(archive.get(), entry.name.constData(), content.get(), ZIP_FL_ENC_UTF_8);
        requireZip(index >= 0);
        zip_source_keep(content.get());
        constexpr zip_uint32_t kQuickLevel = 3;
        const bool packed = entry.name.endsWith(".png");
        requireZip(zip_set_file_compression(archive.get(), index, packed ? ZIP_CM_STORE : ZIP_CM_DEFLATE,
                                            packed ? 0 : kQuickLevel) == 0);
    }
    zip_t* closing = archive.release();
    if (zip_close(closing) != 0) {
        zip_discard(closing);
        requireZip(false);
    }

    zip_stat_t status;
    requireZip(zip_source_stat(memory.get(), &status) == 0 && zip_source_open(memory.get()) == 0);
    QByteArray bytes(static_cast<qsizetype>(status.size), Qt::Uninitialized);
    const zip_int64_t length = zip_source_read(memory.get(), bytes.data(), status.size);
    zip_source_close(memory.get());
    requireZip(length == bytes.size());
    return bytes;
}

} // namespace beplan::ui
