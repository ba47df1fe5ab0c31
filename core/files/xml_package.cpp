#include "core/files/xml_package.h"

#include <expat.h>
#include <zip.h>

#include <charconv>
#include <exception>

namespace beplan::analysis {
namespace {

std::string_view withoutPrefix(std::string_view name) {
    return name.substr(name.find(':') + 1);
}

/// Carries exceptions past Expat, which is C.
struct XmlRun {
    XML_Parser parser;
    const XmlHandlers& handlers;
    std::string text;
    std::exception_ptr failure;
    int depth = 0;

    template <class Step>
    static void guarded(void* self, const Step& step) {
        auto& run = *static_cast<XmlRun*>(self);
        try {
            if (!run.failure)
                step(run);
        } catch (...) {
            run.failure = std::current_exception();
            XML_StopParser(run.parser, XML_FALSE);
        }
    }

    void listen() {
        XML_SetUserData(parser, this);
        XML_SetStartElementHandler(parser, [](void* self, const char* name, const char** attributes) {
            guarded(self, [&](XmlRun& run) {
                if (++run.depth > 100)
                    refuseWorkbook();
                if (run.handlers.open)
                    run.handlers.open({withoutPrefix(name), attributes, run.text});
                run.text.clear();
            });
        });
        XML_SetEndElementHandler(parser, [](void* self, const char* name) {
            guarded(self, [&](XmlRun& run) {
                --run.depth;
                if (run.handlers.close)
                    run.handlers.close(withoutPrefix(name), run.text);
                run.text.clear();
            });
        });
        XML_SetCharacterDataHandler(parser, [](void* self, const char* characters, int length) {
            guarded(self, [&](XmlRun& run) { run.text.append(characters, static_cast<std::size_t>(length)); });
        });
        // No workbook has a document type, and entities could blow a small file up.
        XML_SetStartDoctypeDeclHandler(parser, [](void* self, const char*, const char*, const char*, int) {
            guarded(self, [](XmlRun&) { refuseWorkbook(); });
        });
    }
};

} // namespace

int xmlIndex(std::string_view digits) {
    int value = 0;
    const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), value);
    if (error != std::errc() || end != digits.data() + digits.size() || value < 0 || value > 100'000'000)
        refuseWorkbook();
    return value;
}

std::string_view XmlTag::attribute(std::string_view wanted) const {
    for (const char** pair = attributes; *pair != nullptr; pair += 2)
        if (withoutPrefix(pair[0]) == wanted)
            return pair[1];
    return {};
}

XmlPackage::XmlPackage(std::string_view bytes, CellBudget& budget) : archive_(nullptr, zip_discard), budget_(budget) {
    zip_source_t* source = zip_source_buffer_create(bytes.data(), bytes.size(), 0, nullptr);
    if (source != nullptr)
        archive_.reset(zip_open_from_source(source, ZIP_RDONLY, nullptr));
    if (!archive_) {
        zip_source_free(source);
        refuseWorkbook();
    }
}

bool XmlPackage::contains(const std::string& part) const {
    return zip_name_locate(archive_.get(), part.c_str(), ZIP_FL_NOCASE) >= 0;
}

void XmlPackage::parse(const std::string& part, const XmlHandlers& handlers) const {
    zip_stat_t entry;
    if (zip_stat(archive_.get(), part.c_str(), ZIP_FL_NOCASE, &entry) != 0)
        refuseWorkbook();
    budget_.spend(static_cast<std::size_t>(entry.size));
    const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file(zip_fopen_index(archive_.get(), entry.index, 0),
                                                                 zip_fclose);
    const std::unique_ptr<XML_ParserStruct, void (*)(XML_Parser)> parser(XML_ParserCreate(nullptr), XML_ParserFree);
    if (!file || !parser)
        refuseWorkbook();
    XmlRun run{parser.get(), handlers};
    run.listen();
    std::string block(std::size_t{1} << 18, '\0');
    zip_uint64_t unpacked = 0;
    for (bool last = false; !last;) {
        const zip_int64_t length = zip_fread(file.get(), block.data(), block.size());
        if (length < 0)
            refuseWorkbook();
        unpacked += static_cast<zip_uint64_t>(length);
        last = length == 0;
        const bool parsed = unpacked <= entry.size && XML_Parse(parser.get(), block.data(), static_cast<int>(length),
                                                                last ? 1 : 0) == XML_STATUS_OK;
        if (run.failure)
            std::rethrow_exception(run.failure);
        if (!parsed)
            refuseWorkbook();
    }
}

} // namespace beplan::analysis
