#include "core/reports/overview.h"

#include "core/document/text.h"
#include "core/reports/advice.h"
#include "core/results/description.h"

namespace beplan {
namespace {

using MaybeCell = std::optional<Cell>;

/// Builds the table row by row, leaving out rows that apply to no design.
class OverviewRows {
public:
    explicit OverviewRows(const StudyResult& result) : result_(result), study_(result.study) {
        table_.title = Text::tr("The designs compared");
        table_.header += QString();
        for (const DesignResult& design : result.designs)
            table_.header += design.name;
        addPowers();
        addRisks();
        addSizes();
        addSettings();
    }

    [[nodiscard]] const Table& table() const { return table_; }

private:
    void add(const QString& label, const std::function<MaybeCell(const DesignResult&)>& cellOf) {
        std::vector<Cell> row{textCell(label)};
        bool any = false;
        for (const DesignResult& design : result_.designs) {
            const MaybeCell cell = cellOf(design);
            any = any || cell;
            row.push_back(cell.value_or(textCell(QStringLiteral("–"))));
        }
        if (any)
            table_.rows.push_back(std::move(row));
    }

    /// A row for each metric, named after it if there are two.
    void addByMetric(const QString& label,
                     const std::function<MaybeCell(const DesignResult&, const MetricResult&)>& cellOf) {
        for (std::size_t metric = 0; metric < study_.metricCount(); ++metric)
            add(study_.second ? label + u", "_qs + metricName(study_.kindOf(metric)) : label,
                [&](const DesignResult& design) { return cellOf(design, design.metrics[metric]); });
    }

    void addForTwoStages(const QString& label, const std::function<Cell(const Characteristics&)>& cellOf) {
        add(label, [&](const DesignResult& design) {
            return design.twoStage() ? MaybeCell(cellOf(design.overall)) : std::nullopt;
        });
    }

    [[nodiscard]] Cell power(const Probability& probability) const { return powerCell(probability, study_.engine); }

    [[nodiscard]] MaybeCell error(const std::optional<Probability>& probability) const {
        if (!result_.risksAssessed)
            return textCell(QStringLiteral("…"));
        return probability ? MaybeCell(errorCell(*probability, study_.engine)) : std::nullopt;
    }

    void addPowers() {
        add(study_.second ? Text::tr("Power, both metrics") : Text::tr("Power"), [&](const DesignResult& design) {
            Cell cell = power(design.overall.power());
            cell.emphasised = true;
            return cell;
        });
        if (study_.second) {
            addByMetric(Text::tr("Power alone"),
                        [&](const DesignResult&, const MetricResult& metric) { return power(metric.alone.power()); });
            add(Text::tr("Metric that drives the size"),
                [](const DesignResult& design) { return textCell(metricName(design.drivingMetric().kind)); });
        }
        addForTwoStages(Text::tr("Power in stage 1"),
                        [&](const Characteristics& all) { return power(all.withError(all.passStage1())); });
    }

    void addRisks() {
        addByMetric(Text::tr("Worst type I error"), [&](const DesignResult&, const MetricResult& metric) {
            if (!metric.worst)
                return error(std::nullopt);
            return MaybeCell({worstCasePhrase(metric), metric.worst->error.value, true,
                              enginePhrase(metric.worst->error, settingsOfWorstCase(metric, study_.engine))});
        });
        addByMetric(Text::tr("Type I error at the assumed CV"),
                    [&](const DesignResult&, const MetricResult& metric) { return error(metric.errorAtCv); });
        if (study_.second)
            addByMetric(Text::tr("Type I error of the whole study"),
                        [&](const DesignResult&, const MetricResult& metric) { return error(metric.errorInStudy); });
    }

    void addSizes() {
        add(Text::tr("Subjects, mean"), [](const DesignResult& design) {
            Cell cell = numberCell(design.overall.meanN(), design.twoStage() ? 1 : 0);
            cell.emphasised = true;
            return cell;
        });
        addForTwoStages(Text::tr("Subjects, 5th / 50th / 95th percentile"), percentilesCell);
        addForTwoStages(Text::tr("Chance of a second stage"),
                        [&](const Characteristics& all) { return power(all.withError(all.stage2())); });
        add(Text::tr("Periods per subject"),
            [](const DesignResult& design) { return countCell(design.plan.layout.periods()); });
        add(Text::tr("Administrations, mean"),
            [](const DesignResult& design) { return numberCell(design.administrations, 0); });
        add(Text::tr("Subjects to enrol"), [](const DesignResult& design) {
            Cell cell = countCell(design.enrol);
            if (design.twoStage())
                cell.text = Text::tr("%1 in stage 1").arg(cell.text);
            return cell;
        });
        add(Text::tr("Cost, mean"), [](const DesignResult& design) {
            return design.cost ? MaybeCell({Text::count(std::llround(*design.cost)), design.cost}) : std::nullopt;
        });
    }

    void addSettings() {
        addByMetric(Text::tr("Alpha"), [](const DesignResult& design, const MetricResult& metric) -> MaybeCell {
            if (metric.estimateOnly)
                return std::nullopt;
            if (design.plan.staging && design.plan.staging->alpha1 != design.plan.alpha)
                return textCell(Text::alpha(design.plan.staging->alpha1) + u" / "_qs + Text::alpha(design.plan.alpha));
            return Cell{Text::alpha(metric.evaluator.alpha()), metric.evaluator.alpha()};
        });
        addByMetric(Text::tr("Limits at the assumed CV"), [](const DesignResult&, const MetricResult& metric) {
            return textCell(limitsPhrase(
                metric.estimateOnly ? Limits{} : metric.evaluator.plan().rule.limitsAt(metric.scenario.cv)));
        });
        if (study_.likeForLike)
            addByMetric(Text::tr("True ratio"), [](const DesignResult&, const MetricResult& metric) {
                return Cell{Text::percent(metric.scenario.ratio, 2), 100 * metric.scenario.ratio};
            });
        addByMetric(Text::tr("Power lost by adjusting alpha"),
                    [](const DesignResult&, const MetricResult& metric) -> MaybeCell {
                        if (!metric.price)
                            return std::nullopt;
                        const double lost = 100 * (metric.price->powerUnadjusted.value - metric.alone.pass());
                        return Cell{Text::tr("%1 points").arg(Text::number(lost, 1)), lost};
                    });
        addByMetric(Text::tr("Size for the target, unadjusted / adjusted"),
                    [](const DesignResult&, const MetricResult& metric) -> MaybeCell {
                        if (!metric.price || !metric.price->sizeUnadjusted || !metric.price->sizeAdjusted)
                            return std::nullopt;
                        return textCell(Text::count(*metric.price->sizeUnadjusted) + u" / "_qs +
                                        Text::count(*metric.price->sizeAdjusted));
                    });
        for (const Component component :
             {Component::Scaled, Component::Average, Component::Estimate, Component::VarianceRatio})
            addByMetric(componentName(component), [&](const DesignResult&, const MetricResult& metric) {
                const auto found =
                    std::ranges::find(metric.components, component, &std::pair<Component, Probability>::first);
                return found != metric.components.end() ? MaybeCell(power(found->second)) : std::nullopt;
            });
        add(Text::tr("Engine"), [&](const DesignResult& design) {
            return Cell{.text = design.overall.engine == Engine::Exact ? Text::tr("exact") : Text::tr("simulation"),
                        .note = enginePhrase(design.overall.power(), study_.engine)};
        });
    }

    const StudyResult& result_;
    const Study& study_;
    Table table_;
};

bool reachesTarget(const Study& study, const DesignResult& design) {
    return design.overall.pass() >= study.targetPower;
}

QString riskSentence(const DesignResult& design) {
    const std::optional<WorstCase> worst = design.worstCase();
    if (!worst)
        return {};
    const QString nominal = Text::percent(design.plan.nominalAlpha);
    if (!isInflated(design))
        return Text::tr("The risk of passing a product that is not equivalent stays within %1.").arg(nominal);
    return Text::tr("A product that is not equivalent passes in up to %1 of studies, more than the %2 allowed.")
        .arg(Text::percent(worst->error.value, worst->error.value < design.plan.nominalAlpha + 1e-4 ? 3 : 2), nominal);
}

QString designVerdict(const Study& study, const DesignResult& design) {
    const Characteristics& all = design.overall;
    QStringList sentences{
        reachesTarget(study, design)
            ? Text::tr("Passes in %1 of studies.").arg(Text::percent(all.pass(), 1))
            : Text::tr("Passes in only %1 of studies, short of the target.").arg(Text::percent(all.pass(), 1))};
    if (design.twoStage())
        sentences +=
            Text::tr("%1 of studies end after stage 1 with %2 subjects and the rest go on, so the total is not "
                     "known in advance: the median is %3, and 19 studies in 20 need at most %4.")
                .arg(Text::percent(1 - all.stage2(), 0), Text::count(all.n1), Text::count(all.quantileN(0.5)),
                     Text::count(all.quantileN(0.95)));
    else if (design.plan.layout.parallel())
        sentences += Text::tr("It needs %1 subjects, each dosed once.").arg(Text::count(all.n1));
    else
        sentences += Text::tr("It needs %1 subjects, each of whom must complete %2 periods.")
                         .arg(Text::count(all.n1), Text::count(design.plan.layout.periods()));
    sentences += riskSentence(design);
    return sentences.join(u' ').trimmed();
}

QString summaryOf(const StudyResult& result) {
    std::vector<const DesignResult*> adequate;
    for (const DesignResult& design : result.designs)
        if (reachesTarget(result.study, design))
            adequate.push_back(&design);
    const QString target = Text::percent(result.study.targetPower);
    if (adequate.empty())
        return Text::tr("No design reaches the target power of %1.").arg(target);
    if (adequate.size() == 1)
        return (result.designs.size() == 1 ? Text::tr("“%1” reaches the target power of %2.")
                                           : Text::tr("Only “%1” reaches the target power of %2."))
            .arg(adequate.front()->name, target);
    const DesignResult* smallest =
        std::ranges::min(adequate, {}, [](const DesignResult* design) { return design->overall.meanN(); });
    const DesignResult* lightest = std::ranges::min(adequate, {}, &DesignResult::administrations);
    const QString subjects = Text::number(smallest->overall.meanN(), 0);
    const QString administrations = Text::number(lightest->administrations, 0);
    if (smallest == lightest)
        return Text::tr(
                   "Of the designs that reach %1 power, “%2” needs the fewest subjects (%3) and administrations (%4).")
            .arg(target, smallest->name, subjects, administrations);
    return Text::tr("Of the designs that reach %1 power, “%2” needs the fewest subjects (%3) and “%4” the fewest "
                    "administrations (%5 on average).")
        .arg(target, smallest->name, subjects, lightest->name, administrations);
}

} // namespace

Verdict verdictOf(const StudyResult& result) {
    Verdict verdict{summaryOf(result)};
    for (const DesignResult& design : result.designs)
        verdict.designs += designVerdict(result.study, design);
    return verdict;
}

Table overviewTable(const StudyResult& result) {
    return OverviewRows(result).table();
}

Table inputsTable(const Study& study) {
    Table table{Text::tr("Assumptions"), {Text::tr("Input"), Text::tr("Value")}};
    const auto add = [&table](const QString& label, const QString& value) {
        table.rows.push_back({textCell(label), textCell(value)});
    };
    add(Text::tr("Regulator"), QString::fromStdString(study.regulator.name));
    for (std::size_t metric = 0; metric < study.metricCount(); ++metric)
        add(metricName(study.kindOf(metric)), scenarioPhrase(metric == 0 ? study.scenario : study.second.value()));
    if (study.second)
        add(Text::tr("Correlation"), Text::number(study.correlation));
    add(Text::tr("Comparison"), study.likeForLike ? Text::tr("Like for like (λ)") : Text::tr("At one true ratio"));
    add(Text::tr("Target power"), Text::percent(study.targetPower));
    add(Text::tr("Dropouts"), Text::percent(study.dropout));
    if (study.subjectCost)
        add(Text::tr("Cost per subject"), Text::number(*study.subjectCost));
    if (study.periodCost)
        add(Text::tr("Cost per period"), Text::number(*study.periodCost));
    return table;
}

Table provenanceTable(const StudyResult& result) {
    const EngineSettings& settings = result.study.engine;
    Table table{Text::tr("How each number was obtained"),
                {Text::tr("Design"), Text::tr("Quantity"), Text::tr("Value"), Text::tr("Engine and error")}};
    for (const DesignResult& design : result.designs) {
        QString name = design.name;
        const auto add = [&](const QString& quantity, const Probability& probability, int decimals,
                             const EngineSettings& used) {
            table.rows.push_back({textCell(std::exchange(name, {})), textCell(quantity),
                                  numberCell(probability.value, decimals), textCell(enginePhrase(probability, used))});
        };
        const Characteristics& all = design.overall;
        add(Text::tr("Power"), all.power(), 5, settings);
        if (design.twoStage()) {
            add(Text::tr("Power in stage 1"), all.withError(all.passStage1()), 5, settings);
            add(Text::tr("Chance of a second stage"), all.withError(all.stage2()), 5, settings);
            add(Text::tr("Subjects, mean"), {all.meanN(), all.meanNError(), all.engine}, 2, settings);
        }
        for (const MetricResult& metric : design.metrics) {
            const QString suffix = design.metrics.size() > 1 ? u", "_qs + metricName(metric.kind) : QString();
            if (design.metrics.size() > 1)
                add(Text::tr("Power alone") + suffix, metric.alone.power(), 5, settings);
            if (metric.errorAtCv)
                add(Text::tr("Type I error at the assumed CV") + suffix, *metric.errorAtCv, 5, settings);
            if (metric.worst)
                add(Text::tr("Worst type I error") + suffix, metric.worst->error, 5,
                    settingsOfWorstCase(metric, settings));
            if (metric.errorInStudy)
                add(Text::tr("Type I error of the whole study") + suffix, *metric.errorInStudy, 5, settings);
        }
    }
    return table;
}

} // namespace beplan
