#pragma once
// A study's designs, each sized anew for a CV and a ratio. These are the first metric's; the others stay as assumed.

#include "core/planning/cheapest_size.h"
#include "core/planning/results.h"

namespace beplan {

struct ComparedPoint {
    double cv = 0;
    double ratio = 0;
    std::vector<SizedDesign> designs;
    std::optional<std::size_t> winner;   ///< none if no design is eligible
    std::optional<std::size_t> runnerUp; ///< the best of the other eligible ones

    [[nodiscard]] bool leads(std::size_t design) const {
        return winner && designs[design].merit.isNoWorseThan(designs[*winner].merit);
    }
};

/// A ratio of the test's variance to the reference's is kept.
Study studyAt(Study study, double cv, double ratio);

/// The metric that needs the most subjects without scaling, whatever the design.
std::size_t hardestMetric(const Study& study);
/// The same study with this metric first, or the hardest, so that a comparison varies it.
Study ledByMetric(Study study, std::size_t metric);
Study ledByHardestMetric(const Study& study);

enum class Sizing {
    AllDesigns,
    Contenders ///< a new design only if no other is eligible
};

/// With the type I errors of the winner, the runner-up and those that they have displaced. The study must be checked.
ComparedPoint compareAt(const Study& study, double cv, double ratio, Sizing sizing = Sizing::AllDesigns,
                        const Control& control = {});
void assessRisks(const Study& study, ComparedPoint& point, const Control& control = {});

/// The CVs along which the window compares designs.
std::vector<double> comparisonCvs(const Study& study);
/// Round ratios from 1 to near the limit, on the side of the assumed one; ascending.
std::vector<double> comparisonRatios(const Study& study);

/// The study without all that a comparison at given CVs and ratios does not depend on.
Study comparedEssence(const Study& study);

struct WinnerMap {
    std::vector<double> cvs;
    std::vector<double> ratios;
    /// Row by row, a row for each ratio.
    std::vector<ComparedPoint> cells;
};

/// `partial` receives coarser maps first, with fewer CVs and ratios.
/// The latest maps are remembered.
WinnerMap findWinners(const Study& study, const Control& control = {},
                      const std::function<void(const WinnerMap&)>& partial = {});
} // namespace beplan
