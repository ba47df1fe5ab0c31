#include "core/exact/plane/interim_map.h"

#include "core/design/combination_test.h"
#include "core/exact/plane/tracing.h"
#include "core/numerics/distributions.h"
#include "core/numerics/memo.h"
#include "core/numerics/roots.h"
#include "core/numerics/student_transform.h"

namespace beplan::exact {
namespace {

Tile stripOf(Interval estimates) {
    return {estimates, std::make_shared<const Arc>(Line{0, 0}), std::make_shared<const Arc>(Line{kPlaneExtent, 0})};
}

/// The estimates at which a rule jumps, and further out ever wider steps, so that far sectors need not be built.
std::vector<double> sectorEdges(const TwoStageScheme& scheme, bool mirrored) {
    const StageOneTests& tests = scheme.tests();
    std::vector<double> edges{0, -kPlaneExtent, kPlaneExtent, tests.hopefulEstimate.lower, tests.hopefulEstimate.upper};
    if (!scheme.staging().assumedRatio)
        edges.insert(edges.end(), {tests.limits.lower, tests.limits.upper});
    for (int doubling = 0; std::ldexp(tests.limits.width(), doubling) < kPlaneExtent; ++doubling)
        edges.insert(edges.end(),
                     {-std::ldexp(tests.limits.width(), doubling), std::ldexp(tests.limits.width(), doubling)});
    std::erase_if(edges, [&](double edge) { return std::isinf(edge) || (mirrored && edge < 0); });
    std::ranges::sort(edges);
    edges.erase(std::unique(edges.begin(), edges.end(), [](double a, double b) { return b - a < 1e-13; }), edges.end());
    return edges;
}

Tiles labelled(Tiles tiles, Branch branch) {
    std::erase_if(tiles, [&](const Tile& tile) { return tile.label != static_cast<int>(branch); });
    return tiles;
}

} // namespace

InterimMap::Region::Region(const InterimMap& map, Branch branch)
    : map_(map), branch_(branch), integrand_{map.df_, 1, std::sqrt(2 * map.df_), {}, &map.bytes_},
      patches_(map.sectorCount()) {
    map.bytes_ += sizeof(Region);
}

InterimMap::Region::Region(const InterimMap& map, Rungs rungs, std::optional<int> total)
    : Region(map, Branch::Continue) {
    rungs_ = rungs;
    if (!total)
        return;
    second_.emplace(map.scheme_, *total);
    if (map.scheme_.staging().combines())
        integrand_.complete = [&map, df = second_->df](kernels::PlanePoints& points) { map.addCriticals(points, df); };
    constexpr double kTypicalT = 2;
    integrand_.paceOfEstimate = std::sqrt(1 + second_->odds);
    integrand_.paceOfError = std::sqrt(2 * map.df_ + kTypicalT * kTypicalT * second_->odds);
}

const Patch& InterimMap::Region::patchIn(std::size_t sector) const {
    return patches_[sector].get([&] {
        Tiles tiles = rungs_ ? map_.tilesOf(*rungs_, sector) : labelled(map_.sectors_[sector].branches, branch_);
        if (second_)
            tiles = second_->cutAtKinks(cutAlong(tiles, map_.kinks_));
        return Patch(std::move(tiles), integrand_);
    });
}

InterimMap::InterimMap(const TwoStageScheme& scheme, double tolerance)
    : scheme_(scheme), ladder_(scheme.sizeLadder()), df_(scheme.firstStage().df),
      varianceFactor_(scheme.firstStage().varianceFactor),
      // The density of ln SE is at most about that of a normal variable with the variance 1/(2·df).
      precision_(kShareOfBorders * tolerance / (normalDensity(0) * std::sqrt(2 * df_))),
      mirrored_(std::abs(scheme.tests().limits.middle()) < 1e-14) {
    const Staging& staging = scheme.staging();
    const bool conditional = staging.sizing == SizeRule::ConditionalPower;
    if (staging.combines() && staging.weights.second.value_or(staging.weights.first) != staging.weights.first) {
        const double z = weightsMeetAt(staging.weights, -normalQuantile(scheme.plan().alpha));
        addEdges(scheme.tests().limits, normalToStudent(z, static_cast<int>(df_)), kinks_);
    }
    if (conditional && staging.powerMethod != PowerMethod::Exact)
        kinks_.push_back(powerBorder(0));
    if (staging.asksPower() || conditional)
        powered_ = powerBorder(staging.targetPower);
    const std::vector<double> edges = sectorEdges(scheme, mirrored_);
    for (std::size_t edge = 1; edge < edges.size(); ++edge)
        addSector({edges[edge - 1], edges[edge]});
    for (std::size_t branch = 0; branch < kBranches; ++branch)
        branches_.emplace_back(*this, static_cast<Branch>(branch));
}

std::shared_ptr<const InterimMap> InterimMap::shared(const TwoStageScheme& scheme, double tolerance) {
    using Shared = std::shared_ptr<const InterimMap>;
    constexpr std::size_t kMostBytes = 48'000'000;
    constexpr std::size_t kMostMaps = 128;
    static Memo<std::tuple<int, double, Plan>, Shared> maps(
        kMostBytes, [](const Shared& map) { return std::max<std::size_t>(map->bytes_, kMostBytes / kMostMaps); });
    return maps.get({scheme.n1(), tolerance, scheme.plan()},
                    [&] { return std::make_shared<const InterimMap>(scheme, tolerance); });
}

StageResult InterimMap::resultAt(double estimate, double se) const {
    return {estimate, se, df_, se * se / varianceFactor_};
}

/// Beneath it stage 1 has this power.
Border InterimMap::powerBorder(double power) const {
    const auto surplus = [&](double estimate, double se) {
        return scheme_.signedInterimPower(resultAt(estimate, se)) - power;
    };
    if (scheme_.staging().isBlinded()) {
        // The border is an ellipse around zero.
        const double reach = 1.1 * std::sqrt(df_ + 1) * scheme_.tests().poweredSe;
        Border border = mirrored_ ? Border() : traceBorder(surplus, {stripOf({-reach, 0})}, {}, precision_);
        std::ranges::move(traceBorder(surplus, {stripOf({0, reach})}, {}, precision_), std::back_inserter(border));
        return border;
    }
    if (scheme_.staging().poweredRatio()) {
        const auto atLog = [&](double logSe) { return surplus(0, std::exp(logSe)); };
        return straightBorder({std::exp(findRootOfDecreasing(atLog, std::log(0.1), 0.5, 1e-11)), 0});
    }
    // Beyond the limits the power is below the level, so it can be zero but never reach a target.
    const Interval limits = scheme_.tests().limits;
    Border border;
    for (const Interval half : {Interval{limits.lower, limits.middle()}, Interval{limits.middle(), limits.upper}})
        if (!mirrored_ || half.middle() > 0)
            std::ranges::move(traceBorder(surplus, {stripOf(half)}, {}, precision_), std::back_inserter(border));
    return border;
}

void InterimMap::addSector(Interval estimates) {
    const StageOneTests& tests = scheme_.tests();
    const bool asksPower = scheme_.staging().asksPower();
    std::vector<Border> borders;
    if (!scheme_.staging().reviews())
        addEdges(tests.limits, tests.tFirst, borders);
    addEdges(tests.futilityRegion, -tests.tFutility, borders);
    if (asksPower) {
        borders.push_back(powered_);
        if (tests.tPowered != tests.tFirst)
            addEdges(tests.limits, tests.tPowered, borders);
    }
    const auto add = [&](const Tiles& strip, bool isPowered) {
        Sector sector{.estimates = estimates, .powered = isPowered};
        sector.branches = partition(strip, borders, [&](double estimate, double se) {
            return static_cast<int>(tests.gates(se, asksPower && se <= heightOf(powered_, estimate)).decide(estimate));
        });
        sector.going = labelled(sector.branches, Branch::Continue);
        for (const Border& kink : kinks_)
            for (const Tile& tile : above(sector.going, kink))
                if (std::ranges::find(kink, tile.lower, &Stretch::arc) != kink.end())
                    sector.kinks.push_back({tile.range, tile.lower});
        sectors_.push_back(std::move(sector));
    };
    const Tiles strip{stripOf(estimates)};
    if (asksPower || powered_.empty()) {
        add(strip, false);
        return;
    }
    // Powered studies go on too, and are sized for another target.
    add(below(strip, powered_), true);
    add(above(strip, powered_), false);
}

std::optional<std::size_t> InterimMap::sectorOf(double estimate, bool powered) const {
    for (std::size_t sector = 0; sector < sectors_.size(); ++sector)
        if (sectors_[sector].estimates.contains(estimate) && sectors_[sector].powered == powered)
            return sector;
    return std::nullopt;
}

const Border& InterimMap::borderOf(int rung, std::size_t sector) const {
    std::unique_lock lock(mutex_);
    const Lazy<Border>& border = borders_[{rung, sector}];
    lock.unlock();
    return border.get([&] {
        const Sector& in = sectors_[sector];
        const auto surplus = [&](double estimate, double se) {
            return scheme_.sizeSurplus(ladder_.evaluable(rung), resultAt(estimate, se), in.powered);
        };
        // The bands grow thinner with the size, and their probabilities must stay smooth enough to be interpolated.
        constexpr double kThinFromTotal = 400;
        constexpr double kFinestPrecision = 5e-11;
        const double precision =
            std::max(kFinestPrecision, precision_ * std::min(1.0, kThinFromTotal / ladder_.evaluable(rung)));
        const bool kinked = scheme_.staging().sizing == SizeRule::ConditionalPower;
        Border traced = traceBorder(surplus, in.going, kinked ? std::span(in.kinks) : std::span<Stretch>(), precision);
        bytes_ += (traced.size() + 1) * (sizeof(Stretch) + sizeof(Arc));
        return traced;
    });
}

Tiles InterimMap::tilesOf(Rungs rungs, std::size_t sector) const {
    Tiles tiles = sectors_[sector].going;
    if (rungs.end < ladder_.rungs)
        tiles = below(tiles, borderOf(rungs.end - 1, sector));
    if (rungs.begin > 0 && !tiles.empty())
        tiles = above(tiles, borderOf(rungs.begin - 1, sector));
    return tiles;
}

const InterimMap::Region& InterimMap::regionOf(Rungs rungs, std::optional<int> total) const {
    const std::scoped_lock lock(mutex_);
    return regions_.try_emplace({rungs.begin, rungs.end, total.value_or(0)}, *this, rungs, total).first->second;
}

void InterimMap::addCriticals(kernels::PlanePoints& points, int df2) const {
    for (std::size_t point = 0; point < points.errors.size(); ++point) {
        const auto [lower, upper] =
            scheme_.conditionalCriticals(resultAt(points.estimates[point], points.errors[point]));
        points.tLower.push_back(normalToStudent(lower, df2));
        points.tUpper.push_back(normalToStudent(upper, df2));
        points.largestT = std::max({points.largestT, points.tLower.back(), points.tUpper.back()});
    }
}

} // namespace beplan::exact
