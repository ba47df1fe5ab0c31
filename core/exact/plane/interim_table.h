#pragma once

#include "core/exact/plane/interim_map.h"

namespace beplan::exact {

/// TwoStageScheme::interim() for a simulation's inner loop, where N depends on the estimate: a result is placed among
/// the borders of the design's map, which takes no power calculation. Close to a border, and at very large sizes, the
/// scheme itself decides, so the answers are the scheme's. Threads may share one. Not for Welch's test, and only if the
/// size rises with the variance.
class InterimTable {
public:
    explicit InterimTable(const TwoStageScheme& scheme);

    [[nodiscard]] Interim interim(const StageResult& stage1) const;

private:
    /// Higher rungs are taken too rarely to pay for their borders.
    static constexpr int kRungs = 250;
    static constexpr std::size_t kHintColumns = 64;
    static constexpr std::size_t kHintRows = 256;

    /// None if the result lies too close to a border, or above them all.
    [[nodiscard]] std::optional<int> rungOf(double estimate, double se, std::size_t sector) const;

    std::shared_ptr<const InterimMap> map_;
    std::vector<int> totals_;                                 ///< by rung
    mutable std::vector<std::atomic<const Border*>> borders_; ///< by sector and rung; spares the map's lock
    /// Where to start the search: one more than the first rung that was found in each cell of a grid.
    mutable std::vector<std::atomic<std::uint8_t>> hints_;
};

} // namespace beplan::exact
