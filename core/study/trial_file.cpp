#include "core/study/trial_file.h"

#include "core/files/data_limits.h"
#include "core/study/codecs.h"
#include "core/study/protocol_file.h"
#include "core/study/settings.h"

namespace beplan {

template <>
inline const Names<analysis::ValueScale> kNames<analysis::ValueScale>{{analysis::ValueScale::Raw, "raw"},
                                                                      {analysis::ValueScale::NaturalLog, "ln"},
                                                                      {analysis::ValueScale::DecimalLog, "log10"}};
template <>
inline const Names<analysis::DecimalMark> kNames<analysis::DecimalMark>{{analysis::DecimalMark::Point, "point"},
                                                                        {analysis::DecimalMark::Comma, "comma"}};
template <>
inline const Names<MetricUse> kNames<MetricUse>{{MetricUse::ByName, "by-name"},  {MetricUse::Cmax, "cmax"},
                                                {MetricUse::Auc, "auc"},         {MetricUse::PartialAuc, "partial-auc"},
                                                {MetricUse::Trough, "trough"},   {MetricUse::Secondary, "secondary"},
                                                {MetricUse::LeftOut, "left-out"}};

template <>
inline const Names<LayoutSource> kNames<LayoutSource>{{LayoutSource::Planned, "plan"}, {LayoutSource::Data, "data"}};
template <>
inline const Names<analysis::Doubts> kNames<analysis::Doubts>{{analysis::Doubts::Withhold, "withhold"},
                                                              {analysis::Doubts::Note, "note"}};

template <>
inline const Names<analysis::SampleUse> kNames<analysis::SampleUse>{{analysis::SampleUse::AsFound, "as-found"},
                                                                    {analysis::SampleUse::InFit, "in-fit"},
                                                                    {analysis::SampleUse::OutOfFit, "out-of-fit"},
                                                                    {analysis::SampleUse::Excluded, "excluded"}};

template <>
struct Codec<analysis::Contents> : Codec<std::vector<double>> {
    static SettingValue write(analysis::Contents contents) { return std::vector{contents.test, contents.reference}; }
    static analysis::Contents read(const SettingValue& value, Field field) {
        const Interval both = Codec<Interval>::read(value, field);
        return {both.lower, both.upper};
    }
};

template <>
struct Codec<QDate> : Codec<std::optional<std::string>> {
    static SettingValue write(QDate date) {
        return date.isValid() ? SettingValue(date.toString(Qt::ISODate).toStdString()) : None{};
    }
    static QDate read(const SettingValue& value, Field field) {
        const auto* text = std::get_if<std::string>(&value);
        const QDate date = text != nullptr ? QDate::fromString(QString::fromStdString(*text), Qt::ISODate) : QDate();
        if (text != nullptr && !date.isValid())
            throw InputError(field, {});
        return date;
    }
};

namespace {

using analysis::DataExclusion;
using analysis::RandomisationRequest;
using analysis::ReadOptions;
using analysis::ReportedStage;
using analysis::RowFilter;
using NamedUse = std::pair<std::string, MetricUse>;

Declaration savedAs(std::string_view key, Quantity quantity = Quantity::Number) {
    return {.field = FieldKey{key}, .quantity = quantity};
}

void declareKeys(Settings<Trial>& table) {
    table.add(savedAs("title"), &Trial::title);
    table.add(savedAs("frozen_on"), &Trial::frozenOn);
    table.add(savedAs("summary_layout"), &Trial::summaryLayout);
}

void declareKeys(Settings<TrialRules>& table) {
    table.add(savedAs("layout_from"), &TrialRules::layout);
    table.add(savedAs("doubts"), &TrialRules::doubts);
}

void declareKeys(Settings<analysis::ModelOptions>& table) {
    table.add(savedAs("model"), &analysis::ModelOptions::model);
    table.add(savedAs("sequence_by_stage"), &analysis::ModelOptions::sequenceByStage);
    table.add(savedAs("test"), &analysis::ModelOptions::test);
    table.add(savedAs("parallel_group_term"), &analysis::ModelOptions::parallelGroupTerm);
    table.add(savedAs("paired"), &analysis::ModelOptions::paired);
    table.add(savedAs("comparison"), &analysis::ModelOptions::comparison);
    table.add(savedAs("incomplete"), &analysis::ModelOptions::incomplete);
}

void declareKeys(Settings<Amendment>& table) {
    table.add(savedAs("date"), &Amendment::date);
    table.add(savedAs("reason"), &Amendment::reason);
    table.add(savedAs("decision_before"), &Amendment::decisionBefore);
}

void declareKeys(Settings<RecordedVerdict>& table) {
    table.add(savedAs("decision"), &RecordedVerdict::decision);
    table.add(savedAs("n2", Quantity::Whole), &RecordedVerdict::n2);
    table.add(savedAs("program_version"), &RecordedVerdict::version);
}

void declareKeys(Settings<ReadOptions>& table) {
    using Column = std::optional<std::string>;
    table.add(savedAs("sheet"), &ReadOptions::sheet);
    table.add(savedAs("header_row", Quantity::Whole), &ReadOptions::headerRow);
    for (const analysis::ColumnRole role : analysis::kColumnRoles)
        table.addDerived<Column>(
            savedAs(analysis::kRoleKeys[role]), [role](const ReadOptions& options) { return options.columns[role]; },
            [role](ReadOptions& options, Column column) { options.columns[role] = std::move(column); });
    table.add(savedAs("metric"), &ReadOptions::metric);
    table.add(savedAs("test_label"), &ReadOptions::testLabel);
    table.add(savedAs("reference_label"), &ReadOptions::referenceLabel);
    table.add(savedAs("scale"), &ReadOptions::scale);
    table.add(savedAs("decimal"), &ReadOptions::decimalMark);
    table.add(savedAs("sequence_codes"), &ReadOptions::sequenceCodes);
    table.add(savedAs("potency"), &ReadOptions::contents);
    table.add(savedAs("nd"), &ReadOptions::notDetected);
    table.add(savedAs("last_dose"), &ReadOptions::lastDose);
}

void declareKeys(Settings<analysis::SampleChoice>& table) {
    table.add(savedAs("profile"), &analysis::SampleChoice::profile);
    table.add(savedAs("time"), &analysis::SampleChoice::time);
    table.add(savedAs("use"), &analysis::SampleChoice::use);
    table.add(savedAs("reason"), &analysis::SampleChoice::reason);
}

void declareKeys(Settings<RowFilter>& table) {
    table.add(savedAs("column"), &RowFilter::column);
    table.add(savedAs("value"), &RowFilter::value);
}

void declareKeys(Settings<DataExclusion>& table) {
    table.add(savedAs("subject"), &DataExclusion::subject);
    table.add(savedAs("period", Quantity::Whole), &DataExclusion::period);
    table.add(savedAs("reason"), &DataExclusion::reason);
}

void declareKeys(Settings<NamedUse>& table) {
    table.add(savedAs("name"), &NamedUse::first);
    table.add(savedAs("use"), &NamedUse::second);
}

void declareKeys(Settings<ReportedStage>& table) {
    table.add(savedAs("n", Quantity::Whole), &ReportedStage::n, &Subjects::total);
    table.add(savedAs("sequence_sizes", Quantity::Whole), &ReportedStage::n, &Subjects::perSequence);
    table.add(savedAs("estimate"), &ReportedStage::ratio);
    table.add(savedAs("cv"), &ReportedStage::cv);
    table.add(savedAs("cv_test"), &ReportedStage::cvTest);
    table.add(savedAs("reference_mean"), &ReportedStage::referenceMean);
    table.add(savedAs("replicate"), &ReportedStage::replicate);
    table.add(savedAs("cv_reference"), &ReportedStage::cvReference);
}

void declareKeys(Settings<RandomisationRequest>& table) {
    table.add(savedAs("stage", Quantity::Whole), &RandomisationRequest::stage);
    table.add(savedAs("layout"), &RandomisationRequest::layout);
    table.add(savedAs("n", Quantity::Whole), &RandomisationRequest::subjects, &Subjects::total);
    table.add(savedAs("sequence_sizes", Quantity::Whole), &RandomisationRequest::subjects, &Subjects::perSequence);
    table.add(savedAs("block_size", Quantity::Whole), &RandomisationRequest::blockSize);
    table.add(savedAs("seed", Quantity::Whole), &RandomisationRequest::seed);
    table.add(savedAs("first_subject", Quantity::Whole), &RandomisationRequest::firstSubject);
}

template <class Owner>
const Settings<Owner>& keysOf() {
    static const Settings<Owner> settings = [] {
        Settings<Owner> table;
        declareKeys(table);
        return table;
    }();
    return settings;
}

template <class Owner, class Range>
QJsonArray itemsToJson(const Range& owners) {
    return listToJson(keysOf<Owner>(), owners);
}

/// No default could stand in for the `required` keys.
template <class Owner>
std::vector<Owner> readItems(const JsonFields& parent, std::string_view key,
                             std::initializer_list<std::string_view> required) {
    std::vector<Owner> owners;
    for (const JsonFields& item : parent.childrenIfAny(key)) {
        for (const std::string_view needed : required)
            item.require(needed, !item[needed].isUndefined());
        item.read(keysOf<Owner>(), owners.emplace_back());
        if constexpr (std::is_same_v<Owner, RandomisationRequest>)
            item.require("stage", owners.back().stage == 1 || owners.back().stage == 2);
    }
    return owners;
}

QJsonObject stageToJson(const StageData& stage) {
    return {{"name", stage.file->name()},
            {"sha256", stage.file->checksum()},
            {"content", QString::fromLatin1(stage.file->bytes().toBase64())},
            {"mapping", toJson(keysOf<ReadOptions>(), stage.options)},
            {"filters", itemsToJson<RowFilter>(stage.options.filters)},
            {"exclusions", itemsToJson<DataExclusion>(stage.options.exclusions)},
            {"samples", itemsToJson<analysis::SampleChoice>(stage.options.samples)}};
}

StageData readStage(const JsonFields& item, bool second) {
    auto content =
        QByteArray::fromBase64Encoding(item.text("content").toLatin1(), QByteArray::AbortOnBase64DecodingErrors);
    item.require("content", content && std::cmp_less_equal(content.decoded.size(), analysis::kMaxFileBytes));
    StageData stage;
    stage.file = std::make_shared<const DataFile>(item.text("name"), std::move(content.decoded));
    if (stage.file->checksum() != item.text("sha256"))
        throw InputError(Field::StudyFile, Message::tr("The file is damaged: the data of stage %1 no longer have the "
                                                       "checksum with which they were saved. Open a backup.")
                                               .with(second ? 2 : 1));
    if (!item["mapping"].isUndefined())
        item.child("mapping").read(keysOf<ReadOptions>(), stage.options);
    stage.options.filters = readItems<RowFilter>(item, "filters", {"column", "value"});
    stage.options.exclusions = readItems<DataExclusion>(item, "exclusions", {"subject"});
    stage.options.samples = readItems<analysis::SampleChoice>(item, "samples", {"profile", "time", "use"});
    stage.options.addsSecondStage = second;
    return stage;
}

QJsonObject rulesToJson(const TrialRules& rules) {
    QJsonObject section = toJson(keysOf<TrialRules>(), rules);
    section.insert("protocol", toJson(rules.candidate, rules.protocol));
    QJsonObject choices = toJson(keysOf<analysis::ModelOptions>(), rules.model);
    choices.insert("metric_uses", itemsToJson<NamedUse>(rules.metricUses));
    section.insert("choices", choices);
    QJsonArray lists;
    for (const std::optional<RandomisationRequest>& request : rules.randomisation)
        if (request)
            lists.append(toJson(keysOf<RandomisationRequest>(), *request));
    section.insert("randomisation", lists);
    return section;
}

TrialRules readRules(const JsonFields& section) {
    TrialRules rules;
    section.read(keysOf<TrialRules>(), rules);
    rules.protocol = readProtocol(section.child("protocol"), rules.candidate);
    if (section.has("choices"))
        readChoices(section.child("choices"), "metric_uses", rules);
    readRandomisation(section, rules);
    return rules;
}

} // namespace

void readResults(const JsonFields& section, Trial& trial) {
    const std::vector<JsonFields> stages = section.childrenIfAny("data");
    section.require("data", stages.size() <= kMaxStages);
    for (const JsonFields& item : stages)
        trial.data.push_back(readStage(item, !trial.data.empty()));
    for (const JsonFields& item : section.childrenIfAny("summaries")) {
        MetricSummaries& summaries = trial.summaries.emplace_back();
        summaries.metric = item.text("metric");
        summaries.stages = readItems<ReportedStage>(item, "stages", {"n", "estimate", "cv"});
        item.require("stages", !summaries.stages.empty() && summaries.stages.size() <= kMaxStages);
    }
}

void readChoices(const JsonFields& section, std::string_view usesKey, TrialRules& rules) {
    section.read(keysOf<analysis::ModelOptions>(), rules.model);
    for (const NamedUse& use : readItems<NamedUse>(section, usesKey, {"name", "use"}))
        rules.metricUses.insert(use);
}

void readRandomisation(const JsonFields& section, TrialRules& rules) {
    for (const RandomisationRequest& request :
         readItems<RandomisationRequest>(section, "randomisation", {"stage", "layout", "n", "seed"})) {
        std::optional<RandomisationRequest>& place = rules.randomisation.at(request.stage - 1);
        section.require("randomisation", !place);
        place = request;
    }
}

QJsonObject toJson(const Trial& trial) {
    QJsonObject section = toJson(keysOf<Trial>(), trial);
    if (trial.rules)
        section.insert("rules", rulesToJson(*trial.rules));
    QJsonArray amendments;
    for (const Amendment& amendment : trial.amendments) {
        QJsonObject item = toJson(keysOf<Amendment>(), amendment);
        item.insert("rules_before", rulesToJson(amendment.before));
        amendments.append(item);
    }
    section.insert("amendments", amendments);
    QJsonArray data;
    for (const StageData& stage : trial.data)
        data.append(stageToJson(stage));
    section.insert("data", data);
    QJsonArray summaries;
    for (const MetricSummaries& metric : trial.summaries)
        summaries.append(QJsonObject{{"metric", metric.metric}, {"stages", itemsToJson<ReportedStage>(metric.stages)}});
    section.insert("summaries", summaries);
    if (trial.verdict)
        section.insert("verdict", toJson(keysOf<RecordedVerdict>(), *trial.verdict));
    return section;
}

Trial readTrial(const JsonFields& section) {
    Trial trial;
    section.read(keysOf<Trial>(), trial);
    readResults(section, trial);
    for (const JsonFields& item : section.childrenIfAny("amendments")) {
        Amendment& amendment = trial.amendments.emplace_back();
        item.read(keysOf<Amendment>(), amendment);
        amendment.before = readRules(item.child("rules_before"));
    }
    if (section.has("rules") || trial.hasResults() || !trial.amendments.empty())
        trial.rules = readRules(section.child("rules"));
    if (section.has("verdict"))
        section.child("verdict").read(keysOf<RecordedVerdict>(), trial.verdict.emplace());
    return trial;
}

} // namespace beplan
