#pragma once
// The plane of one metric's observed CV and ratio, divided by what the study does there.

#include "core/design/sampled_study.h"
#include "core/planning/results.h"

#include <QPointF>
#include <map>

namespace beplan {

struct Fate {
    enum class Kind { Passes, PassesForSome, Fails, Stops, GoesOn, GoesOnInReplicate };

    Kind kind = Kind::Fails;
    int band = 0; ///< of a stage 2: how many of the plane's sizes it exceeds

    // NOLINTNEXTLINE(modernize-use-nullptr): it takes the 0 of the generated comparison for a pointer
    auto operator<=>(const Fate&) const = default;
};

struct DecisionPlane {
    using Outline = std::vector<QPointF>; ///< of CVs and ratios

    Interval cvs;
    Interval ratios;
    std::vector<int> secondStages; ///< the n2 that part the bands, ascending
    std::map<Fate, std::vector<Outline>> zones;
};

/// Under all these plans, which are one metric's and have their α settled; the study's other metrics are taken to pass.
/// It reaches beyond the limits and `shown`.
DecisionPlane decisionPlaneOf(const std::vector<Plan>& plans, const Scenario& shown, const Control& control = {});

/// The plans by which the varied metric is judged, a scaled one first.
std::vector<Plan> plansOf(const Varied& varied);
/// Some hundreds of whole studies under the assumptions, as the first of those plans sees them.
std::vector<SampledStudy> sampleOf(const Varied& varied, std::uint64_t seed);

} // namespace beplan
