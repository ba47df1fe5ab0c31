#pragma once
// The sufficient statistics of one stage, for a block of studies.

#include "core/design/stage_decision.h"
#include "core/simulation/prior.h"

namespace beplan::simulation {

struct StageShapes {
    Block<int> first; ///< the subjects in the first sequence, or in the test group
    Block<int> second;
    Block<float> varianceFactor;
    Block<int> df;
    Block<int> referenceDf;

    static StageShapes allAs(const StageShape& shape);
    void set(std::size_t point, const StageShape& shape) {
        first[point] = shape.sizes.first;
        second[point] = shape.sizes.second;
        varianceFactor[point] = static_cast<float>(shape.varianceFactor);
        df[point] = shape.df;
        referenceDf[point] = shape.referenceDf;
    }
};

struct StageResults {
    Block<float> estimate;
    Block<float> se;
    Block<float> df;
    Block<float> variance;

    [[nodiscard]] StageResult at(std::size_t point) const {
        return {estimate[point], se[point], df[point], variance[point]};
    }
};

/// One metric's data, with one standard normal x set apart. It moves the estimate, and no variance within the stage.
struct StageData {
    Block<float> estimate; ///< at x = 0
    Block<float> slope;
    Block<float> squares;
    Block<float> referenceSquares; ///< the part of them behind s²wR, or that of the reference group
    // Of parallel groups only:
    Block<float> referenceMean;
    Block<float> referenceSlope;

    [[nodiscard]] BasicStageSums<float> sums(const StageShapes& shapes, std::size_t point, float x = 0) const {
        return {estimate[point] + slope[point] * x, squares[point], shapes.varianceFactor[point], shapes.df[point]};
    }
    [[nodiscard]] BasicGroupSums<float> referenceGroup(const StageShapes& shapes, std::size_t point,
                                                       float x = 0) const {
        return {referenceMean[point] + referenceSlope[point] * x, referenceSquares[point], shapes.second[point]};
    }
    [[nodiscard]] BasicGroupSums<float> testGroup(const StageShapes& shapes, std::size_t point, float x = 0) const {
        return {referenceGroup(shapes, point, x).mean + sums(shapes, point, x).estimate,
                std::max(0.0F, squares[point] - referenceSquares[point]), shapes.first[point]};
    }

    /// From a true log ratio of zero and the scenario's variances to the true values.
    void moveTo(const TrueValues& truth);
    /// Puts values in for x.
    void complete(const Block<float>& x);
    /// Of this stage alone, under the plan's test.
    [[nodiscard]] StageResults results(const StageShapes& shapes, const Plan& plan) const;
};

/// A block of studies after stage 1.
struct Interims {
    Block<Branch> branch;
    Block<int> total;
    Block<int> replicate;

    [[nodiscard]] Interim at(std::size_t point) const { return {branch[point], total[point], replicate[point] != 0}; }
    void set(std::size_t point, Interim interim) {
        branch[point] = interim.branch;
        total[point] = interim.total;
        replicate[point] = interim.replicate ? 1 : 0;
    }
    [[nodiscard]] bool continues(std::size_t point) const { return branch[point] == Branch::Continue; }
};

} // namespace beplan::simulation
