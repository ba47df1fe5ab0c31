#pragma once
// The comparison along the CV, and the CVs at which another design takes the lead.

#include "core/planning/comparison.h"

namespace beplan {

/// The smallest CV from which one design is never dearer than another, up to the end of the range. A design of
/// a later tier counts as dearer.
struct Crossing {
    double cv = 0;
    std::size_t cheaper = 0;
    std::size_t dearer = 0;
    std::size_t point = 0; ///< the place of that CV among the points
};

struct BreakEven {
    std::vector<ComparedPoint> points; ///< by ascending CV
    /// Ascending. Only those at which `cheaper` is the cheapest of all, and `dearer` was so just before.
    std::vector<Crossing> crossings;
    std::size_t assumedPoint = 0;

    [[nodiscard]] const ComparedPoint& assumed() const { return points.at(assumedPoint); }
};

/// Receives some of the points before the rest are known.
using PointSink = std::function<void(const std::vector<ComparedPoint>&)>;

/// Of points that ascend in their CV.
std::vector<Crossing> crossingsOf(const std::vector<ComparedPoint>& points);

/// The points at these CVs, and between them at multiples of 0.5% wherever the lead may change. With type I errors.
std::vector<ComparedPoint> compareAlong(const Study& study, std::vector<double> cvs, double ratio,
                                        const Control& control = {}, const PointSink& partial = {});

/// Along comparisonCvs() and at the assumed CV, at the assumed ratio. The latest are remembered, and serve for any
/// assumed CV and any names and sizes of the designs. The study must be checked.
BreakEven findBreakEven(const Study& study, const Control& control = {}, const PointSink& partial = {});

} // namespace beplan
