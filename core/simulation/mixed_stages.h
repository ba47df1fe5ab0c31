#pragma once
// The stages of a replicate layout in which T and R vary differently. The residual sum of squares is then no multiple
// of one chi-square, and the estimate may depend on it, so each stage is drawn from the general law of its linear
// model.

#include "core/simulation/stage_data.h"

#include <mutex>

namespace beplan::simulation {

enum class Stage { First, Second };

/// Threads may share one.
class MixedStages {
public:
    /// `ratios` are each metric's σ²wT/σ²wR.
    MixedStages(const Plan& plan, std::vector<double> ratios, const Correlations& ofErrors);
    /// One of those used last, since the law is the same at any CV.
    static std::shared_ptr<const MixedStages> shared(const Plan& plan, std::vector<double> ratios,
                                                     const Correlations& ofErrors);

    /// Into empty data, for a reference variance of 1.
    void draw(Stage stage, const StageShapes& shapes, Variates& source, std::vector<StageData>& data) const;

private:
    /// For each metric, with the residual sum of squares in place of SE².
    struct Laws {
        std::vector<SamplingLaw> each;
        std::vector<double> slopes;
    };
    /// A chi-square that some stage has.
    struct Term {
        std::size_t index = 0;
        Mixing mixing;
    };

    [[nodiscard]] Laws lawsOf(std::vector<int> perSequence) const;
    [[nodiscard]] Block<const Laws*> lawsOf(Stage stage, const StageShapes& shapes) const;
    void addChiSquares(const Block<const Laws*>& laws, Variates& source, std::vector<StageData>& data) const;

    Layout layout_;
    Comparison comparison_;
    std::vector<double> ratios_;
    Mixing ofCells_;
    std::vector<Term> terms_;
    Laws first_;
    mutable std::mutex mutex_;
    mutable std::vector<std::unique_ptr<const Laws>> second_; ///< by the evaluable subjects
};

} // namespace beplan::simulation
