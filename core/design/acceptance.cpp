#include "core/design/acceptance.h"

#include "core/numerics/chi_law.h"
#include "core/numerics/distributions.h"

namespace beplan {
namespace {

/// The α quantile of the non-central t as a function of its non-centrality λ, interpolated where it is positive
/// (λ above the normal quantile) and continued as a straight line below.
Function noncentralQuantileCurve(double alpha, int df) {
    const double zero = -normalQuantile(alpha);
    const double scale = 2 + std::sqrt(df);
    const auto slopeAt = [=](double x) {
        const double excess = scale * x / (1 - x);
        return noncentralStudentQuantile(alpha, df, zero + excess) / excess;
    };
    return [zero, scale, slope = Chebyshev(slopeAt, {0, 1}, df < 8 ? 48 : 24)](double noncentrality) {
        const double excess = noncentrality - zero;
        return excess * slope(std::max(0.0, excess) / (scale + std::abs(excess)));
    };
}

} // namespace

std::vector<Component> componentsOf(const AcceptanceRule& rule) {
    if (rule.criterion == Criterion::NarrowIndex)
        return {Component::Scaled, Component::Average, Component::VarianceRatio};
    if (rule.criterion == Criterion::VariableNarrowIndex)
        return {Component::Average, Component::VarianceRatio};
    if (rule.switches() && rule.scaling.estimate)
        return {Component::Scaled, Component::Estimate};
    return {};
}

double Requirement::howeBound(double estimate, double se) const {
    const double meanMargin = (2 * t * std::abs(estimate) + (t * t + 1) * se) * se;
    return estimate * estimate - se * se - scaledLimit * scaledLimit +
           std::sqrt(meanMargin * meanMargin + referenceMargin * referenceMargin);
}

Interval Requirement::scaledInterval(double se) const {
    if (test == Test::None)
        return {};
    if (test == Test::NoncentralT) {
        const double half = se * (*noncentralQuantile)(scaledLimit / se);
        return {-half, half};
    }
    const double room = se * se + scaledLimit * scaledLimit;
    const double least = (t * t + 1) * se * se;
    const double squared = referenceMargin * referenceMargin;
    if (least * least + squared >= room * room) {
        const double atZero = std::max(0.0, howeBound(0, se));
        return {atZero + 1e-300, -atZero};
    }

    // The bound is convex and increasing in |d|, and not negative here. Each of Halley's steps triples the digits.
    const double rise = 2 * t * se;
    double half = std::min(scaledLimit - t * se, std::sqrt(room - referenceMargin));
    for (int step = 0; step < 50; ++step) {
        const double meanMargin = rise * half + least;
        const double square = meanMargin * meanMargin + squared;
        const double root = std::sqrt(square);
        const double bound = half * half - room + root;
        const double slope = 2 * half * root + rise * meanMargin;      // times the root
        const double bend = square * root + rise * rise * squared / 2; // half of it, times the root's cube
        const double change = bound * slope * square / (slope * slope * root - bound * bend);
        half -= change;
        if (std::abs(change) < 1e-3 * half)
            break;
    }
    return {-half, half};
}

Acceptance::Acceptance(const AcceptanceRule& rule, double alpha, DegreesOfFreedom df)
    : rule_(rule), df_(df), quantiles_(quantilesAt(alpha)), limits_(rule.limits.logarithmic()),
      estimateLimits_(rule.scaling.estimate ? rule.scaling.estimate->logarithmic() : Interval{}),
      switchVariance_(varianceOfCv(rule.scaling.switchCv)),
      capVariance_(varianceOfCv(rule.scaling.capCv.value_or(kInfinity))) {
    if (rule.scaling.widened)
        widened_ = rule.scaling.widened->logarithmic();
    if (rule.criterion == Criterion::NoncentralT)
        noncentralQuantile_ = std::make_shared<const Function>(noncentralQuantileCurve(alpha, df.reference));
}

Acceptance::Quantiles Acceptance::quantilesAt(double alpha) const {
    Quantiles quantiles{studentUpperQuantile(alpha, df_.error)};
    if (rule_.criterion == Criterion::ScaledBound || rule_.criterion == Criterion::NarrowIndex)
        quantiles.chiSquareShare = df_.reference / chiSquareQuantile(1 - alpha, df_.reference);
    if (rule_.comparesVariances())
        quantiles.fisher = fisherQuantile(alpha, df_.test, df_.reference);
    return quantiles;
}

Acceptance Acceptance::withAlphaByCv(Function alphaOfCv) const {
    Acceptance adaptive = *this;
    adaptive.alphaOfCv_ = std::move(alphaOfCv);
    return adaptive;
}

Acceptance Acceptance::withAlphaTable(const AlphaTable& table) const {
    Acceptance stepped = *this;
    stepped.bands_.clear();
    for (const auto& [cv, alpha] : table.bands)
        stepped.bands_.push_back({varianceOfCv(cv), quantilesAt(alpha)});
    return stepped;
}

Acceptance Acceptance::onlyAt(Interval cvs) const {
    Acceptance part = *this;
    part.counted_ = {varianceOfCv(cvs.lower), varianceOfCv(cvs.upper)};
    return part;
}

Acceptance::Quantiles Acceptance::quantilesGiven(double referenceVariance) const {
    if (!bands_.empty())
        return std::ranges::lower_bound(bands_, referenceVariance, {}, &Band::upToVariance)->quantiles;
    return alphaOfCv_ ? quantilesAt(alphaOfCv_(cvOfVariance(referenceVariance))) : quantiles_;
}

Acceptance Acceptance::only(Component component) const {
    Acceptance part = *this;
    part.component_ = component;
    return part;
}

bool Acceptance::usesReference() const {
    return rule_.usesReference() && component_ != Component::Estimate &&
           (component_ != Component::Average || alphaOfCv_ || !bands_.empty());
}

Requirement Acceptance::whole(double referenceVariance) const {
    using Test = Requirement::Test;
    if (rule_.criterion == Criterion::EstimateOnly)
        return {.constraint = limits_};
    const Quantiles quantiles = quantilesGiven(referenceVariance);
    Requirement asked{.test = Test::ConfidenceInterval, .limits = limits_, .t = quantiles.t};
    if (!rule_.usesReference())
        return asked;

    const double scaled = rule_.scaling.constant * std::sqrt(std::min(referenceVariance, capVariance_));
    asked.scaledLimit = scaled;
    asked.referenceMargin = scaled * scaled * std::abs(1 - quantiles.chiSquareShare);
    if (rule_.comparesVariances()) {
        asked.test = rule_.criterion == Criterion::NarrowIndex ? Test::HoweBound : Test::None;
        asked.constraint = limits_;
        asked.constraintT = quantiles.t;
        asked.maxTestVariance = rule_.maxSdRatio * rule_.maxSdRatio * quantiles.fisher * referenceVariance;
        return asked;
    }
    asked.constraint = estimateLimits_;
    if (referenceVariance <= switchVariance_)
        return asked;
    asked.limits = widened_.value_or(Interval{-scaled, scaled});
    if (referenceVariance >= capVariance_)
        return asked;
    if (rule_.criterion == Criterion::ScaledBound) {
        asked.test = Test::HoweBound;
    } else if (rule_.criterion == Criterion::NoncentralT) {
        asked.test = Test::NoncentralT;
        asked.scaledLimit *= 1 - 3.0 / (4 * df_.reference - 1);
        asked.noncentralQuantile = noncentralQuantile_.get();
    }
    return asked;
}

Requirement Acceptance::given(double referenceVariance) const {
    Requirement asked = whole(referenceVariance);
    if (component_ == Component::All)
        return asked;
    if (component_ != Component::Scaled)
        asked.test = Requirement::Test::None;
    if (component_ == Component::Average) {
        asked.constraint = limits_;
        asked.constraintT = asked.t;
    } else if (component_ != Component::Estimate) {
        asked.constraint = {};
    }
    if (component_ != Component::VarianceRatio)
        asked.maxTestVariance = kInfinity;
    return asked;
}

bool Acceptance::passes(double estimate, const Variances& observed) const {
    const Requirement asked = given(observed.reference);
    return observed.test <= asked.maxTestVariance && asked.passing(std::sqrt(observed.error)).contains(estimate);
}

std::vector<double> Acceptance::referenceBreaks() const {
    if (!rule_.switches())
        return {};
    std::vector<double> breaks{switchVariance_};
    if (!widened_)
        breaks.push_back(capVariance_);
    for (const Band& band : bands_)
        breaks.push_back(band.upToVariance);
    std::erase(breaks, kInfinity);
    std::ranges::sort(breaks);
    breaks.erase(std::unique(breaks.begin(), breaks.end()), breaks.end());
    return breaks;
}

double Acceptance::sdRatioUpperLimit(const Variances& observed) const {
    return std::sqrt(observed.test / observed.reference / quantiles_.fisher);
}

} // namespace beplan
