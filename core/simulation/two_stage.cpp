#include "core/simulation/two_stage.h"

#include "core/design/selection.h"
#include "core/exact/staged/replicate_stage.h"
#include "core/simulation/tabulated_crossover.h"

namespace beplan::simulation {
namespace {

/// Draws the second stages, and says whether each study passes in the end.
Block<bool> finishStudies(const TwoStageStudy& design, const FirstStages& first, Sampler& sampler, std::size_t studies,
                          std::span<std::int64_t> testPasses) {
    const StageShapes shapes = design.secondShapes(first.overall);
    MetricBlocks normals;
    drawNormals(sampler, design.law.lastNormals(), normals);
    std::vector<StageData> second = design.law.draw(Stage::Second, shapes, sampler);
    for (std::size_t metric = 0; metric < second.size(); ++metric) {
        second[metric].complete(normals[metric]);
        second[metric].moveTo(first.truths[metric]);
    }

    Block<bool> all = blockOf(true);
    for (std::size_t index = 0; index < design.tests.size(); ++index) {
        const std::size_t metric = design.tests[index].metric;
        const BothStages stages{first.data[metric], design.firstShapes, first.results[metric], second[metric], shapes};
        const Block<int> judged = first.judgedFinally(design, index);
        for (std::size_t study = 0; study < studies; ++study) {
            const bool pass = judged[study] != 0 ? design.finalRules[index].passes(stages, study)
                                                 : passed(first.own[index].branch[study]);
            testPasses[index] += static_cast<int>(pass);
            all[study] = all[study] && (pass || !design.tests[index].counts);
        }
    }
    return all;
}

void simulateStudies(const TwoStageStudy& design, Sampler& sampler, std::size_t studies, Tally& tally) {
    const FirstStages first(design, sampler);
    const Block<bool> all = finishStudies(design, first, sampler, studies, tally.testPasses);
    for (std::size_t study = 0; study < studies; ++study) {
        const Interim overall = first.overall.at(study);
        tally.count(overall.branch);
        if (overall.branch == Branch::Continue)
            tally.countSecondStage(overall.total - design.scheme().n1(), all[study], overall.replicate);
    }
}

} // namespace

TwoStageStudy::TwoStageStudy(std::vector<StagedTest> all, const Correlations& ofErrors)
    : tests(std::move(all)), prior(beliefsOf(tests), ofErrors), law(scheme().plan(), beliefsOf(tests), ofErrors),
      firstShapes(StageShapes::allAs(scheme().firstStage())) {
    for (const StagedTest& test : tests) {
        const auto resizes = [&test](const StagedTest& other) {
            return other.scheme->scales() && (other.metric != test.metric ||
                                              other.scheme->replicateVariance() < test.scheme->replicateVariance());
        };
        interimRules.emplace_back(test, std::ranges::any_of(tests, resizes));
        finalRules.emplace_back(test);
        if (test.scheme->scales())
            replicate = exact::ReplicateStage::shared(*test.scheme);
    }
}

void TwoStageStudy::alignFor(Variates& source) {
    if (scheme().plan().reviews() || scheme().plan().selects())
        return;
    aligned = AlignedNormal::suitedTo(FirstDraws(*this, prior.draw(source), source).passing(*this));
}

StageShapes TwoStageStudy::secondShapes(const Interims& interims) const {
    Block<int> keys;
    eachPoint([&, harmless = scheme().n1() + 24 * scheme().layout().sequences()](std::size_t point) {
        const int own = 2 * interims.total[point] + interims.replicate[point];
        keys[point] = interims.continues(point) ? own : 2 * harmless;
    });

    const int n1 = scheme().n1();
    StageShapes shapes;
    const std::scoped_lock lock(mutex_);
    for (std::size_t point = 0; point < kBlockSize; ++point) {
        const auto place = static_cast<std::size_t>(keys[point] - 2 * n1);
        if (place >= shapes_.size())
            shapes_.resize(2 * place);
        if (shapes_[place].total() == 0)
            shapes_[place] =
                place % 2 != 0 ? replicate->shapeOf(keys[point] / 2) : scheme().secondStage(keys[point] / 2);
        shapes.set(point, shapes_[place]);
    }
    return shapes;
}

FirstDraws::FirstDraws(const TwoStageStudy& study, std::vector<TrueValues> given, Variates& source)
    : truths(std::move(given)) {
    for (std::size_t metric = 0; metric < truths.size(); ++metric)
        source.normals(normals[metric]);
    data = study.law.draw(Stage::First, study.firstShapes, source);
    results.reserve(data.size());
    for (std::size_t metric = 0; metric < data.size(); ++metric) {
        data[metric].moveTo(truths[metric]);
        results.push_back(data[metric].results(study.firstShapes, study.scheme().plan()));
    }
}

Windows FirstDraws::passing(const TwoStageStudy& study) const {
    const auto test = std::ranges::find(study.tests, 0, &StagedTest::metric) - study.tests.begin();
    Windows windows = study.interimRules[test].passing(results.front());
    eachPoint([&windows, &stage = data.front()](std::size_t point) {
        windows.set(point, solved(windows.at(point), stage.estimate[point], stage.slope[point]));
    });
    return windows;
}

FirstStages::FirstStages(const TwoStageStudy& study, std::vector<TrueValues> given, Variates& source)
    : FirstDraws(study, std::move(given), source),
      weights(study.aligned ? study.aligned->place(passing(study), normals.front()) : blockOf(1.0F)) {
    correlate(study.law.lastNormals(), normals);
    for (std::size_t metric = 0; metric < data.size(); ++metric) {
        data[metric].complete(normals[metric]);
        results[metric].estimate = data[metric].estimate;
    }
    if (study.scheme().plan().selects())
        chooseCandidate(study, source);
    own.reserve(study.tests.size());
    for (std::size_t index = 0; index < study.tests.size(); ++index)
        own.push_back(study.interimRules[index].decide(results[study.tests[index].metric]));
    decide(study);
}

/// The second candidate takes the first one's place wherever its worst metric lies nearer to 100%. The variance of the
/// chosen one is independent of both estimates, so one draw serves either.
void FirstStages::chooseCandidate(const TwoStageStudy& study, Variates& source) {
    const std::vector<Belief>& beliefs = study.prior.beliefs();
    std::vector<TrueValues> rivals = truths;
    MetricBlocks errors;
    MetricBlocks ofRatios;
    for (std::size_t metric = 0; metric < data.size(); ++metric) {
        rivals[metric].mean = blockOf(static_cast<float>(std::log(beliefs[metric].scenario.ofProduct(1).ratio)));
        source.normals(errors[metric]);
        source.normals(ofRatios[metric]);
    }
    rivals = study.prior.withRatios(std::move(rivals), ofRatios);
    correlate(study.law.lastNormals(), errors);

    MetricBlocks estimates;
    Block<float> worstOfFirst{};
    Block<float> worstOfRival{};
    for (std::size_t metric = 0; metric < data.size(); ++metric) {
        const auto shared = static_cast<float>(candidatesCorrelation(beliefs[metric].scenario));
        eachPoint([&, apart = std::sqrt(1 - shared * shared)](std::size_t point) {
            const float error = shared * normals[metric][point] + apart * errors[metric][point];
            estimates[metric][point] = rivals[metric].mean[point] + data[metric].slope[point] * error;
            worstOfFirst[point] = std::max(worstOfFirst[point], std::abs(data[metric].estimate[point]));
            worstOfRival[point] = std::max(worstOfRival[point], std::abs(estimates[metric][point]));
        });
    }
    for (std::size_t metric = 0; metric < data.size(); ++metric)
        for (std::size_t point = 0; point < kBlockSize; ++point)
            if (worstOfRival[point] < worstOfFirst[point]) {
                results[metric].estimate[point] = data[metric].estimate[point] = estimates[metric][point];
                truths[metric].mean[point] = rivals[metric].mean[point];
            }
}

/// decideStage(), a step at a time for the whole block.
void FirstStages::decide(const TwoStageStudy& study) {
    Block<int> replicate{};
    for (const Interims& one : own)
        eachPoint([&](std::size_t point) { replicate[point] |= one.replicate[point]; });
    overall = {blockOf(Branch::PassFirstTest), {}, replicate};
    Block<int> passes = blockOf(1);
    bool first = true;
    for (std::size_t index = 0; index < own.size(); ++index) {
        const StagedTest& test = study.tests[index];
        if (test.counts)
            eachPoint([&, &one = own[index]](std::size_t at) { passes[at] &= passed(one.branch[at]) ? 1 : 0; });
        if (!test.role().steersStages())
            continue;
        Interims part = own[index];
        if (study.replicate) {
            Block<int> resized;
            eachPoint([&](std::size_t point) { resized[point] = replicate[point] - part.replicate[point]; });
            study.interimRules[index].makeReplicate(results[test.metric], resized, part);
        }
        if (std::exchange(first, false))
            overall.branch = part.branch;
        eachPoint([&, order = study.scheme().staging().order](std::size_t point) {
            overall.branch[point] = weightier(overall.branch[point], part.branch[point], order);
            overall.total[point] = std::max(overall.total[point], part.total[point]);
        });
    }
    eachPoint([&, n1 = study.scheme().n1()](std::size_t point) {
        const Branch branch = overall.branch[point];
        const int total = overall.total[point];
        const bool ends = branch != Branch::Continue;
        // A study that ends here passes by the tests that count, whichever ended it.
        const Branch byTests = passes[point] != 0 ? Branch::PassFirstTest : Branch::FailPowered;
        overall.branch[point] = both(ends, passed(byTests) != passed(branch)) ? byTests : branch;
        overall.total[point] = ends ? n1 : total;
        overall.replicate[point] &= ends ? 0 : 1;
    });
}

Block<int> FirstStages::judgedFinally(const TwoStageStudy& study, std::size_t test) const {
    const bool always = isJudgedFinally(study.scheme().staging(), study.tests[test].role(), Branch::PassFirstTest);
    Block<int> judged;
    eachPoint([&, &one = own[test], ifPassed = always ? 1 : 0](std::size_t point) {
        const int ifGoingOn = passed(one.branch[point]) ? ifPassed : 1;
        judged[point] = overall.continues(point) ? ifGoingOn : 0;
    });
    return judged;
}

Simulated twoStage(std::vector<StagedTest> tests, const Correlations& correlations, const EngineSettings& settings,
                   const Control& control) {
    const TwoStageStudy design(std::move(tests), correlations);
    return run(design.scheme().n1(), design.tests.size(), std::bind_front(simulateStudies, std::cref(design)), settings,
               control);
}

std::vector<SampledStudy> sampleTwoStages(std::vector<StagedTest> tests, const Correlations& correlations,
                                          std::size_t shown, std::uint64_t seed) {
    const TwoStageStudy design(std::move(tests), correlations);
    Sampler sampler(seed, 0);
    const FirstStages first(design, sampler);
    std::vector<std::int64_t> testPasses(design.tests.size());
    const Block<bool> all = finishStudies(design, first, sampler, kBlockSize, testPasses);
    std::vector<SampledStudy> studies;
    for (std::size_t study = 0; study < kBlockSize; ++study) {
        const StageResult seen = first.results[design.tests.at(shown).metric].at(study);
        const Interim overall = first.overall.at(study);
        studies.push_back({cvOfVariance(seen.variance), std::exp(seen.estimate), overall.total,
                           overall.branch == Branch::Continue ? all[study] : passed(overall.branch)});
    }
    return studies;
}

Characteristics twoStage(const TwoStageScheme& scheme, const Scenario& scenario, const EngineSettings& settings,
                         const Control& control) {
    const Plan& plan = scheme.plan();
    if (plan.layout.parallel() || scheme.scales() || !scheme.dependsOnVarianceOnly() || !plan.rule.role().hasLevel() ||
        mixesVariances(plan.layout, scenario))
        return twoStage({{&scheme, {scenario}}}, {}, settings, control).study;
    return run(scheme.n1(), 0, TabulatedCrossover(scheme, scenario), settings, control).study;
}

} // namespace beplan::simulation
