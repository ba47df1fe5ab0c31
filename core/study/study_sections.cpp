#include "core/study/study_sections.h"

#include "core/study/regulator_settings.h"
#include "core/study/report_settings.h"
#include "core/study/settings.h"

namespace beplan {

QJsonObject toJson(const Study& study) {
    QJsonObject section = toJson(studySettings(), study);
    section.insert("regulators", listToJson(regulatorSettings(), study.regulators));
    section.insert("metrics", listToJson(metricSettings(), study.metrics));
    section.insert("designs", listToJson(designSettings(), study.designs));
    section.insert("report", toJson(study.report));
    return section;
}

Regulator readRegulatorAs(const JsonFields& item, const Regulator* known) {
    Regulator regulator = known != nullptr ? *known : Regulator{.id = "own", .name = "?"};
    item.read(regulatorSettings(), regulator);
    if (known != nullptr)
        regulator.id = known->id;
    const auto statesRule = [&item](const Setting<Regulator>& setting) {
        return setting.field.key != "id" && setting.field.key != "name" && item.has(setting.field.key);
    };
    if (known == nullptr && std::ranges::none_of(regulatorSettings(), statesRule))
        throw InputError(Field::StudyFile,
                         Message::tr("The file names the regulator “%1”, which BEplan does not know, and "
                                     "gives no rules for it. Correct the id, or add its record.")
                             .with(item.has("id") ? regulator.id : regulator.name));
    return regulator;
}

Regulator readRegulator(const JsonFields& item) {
    return readRegulatorAs(item, catalogued(item["id"].toString().toStdString()));
}

Study readStudy(const JsonFields& section, Study start,
                const std::function<Regulator(const JsonFields&)>& regulatorOf) {
    Study study = std::move(start);
    section.read(studySettings(), study);
    if (section.has("regulators"))
        study.regulators.clear();
    std::ranges::transform(section.childrenIfAny("regulators"), std::back_inserter(study.regulators), regulatorOf);
    if (section.has("metrics"))
        study.metrics.clear();
    for (const JsonFields& item : section.childrenIfAny("metrics"))
        item.read(metricSettings(), study.metrics.emplace_back());
    for (const JsonFields& item : section.childrenIfAny("designs")) {
        const auto place = static_cast<int>(study.designs.size());
        item.read(designSettings(), study.designs.emplace_back(Candidate{.style = {place}, .id = place}));
    }
    if (!section.has("designs"))
        addDesign(study, basicDesign(study));
    if (section.has("report"))
        study.report = readReportChoices(section.child("report"));
    return study;
}

} // namespace beplan
