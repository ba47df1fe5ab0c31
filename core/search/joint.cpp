#include "core/search/joint.h"

#include "core/search/joint_power.h"

namespace beplan {

std::vector<simulation::SingleStageTest> singleStageTests(std::span<const JointTest> tests) {
    std::vector<simulation::SingleStageTest> sampled;
    for (const JointTest& test : tests) {
        sampled.emplace_back(test.evaluator.sampled(test.scenario)).metric = test.metric;
        sampled.back().belief.uncertainty = test.uncertainty;
    }
    return sampled;
}

std::vector<simulation::StagedTest> stagedTests(std::span<const JointTest> tests) {
    std::vector<simulation::StagedTest> sampled;
    for (const JointTest& test : tests)
        sampled.push_back({&test.evaluator.scheme(), {test.scenario, test.uncertainty}, test.metric, test.counts});
    return sampled;
}

JointResult jointly(std::span<const JointTest> tests, const Correlations& correlations, const Control& control) {
    return JointPower(tests, correlations, control).result();
}

} // namespace beplan
