// Any bytes must give an InputError, or a study that can be checked, and saved and read back unchanged.
#include "core/study/study_file.h"

#include <cstdint>
#include <cstdlib>

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* bytes, std::size_t size) {
    using namespace beplan;
    try {
        SavedStudy saved = decodeStudy({reinterpret_cast<const char*>(bytes), static_cast<qsizetype>(size)});
        // An older format also holds settings that do not apply to their design, which are not saved again.
        if (saved.format != kStudyFormatVersion)
            saved = decodeStudy(encodeStudy(saved));
        if (decodeStudy(encodeStudy(saved)) != saved)
            std::abort();

        check(saved.study());
    } catch (const InputError&) {
        return 0;
    }
    return 0;
}
