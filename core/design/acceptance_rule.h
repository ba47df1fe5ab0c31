#pragma once

#include "core/design/sampling_law.h"

namespace beplan {

enum class Criterion {
    Average,             ///< ABE: the confidence interval lies within the limits
    ExpandingLimits,     ///< ABEL: the limits widen with swR
    ScaledBound,         ///< RSABE: Howe's bound on the scaled criterion
    NarrowIndex,         ///< NTID: ABE, Howe's bound, and a limit on σwT/σwR
    VariableNarrowIndex, ///< HVNTID: ABE and the limit on σwT/σwR
    NoncentralT,         ///< ncTOST (Tóthfalusi and Endrényi 2017)
    EstimateOnly         ///< the estimate lies within the limits
};

/// The model that gives the confidence interval of a replicate study's real data.
enum class IntervalModel {
    FixedSubjects,       ///< the EMA's Method A; or intra-subject contrasts, where the rule estimates by them
    RandomSubjects,      ///< Method B, on the df of Method A
    RandomSatterthwaite, ///< Method B, on Satterthwaite's df
    Mixed                ///< Method C: the FDA's model, with variances for each treatment
};

/// A regulator's constants for reference scaling.
struct Scaling {
    double switchCv = 0.30; ///< scaling applies above this CVwR
    double constant = 0.760;
    std::optional<double> capCv = 0.50;
    std::optional<Limits> widened;            ///< fixed limits above the switch, in place of the constant
    std::optional<Limits> estimate{Limits{}}; ///< the constraint on the point estimate
    std::optional<double> observedSwitchSd;   ///< real data are scaled from this swR on, if it differs from the switch
    bool operator==(const Scaling&) const = default;
};

/// What a metric does in the study's decision under one rule.
class Role {
public:
    explicit Role(Criterion criterion) : tested_(criterion != Criterion::EstimateOnly) {}

    /// Whether it has an α and a type I error.
    [[nodiscard]] bool hasLevel() const { return tested_; }
    /// Whether it can stop a study after stage 1 or call for a stage 2. Otherwise its last estimate judges it.
    [[nodiscard]] bool steersStages() const { return tested_; }

private:
    bool tested_;
};

struct AcceptanceRule {
    Criterion criterion = Criterion::Average;
    Limits limits;
    Scaling scaling;
    Estimation estimation = Estimation::Anova;
    double maxSdRatio = 2.5;
    IntervalModel model = IntervalModel::FixedSubjects; ///< planning ignores it
    bool stageTerm = false; ///< real parallel groups of two stages have the stage in their model, whatever the test
    int decimals = 2;       ///< real data's percentages are rounded to these before they are compared with the limits

    [[nodiscard]] Role role() const { return Role(criterion); }
    /// Whether the rule needs s²wR, and so a replicate design.
    [[nodiscard]] bool usesReference() const { return criterion != Criterion::Average && role().hasLevel(); }

    [[nodiscard]] bool comparesVariances() const {
        return criterion == Criterion::NarrowIndex || criterion == Criterion::VariableNarrowIndex;
    }
    /// Whether it is ABE up to a CVwR and scaled above.
    [[nodiscard]] bool switches() const { return usesReference() && !comparesVariances(); }

    /// Whether wider limits must not come from outliers in CVwR, as the EMA asks. The FDA has no such rule.
    [[nodiscard]] bool examinesOutliers() const { return switches() && criterion != Criterion::ScaledBound; }

    /// The limits that apply, or are implied, at this CVwR.
    [[nodiscard]] Limits limitsAt(double cvReference) const;
    /// The true ratios for which power tends to one as the study grows.
    [[nodiscard]] Limits reachableRatios(double cvReference) const;
    /// The limits of the FDA's "desired consumer risk" model: scaled as soon as that makes them wider.
    [[nodiscard]] Limits consumerRiskLimitsAt(double cvReference) const;
    /// The rule as it is applied to real data.
    [[nodiscard]] AcceptanceRule forObservedData() const;
    bool operator==(const AcceptanceRule&) const = default;
};

/// The criterion with the constants of the regulator that introduced it.
AcceptanceRule standardRule(Criterion criterion);

void check(const AcceptanceRule& rule);
/// Throws unless the layout replicates what the rule needs.
void checkLayoutSuits(const Layout& layout, const AcceptanceRule& rule);

} // namespace beplan
