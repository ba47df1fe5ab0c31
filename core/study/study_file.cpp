#include "core/study/study_file.h"

#include "core/document/atomic_file.h"
#include "core/document/text.h"
#include "core/study/codecs.h"
#include "core/study/names.h"
#include "core/study/study_format_1.h"
#include "core/study/study_format_2.h"
#include "core/study/study_sections.h"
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

SavedStudy readFormat3(const JsonFields& root) {
    const std::vector<JsonFields> sections = root.children("studies");
    root.require("studies", !sections.empty() && sections.size() <= kMaxStudies);
    SavedStudy saved;
    std::vector<Member>& studies = saved.programme.studies;
    studies.clear();
    for (const JsonFields& section : sections) {
        // What the studies share need only be stated in the first.
        const Study first = studies.empty() ? Study() : studies.front().study;
        const Study start{.drugClass = first.drugClass,
                          .budget = first.budget,
                          .place = {static_cast<int>(studies.size())},
                          .stakes = first.stakes,
                          .release = first.release};
        Member member{readStudy(section, start, readRegulator)};
        section.read(placeSettings(), member.study);
        if (section.has("trial"))
            member.trial = readTrial(section.child("trial"));
        section.require("id", member.study.place.id >= 0 && !saved.programme.placeOf(member.study.place.id));
        section.require("purpose", !member.isPilot() || !saved.programme.pilot());
        if (!studies.empty() &&
            std::tie(member.study.release, member.study.drugClass, member.study.budget, member.study.stakes) !=
                std::tie(first.release, first.drugClass, first.budget, first.stakes))
            throw InputError(
                Field::StudyFile,
                Message::tr(
                    "The studies of this file differ in their class of drug, their release or their prices, which "
                    "they must share. State those in the first study only."));
        studies.push_back(std::move(member));
    }
    for (std::size_t index = 0; index < studies.size(); ++index) {
        const Place& place = studies[index].study.place;
        sections[index].require("after",
                                !place.after || (place.after != place.id && saved.programme.placeOf(place.after)));
    }
    const QJsonValue shown = root["shown_study"];
    saved.shown = static_cast<std::size_t>(shown.toInt(shown.isUndefined() ? 0 : -1));
    root.require("shown_study", saved.shown < studies.size());
    return saved;
}

/// What no form could have produced, and what the rest of the program therefore relies on.
void requireSoundness(const JsonFields& root, const Study& study) {
    root.require("designs", !study.designs.empty() && study.designs.size() <= kMaxDesigns);
    root.require("metrics", !study.metrics.empty() && study.metrics.size() <= kMaxMetrics);
    root.require("regulators", study.regulators.size() <= kMaxRegulators);

    for (std::size_t index = 0; index < study.designs.size(); ++index)
        root.require("designs[" + std::to_string(index) + "].style",
                     Interval{0, 1000}.contains(study.designs[index].style.index));
    for (const Candidate& design : study.designs)
        root.require("designs.id", design.id >= 0 && std::ranges::count(study.designs, design.id, &Candidate::id) == 1);
}

} // namespace

QByteArray encodeStudy(const SavedStudy& saved) {
    QJsonArray studies;
    for (const auto& [study, trial] : saved.programme.studies) {
        QJsonObject section = toJson(study);
        const QJsonObject place = toJson(placeSettings(), study);
        for (const QString& key : place.keys())
            section.insert(key, place[key]);
        if (trial != Trial())
            section.insert("trial", toJson(trial));
        studies.append(section);
    }

    const QJsonObject root{{"format", kFormatName},
                           {"format_version", kStudyFormatVersion},
                           {"program_version", programVersion()},
                           {"studies", studies},
                           {"shown_study", static_cast<int>(saved.shown)},
                           {"display", toJson(displaySettings(), saved.display)}};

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
    root.require("program_version", !root.has("program_version") || root["program_version"].isString());
    SavedStudy saved =
        version == 3 ? readFormat3(root) : SavedStudy{version == 1 ? readFormat1(root) : readFormat2(root)};
    saved.format = version;
    if (version == 1 || root.has("display"))
        readDisplay(root.child("display"), saved.display);
    for (const Member& member : saved.programme.studies)
        requireSoundness(root, member.study);
    root.require("display.design", saved.display.design < saved.study().designs.size());
    if (version == 2)
        saved.trial() = readTrialOfFormat2(root, saved.study(), saved.study().designs[saved.display.design]);
    root.requireAllKeysKnown();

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
