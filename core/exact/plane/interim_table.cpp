#include "core/exact/plane/interim_table.h"

#include "core/design/characteristics.h"
#include "core/numerics/integer_search.h"

#include <bit>

namespace beplan::exact {
namespace {

/// Relative to the standard error; fifty times the precision of the borders.
constexpr double kTooClose = 2e-5;

bool tooClose(double se, double border) {
    return std::abs(se - border) < kTooClose * se;
}

} // namespace

InterimTable::InterimTable(const TwoStageScheme& scheme)
    : map_(InterimMap::shared(scheme, EngineSettings{}.tolerance)), borders_(map_->sectorCount() * kRungs),
      hints_(kHintColumns * kHintRows) {
    for (int rung = 0; rung < std::min(kRungs, map_->ladder().rungs); ++rung)
        totals_.push_back(map_->totalOf(rung));
}

Interim InterimTable::interim(const StageResult& stage1) const {
    const TwoStageScheme& scheme = map_->scheme();
    const double estimate = map_->mirrored() ? std::abs(stage1.estimate) : stage1.estimate;
    const double poweredSe = heightOf(map_->poweredBorder(), estimate);
    if (tooClose(stage1.se, poweredSe))
        return scheme.interim(stage1);
    const bool powered = stage1.se <= poweredSe;
    const Branch branch = scheme.tests().gates(stage1.se, powered && scheme.staging().asksPower()).decide(estimate);
    if (branch != Branch::Continue)
        return {branch, scheme.n1()};
    const std::optional<std::size_t> sector = map_->sectorOf(estimate, powered);
    const std::optional<int> rung = sector ? rungOf(estimate, stage1.se, *sector) : std::nullopt;
    if (!rung)
        return scheme.interim(stage1);
    return goingOn(totals_[*rung], scheme.n1());
}

std::optional<int> InterimTable::rungOf(double estimate, double se, std::size_t sector) const {
    // The grid wraps around. The leading bits of a float make 32 rows of each doubling of the standard error.
    const auto column = static_cast<std::size_t>(static_cast<long long>(128 * estimate)) % kHintColumns;
    const std::size_t row = (std::bit_cast<std::uint32_t>(static_cast<float>(se)) >> 18U) % kHintRows;
    std::atomic<std::uint8_t>& hint = hints_[column * kHintRows + row];
    const int hinted = hint.load(std::memory_order_relaxed);

    const int last = static_cast<int>(totals_.size()) - 1;
    bool doubtful = false;
    const int rung = firstTrue(0, last, hinted - 1, [&](int tried) {
        std::atomic<const Border*>& known = borders_[sector * kRungs + tried];
        const Border* border = known.load(std::memory_order_acquire);
        if (border == nullptr)
            known = border = &map_->borderOf(tried, sector);
        const double height = heightOf(*border, estimate);
        doubtful = doubtful || tooClose(se, height);
        return se <= height;
    });
    if (hinted == 0)
        hint.store(static_cast<std::uint8_t>(rung + 1), std::memory_order_relaxed);
    const bool beyond = rung == last && last < map_->ladder().rungs - 1;
    return doubtful || beyond ? std::nullopt : std::optional(rung);
}

} // namespace beplan::exact
