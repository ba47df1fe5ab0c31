#include "core/planning/decision_plane.h"

#include "core/design/stage_decision.h"
#include "core/exact/staged/replicate_stage.h"
#include "core/planning/performance.h"

namespace beplan {

namespace {

/// The fates along the ratio at one CV, each up to its edge.
struct Column {
    double cv = 0;
    std::vector<Fate> fates;
    std::vector<double> edges; ///< one more than fates
};

class PlaneTracer {
public:
    PlaneTracer(const std::vector<Plan>& plans, DecisionPlane& plane) : plane_(plane) {
        for (const Plan& plan : plans)
            evaluators_.emplace_back(plan);
    }

    void trace(const Control& control) {
        constexpr std::size_t kColumns = 90;
        std::vector<Column> grid(kColumns + 1);
        parallelFor(grid.size(), control, [&](std::size_t index) {
            grid[index] = columnAt(plane_.cvs.lower + plane_.cvs.width() * static_cast<double>(index) / kColumns);
        });
        std::vector<std::vector<Column>> between(kColumns);
        parallelFor(kColumns, control.quiet(),
                    [&](std::size_t index) { refine(grid[index], grid[index + 1], between[index]); });
        std::vector<Column> run{grid.front()};
        for (const std::vector<Column>& columns : between)
            for (const Column& column : columns) {
                if (column.fates != run.back().fates) {
                    run.back().cv = column.cv;
                    addOutlines(std::exchange(run, {}));
                }
                run.push_back(column);
            }
        addOutlines(run);
    }

private:
    [[nodiscard]] Fate fateInOneStage(double estimate, double variance) const {
        const auto passes = static_cast<std::size_t>(
            std::ranges::count_if(evaluators_, [&](const Evaluator& one) { return one.passes(estimate, variance); }));
        return {passes == evaluators_.size() ? Fate::Kind::Passes
                : passes > 0                 ? Fate::Kind::PassesForSome
                                             : Fate::Kind::Fails};
    }

    /// `replicateTotals` has those of a replicate stage 2 at this variance, or nothing if no plan would run one.
    [[nodiscard]] Fate fateInTwoStages(double estimate, double variance,
                                       const std::vector<int>& replicateTotals) const {
        const int n1 = evaluators_.front().scheme().n1();
        const auto inReplicate = [&](std::size_t part) {
            Interim own = goingOn(replicateTotals[part], n1);
            own.replicate = true;
            return own;
        };
        std::vector<Interim> own;
        for (const Evaluator& evaluator : evaluators_) {
            const TwoStageScheme& scheme = evaluator.scheme();
            const StageShape& first = scheme.firstStage();
            const Interim alike =
                scheme.interim({estimate, std::sqrt(variance * first.varianceFactor), 1.0 * first.df, variance});
            own.push_back(variance > scheme.replicateVariance() && needsStageTwo(alike.branch) ? inReplicate(own.size())
                                                                                               : alike);
        }
        const Interim study = decideStage(
            own.size(), n1, [&own](std::size_t part) { return std::optional(own[part]); }, inReplicate);
        if (study.branch != Branch::Continue)
            return {passed(study.branch)                  ? Fate::Kind::Passes
                    : study.branch == Branch::FailPowered ? Fate::Kind::Fails
                                                          : Fate::Kind::Stops};
        return {study.replicate ? Fate::Kind::GoesOnInReplicate : Fate::Kind::GoesOn,
                static_cast<int>(
                    std::ranges::count_if(plane_.secondStages, [&](int n2) { return study.total - n1 > n2; }))};
    }

    [[nodiscard]] Column columnAt(double cv) const {
        constexpr int kRowsASide = 16;
        constexpr double kPrecision = 2e-4;
        const double variance = varianceOfCv(cv);
        const bool staged = evaluators_.front().plan().staging.has_value();
        std::vector<int> replicateTotals;
        if (staged && std::ranges::any_of(evaluators_, [&](const Evaluator& one) {
                return variance > one.scheme().replicateVariance();
            }))
            for (const Evaluator& evaluator : evaluators_)
                replicateTotals.push_back(exact::ReplicateStage::shared(evaluator.scheme())->totalFor(variance));
        const auto fateAt = [&](double ratio) {
            return staged ? fateInTwoStages(std::log(ratio), variance, replicateTotals)
                          : fateInOneStage(std::log(ratio), variance);
        };

        Column column{cv, {fateAt(plane_.ratios.lower)}, {plane_.ratios.lower}};
        double below = plane_.ratios.lower;
        // A zone's tip lies at a ratio of 100%, which is one of the rows.
        for (int row = 1 - kRowsASide; row <= kRowsASide; ++row) {
            const double ratio =
                1 + std::abs(row < 0 ? 1 - plane_.ratios.lower : plane_.ratios.upper - 1) * row / kRowsASide;
            for (const Fate here = fateAt(ratio); here != column.fates.back();) {
                double above = ratio;
                while (above - below > kPrecision)
                    (fateAt((below + above) / 2) == column.fates.back() ? below : above) = (below + above) / 2;
                column.fates.push_back(fateAt(above));
                column.edges.push_back(below = above);
            }
            below = ratio;
        }
        column.edges.push_back(plane_.ratios.upper);
        return column;
    }

    /// Appends `right`, after columns that close in on each CV at which the order of the fates changes.
    void refine(const Column& left, const Column& right, std::vector<Column>& columns) const {
        constexpr double kJump = 0.015;
        const auto isNear = [](double one, double other) { return std::abs(one - other) < kJump; };
        if ((left.fates == right.fates && std::ranges::equal(left.edges, right.edges, isNear)) ||
            right.cv - left.cv < plane_.cvs.width() / 1000) {
            columns.push_back(right);
            return;
        }
        const Column middle = columnAt((left.cv + right.cv) / 2);
        refine(left, middle, columns);
        refine(middle, right, columns);
    }

    /// Of columns that have the same fates.
    void addOutlines(const std::vector<Column>& run) {
        for (std::size_t layer = 0; layer < run.front().fates.size() && run.size() > 1; ++layer) {
            DecisionPlane::Outline& outline = plane_.zones[run.front().fates[layer]].emplace_back();
            for (const Column& column : run)
                outline.emplace_back(column.cv, column.edges[layer]);
            std::for_each(run.rbegin(), run.rend(),
                          [&](const Column& column) { outline.emplace_back(column.cv, column.edges[layer + 1]); });
        }
    }

    DecisionPlane& plane_;
    std::vector<Evaluator> evaluators_;
};

std::vector<const Part*> partsOfVaried(const Protocol& protocol, std::size_t metric) {
    std::vector<const Part*> parts = protocol.distinctParts();
    std::erase_if(parts, [&](const Part* part) {
        return part->metric != metric || (part->plan.staging && !part->role().steersStages());
    });
    if (parts.empty())
        throw InputError(Field::Metrics, Message::tr("%1 is judged by its point estimate alone; choose another metric.")
                                             .with(protocol.terms.metrics[metric].name));
    std::stable_partition(parts.begin(), parts.end(), [](const Part* part) { return part->plan.rule.usesReference(); });
    return parts;
}

} // namespace

DecisionPlane decisionPlaneOf(const std::vector<Plan>& plans, const Scenario& shown, const Control& control) {
    const Plan& first = plans.front();
    DecisionPlane plane{shown.cv < 0.15 ? Interval{0.01, 0.3}
                                        : Interval{0.05, std::max(0.6, std::ceil(16 * shown.cv) / 10)}};
    Limits widest{std::min(1.0, shown.ratio), std::max(1.0, shown.ratio)};
    for (const Plan& plan : plans) {
        const Limits own =
            closed(plan.rule.limitsAt(plan.rule.switches() && !plan.staging ? 1.2 * plan.rule.scaling.switchCv : 0.2));
        widest = {std::min(widest.lower, own.lower), std::max(widest.upper, own.upper)};
    }
    plane.ratios = {std::floor(20 * widest.lower * 0.93) / 20, std::ceil(20 * widest.upper / 0.95) / 20};
    if (const int n1 = first.subjects.total; first.staging && first.staging->reestimates())
        plane.secondStages = {2 * std::max(1, n1 / 4), n1, 2 * n1, 4 * n1};
    PlaneTracer(plans, plane).trace(control);
    return plane;
}

std::vector<Plan> plansOf(const Varied& varied) {
    std::vector<Plan> plans;
    for (const Part* part : partsOfVaried(varied.protocol, varied.metric))
        plans.push_back(part->plan);
    return plans;
}

std::vector<SampledStudy> sampleOf(const Varied& varied, std::uint64_t seed) {
    const Performance performance(varied.protocol, {.engine = Engine::Simulation, .seed = seed});
    return performance.sample(*partsOfVaried(performance.protocol(), varied.metric).front());
}

} // namespace beplan
