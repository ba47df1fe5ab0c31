#include "core/search/calibrated_alpha.h"

#include "core/design/checks.h"
#include "core/exact/fixed/unequal_variances.h"
#include "core/search/worst_case.h"

#include <nlopt.h>

namespace beplan {
namespace {

// These CVs are for a switch at 30%, and move with it.
constexpr std::array kBandEdges{0.24, 0.27, 0.31, 0.34, 0.37, 0.40, 0.44};
constexpr std::array kPowerCvs{0.20, 0.25, 0.30, 0.35, 0.40, 0.45, 0.50, 0.60, 0.80};
/// Where the level is held from the start. Any other CV at which it turns out to be exceeded is added.
constexpr std::array kFirstErrorCvs{0.20, 0.24, 0.27, 0.29, 0.30, 0.301, 0.315, 0.33, 0.36, 0.39, 0.42, 0.46, 0.50};
constexpr std::size_t kBands = kBandEdges.size() + 1;
constexpr double kCalibrationRatio = 0.90;
constexpr double kCalibrationTolerance = 1e-6;
constexpr double kLowestShare = 0.02; ///< of the nominal level, for any band's α
constexpr double kPrintedStep = 1e-4;
constexpr int kMostRounds = 25;

/// A probability of passing is a sum over the bands, and each term is a smooth function of that band's ln α.
using BandTerms = std::array<Chebyshev, kBands>;
using LogAlphas = std::array<double, kBands>;

double sumAt(const BandTerms& terms, const double* logAlphas, double* gradient) {
    constexpr double kStep = 1e-5;
    double sum = 0;
    for (std::size_t band = 0; band < kBands; ++band) {
        sum += terms[band](logAlphas[band]);
        if (gradient != nullptr)
            gradient[band] =
                (terms[band](logAlphas[band] + kStep) - terms[band](logAlphas[band] - kStep)) / (2 * kStep);
    }
    return sum;
}

class Calibration {
public:
    Calibration(const Plan& plan, const Control& control)
        : plan_(plan), control_(control.quiet()),
          nominal_(plan.nominalAlpha), range_{std::log(kLowestShare * nominal_), std::log(nominal_)} {
        for (const double edge : kBandEdges)
            edges_.push_back(std::round(1000 * moved(edge)) / 1000);
        edges_.push_back(kInfinity);
        const Interval totals = coveredSizes(plan);
        for (const double total : {totals.lower, totals.upper})
            if (total != plan.subjects.total)
                sizes_.push_back({static_cast<int>(total)});
    }

    AlphaTable run() {
        const double assumed = plan_.alphaRule.coverage.assumedRatio;
        const double ratio = isExact({{}, plan_.subjects, 1, assumed}) ? assumed : 1;
        if (!isExact({{}, plan_.subjects, 1, ratio}))
            return loweredToLevel({{{kInfinity, nominal_}}});
        for (const double cv : kPowerCvs)
            powers_.push_back(
                termsAt(plan_.subjects, Scenario::ofReferenceCv(moved(cv), ratio).withRatio(kCalibrationRatio), 4));
        for (const double cv : kFirstErrorCvs)
            hold({{}, plan_.subjects, moved(cv), ratio}, 0);
        AlphaTable table = printed(optimum());
        for (int round = 0; round < kMostRounds && holdWorstOfGrid(table); ++round)
            table = printed(optimum());
        for (int round = 0; round < kMostRounds; ++round) {
            const std::optional<WorstCase> worst = excessOf(table);
            if (!worst)
                return table;

            if (!isExact(*worst))
                break;
            // The first rounds only add the peak; later ones also allow for what the interpolation may have missed.
            hold(*worst, round < 3 ? 0 : (worst->error.value - nominal_) * (round - 2));
            table = printed(optimum());
        }
        return loweredToLevel(table);
    }

private:
    struct Bound {
        BandTerms error;
        double most = 0;
    };

    [[nodiscard]] double moved(double cv) const { return cv * plan_.rule.scaling.switchCv / 0.30; }

    [[nodiscard]] Evaluator evaluatorOf(const AlphaTable& table, const Subjects& size,
                                        const EngineSettings& settings) const {
        Plan plan = withSubjects(plan_, size);
        plan.alphaRule.table = table;
        return Evaluator(plan, settings);
    }

    [[nodiscard]] bool isExact(const WorstCase& point) const {
        return Evaluator(withAlpha(withSubjects(plan_, point.size), nominal_)).canBeExact(point.scenario());
    }

    [[nodiscard]] std::optional<WorstCase> excessOf(const AlphaTable& table) const {
        std::vector<std::optional<WorstCase>> each(sizes_.size());
        parallelFor(each.size(), control_, [&](std::size_t size) {
            each[size] = findExcess(evaluatorOf(table, sizes_[size], {.tolerance = tolerance()}),
                                    atAnyCv({{}, {moved(0.30)}}), control_);
        });
        return std::ranges::max(each, {},
                                [](const std::optional<WorstCase>& one) { return one ? one->error.value : 0; });
    }

    /// A table for many sizes and variances takes ten times the integrals, and makes do with coarser ones.
    [[nodiscard]] bool isWide() const { return plan_.alphaRule.coverage.isWide(); }
    [[nodiscard]] double tolerance() const { return isWide() ? 5 * kCalibrationTolerance : kCalibrationTolerance; }

    /// At each of the first CVs, holds the other size and ratio at which the table is furthest above the level. False
    /// if it is above at none.
    bool holdWorstOfGrid(const AlphaTable& table) {
        if (!isWide())
            return false;
        std::array<WorstCase, kFirstErrorCvs.size()> worst{};
        for (const Subjects& size : sizes_) {
            const Evaluator evaluator = evaluatorOf(table, size, roughly());
            for (const double ratio : coveredRatios(plan_))
                parallelFor(isExact({{}, size, 1, ratio}) ? worst.size() : 0, control_, [&](std::size_t cv) {
                    WorstCase point{{}, size, moved(kFirstErrorCvs[cv]), ratio};
                    point.error = evaluator.typeOneError(point.scenario());
                    worst[cv] = point.error.value > worst[cv].error.value ? point : worst[cv];
                });
        }
        const std::size_t known = bounds_.size();
        for (const WorstCase& point : worst)
            if (point.error.value > nominal_ && std::ranges::count(held_, keyOf(point)) == 0)
                hold(point, 0);
        return bounds_.size() > known;
    }

    /// Where the bands' terms cannot be integrated, or the solver finds no table, all its levels are lowered alike.
    [[nodiscard]] AlphaTable loweredToLevel(AlphaTable table) const {
        while (const std::optional<WorstCase> worst = excessOf(table))
            for (AlphaTable::Band& band : table.bands) {
                band.alpha = roundedAlpha(band.alpha * std::min(0.995, nominal_ / worst->error.value));
                if (band.alpha < kMinAlpha)
                    throw InputError(Field::Alpha,
                                     Message::tr("No table of alphas holds this design's type I error at the nominal "
                                                 "level; use more subjects."));
            }
        return table;
    }

    [[nodiscard]] BandTerms termsAt(const Subjects& size, const Scenario& scenario, int points) const {
        const LinearModel model = modelOf(withSubjects(plan_, size));
        BandTerms terms;
        parallelFor(kBands, control_, [&](std::size_t band) {
            const auto term = [&](double logAlpha) {
                const Acceptance acceptance(plan_.rule, std::exp(logAlpha), model.df());
                return exact::passProbability(acceptance.onlyAt({edges_[band], edges_[band + 1]}), model, scenario,
                                              isWide() ? roughly().accuracy() : Accuracy{kCalibrationTolerance})
                    .value;
            };
            terms[band] = Chebyshev(term, range_, isWide() ? std::min(points, 6) : points);
        });
        return terms;
    }

    static std::array<double, 3> keyOf(const WorstCase& point) {
        return {1.0 * point.size.total, point.cv, point.varianceRatio};
    }

    void hold(const WorstCase& point, double margin) {
        held_.push_back(keyOf(point));
        bounds_.push_back({termsAt(point.size, onLimit(plan_, point.scenario()), 7), nominal_ - margin});
        if (!plan_.rule.limits.symmetric())
            bounds_.push_back(
                {termsAt(point.size, onLimit(plan_, point.scenario(), NullLimit::Lower), 7), nominal_ - margin});
    }

    static double lostPower(unsigned /*count*/, const double* logAlphas, double* gradient, void* calibration) {
        double lost = 0;
        LogAlphas sum{};
        for (const BandTerms& power : static_cast<const Calibration*>(calibration)->powers_) {
            LogAlphas slopes{};
            lost -= sumAt(power, logAlphas, slopes.data());
            std::ranges::transform(sum, slopes, sum.begin(), std::minus());
        }
        if (gradient != nullptr)
            std::ranges::copy(sum, gradient);
        return lost;
    }

    static double excessError(unsigned /*count*/, const double* logAlphas, double* gradient, void* bound) {
        const auto& [error, most] = *static_cast<const Bound*>(bound);
        return sumAt(error, logAlphas, gradient) - most;
    }

    /// Whatever the solver returns is checked by run().
    [[nodiscard]] LogAlphas optimum() {
        const std::unique_ptr<nlopt_opt_s, decltype(&nlopt_destroy)> solver(nlopt_create(NLOPT_LD_SLSQP, kBands),
                                                                            nlopt_destroy);
        nlopt_set_lower_bounds1(solver.get(), range_.lower);
        nlopt_set_upper_bounds1(solver.get(), range_.upper);
        nlopt_set_min_objective(solver.get(), lostPower, this);
        for (Bound& bound : bounds_)
            nlopt_add_inequality_constraint(solver.get(), excessError, &bound, 1e-8);
        nlopt_set_xtol_abs1(solver.get(), 1e-6);
        nlopt_set_maxeval(solver.get(), 400);
        LogAlphas logAlphas{};
        logAlphas.fill(range_.middle());
        double lost = 0;
        nlopt_optimize(solver.get(), logAlphas.data(), &lost);
        return logAlphas;
    }

    /// Rounded down, and with neighbours of one α joined.
    [[nodiscard]] AlphaTable printed(const LogAlphas& logAlphas) const {
        const double steps = std::max(1 / kPrintedStep, std::pow(10.0, std::ceil(-range_.lower / std::log(10.0))));
        AlphaTable table;
        for (std::size_t band = 0; band < kBands; ++band) {
            const double alpha = std::min(nominal_, std::floor(std::exp(logAlphas[band]) * steps + 1e-4) / steps);
            if (!table.bands.empty() && table.bands.back().alpha == alpha)
                table.bands.pop_back();
            table.bands.push_back({edges_[band + 1], alpha});
        }
        return table;
    }

    Plan plan_;
    std::vector<Subjects> sizes_{plan_.subjects}; ///< the planned one, and the ends of those that are covered

    Control control_;
    double nominal_;
    Interval range_; ///< of ln α
    std::vector<double> edges_{0};
    std::vector<BandTerms> powers_;
    std::vector<Bound> bounds_;
    std::vector<std::array<double, 3>> held_; ///< their sizes, CVs and ratios
};

} // namespace

AlphaTable calibratedAlphas(const Plan& plan, const Control& control) {
    return Calibration(plan, control).run();
}

} // namespace beplan
