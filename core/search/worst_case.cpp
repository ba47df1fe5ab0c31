#include "core/search/worst_case.h"

#include "core/design/checks.h"
#include "core/numerics/memo.h"

namespace beplan {
namespace {

/// The constant 0.760 is 0.760128 rounded, so just above the switch ABEL's limits are a hair narrower than below it
/// (124.995%), and the error is about 0.0001 higher. That artefact, within 0.1 points of CV, is stepped over.
double clearOfSwitch(const Plan& plan, double cv) {
    constexpr double kSliver = 0.001;
    if (!plan.rule.switches())
        return cv;
    const double corner = plan.rule.scaling.switchCv;
    const bool rounded = std::abs(plan.rule.limitsAt(corner + 1e-9).upper / plan.rule.limits.upper - 1) < 1e-4;
    return rounded && cv > corner && cv < corner + kSliver ? corner : cv;
}

std::vector<double> scanPoints(const Evaluator& evaluator, const Region& region, Engine engine) {
    const auto [lowest, highest] = std::ranges::minmax(region.cvs);
    if (!region.continuous || lowest == highest)
        return region.cvs;
    // Features are about as wide as the sampling error of the CV, 1/√(2·df) in relative terms.
    const double width = 1 / std::sqrt(2.0 * evaluator.plan().subjects.total);
    const double step = engine == Engine::Exact ? std::clamp(0.8 * width, 0.01, 0.1) : std::clamp(width, 0.05, 0.15);
    const int steps = std::max(2, static_cast<int>(std::ceil(std::log(highest / lowest) / step)));
    std::vector<double> cvs{lowest, highest};
    for (int point = 1; point < steps; ++point)
        cvs.push_back(clearOfSwitch(evaluator.plan(), lowest * std::pow(highest / lowest, 1.0 * point / steps)));
    // Scaling's error peaks on the corners of the limits.
    if (evaluator.plan().rule.switches())
        for (const double corner :
             {evaluator.plan().rule.scaling.switchCv, evaluator.plan().rule.scaling.capCv.value_or(kInfinity)})
            if (corner > lowest && corner < highest)
                cvs.push_back(corner);
    std::ranges::sort(cvs);
    cvs.erase(std::unique(cvs.begin(), cvs.end()), cvs.end());
    return cvs;
}

struct Peak {
    Probability error;
    double cv = 0;

    [[nodiscard]] double value() const { return error.value; }
};

/// The type I error along the CV, at one ratio of the variances.
class Profile {
public:
    Profile(const Evaluator& evaluator, const Region& region, double ratio, const Control& control)
        : evaluator_(evaluator), assumed_(Scenario::ofReferenceCv(Scenario().cv, ratio)), ratio_(ratio),
          engine_(evaluator.engineFor(assumed_)), cvs_(scanPoints(evaluator, region, engine_)),
          continuous_(region.continuous && cvs_.size() > 2), control_(control.quiet()) {}

    /// Looks at every other point of a continuum. The result is what the highest error is at least.
    double survey(const Control& control) {
        std::vector<double> cvs;
        for (std::size_t point = 0; point < cvs_.size(); ++point)
            if (!continuous_ || point % 2 == 0 || point + 1 == cvs_.size() || isCorner(cvs_[point]))
                cvs.push_back(cvs_[point]);
        lookAt(cvs, control);
        const auto atLeast = [](const Peak& peak) { return peak.value() - peak.error.margin(); };
        return atLeast(*std::ranges::max_element(scan_, {}, atLeast));
    }

    /// None if no error here reaches `floor`.
    std::optional<WorstCase> highest(double floor) {
        std::vector<double> between;
        for (std::size_t point = 1; point < scan_.size() && continuous_; ++point)
            if (std::max(ceilingAround(point - 1), ceilingAround(point)) >= floor)
                std::ranges::copy_if(cvs_, std::back_inserter(between),
                                     [&](double cv) { return cv > scan_[point - 1].cv && cv < scan_[point].cv; });
        lookAt(between, control_);
        const std::optional<Peak> found = engine_ == Engine::Exact ? climb(floor) : takeAfresh(floor);
        if (!found)
            return std::nullopt;
        return WorstCase{found->error, evaluator_.plan().subjects, found->cv, ratio_};
    }

private:
    /// Scaling's error has a kink on the corners of the limits.
    [[nodiscard]] bool isCorner(double cv) const {
        const AcceptanceRule& rule = evaluator_.plan().rule;
        return rule.switches() && (cv == rule.scaling.switchCv || cv == rule.scaling.capCv);
    }

    [[nodiscard]] Peak at(double cv, const EngineSettings& settings) const {
        return {evaluator_.with(settings).typeOneError(assumed_.withCv(cv), control_), cv};
    }

    [[nodiscard]] Peak closelyAt(double cv) const {
        return at(clearOfSwitch(evaluator_.plan(), cv), evaluator_.settings());
    }

    void lookAt(const std::vector<double>& cvs, const Control& control) {
        EngineSettings settings = cvs_.size() > 1 ? roughly(evaluator_.settings()) : evaluator_.settings();
        settings.runs = std::max(kMinRuns, settings.runs / 10);
        const std::size_t known = scan_.size();
        scan_.resize(known + cvs.size());
        parallelFor(cvs.size(), control, [&](std::size_t point) { scan_[known + point] = at(cvs[point], settings); });
        std::ranges::sort(scan_, {}, &Peak::cv);
    }

    [[nodiscard]] std::pair<Peak, Peak> neighboursOf(std::size_t point) const {
        return {scan_[point > 0 ? point - 1 : 0], scan_[std::min(point + 1, scan_.size() - 1)]};
    }

    /// A summit lies less far above its scan point than that lies above its lower neighbour.
    [[nodiscard]] double riseAt(std::size_t point) const {
        const auto [left, right] = neighboursOf(point);
        return continuous_ ? std::max(0.0, scan_[point].value() - std::min(left.value(), right.value())) : 0;
    }

    [[nodiscard]] double ceilingAround(std::size_t point) const {
        return scan_[point].value() + scan_[point].error.margin() + riseAt(point);
    }

    /// Close to the highest error between the neighbours of a scan point that is as high as they are.
    [[nodiscard]] Peak nearSummit(std::size_t point) const {
        const Peak& middle = scan_[point];
        const auto [left, right] = neighboursOf(point);
        const double before = std::log(middle.cv / left.cv);
        const double after = std::log(right.cv / middle.cv);
        const double ofLeft = (middle.value() - left.value()) * after;
        const double ofRight = (middle.value() - right.value()) * before;
        if (riseAt(point) > 0 && ofLeft + ofRight > 0 && !isCorner(middle.cv))
            return closelyAt(middle.cv * std::exp(0.5 * (ofLeft * after - ofRight * before) / (ofLeft + ofRight)));
        return middle.error.error <= evaluator_.settings().tolerance ? middle : closelyAt(middle.cv);
    }

    [[nodiscard]] Peak summit(std::size_t point, Peak best) const {
        const auto [left, right] = neighboursOf(point);
        // On a plateau there is none to find.
        if (riseAt(point) < 0.1 * evaluator_.settings().tolerance)
            return best;
        // On a corner or an end, the error falls on either side or the summit lies beside it.
        const double from = scan_[point].cv;
        const auto rises = [&, top = best.value()](const Peak& side) {
            constexpr double kProbe = 0.1;
            return side.cv != from && closelyAt(from * std::pow(side.cv / from, kProbe)).value() > top;
        };
        if (best.cv == from && !rises(left) && !rises(right))
            return best;
        const auto errorAt = [&](double logCv) {
            const Peak tried = closelyAt(std::exp(logCv));
            best = tried.value() > best.value() ? tried : best;
            return tried.value();
        };
        findMaximum(errorAt, {std::log(left.cv), std::log(right.cv)}, 11);
        return best;
    }

    [[nodiscard]] std::optional<Peak> climb(double floor) const {
        std::vector<std::size_t> tops;
        for (std::size_t point = 0; point < scan_.size(); ++point)
            if (const auto [left, right] = neighboursOf(point);
                !continuous_ || scan_[point].value() >= std::max(left.value(), right.value()))
                tops.push_back(point);
        std::ranges::stable_sort(tops, std::greater(), [this](std::size_t point) { return scan_[point].value(); });

        // A parabola misses a summit by less than this share of its rise; beside a corner or an end there is none.
        constexpr double kMissed = 0.02;
        std::optional<Peak> best;
        for (const std::size_t point : tops) {
            if (ceilingAround(point) < floor)
                continue;
            Peak near = nearSummit(point);
            if (near.value() + (near.cv == scan_[point].cv ? 1 : kMissed) * riseAt(point) >= floor)
                near = summit(point, near);
            if (!best || near.value() > best->value())
                best = near;
            floor = std::max(floor, near.value());
        }
        return best;
    }

    [[nodiscard]] std::optional<Peak> takeAfresh(double floor) const {
        constexpr std::size_t kFinalists = 3;
        std::vector<Peak> finalists = scan_;
        std::erase_if(finalists, [floor](const Peak& peak) { return peak.value() + peak.error.margin() < floor; });
        if (finalists.empty())
            return std::nullopt;
        std::ranges::sort(finalists, std::greater(), &Peak::value);
        finalists.resize(std::min(finalists.size(), kFinalists));
        for (Peak& peak : finalists)
            peak = at(peak.cv, finalEstimates(evaluator_.settings()));
        return std::ranges::max(finalists, {}, &Peak::value);
    }

    Evaluator evaluator_;
    Scenario assumed_;
    double ratio_;
    Engine engine_;
    std::vector<double> cvs_;
    bool continuous_;
    Control control_;
    std::vector<Peak> scan_; ///< by ascending CV
};

/// None if no error reaches `floor`.
std::optional<WorstCase> worstFrom(double floor, const Evaluator& evaluator, const Region& region,
                                   const Control& control) {
    checkCvs(region.cvs);
    const std::vector<double> ratios = coveredRatios(evaluator.plan());
    const auto count = static_cast<double>(ratios.size());
    std::vector<Profile> profiles;
    EngineSettings settings = evaluator.settings();
    double least = 0;
    for (const double ratio : ratios) {
        const double done = static_cast<double>(profiles.size()) / count;
        least = std::max(least, profiles.emplace_back(evaluator.with(settings), region, ratio, control)
                                    .survey(control.step(0.5 * done, 0.5 * (done + 1 / count))));
        // A choice of the exact engine is about what was assumed; the other ratios take whichever engine they need.
        if (settings.engine == Engine::Exact)
            settings.engine.reset();
    }
    std::vector<std::optional<WorstCase>> each(profiles.size());
    parallelFor(each.size(), control.step(0.5, 1),
                [&](std::size_t ratio) { each[ratio] = profiles[ratio].highest(std::max(floor, least)); });
    std::optional<WorstCase> worst;
    for (const std::optional<WorstCase>& own : each)
        if (own)
            worst = worst ? worseOf(*worst, *own) : own;
    return worst;
}

struct AnyCvQuestion {
    int subjects = 0; ///< first, since it tells most questions apart at once
    Interval cvs;
    EngineSettings settings;
    Plan plan;

    bool operator==(const AnyCvQuestion&) const = default;
};

} // namespace

EngineSettings finalEstimates(EngineSettings settings) {
    ++settings.seed;
    return settings;
}

WorstCase findWorstCase(const Evaluator& evaluator, const Region& region, const Control& control) {
    return worstFrom(0, evaluator, region, control).value();
}

std::optional<WorstCase> findExcess(const Evaluator& evaluator, const Region& region, const Control& control) {
    const std::optional<WorstCase> worst = worstFrom(evaluator.plan().nominalAlpha, evaluator, region, control);
    return worst && exceedsNominal(evaluator.plan(), worst->error) ? worst : std::nullopt;
}

WorstCase findWorstCase(const Plan& plan, const Region& region, const EngineSettings& settings,
                        const Control& control) {
    if (region.sizes.empty())
        throw InputError(!plan.staging ? Field::N : Field::N1, Message::tr("Give at least one number of subjects."));
    for (const Subjects& size : region.sizes)
        check(withSubjects(plan, size), Scenario::ofReferenceCv(Scenario().cv, plan.alphaRule.coverage.assumedRatio));
    std::vector<WorstCase> bySize(region.sizes.size());
    parallelFor(bySize.size(), control, [&](std::size_t size) {
        const Evaluator evaluator(withSubjects(plan, region.sizes[size]), settings, control.quiet());
        bySize[size] = findWorstCase(evaluator, region, bySize.size() == 1 ? control : control.quiet());
    });
    return *std::ranges::max_element(bySize, {}, [](const WorstCase& worst) { return worst.error.value; });
}

WorstCase worstCaseAtAnyCv(const Evaluator& evaluator, double assumedCv, const Control& control) {
    static Memo<AnyCvQuestion, WorstCase> known(2048);
    AnyCvQuestion question{evaluator.plan().subjects.total, riskRange(assumedCv), evaluator.settings(),
                           keepingAlpha(evaluator.plan(), evaluator.plan().subjects)};
    question.plan.rule.model = {};
    question.plan.alphaRule.assumedCv = 0;
    if (question.plan.alphaRule.followsObservedCv())
        question.plan.alpha = 0;
    return known.get(question, [&] {
        return findWorstCase(evaluator, {{}, {question.cvs.lower, question.cvs.upper}, true}, control);
    });
}

} // namespace beplan
