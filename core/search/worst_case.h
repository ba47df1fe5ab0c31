#pragma once

#include "core/search/evaluator.h"

namespace beplan {

/// The sizes (n, or n1) and CVs over which the type I error is to be controlled.
struct Region {
    std::vector<Subjects> sizes;
    std::vector<double> cvs;
    bool continuous = false; ///< every CV from the smallest listed to the largest
    bool operator==(const Region&) const = default;
};

/// Where a search holds the type I error at the nominal level.
enum class Holding {
    InRegion, ///< at the CVs given, though the true one is unknown
    AtAnyCv
};

/// What "any CV" stands for.
inline constexpr Interval kAnyCv{0.05, 1.0};

/// The region's sizes at any CV, and at its own CVs where they lie further out. Throws InputError.
Region atAnyCv(const Region& region);

struct WorstCase {
    Probability error;
    Subjects size;
    double cv = 0;
};

/// The second only if it is higher by more than its error.
WorstCase worseOf(const WorstCase& first, const WorstCase& second);

/// The settings with which a search simulates its highest points afresh.
EngineSettings finalEstimates(EngineSettings settings);

/// A type 2 design's error tends to the nominal level at low CV whatever α is, and may pass it by some 1e-6 on the way.
inline constexpr double kPlateauRipple = 1e-5;

/// Whether a type I error lies above the plan's nominal level by more than the engine's error, or that ripple.
bool isInflated(const Plan& plan, const Probability& error);

/// The largest type I error in the region. `assumed` settles α and the ratio of the variances.
/// Over a continuum the exact engine scans more finely than any peak is wide and then climbs each high one. A simulated
/// design is scanned with a tenth of the runs, and its highest points are simulated afresh with another seed, since the
/// largest of many noisy values is biased upwards.
WorstCase findWorstCase(const Plan& plan, const Region& region, const Scenario& assumed, const EngineSettings& settings,
                        const Control& control = {});

/// The same for one size.
WorstCase findWorstCase(const Evaluator& evaluator, const Region& region, const Scenario& assumed,
                        const Control& control = {});

struct VarianceRatioCase {
    WorstCase worst;
    double ratio = 1; ///< σ²wT/σ²wR
};

/// The ratios of the variances over which a scaled design's sensitivity to them is reported.
inline constexpr std::array kVarianceRatios{0.5, 0.75, 1.25, 1.5, 1.75, 2.0};

/// The largest type I error at any CV and any of these ratios, with α as it was settled.
VarianceRatioCase findWorstVarianceRatio(const Evaluator& evaluator, const Control& control = {});

} // namespace beplan
