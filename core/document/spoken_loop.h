#pragma once

#include "core/document/text.h"
#include "core/numerics/control.h"

namespace beplan {

/// parallelFor() for work that makes texts: every thread speaks the caller's language.
inline void parallelForSpoken(std::size_t count, const Control& control, const std::function<void(std::size_t)>& body) {
    parallelFor(count, control, [&body, language = LanguageScope::current()](std::size_t index) {
        const LanguageScope spoken(language);
        body(index);
    });
}

} // namespace beplan
