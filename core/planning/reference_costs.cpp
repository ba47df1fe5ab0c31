#include "core/planning/reference_costs.h"

#include "core/document/text.h"
#include "core/planning/description.h"
#include "core/planning/programme_outlook.h"
#include "core/study/reference_products.h"

namespace beplan {

using namespace Qt::StringLiterals;

Table referencesTable(const Study& study, const Control& control) {
    Table table{Text::tr("What the reference products cost"),
                {Text::tr("Reference products"), Text::tr("Designs"), Text::tr("Chance that all pass"),
                 Text::tr("To enrol"), study.budget.hasPrices() ? Text::tr("Cost") : Text::tr("Doses")}};
    for (const auto& [choice, label] : {std::pair{ReferenceProducts::One, Text::tr("One for all")},
                                        {ReferenceProducts::StudyForEach, Text::tr("A study for each")},
                                        {ReferenceProducts::InOneStudy, Text::tr("All in one study")}}) {
        std::vector<Cell>& row = table.rows.emplace_back(1, textCell(label));
        row.front().emphasised = choice == referenceProductsOf(study);
        try {
            Programme programme{{{study}}};
            programme.studies.front().study.place = {};
            programme.studies.front().study.stakes = {};
            chooseReferenceProducts(programme, 0, choice);
            const ProgrammeOutlook outlook = outlookOf(planOf(programme, control.quiet()), control.quiet());
            QStringList names;
            for (const PlannedStudy& planned : outlook.plan.studies)
                names += (programme.studies.size() > 1 ? planned.name + u": "_s : QString()) + planned.design.name;
            const Amounts mean = outlook.odds.mean();
            row.insert(row.end(), {textCell(names.join(u"; "_s)), powerCell(outlook.odds.success),
                                   countCell(static_cast<int>(std::lround(mean.subjects))),
                                   Cell{Text::count(std::llround(spentOn(study, mean))), spentOn(study, mean)}});
        } catch (const InputError& error) {
            row.push_back(textCell(Text::of(error.message())));
            row.resize(table.header.size());
        }
    }
    return table;
}

} // namespace beplan
