#pragma once
// Regulators ask for their own region's reference product. These are the ways to serve several regions.

#include "core/study/programme.h"

namespace beplan {

enum class ReferenceProducts {
    One, ///< all regulators take the same
    StudyForEach,
    InOneStudy
};

bool hasSeveralRegions(const Study& study);

/// Never StudyForEach, after which each study has one region.
ReferenceProducts referenceProductsOf(const Study& study);

/// A study for each region, with its regulators; those of no region go with the first.
std::vector<Study> studiesByRegion(const Study& study);

/// With one unscaled design that has a treatment for each region's reference. Throws InputError for too many regions.
Study withAllReferences(Study study);

/// A study for each takes this one's place, and they run at once. Throws InputError.
void chooseReferenceProducts(Programme& programme, std::size_t study, ReferenceProducts choice);

} // namespace beplan
