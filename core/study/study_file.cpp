#include "core/study/study_file.h"

#include "core/document/atomic_file.h"
#include "core/document/text.h"
#include "core/study/codecs.h"
#include "core/study/regulator_settings.h"
#include "core/study/report_settings.h"
#include "core/study/settings.h"
#include "core/study/study_format_1.h"
#include "core/study/trial_file.h"

#include <QJsonDocument>

namespace beplan {
namespace {

constexpr const char* kFormatName = "beplan-study";

const Settings<Display>& displaySettings() {
    static const Settings<Display> settings = [] {
        Settings<Display> table;
        table.add({FieldKey{"view"}}, &Display::view);
        table.add({FieldKey{"chart"}}, &Display::chart, &ChartId::name);
        table.add({.field = FieldKey{"design"}, .quantity = Quantity::Whole}, &Display::design);
        table.add({FieldKey{"family"}}, &Display::family);
        return table;
    }();
    return settings;
}

void readDisplay(const JsonFields& from, Display& display) {
    from.read(displaySettings(), display);
    // A view that has become a page of another keeps its name as that page's id.
    if (const std::string view = from["view"].toString().toStdString(); !view.empty() && view != nameOf(display.view))
        display.chart = {view};
}

template <class Owner>
QJsonArray listToJson(const Settings<Owner>& settings, const std::vector<Owner>& owners) {
    QJsonArray items;
    for (const Owner& owner : owners)
        items.append(toJson(settings, owner));
    return items;
}

/// `start` gives an item's defaults.
template <class Owner, class Start>
void readList(const JsonFields& root, std::string_view key, const Settings<Owner>& settings, std::vector<Owner>& owners,
              Start start) {
    if (root[key].isUndefined())
        return;
    owners.clear();
    for (const JsonFields& item : root.children(key))
        item.read(settings, owners.emplace_back(start(item)));
}

/// A record that gives no more than a catalogue's id is that record.
Regulator defaultRegulator(const JsonFields& item) {
    const Regulator* known = catalogued(item["id"].toString().toStdString());
    return known != nullptr ? *known : Regulator{.id = "own", .name = "?"};
}

QJsonObject studyToJson(const SavedStudy& saved) {
    const Study& study = saved.study;
    QJsonObject root = toJson(studySettings(), study);
    root.insert("format", kFormatName);
    root.insert("format_version", kStudyFormatVersion);
    root.insert("program_version", programVersion());
    root.insert("regulators", listToJson(regulatorSettings(), study.regulators));
    root.insert("metrics", listToJson(metricSettings(), study.metrics));
    root.insert("designs", listToJson(designSettings(), study.designs));
    root.insert("report", toJson(study.report));
    root.insert("display", toJson(displaySettings(), saved.display));
    insertTrial(root, saved.trial);
    return root;
}

SavedStudy readStudy(const JsonFields& root) {
    SavedStudy saved;
    Study& study = saved.study;
    root.read(studySettings(), study);
    readList(root, "regulators", regulatorSettings(), study.regulators, defaultRegulator);
    readList(root, "metrics", metricSettings(), study.metrics, [](const JsonFields&) { return Metric{}; });
    readList(root, "designs", designSettings(), study.designs,
             [&study](const JsonFields&) { return Candidate{.style = {static_cast<int>(study.designs.size())}}; });
    if (root["designs"].isUndefined())
        addDesign(study, basicDesign(study));
    if (!root["report"].isUndefined())
        study.report = readReportChoices(root.child("report"));
    if (!root["display"].isUndefined())
        readDisplay(root.child("display"), saved.display);
    saved.trial = readTrial(root);
    followPlan(saved.trial, study);
    saved.unknown = root.object();
    saved.unknown.remove(u"evaluation");
    saved.unknown.remove(u"randomisation");
    for (const QString& key : studyToJson({study}).keys())
        saved.unknown.remove(key);
    return saved;
}

/// What no form could have produced, and what the rest of the program therefore relies on.
void requireSoundness(const JsonFields& root, const SavedStudy& saved) {
    const Study& study = saved.study;
    root.require("designs", !study.designs.empty() && study.designs.size() <= kMaxDesigns);
    root.require("metrics", !study.metrics.empty() && study.metrics.size() <= kMaxMetrics);
    root.require("regulators", study.regulators.size() <= kMaxRegulators);
    root.require("display.design", saved.display.design < study.designs.size());
    for (std::size_t index = 0; index < study.designs.size(); ++index)
        root.require("designs[" + std::to_string(index) + "].style",
                     Interval{0, 1000}.contains(study.designs[index].style.index));
}

} // namespace

QByteArray encodeStudy(const SavedStudy& saved) {
    QJsonObject root = studyToJson(saved);
    for (const QString& key : saved.unknown.keys())
        if (!root.contains(key))
            root.insert(key, saved.unknown.value(key));
    return QJsonDocument(root).toJson();
}

SavedStudy decodeStudy(const QByteArray& bytes) {
    const JsonFields root(parseJson(bytes, Field::StudyFile), Field::StudyFile);
    if (root["format"] != kFormatName)
        throw InputError(Field::StudyFile,
                         Message::tr("This is not a BEplan study file; choose one that BEplan saved."));
    const int version = root["format_version"].toInt();
    root.require("format_version", version >= 1);
    if (version > kStudyFormatVersion)
        throw InputError(Field::StudyFile, Message::tr("The file was saved by a newer BEplan, in format %1; this "
                                                       "version reads up to format %2. Update BEplan to open it.")
                                               .with(version, kStudyFormatVersion));
    SavedStudy saved = version == 1 ? SavedStudy{readFormat1(root)} : readStudy(root);
    if (version == 1)
        readDisplay(root.child("display"), saved.display);
    requireSoundness(root, saved);
    return saved;
}

SavedStudy loadStudy(const QString& path) {
    return decodeStudy(readFile(path, kMaxStudyFileSize, Field::StudyFile));
}

void saveStudy(const SavedStudy& saved, const QString& path) {
    const QByteArray bytes = encodeStudy(saved);
    if (bytes.size() > kMaxStudyFileSize)
        throw InputError(Field::OutputFile, Message::tr("The study is too large to save; shorten its notes."));
    writeAtomically(path, bytes);
}

} // namespace beplan
