#include "core/search/joint.h"

#include "core/search/joint_power.h"

namespace beplan {

JointResult jointly(std::span<const JointTest> tests, const Correlations& correlations, const Control& control) {
    return JointPower(tests, correlations, control).result();
}

} // namespace beplan
