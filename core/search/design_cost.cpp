#include "core/search/design_cost.h"

#include "core/design/checks.h"
#include "core/numerics/integer_search.h"

namespace beplan {

CostBasis::CostBasis(const Plan& plan, std::vector<double> cvs)
    : cvs_(std::move(cvs)), ratio_(plan.staging->assumedRatio.value_or(0.95)) {
    checkLimits(Field::Limits, plan.rule.limits);
    checkAlpha(Field::NominalAlpha, plan.nominalAlpha);
    checkRatioInside(Field::AssumedRatio, ratio_, plan.rule.limits);
    checkTargetPower(Field::InnerTargetPower, plan.staging->targetPower);
    checkCvs(cvs_);
    const StageLayout layout(plan.layout, plan.comparison);
    for (const double cv : cvs_)
        fixedSizes_.push_back(firstTrue(std::max(3, layout.sequences()), kMaxSubjects, 24, [&](int n) {
            return layout.df(n) > 0 &&
                   tostPower(PowerMethod::ShiftedT,
                             Tost::at(plan.nominalAlpha, plan.rule.limits.logarithmic(), layout.df(n)),
                             std::log(ratio_),
                             std::sqrt(varianceOfCv(cv) * layout.varianceFactor(n))) >= plan.staging->targetPower;
        }));
}

DesignCost designCost(const Plan& plan, const CostBasis& basis, const EngineSettings& settings, const Control& control,
                      CostParts parts) {
    const Evaluator evaluator(plan, settings);
    const Control quiet = control.quiet();
    const CostModel alone{[&](const Scenario& truth) { return evaluator.at(truth, quiet); },
                          [&](const Scenario& truth) { return evaluator.sizesAt(truth, quiet); },
                          [&](const Scenario& truth) { return evaluator.typeOneError(truth, quiet); }};
    return studyCost(plan, basis, alone, control, parts);
}

DesignCost studyCost(const Plan& plan, const CostBasis& basis, const CostModel& model, const Control& control,
                     CostParts parts) {
    constexpr std::array kRatios{0.70, 0.75, 0.80, 0.85, 0.90, 0.95, 1.00};
    const std::size_t count = basis.cvs().size();

    const auto weightedN = [&plan](const Characteristics& outcomes) {
        return plan.mayReplicate() || plan.selects()
                   ? outcomes.inAdministrationsOf(plan).meanN() / plan.layout.periods()
                   : outcomes.meanN();
    };
    DesignCost result{.typeOneErrors = std::vector<Probability>(count),
                      .powers = std::vector<Probability>(count),
                      .unpowered = std::vector<double>(count, 1.0)};
    std::vector<DesignCost> atEachCv(count);
    parallelFor(count, control, [&](std::size_t index) {
        const Scenario scenario{basis.cvs()[index], basis.ratio()};
        const Characteristics assumed = model.outcomes(scenario);
        result.powers[index] = assumed.power();
        DesignCost& own = atEachCv[index];
        own.expectedN = assumed.meanN();
        own.administrations = weightedN(assumed) * plan.layout.periods();
        if (plan.staging->powerFirst())
            result.unpowered[index] -= assumed[Branch::PassPowered] + assumed[Branch::FailPowered];
        if (parts != CostParts::All)
            return;
        result.typeOneErrors[index] = model.typeOneError(scenario);
        for (const double ratio : kRatios) {
            const double difference = weightedN(model.sizes(scenario.withRatio(ratio))) - basis.fixedSizes()[index];
            own.nDifference += difference / kRatios.size();
            own.cost += (difference > 1 ? difference * difference : difference) / kRatios.size();
        }
    });
    for (const DesignCost& own : atEachCv)
        for (const auto mean :
             {&DesignCost::cost, &DesignCost::nDifference, &DesignCost::expectedN, &DesignCost::administrations})
            result.*mean += own.*mean / static_cast<double>(count);
    return result;
}

} // namespace beplan
