#pragma once

// One design at many sizes, CVs and ratios, as the command line asks for them.

#include "core/design/findings.h"
#include "core/planning/results.h"

namespace beplan {

class Performance;

enum class Question {
    Power,
    TypeOneError, ///< with the first metric on each regulator's own limit
    Size
};

enum class Detail {
    Numbers,
    All ///< also the design's name and, where the exact engine applies, its worst type I error
};

struct PointResult : DesignResult {
    std::optional<int> sizeForPower; ///< what the target alone would need, without the regulators' minimum

    // For a study of one part:
    std::optional<Characteristics> exact;                       ///< beside a simulated result
    std::optional<std::pair<double, Probability>> consumerRisk; ///< the limit of the FDA's model, and the error there
};

/// Neighbouring points share their protocol, and with it the cost of setting it up. One thread may use one.
class PointEvaluator {
public:
    /// Of the study's only design. Throws InputError.
    Sought<PointResult> operator()(const Study& study, Question question, Detail detail, const Control& control);

private:
    std::vector<Part> parts_;
    std::shared_ptr<Performance> performance_;
};

/// ABE's power by an approximation. None for another rule, or where the variance is no single chi-square.
std::optional<double> approximatePower(const MetricResult& metric, PowerMethod method);

} // namespace beplan
