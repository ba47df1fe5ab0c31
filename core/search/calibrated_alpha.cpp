#include "core/search/calibrated_alpha.h"

#include "core/exact/fixed/unequal_variances.h"
#include "core/numerics/memo.h"
#include "core/search/scaled_alpha.h"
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
    Calibration(const Plan& plan, const Scenario& atSwitch, const Control& control)
        : unadjusted_(plan, atSwitch, {.tolerance = kCalibrationTolerance}), model_(modelOf(plan)), atSwitch_(atSwitch),
          control_(control.quiet()),
          nominal_(plan.nominalAlpha), range_{std::log(kLowestShare * nominal_), std::log(nominal_)} {
        if (!unadjusted_.canBeExact(atSwitch))
            throw InputError(Field::Alpha,
                             Message::tr("Alpha cannot be calibrated for variances that differ this much; "
                                         "adjust it for the worst case."));
        for (const double edge : kBandEdges)
            edges_.push_back(std::round(1000 * moved(edge)) / 1000);
        edges_.push_back(kInfinity);
        for (const double cv : kPowerCvs)
            powers_.push_back(termsAt(atSwitch.withCv(moved(cv)).withRatio(kCalibrationRatio), 4));
        for (const double cv : kFirstErrorCvs)
            hold(moved(cv), 0);
    }

    AlphaTable run() {
        const Region anyCv = atAnyCv({{unadjusted_.plan().subjects}, {atSwitch_.cv}});
        for (int round = 0; round < kMostRounds; ++round) {
            AlphaTable table = printed(optimum());
            const WorstCase worst =
                findWorstCase(unadjusted_.withAlphaTable(table, atSwitch_.cv), anyCv, atSwitch_, control_);
            const double excess = worst.error.value - nominal_;
            if (excess <= worst.error.error)
                return table;
            // The first rounds only add the peak; later ones also allow for what the interpolation may have missed.
            hold(worst.cv, round < 3 ? 0 : excess * (round - 2));
        }
        throw InputError(Field::Alpha, Message::tr("No table of alphas holds this design's type I error at the nominal "
                                                   "level; use more subjects, or adjust alpha for the worst case."));
    }

private:
    struct Bound {
        BandTerms error;
        double most = 0;
    };

    [[nodiscard]] double moved(double cv) const { return cv * atSwitch_.cv / 0.30; }

    [[nodiscard]] BandTerms termsAt(const Scenario& scenario, int points) const {
        control_.checkpoint();
        BandTerms terms;
        for (std::size_t band = 0; band < kBands; ++band) {
            const auto term = [&](double logAlpha) {
                const Acceptance acceptance(unadjusted_.plan().rule, std::exp(logAlpha), model_.df());
                return exact::passProbability(acceptance.onlyAt({edges_[band], edges_[band + 1]}), model_, scenario,
                                              kCalibrationTolerance)
                    .value;
            };
            terms[band] = Chebyshev(term, range_, points);
        }
        return terms;
    }

    void hold(double cv, double margin) {
        const Scenario scenario = atSwitch_.withCv(cv);
        bounds_.push_back({termsAt(unadjusted_.onLimit(scenario), 7), nominal_ - margin});
        if (!unadjusted_.plan().rule.limits.symmetric())
            bounds_.push_back({termsAt(unadjusted_.onLimit(scenario, NullLimit::Lower), 7), nominal_ - margin});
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

    Evaluator unadjusted_;
    LinearModel model_;
    Scenario atSwitch_;
    Control control_;
    double nominal_;
    Interval range_; ///< of ln α
    std::vector<double> edges_{0};
    std::vector<BandTerms> powers_;
    std::vector<Bound> bounds_;
};

Memo<std::pair<Scenario, Plan>, AlphaTable>& calibratedTables() {
    static Memo<std::pair<Scenario, Plan>, AlphaTable> tables(256);
    return tables;
}

} // namespace

AlphaTable calibratedAlphas(const Plan& plan, const Scenario& assumed, const Control& control) {
    const Plan unadjusted = withoutLevel(plan);
    const Scenario atSwitch = variancesAt(plan.rule.scaling.switchCv, assumed);
    return calibratedTables().get({atSwitch, unadjusted},
                                  [&] { return Calibration(unadjusted, atSwitch, control).run(); });
}

void forgetCalibratedAlphas() {
    calibratedTables().clear();
}

} // namespace beplan
