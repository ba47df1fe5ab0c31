#pragma once

#include "core/simulation/block.h"
#include "core/simulation/block_math.h"

namespace beplan::simulation {

/// A smooth function of the df, such as a t quantile, for a block of them.
class DfPolynomial {
public:
    explicit DfPolynomial(Function f)
        : f_(std::move(f)), byInverse_([this](double inverse) { return f_(1 / inverse); }, {0, 1 / kLeastDf}) {}

    Block<float> operator()(const Block<float>& df) const {
        Block<float> values;
        eachPoint([&, curve = byInverse_](std::size_t point) { values[point] = curve(1 / df[point]); });
        eachChosenPoint([&df](std::size_t point) { return df[point] < kLeastDf; },
                        [&](std::size_t point) { values[point] = static_cast<float>(f_(std::max(1.0F, df[point]))); });
        return values;
    }

private:
    static constexpr float kLeastDf = 6;

    Function f_;
    FloatCurve<8> byInverse_;
};

} // namespace beplan::simulation
