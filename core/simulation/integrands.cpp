#include "core/simulation/integrands.h"

#include "core/simulation/normal_box.h"
#include "core/simulation/reduced_law.h"

namespace beplan::simulation {
namespace {

/// For each metric, the values of its last standard normal at which all its tests pass.
class BlockOfBoxes {
public:
    explicit BlockOfBoxes(std::size_t metrics) : sides_(metrics) {}

    void drawPlacings(Variates& source) {
        for (std::size_t metric = 0; metric + 1 < sides_.size(); ++metric)
            source.normals(placings_[metric]);
    }
    void narrow(std::size_t metric, std::size_t point, Interval passing) {
        sides_[metric][point] = sides_[metric][point].intersected(passing);
    }
    [[nodiscard]] float probability(const NormalBox& box, std::size_t point) const {
        NormalBox::Sides sides;
        for (std::size_t metric = 0; metric < sides_.size(); ++metric)
            sides[metric] = sides_[metric][point];
        return static_cast<float>(
            box.probability(sides, {placings_[0][point], placings_[1][point], placings_[2][point]}));
    }

private:
    std::vector<Block<Interval>> sides_;
    std::array<Block<float>, kMaxMetrics - 1> placings_{};
};

class SingleStageIntegrand {
public:
    SingleStageIntegrand(ReducedTests reduced, const Correlations& correlations, std::vector<std::size_t> controls)
        : metrics_(metricsOf(reduced.tests)), draws_(std::move(reduced.tests), correlations),
          slopes_(std::move(reduced.slopes)), box_(correlations, metrics_), controls_(std::move(controls)) {}

    PointValues operator()(QuasiSampler& sampler) const {
        const NormalTables& normal = NormalTables::shared();
        BlockOfBoxes boxes(metrics_);
        boxes.drawPlacings(sampler);
        const std::vector<BlockStatistics> drawn = draws_.draw(sampler);
        PointValues values;
        values.tests.resize(drawn.size());
        for (std::size_t index = 0; index < drawn.size(); ++index) {
            const SingleStageTest& test = draws_.tests()[index];
            const double perEstimate = 1 / slopes_[index];
            for (std::size_t point = 0; point < kBlockSize; ++point) {
                const Interval estimates = test.passing(drawn[index].variances(point));
                const double centre = drawn[index].estimate[point];
                Interval passing{(estimates.lower - centre) * perEstimate, (estimates.upper - centre) * perEstimate};
                if (perEstimate < 0)
                    std::swap(passing.lower, passing.upper);
                values.tests[index][point] = static_cast<float>(normal.mass(passing));
                boxes.narrow(test.metric, point, passing);
            }
        }
        for (std::size_t point = 0; point < kBlockSize; ++point)
            values.study[point] = boxes.probability(box_, point);
        for (const std::size_t index : controls_)
            values.controls.push_back(values.tests[index]);
        return values;
    }

private:
    std::size_t metrics_;
    SingleStageDraws draws_;
    std::vector<double> slopes_;
    NormalBox box_;
    std::vector<std::size_t> controls_;
};

class TwoStageIntegrand {
public:
    TwoStageIntegrand(TwoStageStudy design, std::vector<std::size_t> controls)
        : design_(std::move(design)), groups_(design_.scheme().plan().groups()),
          box_(design_.correlations, design_.mixing.metrics), controls_(std::move(controls)) {}

    PointValues operator()(QuasiSampler& sampler) const {
        const FirstStages first(design_, sampler);
        BlockOfBoxes boxes(design_.mixing.metrics);
        boxes.drawPlacings(sampler);
        const QuasiSampler atStageTwo = sampler;
        const StageDraws second = design_.draw(Stage::Second, first.secondSizes, sampler, drawn_);

        PointValues values{.interims = first.overall};
        values.tests.resize(design_.tests.size());
        for (std::size_t index = 0; index < design_.tests.size(); ++index) {
            const StagedTest& test = design_.tests[index];
            const Block<Interim>& own = first.own[index];
            values.tests[index] = passesOf(own);
            forEachPoint(
                [&](std::size_t point) {
                    return continues(first.overall[point]) &
                           static_cast<unsigned>(test.isJudgedFinally(own[point].branch));
                },
                [&](std::size_t point) {
                    const Interval passing =
                        passingOf(test, first.draws.of(test.metric, point), second.of(test.metric, point));
                    values.tests[index][point] = static_cast<float>(normal_.mass(passing));
                    if (test.counts)
                        boxes.narrow(test.metric, point, passing);
                });
        }
        values.study = passesOf(first.overall);
        forEachPoint([&](std::size_t point) { return continues(first.overall[point]); },
                     [&](std::size_t point) { values.study[point] = boxes.probability(box_, point); });
        for (const std::size_t index : controls_)
            values.controls.push_back(alone(index, first, atStageTwo, values.tests[index]));
        return values;
    }

private:
    static unsigned continues(Interim interim) { return interim.branch == Branch::Continue ? 1U : 0U; }

    /// Where the last normal cannot be integrated out it has been drawn, and all its values pass or none.
    [[nodiscard]] Interval passingOf(const StagedTest& test, const StageVariates& first,
                                     const StageVariates& second) const {
        if (drawn_ == StageDraws::Normals::ExceptTheFirst)
            return test.passingShifts(first, second);
        return test.passesFinally(first, second) ? Interval{} : Interval{kInfinity, -kInfinity};
    }

    static Block<float> passesOf(const Block<Interim>& interims) {
        Block<float> passes;
        std::ranges::transform(interims, passes.begin(), [](Interim own) { return passed(own.branch) ? 1.0F : 0.0F; });
        return passes;
    }

    /// Lists the chosen points first, which spares the processor a jump that it cannot predict.
    template <class Chosen, class Visit>
    static void forEachPoint(Chosen chosen, Visit visit) {
        Block<std::uint16_t> listed;
        std::size_t count = 0;
        for (std::size_t point = 0; point < kBlockSize; ++point) {
            listed[count] = static_cast<std::uint16_t>(point);
            count += chosen(point);
        }
        for (std::size_t at = 0; at < count; ++at)
            visit(listed[at]);
    }

    /// A test as a study of its own. That differs from `inStudy` where another test has changed its second stage.
    [[nodiscard]] Block<float> alone(std::size_t index, const FirstStages& first, QuasiSampler sampler,
                                     const Block<float>& inStudy) const {
        Block<float> values = inStudy;
        const StagedTest& test = design_.tests[index];
        const Block<Interim>& own = first.own[index];
        const auto differs = [&](std::size_t point) {
            return continues(own[point]) &
                   static_cast<unsigned>(own[point].total != first.overall[point].total ||
                                         own[point].replicate != first.overall[point].replicate);
        };
        for (std::size_t point = 0; point < kBlockSize; ++point)
            values[point] = continues(own[point]) != 0 ? values[point] : passed(own[point].branch) ? 1.0F : 0.0F;
        Block<StageShape> sizes{};
        forEachPoint(differs, [&](std::size_t point) { sizes[point] = test.secondStage(own[point]); });
        const StageDraws second(groups_, sizes, Mixing(), sampler,
                                design_.ofOneProduct ? std::optional(Mixing()) : std::nullopt, drawn_);
        forEachPoint(differs, [&](std::size_t point) {
            values[point] = static_cast<float>(
                normal_.mass(passingOf(test, first.draws.of(test.metric, point), second.of(0, point))));
        });
        return values;
    }

    const NormalTables& normal_ = NormalTables::shared();
    TwoStageStudy design_;
    Groups groups_;
    StageDraws::Normals drawn_ =
        design_.estimateStandsApart() ? StageDraws::Normals::ExceptTheFirst : StageDraws::Normals::All;
    NormalBox box_;
    std::vector<std::size_t> controls_;
};

} // namespace

Integrand singleStageIntegrand(std::vector<SingleStageTest> tests, const Correlations& correlations,
                               std::vector<std::size_t> controls) {
    return SingleStageIntegrand(reduced(std::move(tests)), correlations, std::move(controls));
}

Integrand twoStageIntegrand(std::vector<StagedTest> tests, const Correlations& correlations,
                            std::vector<std::size_t> controls) {
    return TwoStageIntegrand({std::move(tests), correlations}, std::move(controls));
}

} // namespace beplan::simulation
