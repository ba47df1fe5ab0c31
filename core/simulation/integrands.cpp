#include "core/simulation/integrands.h"

#include "core/simulation/reduced_law.h"

namespace beplan::simulation {
namespace {

class SingleStageIntegrand {
public:
    SingleStageIntegrand(ReducedTests reduced, const Correlations& correlations, std::vector<std::size_t> controls)
        : mixing_(correlations, metricsOf(reduced.tests)), draws_(std::move(reduced.tests), correlations),
          slopes_(std::move(reduced.slopes)), controls_(std::move(controls)) {}

    PointValues operator()(QuasiSampler& sampler) const { return (*this)(draws_.prior().draw(sampler), sampler); }

    PointValues operator()(const std::vector<TrueValues>& truths, QuasiSampler& sampler) const {
        NormalBoxes boxes(mixing_, sampler);
        const std::vector<BlockStatistics> drawn = draws_.draw(truths, sampler);
        PointValues values;
        values.tests.reserve(drawn.size());
        for (std::size_t index = 0; index < drawn.size(); ++index) {
            const SingleStageTest& test = draws_.tests()[index];
            Windows windows = test.passing(drawn[index]);
            eachPoint([&windows, &centre = drawn[index].estimate, &scale = truths[test.metric].scale,
                       slope = static_cast<float>(slopes_[index])](std::size_t point) {
                windows.set(point, solved(windows.at(point), centre[point], slope * scale[point]));
            });
            values.tests.push_back(windows.masses());
            boxes.narrow(test.metric, windows);
        }
        values.study = boxes.probabilities();
        for (const std::size_t index : controls_)
            values.controls.push_back(values.tests[index]);
        return values;
    }

private:
    Mixing mixing_;
    SingleStageDraws draws_;
    std::vector<double> slopes_;
    std::vector<std::size_t> controls_;
};

class TwoStageIntegrand {
public:
    TwoStageIntegrand(std::vector<StagedTest> tests, const Correlations& correlations,
                      const std::vector<std::size_t>& controls)
        : design_(std::move(tests), correlations) {
        for (const std::size_t test : controls)
            controls_.push_back({test, {design_.scheme().plan(), {design_.tests[test].belief}, {}}});
    }

    void align() {
        QuasiSampler pilot(0);
        design_.alignFor(pilot);
    }

    PointValues operator()(QuasiSampler& sampler) const { return (*this)(design_.prior.draw(sampler), sampler); }

    PointValues operator()(const std::vector<TrueValues>& truths, QuasiSampler& sampler) const {
        const FirstStages first(design_, truths, sampler);
        NormalBoxes boxes(design_.law.lastNormals(), sampler);
        const QuasiSampler atStageTwo = sampler;
        const StageShapes shapes = design_.secondShapes(first.overall);
        std::vector<StageData> second = design_.law.draw(Stage::Second, shapes, sampler);
        for (std::size_t metric = 0; metric < second.size(); ++metric)
            second[metric].moveTo(first.truths[metric]);

        PointValues values;
        values.staged = {first.overall, first.weights};
        values.tests.reserve(design_.tests.size());
        for (std::size_t index = 0; index < design_.tests.size(); ++index) {
            const StagedTest& test = design_.tests[index];
            Windows windows = windowsOf(index, first, second[test.metric], shapes);
            const Block<int> judged = first.judgedFinally(design_, index);
            eachPoint([&, &own = first.own[index]](std::size_t point) {
                const float end = passed(own.branch[point]) ? kInfinityOf<float> : -kInfinityOf<float>;
                const BasicInterval<float> window = windows.at(point);
                windows.set(point, {judged[point] != 0 ? window.lower : -end, judged[point] != 0 ? window.upper : end});
            });
            values.tests.push_back(windows.masses());
            if (test.counts)
                boxes.narrow(test.metric, windows);
        }
        values.study = design_.tests.size() == 1 ? values.tests.front() : boxes.probabilities();
        for (const ControlTest& control : controls_)
            values.controls.push_back(alone(control, first, atStageTwo, values.tests[control.test]));
        return values;
    }

private:
    struct ControlTest {
        std::size_t test = 0;
        StageLaw law; ///< of its metric alone
    };

    [[nodiscard]] Windows windowsOf(std::size_t test, const FirstStages& first, const StageData& second,
                                    const StageShapes& shapes) const {
        const std::size_t metric = design_.tests[test].metric;
        return design_.finalRules[test].windows(
            {first.data[metric], design_.firstShapes, first.results[metric], second, shapes});
    }

    /// A test as a study of its own. That differs from `inStudy` where another test has changed its second stage.
    [[nodiscard]] Block<float> alone(const ControlTest& control, const FirstStages& first, QuasiSampler sampler,
                                     const Block<float>& inStudy) const {
        const Interims& own = first.own[control.test];
        const StageShapes shapes = design_.secondShapes(own);
        const std::vector<StageData> second = [&] {
            std::vector<StageData> drawn = control.law.draw(Stage::Second, shapes, sampler);
            drawn.front().moveTo(first.truths[design_.tests[control.test].metric]);
            return drawn;
        }();
        Block<float> values = windowsOf(control.test, first, second.front(), shapes).masses();
        eachPoint([&, &overall = first.overall](std::size_t point) {
            const bool same =
                both(own.total[point] == overall.total[point], own.replicate[point] == overall.replicate[point]);
            const float apart = values[point];
            const float together = inStudy[point];
            const float ended = passed(own.branch[point]) ? 1.0F : 0.0F;
            values[point] = own.continues(point) ? (same ? together : apart) : ended;
        });
        return values;
    }

    TwoStageStudy design_;
    std::vector<ControlTest> controls_;
};

} // namespace

Integrand singleStageIntegrand(std::vector<SingleStageTest> tests, const Correlations& correlations,
                               std::vector<std::size_t> controls) {
    return SingleStageIntegrand(reduced(std::move(tests)), correlations, std::move(controls));
}

Integrand twoStageIntegrand(std::vector<StagedTest> tests, const Correlations& correlations,
                            const std::vector<std::size_t>& controls) {
    const auto integrand = std::make_shared<TwoStageIntegrand>(std::move(tests), correlations, controls);
    // A control variate takes that edge out by itself.
    if (controls.empty())
        integrand->align();
    return [integrand](QuasiSampler& sampler) { return (*integrand)(sampler); };
}

GivenTruth singleStageGivenTruth(std::vector<SingleStageTest> tests, const Correlations& correlations) {
    return SingleStageIntegrand(reduced(std::move(tests)), correlations, {});
}

GivenTruth twoStagesGivenTruth(std::vector<StagedTest> tests, const Correlations& correlations) {
    return [integrand =
                std::make_shared<const TwoStageIntegrand>(std::move(tests), correlations, std::vector<std::size_t>())](
               const std::vector<TrueValues>& truths, QuasiSampler& sampler) { return (*integrand)(truths, sampler); };
}

} // namespace beplan::simulation
