#include "core/simulation/mixed_stages.h"

#include "core/numerics/memo.h"
#include "core/simulation/reduced_law.h"

namespace beplan::simulation {
namespace {

struct MixedQuestion {
    std::vector<int> firstStage;
    std::vector<double> ratios;
    Layout layout;
    Comparison comparison = Comparison::Pooled;
    Correlations correlations;

    bool operator==(const MixedQuestion&) const = default;
};

/// Adds what the normals of the cells' means give, at the points that `visit` takes its body to.
template <class Visit>
void addNormals(const SamplingLaw& law, std::span<const MetricBlocks> normals, std::size_t metric, StageData& data,
                const Visit& visit) {
    Block<float> sum;
    const auto along = [&](const SamplingLaw::Row& row) {
        visit([&sum](std::size_t point) { sum[point] = 0; });
        for (std::size_t cell = 0; cell < row.size(); ++cell)
            visit([&sum, &normal = normals[cell][metric], weight = static_cast<float>(row[cell])](std::size_t point) {
                sum[point] += weight * normal[point];
            });
    };
    along(law.estimate);
    visit([&](std::size_t point) { data.estimate[point] += sum[point]; });
    for (const SamplingLaw::Row& row : law.errorRows) {
        along(row);
        visit([&](std::size_t point) { data.squares[point] += sum[point] * sum[point]; });
    }
}

} // namespace

MixedStages::MixedStages(const Plan& plan, std::vector<double> ratios, const Correlations& ofErrors)
    : layout_(plan.layout), comparison_(plan.comparison), ratios_(std::move(ratios)),
      ofCells_(ofErrors, ratios_.size()), first_(lawsOf(evaluableInFirstStage(plan))) {
    const std::vector<SamplingLaw> twoEach = lawsOf(std::vector(layout_.sequenceCount(), 2)).each;
    for (std::size_t index = 0; index < twoEach.front().chiSquares.size(); ++index) {
        std::vector<double> shares;
        shares.reserve(twoEach.size());
        for (const SamplingLaw& law : twoEach)
            shares.push_back(law.chiSquares[index].testShare);
        if (twoEach.front().chiSquares[index].df > 0)
            terms_.push_back({index, {ofErrors.ofContrast(shares), shares.size()}});
    }
}

std::shared_ptr<const MixedStages> MixedStages::shared(const Plan& plan, std::vector<double> ratios,
                                                       const Correlations& ofErrors) {
    static Memo<MixedQuestion, std::shared_ptr<const MixedStages>> known(32);
    // A ratio that is carried from one CV to the next differs in its last digits.
    for (double& ratio : ratios)
        ratio = static_cast<float>(ratio);
    return known.get({evaluableInFirstStage(plan), ratios, plan.layout, plan.comparison, ofErrors},
                     [&] { return std::make_shared<const MixedStages>(plan, ratios, ofErrors); });
}

MixedStages::Laws MixedStages::lawsOf(std::vector<int> perSequence) const {
    const LinearModel model(layout_, std::move(perSequence), Estimation::Anova, comparison_);
    Laws laws;
    for (const double ratio : ratios_) {
        SamplingLaw& law =
            laws.each.emplace_back(model.lawWithEveryTerm(Scenario::ofReferenceCv(cvOfVariance(1), ratio)));
        const double perError = law.df.error / model.varianceFactor();
        for (SamplingLaw::Row& row : law.errorRows)
            for (double& entry : row)
                entry *= std::sqrt(perError);
        for (SamplingLaw::ChiSquare& term : law.chiSquares)
            term.weight.error *= perError;
        law.referenceRows = law.testRows = {};
    }
    laws.slopes = setLastNormalApart(laws.each);
    return laws;
}

Block<const MixedStages::Laws*> MixedStages::lawsOf(Stage stage, const StageShapes& shapes) const {
    Block<const Laws*> laws = blockOf(&first_);
    if (stage == Stage::First)
        return laws;
    const std::scoped_lock lock(mutex_);
    for (std::size_t point = 0; point < kBlockSize; ++point) {
        const int subjects = shapes.first[point] + shapes.second[point];
        if (subjects >= std::ssize(second_))
            second_.resize(subjects + 1);
        if (!second_[subjects])
            second_[subjects] = std::make_unique<const Laws>(lawsOf(Subjects{subjects}.over(layout_.sequenceCount())));
        laws[point] = second_[subjects].get();
    }
    return laws;
}

void MixedStages::addChiSquares(const Block<const Laws*>& laws, Variates& source, std::vector<StageData>& data) const {
    MetricBlocks chiSquares;
    for (const auto& [index, mixing] : terms_) {
        Block<float> df;
        for (std::size_t point = 0; point < kBlockSize; ++point)
            df[point] = static_cast<float>(laws[point]->each.front().chiSquares[index].df);
        drawChiSquares(source, mixing, df, chiSquares);
        // A term's weight does not depend on the number of subjects.
        for (std::size_t metric = 0; metric < data.size(); ++metric)
            addMultiple(data[metric].squares, static_cast<float>(first_.each[metric].chiSquares[index].weight.error),
                        chiSquares[metric]);
    }
}

void MixedStages::draw(Stage stage, const StageShapes& shapes, Variates& source, std::vector<StageData>& data) const {
    const Block<const Laws*> laws = lawsOf(stage, shapes);
    addChiSquares(laws, source, data);

    std::size_t count = 0;
    for (const Laws* own : laws)
        count = std::max(count, own->each.front().estimate.size());
    std::vector<MetricBlocks> normals(count);
    for (MetricBlocks& normal : normals)
        drawNormals(source, ofCells_, normal);

    for (std::size_t metric = 0; metric < data.size(); ++metric) {
        if (stage == Stage::First)
            addNormals(first_.each[metric], normals, metric, data[metric], [](const auto& body) { eachPoint(body); });
        for (std::size_t point = 0; point < kBlockSize; ++point) {
            data[metric].slope[point] = static_cast<float>(laws[point]->slopes[metric]);
            if (stage == Stage::Second)
                addNormals(laws[point]->each[metric], normals, metric, data[metric],
                           [point](const auto& body) { body(point); });
        }
    }
}

} // namespace beplan::simulation
