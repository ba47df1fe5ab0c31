#include "core/simulation/two_stage.h"

#include "core/simulation/tabulated_crossover.h"

namespace beplan::simulation {
namespace {

Block<StageShape> sameSizes(StageShape sizes) {
    Block<StageShape> all;
    all.fill(sizes);
    return all;
}

Correlations ofEstimates(const std::vector<StagedTest>& tests, const Correlations& ofErrors) {
    if (tests.front().scheme().plan().layout.parallel())
        return ofErrors;
    std::vector<double> shares(metricsOf(tests));
    for (const StagedTest& test : tests)
        shares[test.metric] = test.testShare();
    return ofErrors.ofContrast(shares);
}

void simulateStudies(const TwoStageStudy& design, Sampler& sampler, std::size_t studies, Tally& tally) {
    const FirstStages first(design, sampler);
    const StageDraws second = design.draw(Stage::Second, first.secondSizes, sampler);
    for (std::size_t study = 0; study < studies; ++study) {
        const Interim overall = first.overall[study];
        const bool continues = overall.branch == Branch::Continue;
        bool all = true;
        for (std::size_t index = 0; index < design.tests.size(); ++index) {
            const StagedTest& test = design.tests[index];
            bool pass = passed(first.own[index][study].branch);
            if (continues && test.isJudgedFinally(first.own[index][study].branch))
                pass = test.passesFinally(first.draws.of(test.metric, study), second.of(test.metric, study));
            tally.testPasses[index] += static_cast<int>(pass);
            all = all && (pass || !test.counts);
        }
        tally.count(overall.branch);
        if (continues)
            tally.countSecondStage(overall.total - design.scheme().n1(), all, overall.replicate);
    }
}

} // namespace

StageDraws::StageDraws(Groups groups, const Block<StageShape>& sizes, const Mixing& mixing, Variates& source,
                       const std::optional<Mixing>& ofOneProduct, Normals normals)
    : parallel_(groups == Groups::Parallel), chiSquareCount_(parallel_ ? 2 : 1), sizes_(sizes) {
    const int productsApart = ofOneProduct ? 2 : 1;
    for (std::size_t group = 0; group < (parallel_ ? 2 : 1); ++group) {
        Block<float> df;
        std::ranges::transform(sizes, df.begin(), [&](const StageShape& n) {
            return static_cast<float>(std::max(0, !parallel_ ? n.df - productsApart * n.referenceDf
                                                             : (group == 0 ? n.sizes.first : n.sizes.second) - 1));
        });
        if (group > 0 || normals == Normals::All)
            drawNormals(source, mixing, normals_[group]);
        else
            std::fill_n(normals_[group].begin(), mixing.metrics, Block<float>{});
        drawChiSquares(source, mixing, df, chiSquares_[group]);
    }
    if (std::ranges::none_of(sizes, [](const StageShape& n) { return n.referenceDf > 0; }))
        return;
    chiSquareCount_ = 1 + productsApart;
    Block<float> df;
    std::ranges::transform(sizes, df.begin(), [](const StageShape& n) { return static_cast<float>(n.referenceDf); });
    for (int product = 1; product <= productsApart; ++product)
        drawChiSquares(source, ofOneProduct ? *ofOneProduct : mixing, df, chiSquares_[product]);
}

StageDraws::StageDraws(const MixedStages& law, Stage stage, const Block<StageShape>& sizes, Variates& source)
    : parallel_(false), chiSquareCount_(1), sizes_(sizes) {
    law.draw(stage, sizes, source, normals_[0], chiSquares_[0]);
}

TwoStageStudy::TwoStageStudy(std::vector<StagedTest> all, const Correlations& ofErrors)
    : tests(std::move(all)), correlations(ofEstimates(tests, ofErrors)), mixing(correlations, metricsOf(tests)) {
    if (scheme().plan().mayReplicate() && !std::ranges::all_of(tests, &Scenario::equalVariances, &StagedTest::scenario))
        ofOneProduct.emplace(ofErrors, metricsOf(tests));
    std::vector<Scenario> scenarios(mixing.metrics);
    for (const StagedTest& test : tests)
        scenarios[test.metric] = test.scenario();
    const Plan& plan = scheme().plan();
    if (std::ranges::any_of(scenarios, std::bind_front(mixesVariances, std::cref(plan.layout))))
        mixed = std::make_shared<const MixedStages>(plan, std::move(scenarios), ofErrors);
}

StageDraws TwoStageStudy::draw(Stage stage, const Block<StageShape>& sizes, Variates& source,
                               StageDraws::Normals normals) const {
    if (mixed)
        return {*mixed, stage, sizes, source};
    return {scheme().plan().groups(), sizes, mixing, source, ofOneProduct, normals};
}

FirstStages::FirstStages(const TwoStageStudy& study, Variates& source)
    : firstSizes(sameSizes(study.scheme().firstStage())), draws(study.draw(Stage::First, firstSizes, source)),
      own(study.tests.size()) {
    const std::vector<StagedTest>& tests = study.tests;
    for (std::size_t index = 0; index < own.size(); ++index) {
        Block<StageResult> results;
        for (std::size_t at = 0; at < kBlockSize; ++at)
            results[at] = tests[index].firstResult(draws.of(tests[index].metric, at));
        for (std::size_t at = 0; at < kBlockSize; ++at)
            own[index][at] = tests[index].interim(results[at]);
    }
    for (std::size_t at = 0; at < kBlockSize; ++at) {
        Interim& decided = overall[at] = decideStage(
            tests.size(), study.scheme().n1(),
            [&](std::size_t index) {
                return tests[index].role().steersStages() ? std::optional(own[index][at]) : std::nullopt;
            },
            [&](std::size_t index) {
                return tests[index].inReplicate(tests[index].firstResult(draws.of(tests[index].metric, at)));
            });
        if (decided.branch == Branch::Continue) {
            secondSizes[at] = tests.front().secondStage(decided);
            continue;
        }
        // A study that ends here passes by the tests that count, whichever ended it.
        bool passes = true;
        for (std::size_t index = 0; index < tests.size(); ++index)
            passes = passes && (passed(own[index][at].branch) || !tests[index].counts);
        if (passes != passed(decided.branch))
            decided.branch = passes ? Branch::PassFirstTest : Branch::FailPowered;
    }
}

Simulated twoStage(std::vector<StagedTest> tests, const Correlations& correlations, const EngineSettings& settings,
                   const Control& control) {
    const TwoStageStudy design(std::move(tests), correlations);
    return run(design.scheme().n1(), design.tests.size(), std::bind_front(simulateStudies, std::cref(design)), settings,
               control);
}

Characteristics twoStage(const TwoStageScheme& scheme, const Scenario& scenario, const EngineSettings& settings,
                         const Control& control) {
    const Plan& plan = scheme.plan();
    if (plan.layout.parallel() || scheme.scales() || !scheme.dependsOnVarianceOnly() || !plan.rule.role().hasLevel() ||
        mixesVariances(plan.layout, scenario))
        return twoStage({StagedTest(scheme, scenario, 0)}, {}, settings, control).study;
    return run(scheme.n1(), 0, TabulatedCrossover(scheme, scenario), settings, control).study;
}

} // namespace beplan::simulation
