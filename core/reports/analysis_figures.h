#pragma once

#include "core/reports/analysis_wording.h"

namespace beplan {

/// The interval on which each part's standing rests, against its limits.
Figure forestFigure(const StudyAnalysis& study);
/// Each subject's values under both treatments and, in a crossover, each subject's ratio. None for a summary.
std::vector<Figure> subjectFigures(const StudyAnalysis& study, std::size_t metric);
/// The decision scheme with the way that a part took; none outside a scheme.
std::optional<Figure> pathFigure(const DistinctPart& distinct);
/// Where its stage 1 fell in the plane of all results; none outside a scheme.
std::optional<Figure> interimFigure(const DistinctPart& distinct);

} // namespace beplan
