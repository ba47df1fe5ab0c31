#include "core/study/study_sections.h"

#include "core/study/codecs.h"
#include "core/study/regulator_settings.h"
#include "core/study/report_settings.h"
#include "core/study/settings.h"

namespace beplan {

namespace {

const Settings<EarlierResult>& evidenceSettings() {
    static const Settings<EarlierResult> settings = [] {
        Settings<EarlierResult> table;
        table.add({FieldKey{"name"}}, &EarlierResult::name);
        table.add({Field::Layout}, &EarlierResult::layout);
        table.add({.field = Field::N, .quantity = Quantity::Whole}, &EarlierResult::sizes);
        table.add({Field::Df}, &EarlierResult::df);
        table.add({Field::ConfidenceInterval}, &EarlierResult::interval);
        table.add({Field::IntervalLevel}, &EarlierResult::confidence);
        table.add({Field::Cv}, &EarlierResult::cv);
        table.add({Field::Estimate}, &EarlierResult::ratio);
        return table;
    }();
    return settings;
}

QJsonArray metricsToJson(const std::vector<Metric>& metrics) {
    QJsonArray items;
    for (const Metric& metric : metrics) {
        QJsonObject item = toJson(metricSettings(), metric);
        if (!metric.knowledge.evidence.empty())
            item.insert("evidence", listToJson(evidenceSettings(), metric.knowledge.evidence));
        items.append(item);
    }
    return items;
}

Metric readMetric(const JsonFields& item) {
    Metric metric;
    item.read(metricSettings(), metric);
    for (const JsonFields& earlier : item.childrenIfAny("evidence"))
        earlier.read(evidenceSettings(), metric.knowledge.evidence.emplace_back());
    try {
        metric.followKnowledge();
    } catch (const InputError&) {
        return metric; // it opens with that field marked
    }
    return metric;
}

} // namespace

QJsonObject toJson(const Study& study) {
    QJsonObject section = toJson(studySettings(), study);
    section.insert("regulators", listToJson(regulatorSettings(), study.regulators));
    section.insert("metrics", metricsToJson(study.metrics));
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
        study.metrics.push_back(readMetric(item));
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
