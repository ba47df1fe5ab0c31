#pragma once
// The methods that a user chooses from: the regulators' own rules, the criteria and the two-stage frameworks, by id.

#include "core/catalogue/applied_rules.h"
#include "core/catalogue/frameworks.h"

namespace beplan {

template <>
inline const Names<Criterion> kNames<Criterion>{{Criterion::Average, "abe"},
                                                {Criterion::ExpandingLimits, "abel"},
                                                {Criterion::ScaledBound, "rsabe"},
                                                {Criterion::NarrowIndex, "ntid"},
                                                {Criterion::VariableNarrowIndex, "hvntid"},
                                                {Criterion::NoncentralT, "nctost"},
                                                {Criterion::EstimateOnly, "estimate"}};
enum class MethodGroup { RegulatorsOwn, Criterion, TwoStage };

struct Method {
    std::string id;
    Message label;
    MethodGroup group = MethodGroup::Criterion;
};

inline constexpr std::string_view kBasicMethod = "basic";
inline constexpr std::string_view kScaledMethod = "scaled";

std::vector<Method> methods();

/// The method in its usual layout and size, with treatments compared pairwise. Throws InputError for an unknown id.
Design designForMethod(std::string_view id);
/// `design` under another method, with its size and, where they suit that method, its layout and comparison.
Design withMethod(const Design& design, std::string_view id);
/// A plan as a design that names its criterion, and overrides what is not standard for that.
Design designOf(const Plan& plan);

/// The published framework that a design follows; null for a custom design, or one of a single stage.
const Framework* matchFramework(const Design& design);
/// The regulator of a study that names none: the one that introduced a scaled method, and else ICH M13A.
const Regulator& homeRegulatorOf(const Design& design);
/// Empty for a custom two-stage design.
std::string methodIdOf(const Design& design);

} // namespace beplan
