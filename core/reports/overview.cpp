#include "core/reports/overview.h"

#include "core/document/text.h"
#include "core/planning/description.h"
#include "core/planning/knowledge_text.h"

using namespace Qt::StringLiterals;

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
    using Row = std::vector<MaybeCell>;

    [[nodiscard]] Row rowOf(const std::function<MaybeCell(const DesignResult&)>& cellOf) const {
        Row row;
        for (const DesignResult& design : result_.designs)
            row.push_back(cellOf(design));
        return row;
    }

    void addRow(const QString& label, const Row& cells) {
        if (std::ranges::none_of(cells, [](const MaybeCell& cell) { return cell.has_value(); }))
            return;
        std::vector<Cell>& row = table_.rows.emplace_back(1, textCell(label));
        for (const MaybeCell& cell : cells)
            row.push_back(cell.value_or(textCell(QStringLiteral("–"))));
    }

    void add(const QString& label, const std::function<MaybeCell(const DesignResult&)>& cellOf) {
        addRow(label, rowOf(cellOf));
    }

    /// A row for each regulator, named after it if there are several.
    void addByRegulator(const QString& label, const std::function<MaybeCell(const RegulatorResult&)>& cellOf) {
        const QStringList names = regulatorNames(study_);
        for (qsizetype index = 0; index < names.size(); ++index)
            add(names.size() > 1 ? label + u", "_s + names[index] : label,
                [&](const DesignResult& design) { return cellOf(design.regulators[index]); });
    }

    /// A row for each metric, and for each regulator where they differ.
    void addByMetric(const QString& label,
                     const std::function<MaybeCell(const DesignResult&, const MetricResult&)>& cellOf) {
        const auto textOf = [](const MaybeCell& cell) { return cell.value_or(Cell{}).text; };
        for (std::size_t metric = 0; metric < study_.metrics.size(); ++metric) {
            std::vector<Row> rows;
            bool alike = true;
            for (std::size_t regulator = 0; regulator < study_.regulators.size(); ++regulator) {
                rows.push_back(rowOf([&](const DesignResult& design) {
                    return cellOf(design, design.regulators[regulator].metrics[metric]);
                }));
                alike = alike && std::ranges::equal(rows.front(), rows.back(), {}, textOf, textOf);
            }
            if (alike)
                addRow(several() ? label + u", "_s + study_.metrics[metric].name() : label, rows.front());
            for (std::size_t regulator = 0; !alike && regulator < rows.size(); ++regulator)
                addRow(label + u", "_s + focusPhrase(study_, metric, regulator), rows[regulator]);
        }
    }

    [[nodiscard]] bool several() const { return study_.metrics.size() > 1; }

    void addForTwoStages(const QString& label, const std::function<Cell(const Characteristics&)>& cellOf) {
        add(label, [&](const DesignResult& design) {
            return design.twoStage() ? MaybeCell(cellOf(design.aimed().sizes)) : std::nullopt;
        });
    }

    [[nodiscard]] MaybeCell error(const std::optional<Probability>& probability) const {
        if (!result_.risksAssessed)
            return textCell(QStringLiteral("…"));
        return probability ? MaybeCell(errorCell(*probability)) : std::nullopt;
    }

    void addPowers() {
        const bool together = study_.regulators.size() > 1;
        if (together)
            add(Text::tr("Chance of satisfying all regulators"), [](const DesignResult& design) -> MaybeCell {
                if (!design.passAll)
                    return std::nullopt;
                Cell cell = powerCell(*design.passAll);
                cell.emphasised = true;
                return cell;
            });
        addByRegulator(several() ? Text::tr("Power, all metrics") : Text::tr("Power"),
                       [together](const RegulatorResult& regulator) {
                           Cell cell = powerCell(regulator.overall.power());
                           cell.emphasised = !together;
                           return cell;
                       });

        add(Text::tr("Chance of success"), [](const DesignResult& design) {
            return design.expected ? MaybeCell(powerCell(design.expected->power)) : std::nullopt;
        });
        add(Text::tr("The most that any size gives"), [](const DesignResult& design) {
            return design.expected ? MaybeCell(powerCell(design.expected->ceiling)) : std::nullopt;
        });
        add(Text::tr("What drives the size"), [&](const DesignResult& design) {
            const QString driver = driverPhrase(study_, design);
            return driver.isEmpty() ? std::nullopt : MaybeCell(textCell(driver));
        });
        if (several())
            addByMetric(Text::tr("Power alone"), [](const DesignResult&, const MetricResult& metric) {
                return powerCell(metric.alone.power());
            });
        addForTwoStages(Text::tr("Power in stage 1"),
                        [&](const Characteristics& all) { return powerCell(all.withError(all.passStage1())); });
    }

    void addRisks() {
        addByRegulator(Text::tr("Worst type I error"), [&](const RegulatorResult& regulator) {
            const MetricResult* metric = regulator.riskiestMetric();
            if (metric == nullptr)
                return error(std::nullopt);
            const Probability& worst = metric->worst->error;
            return MaybeCell({worstCasePhrase(*metric), worst.value, true,
                              (several() ? metric->name + u". "_s : QString()) + enginePhrase(worst)});
        });
        addByMetric(Text::tr("Type I error at the assumed CV"),
                    [&](const DesignResult&, const MetricResult& metric) { return error(metric.errorAtCv); });
        if (several())
            addByMetric(Text::tr("The same with the other metrics as assumed"),
                        [&](const DesignResult&, const MetricResult& metric) { return error(metric.errorInStudy); });
    }

    void addSizes() {
        add(Text::tr("Subjects, mean"), [](const DesignResult& design) {
            Cell cell = numberCell(design.aimed().sizes.meanN(), design.twoStage() ? 1 : 0);
            cell.emphasised = true;
            return cell;
        });
        addForTwoStages(Text::tr("Subjects, 5th / 50th / 95th percentile"), percentilesCell);
        addForTwoStages(Text::tr("Chance of a second stage"),
                        [&](const Characteristics& all) { return powerCell(all.withError(all.stage2())); });
        add(Text::tr("Periods per subject"), [](const DesignResult& design) {
            Cell cell = countCell(design.design().layout.periods());
            if (design.sizes().replicated() > 0 || design.design().selects())
                cell.text = Text::tr("%1, or %2 in stage 2")
                                .arg(cell.text, Text::count(design.design().secondLayout(true).periods()));
            return cell;
        });
        add(Text::tr("Administrations, mean"),
            [](const DesignResult& design) { return numberCell(design.outlay.administrations, 0); });
        add(Text::tr("Subjects to enrol"), [](const DesignResult& design) {
            Cell cell = countCell(design.enrol());
            if (design.twoStage())
                cell.text = Text::tr("%1 in stage 1").arg(cell.text);
            return cell;
        });
        add(Text::tr("Cost, mean"), [](const DesignResult& design) {
            return design.outlay.cost
                       ? MaybeCell({Text::count(std::llround(design.outlay.cost->mean)), design.outlay.cost->mean})
                       : std::nullopt;
        });
    }

    void addSettings() {
        addByMetric(Text::tr("Rule"), [](const DesignResult&, const MetricResult& metric) {
            return textCell(criterionName(metric.plan.rule.criterion));
        });
        addByMetric(Text::tr("Alpha"), [](const DesignResult&, const MetricResult& metric) -> MaybeCell {
            if (!metric.role().hasLevel())
                return std::nullopt;
            if (const Plan& plan = metric.plan; plan.staging && plan.staging->alpha1 != plan.alpha)
                return textCell(Text::alpha(plan.staging->alpha1) + u" / "_s + Text::alpha(plan.alpha));
            if (const std::optional<AlphaTable>& table = metric.plan.alphaRule.table)
                return Cell{Text::tr("by a table"), std::nullopt, false, alphaTableLines(*table).join(u'\n')};
            return Cell{Text::alpha(metric.plan.alpha), metric.plan.alpha};
        });
        addByMetric(Text::tr("Limits at the assumed CV"), [](const DesignResult&, const MetricResult& metric) {
            return textCell(limitsPhrase(metric.plan.rule.limitsAt(metric.scenario.cv)));
        });
        if (study_.likeForLike)
            addByMetric(Text::tr("True ratio"), [](const DesignResult&, const MetricResult& metric) {
                return Cell{Text::percent(metric.scenario.ratio, 2), 100 * metric.scenario.ratio};
            });
        add(Text::tr("Power lost by adjusting alpha"), [](const DesignResult& design) -> MaybeCell {
            if (!design.price)
                return std::nullopt;
            const double lost = 100 * (design.price->powerUnadjusted.value - design.power().value);
            return Cell{Text::tr("%1 points").arg(Text::number(lost, 1)), lost};
        });
        add(Text::tr("Size for the target, unadjusted / adjusted"), [](const DesignResult& design) -> MaybeCell {
            if (!design.price || !design.price->sizeUnadjusted || !design.price->sizeAdjusted)
                return std::nullopt;
            return textCell(Text::count(*design.price->sizeUnadjusted) + u" / "_s +
                            Text::count(*design.price->sizeAdjusted));
        });
        for (const Component component :
             {Component::Scaled, Component::Average, Component::Estimate, Component::VarianceRatio})
            addByMetric(componentName(component), [&](const DesignResult&, const MetricResult& metric) {
                const auto found =
                    std::ranges::find(metric.components, component, &std::pair<Component, Probability>::first);
                return found != metric.components.end() ? MaybeCell(powerCell(found->second)) : std::nullopt;
            });
        add(Text::tr("Engine"), [&](const DesignResult& design) {
            return Cell{.text = design.sizes().engine == Engine::Exact ? Text::tr("exact")
                                : design.sizes().seed                  ? Text::tr("simulation")
                                                                       : Text::tr("quasi-random points"),
                        .note = enginePhrase(design.power())};
        });
    }

    const StudyResult& result_;
    const Study& study_;
    Table table_;
};

} // namespace

Table overviewTable(const StudyResult& result) {
    return OverviewRows(result).table();
}

Table inputsTable(const Study& study) {
    Table table{Text::tr("Assumptions"), {Text::tr("Input"), Text::tr("Value")}};
    const auto add = [&table](const QString& label, const QString& value) {
        table.rows.push_back({textCell(label), textCell(value)});
    };
    add(Text::tr("Regulators"), listPhrase(regulatorNames(study)));
    if (study.drugClass == DrugClass::Narrow)
        add(Text::tr("Drug class"), Text::tr("Narrow therapeutic index"));
    for (const Metric& metric : study.metrics)
        add(metric.name(), knowledgePhrase(metric));
    if (study.metrics.size() > 1)
        add(Text::tr("Correlation"), correlationPhrase(study));
    add(Text::tr("Comparison"), study.likeForLike ? Text::tr("Like for like (λ)") : Text::tr("At one true ratio"));
    add(aimsAtSuccess(study) ? Text::tr("Target chance of success") : Text::tr("Target power"),
        Text::percent(study.targetPower));
    add(Text::tr("Dropouts"), Text::percent(study.dropout));
    if (study.budget.subjectCost)
        add(Text::tr("Cost per subject"), Text::number(*study.budget.subjectCost));
    if (study.budget.periodCost)
        add(Text::tr("Cost per period"), Text::number(*study.budget.periodCost));
    return table;
}

Table provenanceTable(const StudyResult& result) {
    Table table{Text::tr("How each number was obtained"),
                {Text::tr("Design"), Text::tr("Quantity"), Text::tr("Value"), Text::tr("Engine and error")}};
    for (const DesignResult& design : result.designs) {
        QString name = design.name;
        const auto add = [&](const QString& quantity, const Probability& probability, int decimals) {
            table.rows.push_back({textCell(std::exchange(name, {})), textCell(quantity),
                                  numberCell(probability.value, decimals), textCell(enginePhrase(probability))});
        };
        const Characteristics& all = design.sizes();
        for (const RegulatorResult& regulator : design.regulators)
            add(Text::tr("Power") + (design.regulators.size() > 1 ? u", "_s + regulator.name : QString()),
                regulator.overall.power(), 5);
        if (design.passAll && design.regulators.size() > 1)
            add(Text::tr("Chance of satisfying all regulators"), *design.passAll, 5);
        if (design.expected)
            add(Text::tr("Chance of success"), design.expected->power, 4);
        if (design.twoStage()) {
            add(Text::tr("Power in stage 1"), all.withError(all.passStage1()), 5);
            add(Text::tr("Chance of a second stage"), all.withError(all.stage2()), 5);
            add(Text::tr("Subjects, mean"), {all.meanN(), all.meanNError(), all.engine, all.runs, all.seed}, 2);
        }
        for (const auto& [regulator, test] : design.distinctTests()) {
            const MetricResult& metric = *test;
            const QString which = focusPhrase(result.study, metric.index, regulator->index);
            const QString suffix = which.isEmpty() ? which : u", "_s + which;
            if (regulator->metrics.size() > 1)
                add(Text::tr("Power alone") + suffix, metric.alone.power(), 5);
            if (metric.errorAtCv)
                add(Text::tr("Type I error at the assumed CV") + suffix, *metric.errorAtCv, 5);
            if (metric.worst)
                add(Text::tr("Worst type I error") + suffix, metric.worst->error, 5);
            if (metric.errorInStudy)
                add(Text::tr("The same with the other metrics as assumed") + suffix, *metric.errorInStudy, 5);
        }
    }
    return table;
}

} // namespace beplan
