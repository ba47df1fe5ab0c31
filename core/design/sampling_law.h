#pragma once
// The joint law of a single-stage study's statistics, derived from its sequences through the design matrix.

#include "core/design/layout.h"
#include "core/design/scenario.h"

namespace beplan {

enum class Estimation {
    Anova,    ///< the EMA's Method A; each treatment's variance from its own data alone
    Contrasts ///< intra-subject contrasts
};

/// What a comparison of T with R makes of the data of further treatments.
enum class Comparison {
    Pooled,  ///< they share the model and the residual variance
    Pairwise ///< they are left out (ICH M13A)
};

struct DegreesOfFreedom {
    int error = 0;     ///< of the estimate's standard error
    int reference = 0; ///< of s²wR; for parallel groups, of the reference group's variance
    int test = 0;
};

/// SE², s²wR and s²wT, or what something adds to them.
struct Variances {
    double error = 0;
    double reference = 0;
    double test = 0;
};

/// The general law, for the simulator. With z a vector of independent standard normals (the sequence × period means)
/// and independent chi-squares (the contrasts within sequences):
/// d = μ + estimate·z, and each variance is a weighted sum of the chi-squares plus the squares of its rows times z.
/// The number and meaning of the normals and chi-squares depend on the layout alone.
struct SamplingLaw {
    struct ChiSquare {
        int df = 0;
        Variances weight;
        double testShare = 0; ///< for contrasts of T with R, the share of their variance that comes from T
    };
    using Row = std::vector<double>;

    DegreesOfFreedom df;
    std::vector<ChiSquare> chiSquares;
    Row estimate;
    std::vector<Row> errorRows;
    std::vector<Row> referenceRows;
    std::vector<Row> testRows;
};

/// The law where it is simple enough to integrate: d is normal and independent of the variances,
/// s²wR = σ²wR·X/dfR, and SE² = errorPerReference·X + errorPerRest·Y for independent chi-squares X and Y.
struct SimpleLaw {
    DegreesOfFreedom df;
    double sd = 0; ///< of d
    double referenceVariance = 0;
    double testVariance = 0;
    double errorPerReference = 0;
    double errorPerRest = 0;
    int dfRest = 0;
    bool testVarianceIndependent = false; ///< s²wT is independent of X and Y
};

/// Whether a repeated treatment puts variances of different size into the ANOVA's residual, which leaves its t tests
/// approximate. Without one a crossover sees only the mean of the two variances.
bool mixesVariances(const Layout& layout, const Scenario& scenario);

/// A layout with its subjects and its way of estimating variances.
class LinearModel {
public:
    /// Throws InputError if the layout cannot estimate T − R in this way.
    LinearModel(Layout layout, std::vector<int> sizes, Estimation estimation,
                Comparison comparison = Comparison::Pooled, double interactionSd = 0);

    [[nodiscard]] DegreesOfFreedom df() const { return df_; }
    [[nodiscard]] bool hasInteraction() const { return interactionSd_ > 0; }
    /// var(d)/σ² with equal variances, and no interaction.
    [[nodiscard]] double varianceFactor() const { return varianceFactor_; }
    [[nodiscard]] SamplingLaw law(const Scenario& scenario) const;
    /// With the chi-squares of no df too, so that each has the same place for any number of subjects.
    [[nodiscard]] SamplingLaw lawWithEveryTerm(const Scenario& scenario) const;
    [[nodiscard]] std::optional<SimpleLaw> simpleLaw(const Scenario& scenario) const;

private:
    using Row = SamplingLaw::Row;

    void fitAnova();
    void fitContrasts();
    [[nodiscard]] int withinDf(char treatment) const;
    /// The variance of a subject's mean T minus mean R.
    [[nodiscard]] double contrastVariance(std::size_t sequence, const Scenario& scenario) const;
    [[nodiscard]] Row scaledByCell(Row row, const Scenario& scenario, double factor) const;

    Layout layout_;
    std::vector<int> sizes_;
    Estimation estimation_;
    bool pairwise_;
    double interactionSd_;
    DegreesOfFreedom df_;
    double varianceFactor_ = 0;
    /// By convention the carry-over term costs no df. The one it would take is drawn independently of the estimate.
    int carryOverDf_ = 0;
    double meanContrastFactor_ = 0; ///< SE² over the variance of the T − R contrasts
    // Over the cells (sequence × period), each cell's mean multiplied by √(its sequence's size):
    Row estimate_;
    std::vector<Row> errorRows_;
    std::vector<Row> referenceRows_;
    std::vector<Row> testRows_;
};

} // namespace beplan
