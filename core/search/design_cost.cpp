#include "core/search/design_cost.h"

#include "core/design/checks.h"
#include "core/numerics/integer_search.h"

namespace beplan {

CostBasis::CostBasis(const Plan& plan, std::vector<double> cvs)
    : cvs_(std::move(cvs)), ratio_(plan.staging->assumedRatio.value_or(0.95)) {
    if (plan.staging->replicateAbove || plan.layout.periods() > 2)
        throw InputError(Field::Method, Message::tr("Xu's cost is defined for unscaled designs in a 2x2 crossover or "
                                                    "parallel groups; choose one of these, or compare the designs."));
    checkLimits(Field::Limits, plan.rule.limits);
    checkAlpha(Field::NominalAlpha, plan.nominalAlpha);
    checkRatioInside(Field::AssumedRatio, ratio_, plan.rule.limits);
    checkTargetPower(Field::InnerTargetPower, plan.staging->targetPower);
    checkCvs(cvs_);
    for (const double cv : cvs_) {
        const double variance = (!plan.layout.parallel() ? 2 : 4) * varianceOfCv(cv);
        fixedSizes_.push_back(firstTrue(3, kMaxSubjects, 24, [&](int n) {
            return tostPower(PowerMethod::ShiftedT, Tost::at(plan.nominalAlpha, plan.rule.limits.logarithmic(), n - 2),
                             std::log(ratio_), std::sqrt(variance / n)) >= plan.staging->targetPower;
        }));
    }
}

std::size_t DesignCost::worstError() const {
    return std::ranges::max_element(typeOneErrors, {}, &Probability::value) - typeOneErrors.begin();
}

std::size_t DesignCost::leastPower() const {
    return std::ranges::min_element(powers, {}, &Probability::value) - powers.begin();
}

DesignCost designCost(const Plan& plan, const CostBasis& basis, const EngineSettings& settings,
                      const Control& control) {
    constexpr std::array kRatios{0.70, 0.75, 0.80, 0.85, 0.90, 0.95, 1.00};
    const std::size_t count = basis.cvs().size();
    const Evaluator evaluator(plan, {basis.cvs().front(), basis.ratio()}, settings);
    DesignCost result{.typeOneErrors = std::vector<Probability>(count),
                      .powers = std::vector<Probability>(count),
                      .unpowered = std::vector<double>(count, 1.0)};
    std::vector<std::array<double, kRatios.size() + 1>> means(count);
    parallelFor(count, control, [&](std::size_t index) {
        const Scenario scenario{basis.cvs()[index], basis.ratio()};
        const Characteristics assumed = evaluator.at(scenario, control.quiet());
        result.powers[index] = assumed.power();
        result.typeOneErrors[index] = evaluator.typeOneError(scenario, control.quiet());
        means[index].back() = assumed.meanN();
        if (plan.staging->powerFirst())
            result.unpowered[index] -= assumed[Branch::PassPowered] + assumed[Branch::FailPowered];
        for (std::size_t ratio = 0; ratio < kRatios.size(); ++ratio)
            means[index][ratio] = evaluator.sizesAt(scenario.withRatio(kRatios[ratio]), control.quiet()).meanN();
    });
    for (std::size_t index = 0; index < count; ++index) {
        result.expectedN += means[index].back() / static_cast<double>(count);
        for (std::size_t ratio = 0; ratio < kRatios.size(); ++ratio) {
            const double difference = means[index][ratio] - basis.fixedSizes()[index];
            const auto points = static_cast<double>(count * kRatios.size());
            result.nDifference += difference / points;
            result.cost += (difference > 1 ? difference * difference : difference) / points;
        }
    }
    return result;
}

std::vector<double> costGrid(Interval cvs) {
    checkCv(Field::Cv, cvs.lower);
    checkCv(Field::Cv, cvs.upper);
    std::vector<double> grid;
    for (int step = 0; cvs.lower + 0.05 * step < cvs.upper - 1e-9; ++step)
        grid.push_back(std::round(1e12 * (cvs.lower + 0.05 * step)) / 1e12);
    grid.push_back(cvs.upper);
    return grid;
}

} // namespace beplan
