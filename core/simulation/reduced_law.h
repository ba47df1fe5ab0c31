#pragma once
// The same joint law in as few variates as possible, which is what quasi-random points need.

#include "core/simulation/single_stage.h"

namespace beplan::simulation {

/// A test's estimate is what its law gives, plus its slope times one more standard normal of its metric. No variance
/// depends on that normal.
struct ReducedTests {
    std::vector<SingleStageTest> tests;
    std::vector<double> slopes;
};

/// Drops the variances that a rule does not read, turns the cells' normals so that most become chi-squares, and joins
/// chi-squares that every test weighs alike.
ReducedTests reduced(std::vector<SingleStageTest> tests);

/// Only turns the normals, and leaves that one out. Returns the slopes.
std::vector<double> setLastNormalApart(std::vector<SamplingLaw>& laws);

} // namespace beplan::simulation
