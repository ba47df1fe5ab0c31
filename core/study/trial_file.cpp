#include "core/study/trial_file.h"

#include "core/files/data_limits.h"
#include "core/study/codecs.h"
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
inline const Names<MetricUse> kNames<MetricUse>{{MetricUse::ByName, "by-name"},
                                                {MetricUse::Cmax, "cmax"},
                                                {MetricUse::Auc, "auc"},
                                                {MetricUse::LeftOut, "left-out"}};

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
    table.add(savedAs("follows_plan"), &Trial::followsPlan);
    table.add(savedAs("model"), &Trial::model, &analysis::ModelOptions::model);
    table.add(savedAs("sequence_by_stage"), &Trial::model, &analysis::ModelOptions::sequenceByStage);
    table.add(savedAs("test"), &Trial::model, &analysis::ModelOptions::test);
    table.add(savedAs("paired"), &Trial::model, &analysis::ModelOptions::paired);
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
    QJsonArray items;
    for (const auto& owner : owners)
        items.append(toJson<Owner>(keysOf<Owner>(), owner));
    return items;
}

/// Empty if the key is missing.
std::vector<JsonFields> itemsAt(const JsonFields& parent, std::string_view key) {
    return parent[key].isUndefined() ? std::vector<JsonFields>() : parent.children(key);
}

/// No default could stand in for the `required` keys.
template <class Owner>
std::vector<Owner> readItems(const JsonFields& parent, std::string_view key,
                             std::initializer_list<std::string_view> required) {
    std::vector<Owner> owners;
    for (const JsonFields& item : itemsAt(parent, key)) {
        for (const std::string_view needed : required)
            item.require(needed, !item[needed].isUndefined());
        item.read(keysOf<Owner>(), owners.emplace_back());
        if constexpr (std::is_same_v<Owner, RandomisationRequest>)
            item.require("stage", owners.back().stage == 1 || owners.back().stage == 2);
    }
    return owners;
}

QString textAt(const JsonFields& parent, std::string_view key) {
    parent.require(key, parent[key].isString());
    return parent[key].toString();
}

QJsonObject stageToJson(const StageData& stage) {
    return {{"name", stage.file->name()},
            {"sha256", stage.file->checksum()},
            {"content", QString::fromLatin1(stage.file->bytes().toBase64())},
            {"mapping", toJson(keysOf<ReadOptions>(), stage.options)},
            {"filters", itemsToJson<RowFilter>(stage.options.filters)},
            {"exclusions", itemsToJson<DataExclusion>(stage.options.exclusions)}};
}

StageData readStage(const JsonFields& item, bool second) {
    auto content =
        QByteArray::fromBase64Encoding(textAt(item, "content").toLatin1(), QByteArray::AbortOnBase64DecodingErrors);
    item.require("content", content && std::cmp_less_equal(content.decoded.size(), analysis::kMaxFileBytes));
    StageData stage;
    stage.file = std::make_shared<const DataFile>(textAt(item, "name"), std::move(content.decoded));
    if (stage.file->checksum() != textAt(item, "sha256"))
        throw InputError(Field::StudyFile, Message::tr("The file is damaged: the data of stage %1 no longer have the "
                                                       "checksum with which they were saved. Open a backup.")
                                               .with(second ? 2 : 1));
    if (!item["mapping"].isUndefined())
        item.child("mapping").read(keysOf<ReadOptions>(), stage.options);
    stage.options.filters = readItems<RowFilter>(item, "filters", {"column", "value"});
    stage.options.exclusions = readItems<DataExclusion>(item, "exclusions", {"subject"});
    stage.options.addsSecondStage = second;
    return stage;
}

void readEvaluation(const JsonFields& section, Trial& trial) {
    section.read(keysOf<Trial>(), trial);
    const std::vector<JsonFields> stages = itemsAt(section, "data");
    section.require("data", stages.size() <= kMaxStages);
    for (const JsonFields& item : stages)
        trial.data.push_back(readStage(item, !trial.data.empty()));
    for (const JsonFields& item : itemsAt(section, "summaries")) {
        MetricSummaries& summaries = trial.summaries.emplace_back();
        summaries.metric = textAt(item, "metric");
        summaries.stages = readItems<ReportedStage>(item, "stages", {"n", "estimate", "cv"});
        item.require("stages", !summaries.stages.empty() && summaries.stages.size() <= kMaxStages);
    }
    for (const NamedUse& use : readItems<NamedUse>(section, "metrics", {"name", "use"}))
        trial.metricUses.insert(use);
    if (trial.hasResults() || !section["design"].isUndefined())
        section.child("design").read(designSettings(), trial.design.emplace());
}

} // namespace

void insertTrial(QJsonObject& root, const Trial& trial) {
    Trial evaluated = trial;
    evaluated.randomisation = {};
    if (evaluated != Trial()) {
        QJsonObject section = toJson(keysOf<Trial>(), trial);
        if (trial.design)
            section.insert("design", toJson(designSettings(), *trial.design));
        QJsonArray data;
        for (const StageData& stage : trial.data)
            data.append(stageToJson(stage));
        section.insert("data", data);
        QJsonArray summaries;
        for (const MetricSummaries& metric : trial.summaries)
            summaries.append(
                QJsonObject{{"metric", metric.metric}, {"stages", itemsToJson<ReportedStage>(metric.stages)}});
        section.insert("summaries", summaries);
        section.insert("metrics", itemsToJson<NamedUse>(trial.metricUses));
        root.insert("evaluation", section);
    }
    QJsonArray lists;
    for (const std::optional<RandomisationRequest>& request : trial.randomisation)
        if (request)
            lists.append(toJson(keysOf<RandomisationRequest>(), *request));
    if (!lists.isEmpty())
        root.insert("randomisation", lists);
}

Trial readTrial(const JsonFields& root) {
    Trial trial;
    if (!root["evaluation"].isUndefined())
        readEvaluation(root.child("evaluation"), trial);
    for (const RandomisationRequest& request :
         readItems<RandomisationRequest>(root, "randomisation", {"stage", "layout", "n", "seed"})) {
        std::optional<RandomisationRequest>& place = trial.randomisation.at(request.stage - 1);
        root.require("randomisation", !place);
        place = request;
    }
    return trial;
}

} // namespace beplan
