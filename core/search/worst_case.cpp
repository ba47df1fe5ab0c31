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
};

Peak highestOf(const std::vector<Peak>& peaks) {
    return *std::ranges::max_element(peaks, {}, [](const Peak& peak) { return peak.error.value; });
}

Peak climb(const Evaluator& evaluator, const Scenario& assumed, const std::vector<Peak>& scan, const Control& control) {
    const Peak best = highestOf(scan);
    std::vector<Peak> peaks{best};
    for (std::size_t point = 0; point < scan.size(); ++point) {
        const Peak& left = scan[point > 0 ? point - 1 : 0];
        const Peak& right = scan[std::min(point + 1, scan.size() - 1)];
        const double value = scan[point].error.value;
        // A summit lies less far above its scan point than that lies above its lower neighbour. On a plateau there is
        // none to find.
        const double rise = value - std::min(left.error.value, right.error.value);
        if (value < std::max(left.error.value, right.error.value) || value + rise < best.error.value ||
            rise < 0.1 * evaluator.settings().tolerance)
            continue;
        const auto errorAt = [&](double logCv) {
            const double cv = clearOfSwitch(evaluator.plan(), std::exp(logCv));
            return peaks.emplace_back(Peak{evaluator.typeOneError(assumed.withCv(cv), control), cv}).error.value;
        };
        findMaximum(errorAt, {std::log(left.cv), std::log(right.cv)}, 11);
    }
    return highestOf(peaks);
}

Peak simulateHighest(const Evaluator& evaluator, const Scenario& assumed, std::vector<Peak> scan,
                     const Control& control) {
    constexpr std::size_t kFinalists = 3;
    std::ranges::sort(scan, std::greater(), [](const Peak& peak) { return peak.error.value; });
    scan.resize(std::min(scan.size(), kFinalists));
    const EngineSettings fresh = finalEstimates(evaluator.settings());
    for (std::size_t index = 0; index < scan.size(); ++index)
        scan[index].error = evaluator.with(fresh).typeOneError(
            assumed.withCv(scan[index].cv), control.step(1.0 * index / scan.size(), (index + 1.0) / scan.size()));
    return highestOf(scan);
}

WorstCase worstAtRatio(const Evaluator& evaluator, const Region& region, double ratio, const Control& control) {
    const Scenario assumed = Scenario::ofReferenceCv(Scenario().cv, ratio);
    const Engine engine = evaluator.engineFor(assumed);
    EngineSettings scanning = evaluator.settings();
    scanning.runs = std::max(kMinRuns, scanning.runs / 10);
    const Evaluator scanner = evaluator.with(scanning);

    std::vector<Peak> scan;
    for (const double cv : scanPoints(evaluator, region, engine))
        scan.push_back({{}, cv});
    parallelFor(scan.size(), control.step(0, 0.5), [&](std::size_t point) {
        scan[point].error = scanner.typeOneError(assumed.withCv(scan[point].cv), control.quiet());
    });

    Peak worst = highestOf(scan);
    if (engine == Engine::Simulation)
        worst = simulateHighest(evaluator, assumed, scan, control.step(0.5, 1));
    else if (region.continuous && scan.size() > 2)
        worst = climb(evaluator, assumed, scan, control.quiet());
    return {worst.error, evaluator.plan().subjects, worst.cv, ratio};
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
    checkCvs(region.cvs);
    const std::vector<double> ratios = coveredRatios(evaluator.plan());
    const auto count = static_cast<double>(ratios.size());
    WorstCase worst = worstAtRatio(evaluator, region, ratios.front(), control.step(0, 1 / count));
    // A choice of the exact engine is about what was assumed; the other ratios take whichever engine they need.
    EngineSettings settings = evaluator.settings();
    if (settings.engine == Engine::Exact)
        settings.engine.reset();
    for (std::size_t index = 1; index < ratios.size(); ++index)
        worst = worseOf(worst, worstAtRatio(evaluator.with(settings), region, ratios[index],
                                            control.step(index / count, (index + 1) / count)));
    return worst;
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
