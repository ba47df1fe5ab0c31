// Any bytes must give an InputError, or a study that can be named, checked, and saved and read back unchanged.
#include "core/planning/description.h"
#include "core/study/study_file.h"

#include <cstdint>
#include <cstdlib>

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* bytes, std::size_t size) {
    using namespace beplan;
    try {
        const SavedStudy saved = decodeStudy({reinterpret_cast<const char*>(bytes), static_cast<qsizetype>(size)});
        if (decodeStudy(encodeStudy(saved)) != saved)
            std::abort();
        for (const Candidate& design : saved.study().designs)
            displayName(saved.study(), design);
        check(saved.study());
    } catch (const InputError&) {
        return 0;
    }
    return 0;
}
