#include "core/figures/tables.h"

#include "core/planning/comparison.h"
#include "core/planning/cross_checks.h"
#include "core/planning/grid_tables.h"
#include "core/planning/reference_costs.h"

namespace beplan {
std::span<const Tabulation> tabulations() {
    using Designs = Page::Designs;
    using Subject = Page::Subject;
    static const std::array all{
        Tabulation{{"size-table",
                    View::SampleSize,
                    Message::tr("Size table"),
                    Designs::One,
                    Subject::Study,
                    {Field::TableCvs, Field::TableRatios, Field::TableTargets}},
                   [](const StudyResult& result, Focus focus, const Control& control) {
                       return sizeTable(ledByHardestMetric(result.study), focus.design, control);
                   }},
        Tabulation{{"sensitivity",
                    View::Compare,
                    Message::tr("How far the assumptions may move"),
                    Designs::All,
                    Subject::StudyOrPart,
                    {Field::PowerFloor}},
                   [](const StudyResult& result, Focus focus, const Control& control) {
                       return sensitivityTable(result, focus, result.study.tables.powerFloor, control);
                   }},
        Tabulation{{"reference-products",
                    View::Compare,
                    Message::tr("What the reference products cost"),
                    Designs::All,
                    Subject::Study,
                    {},
                    [](const DesignResult& design) { return regionsOf(design.protocol.terms.regulators).size() > 1; }},
                   [](const StudyResult& result, Focus /*focus*/, const Control& control) {
                       return referencesTable(result.study, control);
                   }},
        Tabulation{{"operating-characteristics",
                    View::Power,
                    Message::tr("Table of operating characteristics"),
                    Designs::One,
                    Subject::StudyOrPart,
                    {Field::TableSizes, Field::TableCvs, Field::TableRatios}},
                   characteristicsTable}};
    return all;
}

std::vector<const Tabulation*> tablesOf(View view) {
    std::vector<const Tabulation*> found;
    for (const Tabulation& table : tabulations())
        if (table.view == view)
            found.push_back(&table);
    return found;
}

const Tabulation* findTable(const ChartId& id) {
    const auto found = std::ranges::find(tabulations(), id.name, &Tabulation::id);
    return found != tabulations().end() ? &*found : nullptr;
}

Table makeTable(const StudyResult& result, const Tabulation& table, Focus focus, const Control& control) {
    return table.build(result, within(result, focus), control);
}

std::optional<Field> fieldOf(Family family) {
    if (family == Family::None)
        return std::nullopt;
    return family == Family::Size ? Field::TableSizes : family == Family::Cv ? Field::TableCvs : Field::TableRatios;
}

std::vector<double> valuesOf(Field field, const StudyResult& result, Focus focus) {
    focus = within(result, focus);
    return field == Field::TableSizes     ? tableSizes(result, focus.design)
           : field == Field::TableCvs     ? tableCvs(result.study, focus.metric)
           : field == Field::TableRatios  ? tableRatios(result.study, focus.metric)
           : field == Field::TableTargets ? tableTargets(result.study)
                                          : std::vector<double>();
}

} // namespace beplan
