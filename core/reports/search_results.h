#pragma once
// The search for α, with its result as a user sees it. It throws InputError, also if it cannot succeed.

#include "core/planning/results.h"
#include "core/search/adjust_alpha.h"

namespace beplan {

struct AdjustedDesign {
    Design plan; ///< with α rounded down to four significant digits; it holds for every metric and regulator
    QString conclusion;
    Figure before;
    Figure after;
};

AdjustedDesign adjustDesign(const StudyResult& result, std::size_t design, const std::vector<int>& sizes, Interval cvs,
                            Adjusting what, const Control& control = {});

/// The warning for a level that is held in a range of CVs only.
QString errorElsewhere(const WorstCase& worst);

template <class Found>
Found reachedOrThrow(std::variant<Found, NotReachable> outcome) {
    if (const auto* failure = std::get_if<NotReachable>(&outcome))
        throw InputError(Field::Method, failure->reason);
    return std::get<Found>(std::move(outcome));
}

} // namespace beplan
