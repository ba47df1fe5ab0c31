#include "core/exact/plane/over_plane.h"

#include "core/design/checks.h"
#include "core/exact/plane/size_distribution.h"

#include <numeric>

namespace beplan::exact {
namespace {

/// How the tolerance is shared out. The rest is for the map's borders, stage 2's tails, and the mismatch between the
/// sizes and stage 1.
constexpr double kShareOfBranches = 0.03;
constexpr double kShareOfSizes = 0.6;

/// The branches, and a bound on their errors. They add up to one.
std::pair<std::array<double, kBranches>, double> integrateBranches(const InterimMap& map, PlaneIntegral& integral,
                                                                   double budget) {
    std::array<const InterimMap::Region*, kBranches> regions{};
    for (std::size_t branch = 0; branch < kBranches; ++branch)
        regions[branch] = &map.regionOf(static_cast<Branch>(branch));
    constexpr auto kTooLarge = static_cast<std::size_t>(Branch::TooLarge);
    if (const int rungs = map.ladder().rungs; map.totalOf(rungs - 1) == 0)
        regions[kTooLarge] = &map.regionOf(Rungs{rungs - 1, rungs});
    const std::vector<RegionMass> masses = integral.integrate(regions, budget);

    std::array<double, kBranches> branches{};
    std::ranges::transform(masses, branches.begin(), &RegionMass::all);
    double& going = branches[static_cast<std::size_t>(Branch::Continue)];
    branches[kTooLarge] = map.totalOf(0) > 0 ? std::min(branches[kTooLarge], going) : going;
    going -= branches[kTooLarge];
    const double sum = std::accumulate(branches.begin(), branches.end(), 0.0);
    double error = std::abs(1 - sum) + integral.neglectedMass();
    for (std::size_t branch = 0; branch < kBranches; ++branch) {
        branches[branch] /= sum;
        error += masses[branch].error;
    }
    return {branches, error};
}

} // namespace

Characteristics characteristicsOverPlane(const TwoStageScheme& scheme, const Scenario& scenario, double tolerance,
                                         Depth depth, const Control& control) {
    const double borderError = InterimMap::kShareOfBorders * tolerance;
    const std::shared_ptr<const InterimMap> map = InterimMap::shared(scheme, tolerance);
    const TwoStageProblem problem(scheme, scenario);
    PlaneIntegral integral(*map, problem, tolerance);
    Characteristics result{.n1 = scheme.n1()};
    double branchError = 0;
    std::tie(result.branches, branchError) = integrateBranches(*map, integral, kShareOfBranches * tolerance);
    result.stageOneBound = branchError + borderError;

    const double going = result.stage2();
    SizeDistribution sizes = integrateSizes(*map, integral, going, kShareOfSizes * tolerance, depth, control);
    double sum = 0;
    for (const SizeShare& share : sizes.shares)
        sum += share.pass + share.fail;
    if (sum == 0 && going > 0)
        sizes.shares.push_back({map->totalOf(0), 0, going});
    // The sizes are made to add up to the branch. That is also a check: the two have no point in common.
    for (SizeShare& share : std::span(sizes.shares).first(sum > 0 ? sizes.shares.size() : 0)) {
        const double all = (share.pass + share.fail) * going / sum;
        share.pass = std::min(share.pass, all);
        share.fail = all - share.pass;
    }
    const double mismatch = std::abs(going - sum);
    result.secondStage = std::move(sizes.shares);
    result.bound = result.stageOneBound + std::max(sizes.error, mismatch) + 0.5 * mismatch +
                   (depth == Depth::Full ? going * integral.truncationError() : 0);

    const double typicalN2 = result.secondStage.empty() ? 0 : (result.meanN() - scheme.n1()) / std::max(going, 1e-300);
    const Staging& staging = scheme.staging();
    const int largest =
        std::min(staging.cap.value_or(kMaxTwoStageTotal), staging.stopAbove.value_or(kMaxTwoStageTotal));
    // The last border decides between the largest size and none, but moves only as much as lies near it.
    const double atLastBorder = std::min(borderError, result[Branch::TooLarge]);
    result.meanNBound = sizes.meanError + (integral.neglectedMass() + atLastBorder) * largest +
                        (mismatch + borderError) * (scheme.n1() + typicalN2);
    return result;
}

} // namespace beplan::exact
