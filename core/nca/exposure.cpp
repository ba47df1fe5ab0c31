#include "core/nca/exposure.h"

#include <algorithm>

namespace beplan::analysis {

namespace {

constexpr int kFewestInFit = 3;

/// The regression of ln C on time, a point at a time (Welford).
class LogRegression {
public:
    void add(const CurvePoint& point) {
        const double x = point.time - meanX_;
        const double y = std::log(point.value) - meanY_;
        ++count_;
        const double weight = (count_ - 1.0) / count_;
        meanX_ += x / count_;
        meanY_ += y / count_;
        xx_ += weight * x * x;
        xy_ += weight * x * y;
        yy_ += weight * y * y;
    }

    /// None unless it falls.
    [[nodiscard]] std::optional<TerminalFit> fit() const {
        if (count_ < kFewestInFit || !(xy_ < 0))
            return std::nullopt;
        return TerminalFit{-xy_ / xx_, meanY_ - xy_ / xx_ * meanX_,
                           1 - (1 - xy_ * xy_ / (xx_ * yy_)) * (count_ - 1) / (count_ - 2)};
    }

private:
    int count_ = 0;
    double meanX_ = 0;
    double meanY_ = 0;
    double xx_ = 0;
    double xy_ = 0;
    double yy_ = 0;
};

/// The last values after the peak, as many as give an adjusted R² within 0.0001 of the best.
std::vector<std::size_t> bestPoints(const std::vector<CurvePoint>& curve, std::size_t peak) {
    constexpr double kAsGood = 1e-4;
    std::vector<std::size_t> points;
    LogRegression regression;
    double best = -kInfinity;
    std::size_t longest = 0;
    for (std::size_t at = curve.size(); at-- > peak + 1;) {
        if (curve[at].value <= 0)
            continue;
        points.push_back(at);
        regression.add(curve[at]);
        if (const std::optional<TerminalFit> fit = regression.fit(); fit && fit->adjustedR2 > best - kAsGood) {
            best = std::max(best, fit->adjustedR2);
            longest = points.size();
        }
    }
    points.resize(longest);
    return points;
}

std::optional<TerminalFit> terminalFit(const std::vector<CurvePoint>& curve, std::size_t peak, const Profile& profile) {
    const std::vector<std::size_t> best = bestPoints(curve, peak);
    std::vector<std::size_t> points;
    LogRegression regression;
    for (std::size_t at = 0; at < curve.size(); ++at) {
        const SampleUse use = curve[at].sample ? profile.samples[*curve[at].sample].use : SampleUse::OutOfFit;
        if (curve[at].value > 0 &&
            (use == SampleUse::InFit || (use == SampleUse::AsFound && !best.empty() && at >= best.back()))) {
            points.push_back(at);
            regression.add(curve[at]);
        }
    }
    std::optional<TerminalFit> fit = regression.fit();
    if (fit)
        fit->points = std::move(points);
    return fit;
}

double logarithmicMean(double from, double to) {
    return from == to ? from : (from - to) / std::log(from / to);
}

} // namespace

std::optional<Exposure> Exposure::of(const Profile& profile, const ProfileRules& rules) {
    Exposure found;
    found.rules_ = rules;
    std::vector<CurvePoint>& curve = found.curve_;
    curve.reserve(profile.samples.size() + 1);
    curve.emplace_back();
    double before = 0;
    int predoses = 0;
    for (std::size_t at = 0; at < profile.samples.size(); ++at) {
        const Sample& sample = profile.samples[at];
        if (!sample.counts())
            continue;
        if (sample.nominal > 0) {
            curve.push_back({sample.time, sample.value, at});
            continue;
        }
        before += sample.value;
        ++predoses;
        // At steady state an earlier day's trough is not this dose's.
        if (!rules.atSteadyState() || sample.nominal > -rules.tau.value() / 2) {
            curve.front() = {0, sample.value, at};
            found.predose_ = sample.value;
        }
    }
    if (curve.size() == 1)
        return std::nullopt;
    if (rules.substance == Substance::Endogenous) {
        if (predoses == 0)
            throw InputError(Field::DataFile, Message::tr("The profile that begins in row %1 has no pre-dose value, "
                                                          "and so no baseline. Add it, or exclude that period.")
                                                  .with(profile.samples.front().row));
        for (CurvePoint& point : curve)
            point.value = std::max(0.0, point.value - before / predoses);
    }
    if (rules.atSteadyState() && found.withinInterval().size() < 3)
        throw InputError(kLastDoseField,
                         Message::tr("The profile that begins in row %1 has hardly a sample within the dosing interval "
                                     "of %2 h. If the times count from the first dose, give the time of the last.")
                             .with(profile.samples.front().row, *rules.tau));
    if (rules.atSteadyState() && !found.predose_)
        curve.front().value = std::ranges::min(found.withinInterval().subspan(1), {}, &CurvePoint::value).value;
    const std::span<const CurvePoint> within = found.withinInterval();
    found.peak_ = static_cast<std::size_t>(std::ranges::max_element(within, {}, &CurvePoint::value) - within.begin());
    for (std::size_t at = 0; at < curve.size(); ++at)
        found.last_ = curve[at].value > 0 ? at : found.last_;
    found.fit_ = terminalFit(curve, found.peak_, profile);
    return found;
}

std::span<const CurvePoint> Exposure::withinInterval() const {
    return {curve_.begin(),
            std::ranges::upper_bound(curve_, rules_.atSteadyState() ? rules_.tau.value() + 1e-9 : kInfinity, {},
                                     &CurvePoint::time)};
}

double Exposure::lowest() const {
    return std::ranges::min(withinInterval(), {}, &CurvePoint::value).value;
}

bool Exposure::fallsExponentially(const CurvePoint& from, const CurvePoint& to) const {
    return rules_.trapezoids == Trapezoids::LinearUpLogDown && from.value > to.value && to.value > 0;
}

std::optional<double> Exposure::at(double time) const {
    const auto next = std::ranges::lower_bound(curve_, time - 1e-9, {}, &CurvePoint::time);
    if (next == curve_.end())
        return curve_.back().value == 0 ? std::optional(0.0) : fit_ ? std::optional(fit_->at(time)) : std::nullopt;
    if (next == curve_.begin() || next->time <= time)
        return next->value;
    const CurvePoint& from = *(next - 1);
    const double share = (time - from.time) / (next->time - from.time);
    return fallsExponentially(from, *next) ? from.value * std::pow(next->value / from.value, share)
                                           : from.value + share * (next->value - from.value);
}

std::optional<double> Exposure::area(Interval hours) const {
    const double end = std::isfinite(hours.upper) ? hours.upper : last().time;
    if (!at(end))
        return std::nullopt;
    double sum = 0;
    for (std::size_t next = 1; next <= curve_.size(); ++next) {
        const CurvePoint& from = curve_[next - 1];
        const bool beyond = next == curve_.size();
        const Interval part{std::max(hours.lower, from.time), beyond ? end : std::min(end, curve_[next].time)};
        if (part.width() <= 0)
            continue;
        const double left = part.lower == from.time ? from.value : at(part.lower).value();
        const double right = !beyond && part.upper == curve_[next].time ? curve_[next].value : at(part.upper).value();
        const bool exponential = beyond ? left > 0 && right > 0 : fallsExponentially(from, curve_[next]);
        sum += part.width() * (exponential ? logarithmicMean(left, right) : (left + right) / 2);
    }
    return sum;
}

std::optional<double> Exposure::extrapolatedShare() const {
    if (!fit_)
        return std::nullopt;
    const double rest = last().value / fit_->rate;
    return rest / (rest + area({0, kInfinity}).value());
}

} // namespace beplan::analysis
