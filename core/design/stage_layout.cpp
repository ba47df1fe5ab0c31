#include "core/design/stage_layout.h"

#include <map>
#include <mutex>
#include <numeric>

namespace beplan {

struct StageLayout::Known {
    std::mutex mutex;
    std::map<int, StageShape> shapes;
};

StageLayout::StageLayout(const Layout& layout, Comparison comparison) : layout_(layout), comparison_(comparison) {
    checkStageable(layout);
    if (layout.parallel())
        factorOfOne_ = 4;
    if (layout.periods() <= 2)
        return;
    const LinearModel oneEach(layout, std::vector(sequences(), 1), Estimation::Anova, comparison);
    const auto enters = [comparison](char letter) {
        return comparison == Comparison::Pooled || letter == 'T' || letter == 'R';
    };
    factorOfOne_ = oneEach.varianceFactor() * sequences();
    dfOfEach_ = static_cast<int>(std::ranges::count_if(layout.sequences.front(), enters)) - 1;
    lostDf_ = dfOfEach_ * sequences() - oneEach.df().error;
    known_ = std::make_shared<Known>();
}

StageShape StageLayout::shapeOf(const std::vector<int>& perSequence) const {
    const int total = std::accumulate(perSequence.begin(), perSequence.end(), 0);
    const StageSizes sizes{perSequence.front(), total - perSequence.front()};
    if (sequences() == 2)
        return shapeOf(sizes);
    if (std::ranges::min(perSequence) == std::ranges::max(perSequence))
        return {sizes, varianceFactor(total), df(total)};
    return {sizes, LinearModel(layout_, perSequence, Estimation::Anova, comparison_).varianceFactor(), df(total)};
}

StageShape StageLayout::evenly(int subjects) const {
    const int inFirst = (subjects + sequences() - 1) / sequences();
    const StageSizes sizes{inFirst, subjects - inFirst};
    if (sequences() == 2)
        return shapeOf(sizes);
    if (subjects % sequences() == 0)
        return {sizes, varianceFactor(subjects), df(subjects)};
    const std::scoped_lock lock(known_->mutex);
    const auto [entry, added] = known_->shapes.try_emplace(subjects);
    if (added)
        entry->second = shapeOf(Subjects{subjects}.over(sequences()));
    return entry->second;
}

} // namespace beplan
