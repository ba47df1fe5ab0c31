#include "core/planning/break_even.h"

#include "core/numerics/memo.h"

namespace beplan {
namespace {

constexpr double kCrossingSteps = 200; ///< in a CV of 100%

/// Whether the cheapest design at either end may be overtaken on the way to the other. Between its steps in size the
/// cost of one stage is level, so its line and another may cross twice between two points that are in the same order.
bool leadMayChange(const Study& study, const ComparedPoint& left, const ComparedPoint& right) {
    if (left.winner != right.winner)
        return true;
    if (!left.winner)
        return false;
    const std::size_t leader = *left.winner;
    const auto steps = [&](std::size_t design) {
        return !study.designs[design].design.staging && left.designs[design].n != right.designs[design].n;
    };
    const double highest = std::max(left.designs[leader].merit.cost, right.designs[leader].merit.cost);
    for (std::size_t other = 0; other < left.designs.size(); ++other)
        if (other != leader &&
            std::min(left.designs[other].merit.tier, right.designs[other].merit.tier) <=
                left.designs[leader].merit.tier &&
            (steps(leader) || steps(other)) &&
            std::min(left.designs[other].merit.cost, right.designs[other].merit.cost) < highest)
            return true;
    return false;
}

std::vector<double> cvsInDoubt(const Study& study, const std::vector<ComparedPoint>& points) {
    std::vector<double> cvs;
    for (std::size_t index = 1; index < points.size(); ++index) {
        const ComparedPoint& left = points[index - 1];
        const ComparedPoint& right = points[index];
        const double middle = std::round(kCrossingSteps * (left.cv + right.cv) / 2) / kCrossingSteps;
        if (middle > left.cv + 1e-9 && middle < right.cv - 1e-9 && leadMayChange(study, left, right))
            cvs.push_back(middle);
    }
    return cvs;
}

struct LineQuestion {
    double ratio = 0;
    std::vector<double> cvs;
    Study study;
    bool operator==(const LineQuestion&) const = default;
};

Memo<LineQuestion, std::vector<ComparedPoint>>& comparedLines() {
    static Memo<LineQuestion, std::vector<ComparedPoint>> lines(32);
    return lines;
}

std::vector<ComparedPoint> rememberedLine(const Study& study, const std::vector<double>& cvs, const Control& control,
                                          const PointSink& partial = {}) {
    LineQuestion question{study.metrics.front().scenario.ratio, cvs};
    question.study = comparedEssence(study);
    return comparedLines().get(question, [&] { return compareAlong(study, cvs, question.ratio, control, partial); });
}

} // namespace

std::vector<Crossing> crossingsOf(const std::vector<ComparedPoint>& points) {
    std::vector<Crossing> crossings;
    const std::size_t designs = points.empty() ? 0 : points.front().designs.size();
    for (std::size_t cheaper = 0; cheaper < designs; ++cheaper)
        for (std::size_t dearer = 0; dearer < designs; ++dearer) {
            std::size_t from = points.size();
            while (from > 0 &&
                   points[from - 1].designs[cheaper].merit.isNoWorseThan(points[from - 1].designs[dearer].merit))
                --from;
            if (from == 0 || from == points.size() || points[from - 1].winner != dearer || !points[from].leads(cheaper))
                continue;
            // Of several that are equally cheap there, the first stands for all.
            if (std::ranges::count(crossings, from, &Crossing::point) == 0)
                crossings.push_back({points[from].cv, cheaper, dearer, from});
        }
    std::ranges::sort(crossings, {}, &Crossing::point);
    return crossings;
}

std::vector<ComparedPoint> compareAlong(const Study& study, std::vector<double> cvs, double ratio,
                                        const Control& control, const PointSink& partial) {
    std::vector<ComparedPoint> points;
    const auto add = [&](const std::vector<double>& more, const Control& part) {
        const std::size_t known = points.size();
        points.resize(known + more.size());
        // The highest CVs take longest, so they start first.
        parallelFor(more.size(), part, [&](std::size_t index) {
            points[known + index] =
                compareAt(study, more[more.size() - 1 - index], ratio, Sizing::AllDesigns, control.quiet());
        });
        std::ranges::sort(points, {}, &ComparedPoint::cv);
    };
    if (constexpr std::size_t kWorthAnOutline = 8; partial && cvs.size() > kWorthAnOutline) {
        const std::vector outline{cvs.front(), cvs[cvs.size() / 3], cvs[2 * cvs.size() / 3]};
        add(outline, control.quiet());
        partial(points);
        std::erase_if(cvs, [&outline](double cv) { return std::ranges::count(outline, cv) > 0; });
    }
    add(cvs, control.step(0, 0.6));
    while (!(cvs = cvsInDoubt(study, points)).empty())
        add(cvs, control.quiet());

    // Neighbours often share a size, whose worst case two threads would both compute; so they start far apart.
    const std::size_t half = (points.size() + 1) / 2;
    parallelFor(points.size(), control.step(0.6, 1),
                [&](std::size_t index) { assessRisks(study, points[index / 2 + index % 2 * half], control.quiet()); });
    return points;
}

BreakEven findBreakEven(const Study& study, const Control& control, const PointSink& partial) {
    BreakEven found{rememberedLine(study, comparisonCvs(study), control, partial)};
    const double assumed = study.metrics.front().scenario.cv;
    const auto place = std::ranges::lower_bound(found.points, assumed - 1e-12, {}, &ComparedPoint::cv);
    found.assumedPoint = static_cast<std::size_t>(place - found.points.begin());
    if (place == found.points.end() || place->cv > assumed + 1e-12)
        found.points.insert(place, rememberedLine(study, {assumed}, control.quiet()).front());
    found.crossings = crossingsOf(found.points);
    return found;
}

} // namespace beplan
