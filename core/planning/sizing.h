#pragma once
// The power and the size of a design for the whole study: all its metrics, under each of its regulators.

#include "core/search/joint.h"
#include "core/search/sample_size.h"
#include "core/study/study.h"

namespace beplan {

/// What one regulator asks of the design in each metric, with the truth that is assumed there. If several test
/// products must all pass, the metrics are repeated for each.
Demand demandOf(const Study& study, const Design& design, std::size_t regulator);
/// Those between the entries of a demand. Comparisons of different test products share the reference's errors.
Correlations correlationsOf(const Study& study, const Design& design);
/// The tests again for each further product, as correlationsOf() numbers them.
std::vector<JointTest> forAllProducts(const std::vector<JointTest>& tests, const Study& study, const Design& design);
/// Those of all regulators, each once.
std::vector<Demand> distinctDemands(const Study& study, const Design& design);
/// Whether two plans differ only in how real data are treated.
bool plannedAlike(const Plan& one, const Plan& other);

/// Orders outcomes by how hard they are to meet: by their mean size, and then by their lack of power.
std::pair<double, double> burdenOf(const Characteristics& outcomes);

/// What one study for all its regulators can expect. Their rules may ask for different second stages, and the one
/// that gives the least power need not be the one that asks for the most subjects.
struct Prospects {
    Probability power;     ///< the least under any regulator
    Characteristics sizes; ///< the outcomes under the one with the greatest burden
};

/// From the outcomes under each regulator.
Prospects prospectsOf(const std::vector<Characteristics>& outcomes);
/// Throws InputError.
Prospects prospectsOf(const Study& study, const Design& design, const Control& control = {});

/// The smallest size, from `fewest` on, whose joint power reaches the target under every regulator. Throws InputError.
std::variant<SampleSize, NotReachable> findStudySize(const Study& study, const Design& design, int fewest,
                                                     const Control& control = {});
/// The candidate's design, sized from the regulators' minimum if it asks for that. Throws InputError.
Design settledDesign(const Study& study, const Candidate& candidate, const Control& control = {});

/// Whether α is lowered, or may be, on account of scaling.
bool isAdjusted(const Plan& plan);

/// What adjusting α costs a scaled design.
struct AdjustmentPrice {
    Probability powerUnadjusted;
    std::optional<int> sizeUnadjusted; ///< for the target power; none if it cannot be reached
    std::optional<int> sizeAdjusted;
};

AdjustmentPrice adjustmentPrice(const Study& study, const Design& design, const Control& control = {});

} // namespace beplan
