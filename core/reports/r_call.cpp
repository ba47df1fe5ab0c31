#include "core/reports/r_call.h"

#include "core/design/open_limits.h"
#include "core/study/names.h"

#include <QStringList>

using namespace Qt::StringLiterals;

namespace beplan {
namespace {

class RCall {
public:
    RCall& add(const char* name, const QString& value) {
        arguments_ += name + u" = "_s + value;
        return *this;
    }
    RCall& add(const char* name, const std::vector<double>& values) {
        QStringList numbers;
        for (const double value : values)
            numbers += std::isinf(value) ? u"Inf"_s : QString::number(value, 'g', 8);
        return add(name, values.size() == 1 ? numbers.front() : u"c("_s + numbers.join(u", "_s) + u')');
    }
    RCall& add(const char* name, double value) { return add(name, std::vector{value}); }
    RCall& addText(const char* name, const std::string& text) {
        return add(name, u'"' + QString::fromStdString(text) + u'"');
    }
    RCall& addSizes(const char* name, const Subjects& subjects) {
        return subjects.perSequence.empty()
                   ? add(name, subjects.total)
                   : add(name, std::vector<double>(subjects.perSequence.begin(), subjects.perSequence.end()));
    }
    RCall& addTruth(const Scenario& scenario, Limits limits) {
        add("CV",
            scenario.equalVariances() ? std::vector{scenario.cv} : std::vector{scenario.cvTest.value(), scenario.cv});
        add("theta0", scenario.ratio);
        return limits == Limits{} ? *this : add("theta1", limits.lower).add("theta2", limits.upper);
    }
    [[nodiscard]] QString to(const char* function) const { return function + u"("_s + arguments_.join(u", "_s) + u')'; }

private:
    QStringList arguments_;
};

/// A 2×2 crossover depends on the mean of the two variances only.
Scenario withPooledCv(const Scenario& scenario) {
    return {scenario.equalVariances() ? scenario.cv : cvOfVariance(scenario.meanVariance()), scenario.ratio};
}

std::optional<QString> singleStageCall(const Plan& plan, const Scenario& scenario) {
    // The packages know nothing of how real data are treated.
    AcceptanceRule rule = plan.rule;
    rule.model = standardRule(rule.criterion).model;
    rule.decimals = AcceptanceRule{}.decimals;
    const std::string design = plan.layout.name();
    if (design == plan.layout.joinedSequences() || plan.welch() ||
        (plan.layout.hasFurtherTreatments() && plan.comparison == Comparison::Pairwise) ||
        plan.alphaRule.followsObservedCv())
        return std::nullopt;
    RCall call;
    call.add("alpha", plan.alpha).addText("design", design).addSizes("n", plan.subjects);
    if (rule.criterion == Criterion::Average) {
        const bool equivalent = rule.estimation == Estimation::Anova && (scenario.equalVariances() || design == "2x2");
        if (const Sides sides = sidesOf(rule.limits); equivalent && sides != Sides::Both)
            return call.addTruth(withPooledCv(scenario), {})
                .add("margin", sides == Sides::Lower ? rule.limits.lower : rule.limits.upper)
                .to("PowerTOST::power.noninf");
        return equivalent
                   ? std::optional(call.addTruth(withPooledCv(scenario), rule.limits).to("PowerTOST::power.TOST"))
                   : std::nullopt;
    }
    if (!rule.usesReference() || (design != "2x2x4" && design != "2x2x3" && design != "2x3x3"))
        return std::nullopt;
    call.addTruth(scenario, rule.limits).add("nsims", u"1e6"_s);
    if (rule == findRegulator("hc").scaledRule)
        return call.addText("regulator", "HC").to("PowerTOST::power.scABEL");
    if (rule == standardRule(rule.criterion))
        switch (rule.criterion) {
        case Criterion::ExpandingLimits:
            return call.addText("regulator", "EMA").to("PowerTOST::power.scABEL.sdsims");
        case Criterion::ScaledBound:
            return call.to("PowerTOST::power.RSABE");
        case Criterion::NarrowIndex:
            return call.to("PowerTOST::power.NTID");
        case Criterion::VariableNarrowIndex:
            return call.to("PowerTOST::power.HVNTID");
        default:
            return call.addText("SABE_test", "exact").to("PowerTOST::power.RSABE2L.sds");
        }
    if (rule.criterion != Criterion::ExpandingLimits || rule.estimation != Estimation::Anova || rule.scaling.widened ||
        rule.scaling.estimate != rule.limits)
        return std::nullopt;
    RCall regulator;
    regulator.addText("regulator", "USER")
        .add("r_const", rule.scaling.constant)
        .add("CVswitch", rule.scaling.switchCv)
        .add("CVcap", rule.scaling.capCv.value_or(kInfinity));
    return call.add("regulator", regulator.to("PowerTOST::reg_const")).to("PowerTOST::power.scABEL.sdsims");
}

void addFutility(RCall& call, const Staging& rule) {
    const std::optional<double> bound = rule.futilityCi ? rule.futilityCi : rule.futilityPe;
    call.addText("fCrit", rule.futilityCi ? "CI" : bound ? "PE" : "No");
    if (bound)
        call.add("fClower", *bound);
}

std::optional<QString> twoStageCall(const Plan& plan, const Scenario& scenario) {
    const bool parallel = plan.layout.parallel();
    const bool futility = plan.staging->futilityCi || plan.staging->futilityPe;
    const int n1 = plan.subjects.total;
    const int n2 = plan.staging->n2.at(n1);
    if (plan.layout.periods() > 2 || plan.mayReplicate())
        return std::nullopt;
    if (!typeOf(*plan.staging) || n1 % 2 != 0 || n2 % 2 != 0 || !plan.subjects.perSequence.empty() ||
        plan.staging->dropout1 > 0 || plan.staging->dropout2 > 0 || plan.staging->reestimationDf ||
        (plan.staging->futilityCi && plan.staging->futilityPe) ||
        (parallel && (futility || plan.staging->cap || !plan.staging->reestimates() || plan.staging->combines())))
        return std::nullopt;
    RCall call;
    call.add("alpha", std::vector{plan.staging->alpha1, plan.alpha})
        .addTruth(parallel ? scenario : withPooledCv(scenario), plan.rule.limits)
        .add("nsims", u"1e6"_s);
    if (!plan.staging->reestimates())
        return futility || plan.staging->stopAbove
                   ? std::nullopt
                   : std::optional(call.add("n", std::vector{1.0 * n1, 1.0 * n2}).to("Power2Stage::power.tsd.GS"));

    call.add("n1", n1)
        .add("targetpower", plan.staging->targetPower)
        .addText("pmethod", nameOf(plan.staging->powerMethod));
    if (!plan.staging->combines())
        call.addText("method", plan.staging->powerFirst() ? "C" : "B");
    if (plan.staging->powerFirst())
        call.add("alpha0", plan.nominalAlpha);
    const double stopAbove = plan.staging->stopAbove ? *plan.staging->stopAbove : kInfinity;
    if (const std::optional<double>& interim = plan.staging->interimRatio;
        interim && interim != plan.staging->assumedRatio) {
        const bool asUsePe =
            !plan.staging->assumedRatio && !futility && !plan.staging->cap && !parallel && !plan.staging->combines();
        return asUsePe ? std::optional(call.add("GMR", *interim)
                                           .add("usePE", u"TRUE"_s)
                                           .add("min.n2", n2)
                                           .add("Nmax", stopAbove)
                                           .to("Power2Stage::power.tsd"))
                       : std::nullopt;
    }
    if (!plan.staging->assumedRatio) {
        const bool asKaralis = plan.staging->powerFirst() && plan.staging->futilityPeFirst &&
                               plan.staging->futilityPe == plan.rule.limits.lower && !plan.staging->cap && n2 == 2 &&
                               !parallel;
        return asKaralis ? std::optional(call.add("Nmax", stopAbove).to("Power2Stage::power.tsd.KM")) : std::nullopt;
    }
    call.add("GMR", *plan.staging->assumedRatio).add("min.n2", n2);
    if (parallel)
        return call.add("Nmax", stopAbove)
            .addText("test", plan.test == ParallelTest::Student ? "t-test" : nameOf(plan.test))
            .to("Power2Stage::power.tsd.p");
    if (!plan.staging->combines() && !futility && !plan.staging->cap)
        return call.add("Nmax", stopAbove).to("Power2Stage::power.tsd");
    if (plan.staging->stopAbove || plan.staging->futilityPeFirst)
        return std::nullopt;
    call.add("max.n", plan.staging->cap ? *plan.staging->cap : kInfinity);
    if (!plan.staging->combines()) {
        // This function always has a futility rule; a bound of zero never stops a study.
        if (futility)
            addFutility(call, *plan.staging);
        else
            call.addText("fCrit", "PE").add("fClower", 0.0);
        return call.to("Power2Stage::power.tsd.fC");
    }
    addFutility(call, *plan.staging);
    const CombinationWeights& weights = plan.staging->weights;
    return call.add("weight", weights.second ? std::vector{weights.first, *weights.second} : std::vector{weights.first})
        .add("max.comb.test", weights.second ? u"TRUE"_s : u"FALSE"_s)
        .to("Power2Stage::power.tsd.in");
}

} // namespace

std::optional<QString> equivalentRCall(const Plan& plan, const Scenario& scenario) {
    if (!plan.rule.role().hasLevel() || plan.interactionSd > 0)
        return std::nullopt;
    return plan.staging ? twoStageCall(plan, scenario) : singleStageCall(plan, scenario);
}

} // namespace beplan
