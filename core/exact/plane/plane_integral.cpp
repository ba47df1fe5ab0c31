#include "core/exact/plane/plane_integral.h"

#include "core/numerics/distributions.h"

#include <numbers>

namespace beplan::exact {
namespace {

/// Shares of the tolerance: what one sector may hold and still be left out, and each cut-off tail of stage 2.
constexpr double kNegligibleSector = 1e-3;
constexpr double kSecondStageTail = 1e-2;

/// Refinements after which an integral gives up and reports the error that it has.
constexpr std::size_t kMostRefinements = 600;

constexpr int kHighestChiOrder = 16;

std::vector<kernels::PlaneLaw> lawsOf(const TwoStageProblem& problem, bool mirrored) {
    std::vector<kernels::PlaneLaw> laws;
    for (const double side : mirrored ? std::vector{1.0, -1.0} : std::vector{1.0}) {
        laws.emplace_back(problem.chi, side * problem.mean, problem.sd);
        if (!problem.scheme.plan().selects())
            continue;
        laws.back().rival = {side * problem.otherMean, problem.correlation};
        laws.emplace_back(problem.chi, side * problem.otherMean, problem.sd).rival = {side * problem.mean,
                                                                                      problem.correlation};
    }
    return laws;
}

/// Each level gains a factor of about twenty.
std::size_t firstLevelAt(double tolerance) {
    return tolerance > 5e-5 ? 0 : tolerance > 2e-6 ? 1 : tolerance > 1e-7 ? 2 : 3;
}

/// The Gauss rule for Φ of a line with this slope in stage 2's chi variable; none if the line is too steep for one.
const GaussRule* gaussRuleFor(const Sequel& second, double slope, int extraNodes) {
    // The chi variable's standard deviation is near 1/√2. The error of n nodes falls as the 2n-th power of this.
    const double spread = slope / std::numbers::sqrt2;
    if (spread > 0.8 || second.df == 0)
        return nullptr;
    const double order = 2 + 8 * spread * std::sqrt(spread) + extraNodes * std::max(1.0, 3 * spread);
    return order < kHighestChiOrder + 1 ? &chiRule(second.df, static_cast<int>(order)) : nullptr;
}

} // namespace

PlaneIntegral::PlaneIntegral(const InterimMap& map, const TwoStageProblem& problem, double tolerance)
    : map_(map), problem_(problem), laws_(lawsOf(problem, map.mirrored())), tail_(kSecondStageTail * tolerance),
      deviate_(-normalQuantile(tail_)), firstLevel_(firstLevelAt(tolerance)),
      phi_(tolerance > 50 * kernels::kRoughPhiError ? kernels::Phi::Rough : kernels::Phi::Precise) {
    for (const kernels::PlaneLaw& law : laws_)
        for (std::size_t sector = 0; sector < map.sectorCount(); ++sector) {
            allViews_.push_back({sector, &law});
            const double bound = map.regionOf(Branch::Continue).patchIn(sector).massBound(law);
            if (bound > kNegligibleSector * tolerance)
                goingViews_.push_back({sector, &law});
            else
                neglected_ += bound;
        }
}

double PlaneIntegral::truncationError() const {
    // That of the t statistics which stand for the conditional errors, at the deviates that carry weight.
    constexpr double kTransformError = 1e-9;
    return 3 * tail_ + kTransformError + (phi_ == kernels::Phi::Rough ? 2 * kernels::kRoughPhiError : 0);
}

kernels::PlaneMass PlaneIntegral::atLevel(const Leaf& leaf, const std::optional<Sequel>& second,
                                          std::size_t level) const {
    const kernels::PlanePoints& points = leaf.patch->points(level);
    const kernels::PlaneLaw& law = *leaf.law;
    if (!second)
        return {kernels::planeMass(points, law), 0};
    const int extraNodes = kExtraNodesByLevel[level];
    const auto ruleFor = [&](double slope) {
        return kernels::SecondStageRule{second->chi,    second->df > 0 ? second->chi.range(deviate_) : Interval{0, 0},
                                        deviate_,       gaussRuleFor(*second, slope, extraNodes),
                                        2 * extraNodes, phi_};
    };
    const Interval limits = map_.scheme().tests().limits;
    const double sd2 = std::sqrt(problem_.variance * second->varianceFactor);
    if (map_.scheme().staging().combines())
        return kernels::combinedMass(points, law, ruleFor(points.largestT / second->chi.centre),
                                     {(limits.lower - law.mean) / sd2, (limits.upper - law.mean) / sd2});

    const double slope =
        std::hypot(law.sd, sd2) / (sd2 * second->slant) * std::sqrt((second->df + 2) / (law.df + second->df + 1));
    return kernels::pooledMass(points, law, ruleFor(slope),
                               {limits, second->unit * std::sqrt(problem_.variance), second->slant, sd2, slope});
}

void PlaneIntegral::refine(Leaf& leaf, const std::optional<Sequel>& second) const {
    // At a kink two levels can agree by accident, so an error may shrink only so much from one to the next. Where the
    // rules converge slowly, it is also larger than their difference.
    const bool rough = second && second->rough();
    const double least = leaf.level ? (rough ? 0.2 : 0.02) * leaf.error : 0;
    const double safety = rough ? 5 : 1.5;
    if (!leaf.level) {
        // Regions without a stage 2 are cheap, and are asked for more digits.
        leaf.level = firstLevel_ + (second ? 0 : 1);
        leaf.mass = atLevel(leaf, second, *leaf.level);
    }
    const kernels::PlaneMass finer = atLevel(leaf, second, ++*leaf.level);
    leaf.error = std::max(
        {least, safety * std::abs(finer.all - leaf.mass.all), safety * std::abs(finer.passing - leaf.mass.passing)});
    leaf.mass = finer;
}

std::vector<RegionMass> PlaneIntegral::integrate(std::span<const InterimMap::Region* const> regions, double budget) {
    double error = 0;
    leaves_.clear();
    const auto push = [&](const Leaf& leaf) {
        error += leaf.error;
        leaves_.push_back(leaf);
        std::ranges::push_heap(leaves_, {}, &Leaf::error);
    };
    const auto open = [&](const Patch& patch, const kernels::PlaneLaw* law, std::size_t region) {
        if (!patch.empty())
            push({.patch = &patch, .law = law, .region = region, .error = patch.massBound(*law)});
    };
    for (std::size_t region = 0; region < regions.size(); ++region)
        for (const View& view : regions[region]->goesOn() ? goingViews_ : allViews_)
            open(regions[region]->patchIn(view.sector), view.law, region);

    for (std::size_t refinements = 0; error > budget && refinements < kMostRefinements * regions.size();) {
        std::ranges::pop_heap(leaves_, {}, &Leaf::error);
        Leaf worst = leaves_.back();
        leaves_.pop_back();
        error -= worst.error;
        if (!worst.patch->resolves(problem_.sd) || worst.level == kExtraNodesByLevel.size() - 1) {
            for (const Patch& half : worst.patch->halves())
                open(half, worst.law, worst.region);
        } else {
            refinements += static_cast<std::size_t>(worst.level.has_value());
            refine(worst, regions[worst.region]->sequel());
            push(worst);
        }
    }
    std::vector<RegionMass> masses(regions.size());
    for (const Leaf& leaf : leaves_) {
        masses[leaf.region].all += leaf.mass.all;
        masses[leaf.region].passing += leaf.mass.passing;
        masses[leaf.region].error += leaf.error;
    }
    return masses;
}

RegionMass PlaneIntegral::integrate(const InterimMap::Region& region, double budget) {
    return integrate(std::array{&region}, budget).front();
}

} // namespace beplan::exact
