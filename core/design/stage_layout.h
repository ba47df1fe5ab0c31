#pragma once
// What a layout makes of one stage's subjects: the variance of the estimate and the residual df.

#include "core/design/stage_statistics.h"

#include <memory>

namespace beplan {

/// A stage's evaluable subjects, analysed alone.
struct StageShape {
    StageSizes sizes;
    double varianceFactor = 0; ///< var(d)/σ²
    int df = 0;
    int referenceDf = 0; ///< those of them that give s²wR, where stage 2 has changed to a replicate layout

    [[nodiscard]] int total() const { return sizes.total(); }
};

/// Threads may share one.
class StageLayout {
public:
    /// Throws InputError unless a study in this layout can have two stages.
    explicit StageLayout(const Layout& layout, Comparison comparison = Comparison::Pooled);

    [[nodiscard]] int sequences() const { return layout_.sequenceCount(); }
    /// These two are for equal sequences.
    [[nodiscard]] double varianceFactor(int subjects) const { return factorOfOne_ / subjects; }
    [[nodiscard]] int df(int subjects) const { return dfOfEach_ * subjects - lostDf_; }
    /// Of the pooled analysis of two stages, which share the effect of the treatment and nothing else.
    [[nodiscard]] int pooledDf(int subjects) const { return df(subjects) - lostDf_ + 1; }

    /// Every sequence needs a subject.
    [[nodiscard]] StageShape shapeOf(const std::vector<int>& perSequence) const;
    /// For a layout of two sequences.
    [[nodiscard]] StageShape shapeOf(StageSizes sizes) const {
        return {sizes, 0.25 * factorOfOne_ * (1.0 / sizes.first + 1.0 / sizes.second), df(sizes.total())};
    }
    /// With sequences as equal as possible, the first ones filled first.
    [[nodiscard]] StageShape evenly(int subjects) const;

private:
    struct Known;

    Layout layout_;
    Comparison comparison_;
    double factorOfOne_ = 2;
    int dfOfEach_ = 1;
    int lostDf_ = 2;
    std::shared_ptr<Known> known_; ///< the unbalanced stages of more than two sequences that have been asked for
};

} // namespace beplan
