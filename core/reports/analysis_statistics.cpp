#include "core/reports/analysis_statistics.h"

#include "core/analysis/models/descriptive.h"
#include "core/document/text.h"
#include "core/planning/description.h"

using namespace Qt::StringLiterals;

namespace beplan {
namespace {

QString anovaSourceName(analysis::Source source) {
    using enum analysis::Source;
    switch (source) {
    case Stage:
        return Text::tr("Stage");
    case Group:
        return Text::tr("Group");
    case SequenceByGroup:
        return Text::tr("Sequence × group");
    case GroupByTreatment:
        return Text::tr("Group × treatment");
    case Sequence:
        return Text::tr("Sequence");
    case SequenceByStage:
        return Text::tr("Sequence × stage");
    case Covariate:
        return Text::tr("Covariates");
    case Subject:
        return Text::tr("Subject");
    case Period:
        return Text::tr("Period");
    case Treatment:
        return Text::tr("Treatment");
    case Residual:
        return Text::tr("Residual");
    case Total:
        break;
    }
    return Text::tr("Total");
}

} // namespace

QString measuredText(double value) {
    const double digits = value > 0 && std::isfinite(value) ? std::floor(std::log10(value)) + 1 : 1;
    return Text::number(value, static_cast<int>(std::clamp(5 - digits, 0.0, 12.0)));
}

Cell pValueCell(double p) {
    return p < 1e-4 ? Cell{u"<\u00a0"_s + Text::number(1e-4, 4), p} : numberCell(p, 4);
}

std::vector<FittedModel> fittedModels(const Analysis& run) {
    using Scope = FittedModel::Scope;
    if (run.single() != nullptr)
        return {{Scope::Study, run.single()->model}};
    const analysis::TwoStageEvaluation& study = *run.twoStage();
    std::vector<FittedModel> models;
    if (!study.stages.empty())
        models.push_back({Scope::Stage1, study.stages[0].model});
    if (study.pooled)
        models.push_back({Scope::Pooled, *study.pooled});
    else if (study.stages.size() > 1)
        models.push_back({Scope::Stage2, study.stages[1].model});
    return models;
}

Table anovaTable(const FittedModel& model) {
    using Scope = FittedModel::Scope;
    Table table{
        model.scope == Scope::Stage1   ? Text::tr("ANOVA of the natural logarithms, stage 1")
        : model.scope == Scope::Stage2 ? Text::tr("ANOVA of the natural logarithms, stage 2")
        : model.scope == Scope::Pooled ? Text::tr("ANOVA of the natural logarithms, both stages")
                                       : Text::tr("ANOVA of the natural logarithms"),
        {Text::tr("Source"), Text::tr("df"), Text::tr("Sum of squares"), Text::tr("Mean square"), u"F"_s, u"p"_s}};
    const auto optional = [](std::optional<double> value, int decimals) {
        return value ? numberCell(*value, decimals) : Cell{};
    };
    for (const analysis::AnovaRow& row : model.fit.anova)
        table.rows.push_back({textCell(anovaSourceName(row.source)), countCell(row.df), numberCell(row.sumOfSquares, 6),
                              optional(row.meanSquare, 6), optional(row.f, 2), row.p ? pValueCell(*row.p) : Cell{}});
    return table;
}

Table emptyDescriptiveTable() {
    return {Text::tr("Descriptive statistics of the evaluable subjects' values"),
            {Text::tr("Treatment"), Text::tr("Values"), Text::tr("Mean"), Text::tr("SD"), Text::tr("CV"),
             Text::tr("Geom. mean"), Text::tr("Geom. CV"), Text::tr("Min."), Text::tr("Median"), Text::tr("Max.")}};
}

Table descriptiveTable(const Analysis& run) {
    Table table = emptyDescriptiveTable();
    table.rows = {descriptiveRow(Text::tr("Test"), analysis::describe(run.subjects, analysis::Treatment::Test).value()),
                  descriptiveRow(Text::tr("Reference"),
                                 analysis::describe(run.subjects, analysis::Treatment::Reference).value())};
    return table;
}

Table combinationTable(const analysis::CombinationTests& tests) {
    Table table{Text::tr("The combination test"),
                {Text::tr("Quantity"), Text::tr("Against the lower limit"), Text::tr("Against the upper limit"),
                 Text::tr("Critical value")}};
    const auto addP = [&table](const QString& name, analysis::Sides p) {
        table.rows.push_back({textCell(name), pValueCell(p.lower), pValueCell(p.upper), Cell{}});
    };
    const auto addZ = [&table](const QString& name, analysis::Sides z, std::optional<double> critical) {
        table.rows.push_back({textCell(name), numberCell(z.lower, 4), numberCell(z.upper, 4),
                              critical ? numberCell(*critical, 4) : Cell{}});
    };
    addP(Text::tr("p of stage %1").arg(Text::count(1)), tests.stage1.p);
    addZ(Text::tr("z of stage %1").arg(Text::count(1)), tests.stage1.z, tests.critical1);
    addP(Text::tr("Conditional error for stage 2"), tests.conditionalError);
    if (tests.stage2 && tests.combined) {
        addP(Text::tr("p of stage %1").arg(Text::count(2)), tests.stage2->p);
        addZ(Text::tr("z of stage %1").arg(Text::count(2)), tests.stage2->z, std::nullopt);
        addZ(Text::tr("Combined z"), *tests.combined, tests.critical2);
    }
    return table;
}

std::vector<Cell> descriptiveRow(const QString& name, const analysis::Descriptive& values) {
    const auto measured = [](std::optional<double> value) {
        return value ? Cell{measuredText(*value), value} : Cell{};
    };
    const auto percent = [](std::optional<double> cv) { return cv ? Cell{Text::percent(*cv, 1), 100 * *cv} : Cell{}; };
    return {textCell(name),
            countCell(values.values),
            measured(values.mean),
            measured(values.sd),
            percent(values.cv),
            measured(values.minimum > 0 ? std::optional(values.geometricMean) : std::nullopt),
            percent(values.geometricCv),
            measured(values.minimum),
            measured(values.median),
            measured(values.maximum)};
}

} // namespace beplan
