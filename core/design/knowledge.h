#pragma once
// What a planner knows of one metric's CV and ratio: a value, a range, or the results of earlier studies.

#include "core/design/cv_estimates.h"

namespace beplan {

inline constexpr FieldKey kCvRangeField{"cv_range"};
inline constexpr FieldKey kRatioRangeField{"ratio_range"};
inline constexpr std::size_t kMaxEarlierStudies = 20;

/// What one earlier study reports of a metric. A CV that is given stands before the one behind the interval, which in a
/// replicate study is not the reference's.
struct EarlierResult {
    std::string name;
    Layout layout;
    std::vector<int> sizes;   ///< its total, or the size of each sequence
    std::optional<double> df; ///< of its CV, where they do not follow from those
    std::optional<Limits> interval;
    double confidence = PublishedInterval().confidence;
    std::optional<double> cv;
    std::optional<double> ratio; ///< none: the middle of the interval, if there is one

    [[nodiscard]] Subjects subjects() const {
        return sizes.size() == 1 ? Subjects{sizes.front()} : Subjects::ofSequences(sizes);
    }
    /// Whether the two are metrics of one study.
    [[nodiscard]] bool isOfSameStudy(const EarlierResult& other) const {
        return name == other.name && layout == other.layout && sizes == other.sizes && confidence == other.confidence;
    }
    bool operator==(const EarlierResult&) const = default;
};

struct PooledEvidence {
    struct Ratio {
        double estimate = 1;
        double varianceFactor = 0; ///< of its logarithm, in units of σ²
    };

    CvEstimate estimate;
    std::optional<Ratio> ratio; ///< none unless some study gives a ratio and its subjects
};

/// Variances are pooled by their df, and log ratios by their precision. Throws InputError.
PooledEvidence pooledEvidence(std::span<const EarlierResult> results);

enum class Basis { Value, Range, Evidence };

/// What the earlier studies are taken for.
enum class Informing { Both, Cv, Ratio, Nothing };

/// A range is the central 90% of a normal law on the logarithm, and stands before the evidence.
struct Knowledge {
    std::optional<Interval> cvRange;
    std::optional<Interval> ratioRange;
    std::vector<EarlierResult> evidence;
    Informing informing = Informing::Both;

    [[nodiscard]] Basis ofCv() const;
    [[nodiscard]] Basis ofRatio() const;

    // The evidence stays on record.
    void takeCvAsKnown();
    void takeRatioAsKnown();

    /// `given` with the CV and the ratio at the centre of what is known. Throws InputError.
    [[nodiscard]] Scenario centreOf(Scenario given) const;
    /// Around that centre. Throws InputError.
    [[nodiscard]] Uncertainty uncertaintyAround(const Scenario& centre) const;

    bool operator==(const Knowledge&) const = default;
};

/// One for each metric of a study; none if all is taken as known.
using Uncertainties = std::vector<Uncertainty>;

/// A further comparison repeats the metrics under further numbers.
inline Uncertainty uncertaintyAt(const Uncertainties& all, std::size_t metric) {
    return all.empty() ? Uncertainty() : all[metric % all.size()];
}

} // namespace beplan
