#pragma once

#include "core/design/two_stage_scheme.h"
#include "core/exact/plane/tiles.h"

namespace beplan::exact {

/// The second stage that follows in one band of the plane, and the final test after it.
class Sequel {
public:
    /// The scheme must outlive it.
    Sequel(const TwoStageScheme& scheme, int total);

    /// Whether its own variance has too few df to smooth the corners of the pooled test.
    [[nodiscard]] bool rough() const { return !scheme_.staging().combines() && df <= 4; }
    /// If it is rough, the tiles are cut where those corners lie when that variance is zero.
    [[nodiscard]] Tiles cutAtKinks(Tiles tiles) const;

    double varianceFactor;
    int df;     ///< of its own sum of squares
    ChiLaw chi; ///< of the root of that
    /// The weight of stage 1 over its own. A step in stage 1's statistic moves the bar for its own by the root of this.
    double odds = 0;
    double unit = 0; ///< of kernels::PooledTest, for σ = 1
    double slant = 0;

private:
    const TwoStageScheme& scheme_;
};

} // namespace beplan::exact
