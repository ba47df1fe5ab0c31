#include "core/study/programme.h"

#include "core/document/text.h"
#include "core/study/codecs.h"
#include "core/study/settings.h"

namespace beplan {
namespace {

constexpr int kUsualPilot = 12;

void declarePilot(Settings<Study>& table) {
    using enum Quantity;
    using enum Placement;
    const auto isPilot = [](const Study& study) { return study.place.purpose == Purpose::Pilot; };
    table
        .addDerived<int>(
            {.field = Field::PilotSize,
             .label = Message::tr("Subjects"),
             .help = Message::tr("The evaluable subjects of the pilot."),
             .quantity = Whole,
             .placement = OptionOnly,
             .answersFor = {Field::N}},
            [](const Study& study) { return study.designs.front().design.subjects.total; },
            [](Study& study, int subjects) {
                study.designs.front().design.subjects = {subjects};
                study.designs.front().sizedForPower = false;
            })
        .shownIf(isPilot);
    table
        .addDerived<int>(
            {.field = kCandidatesField,
             .label = Message::tr("Candidates"),
             .help =
                 Message::tr("The formulations in the pilot. The one whose estimate lies nearest to 100% may go on."),
             .quantity = Whole,
             .placement = OptionOnly},
            [](const Study& study) { return study.designs.front().design.rule.tests; },
            [](Study& study, int candidates) {
                Design& design = study.designs.front().design;
                design = pilotDesign(design.subjects.total, candidates, design.groups());
            })
        .shownIf(isPilot);
    table
        .add({.field = kGoField,
              .label = Message::tr("Go on from"),
              .help = Message::tr("The programme goes on if the candidate's estimates lie between this ratio and its "
                                  "reciprocal: 90% stands for 90% to 111%."),
              .quantity = Fraction,
              .placement = Main,
              .range = Interval{0.1, 0.995}},
             &Study::place, &Place::go)
        .shownIf(isPilot);
    table
        .add({.field = kPivotalSizesField,
              .label = Message::tr("Pivotal sizes"),
              .help = Message::tr("From the pilot: each pivotal study of one stage is sized for its target power as if "
                                  "all CVs were off by as much as the pilot finds."),
              .placement = Main,
              .choices = {Message::tr("As planned"), Message::tr("From the pilot's CV")}},
             &Study::place, &Place::sizes)
        .shownIf(isPilot);
}

void declareStakes(Settings<Study>& table) {
    using enum Quantity;
    table.add({.field = kCandidatesAtHandField,
               .label = Message::tr("Candidates at hand"),
               .help = Message::tr("How many formulations a pilot could choose from."),
               .quantity = Whole,
               .range = Interval{1, kMaxCandidates}},
              &Study::stakes, &Stakes::candidatesAtHand);
    table.add({.field = kCandidateCostField,
               .label = Message::tr("Cost per candidate"),
               .help = Message::tr("What it costs to make one formulation, whether or not it goes on."),
               .quantity = Money,
               .range = Interval{0, 1e12}},
              &Study::stakes, &Stakes::candidateCost);
    table.add({.field = kApprovalValueField,
               .label = Message::tr("Value of approval"),
               .help = Message::tr("What it is worth if all studies pass. With it the best pilot is the one with the "
                                   "highest expected gain; without it, the one with the least cost for each success."),
               .quantity = Money,
               .range = Interval{0, 1e15}},
              &Study::stakes, &Stakes::approvalValue);
}

Settings<Study> declarePlace() {
    using enum Quantity;
    using enum Placement;
    Settings<Study> table;
    table.add({.field = FieldKey{"id"}, .quantity = Whole, .placement = NoRow}, &Study::place, &Place::id);
    table.add({.field = FieldKey{"study_name"},
               .label = Message::tr("Name"),
               .help = Message::tr("Your name for this study, such as Fasting."),
               .placement = Main},
              &Study::place, &Place::name);
    table.add({.field = FieldKey{"purpose"}, .placement = NoRow}, &Study::place, &Place::purpose);
    table.add(
        {.field = kAfterField,
         .label = Message::tr("Starts"),
         .help = Message::tr("A study that waits is run only if that study has passed, and all that ran beside it."),
         .quantity = Whole,
         .placement = NoRow},
        &Study::place, &Place::after);
    table.add({.field = FieldKey{"repeats"}, .quantity = Whole, .placement = NoRow}, &Study::place, &Place::repeats);
    table.add(
        {.field = kRatioCorrelationField,
         .label = Message::tr("Tie to the first"),
         .help = Message::tr("The correlation of this study's true log ratio with that of the first pivotal study: "
                             "0 if that says nothing of it, 1 if it says all."),
         .placement = NoRow,
         .range = Interval{-1, 1}},
        &Study::place, &Place::correlation);
    declarePilot(table);
    declareStakes(table);
    return table;
}

std::size_t insertStudy(Programme& programme, std::size_t place, Study study) {
    if (programme.studies.size() >= kMaxStudies)
        throw InputError(
            Field::StudyFile,
            Message::tr("A programme holds at most %1 studies; remove one first.").with(static_cast<int>(kMaxStudies)));
    for (const Member& member : programme.studies)
        study.place.id = std::max(study.place.id, member.study.place.id + 1);
    programme.studies.insert(programme.studies.begin() + static_cast<std::ptrdiff_t>(place), {std::move(study)});
    return place;
}

std::size_t addPilot(Programme& programme, Study study) {
    if (programme.pilot())
        throw InputError(Field::StudyFile, Message::tr("A programme has one pilot; change the one that it has."));
    const Groups groups = study.designs.front().design.groups();
    study.place = {.name = Text::tr("Pilot"), .purpose = Purpose::Pilot};
    study.notes.clear();
    study.aim = Aim::Power;
    study.designsBy = Chooser::User;
    study.designs.clear();
    addDesign(study, {.design = pilotDesign(kUsualPilot, study.stakes.candidatesAtHand, groups)});
    return insertStudy(programme, 0, std::move(study));
}

} // namespace

bool Member::isOver() const {
    using enum analysis::Decision;
    return trial.verdict &&
           (isPilot() || (trial.verdict->decision != Continue && trial.verdict->decision != Undecided));
}

std::optional<std::size_t> Programme::placeOf(std::optional<int> id) const {
    const auto found = std::ranges::find_if(studies, [id](const Member& one) { return one.study.place.id == id; });
    return found != studies.end() ? std::optional<std::size_t>(found - studies.begin()) : std::nullopt;
}

std::optional<std::size_t> Programme::pilot() const {
    const auto found = std::ranges::find_if(studies, &Member::isPilot);
    return found != studies.end() ? std::optional<std::size_t>(found - studies.begin()) : std::nullopt;
}

std::optional<std::size_t> Programme::firstPivotal() const {
    const auto found = std::ranges::find_if_not(studies, &Member::isPilot);
    return found != studies.end() ? std::optional<std::size_t>(found - studies.begin()) : std::nullopt;
}

QString Programme::nameOf(std::size_t study) const {
    const QString name = studies.at(study).study.place.name.simplified();
    return name.isEmpty() ? Text::tr("Study %1").arg(Text::count(static_cast<qint64>(study) + 1)) : name;
}

const Settings<Study>& placeSettings() {
    static const Settings<Study> table = declarePlace();
    return table;
}

void shareFrom(Programme& programme, std::size_t study) {
    const Study source = programme.studies.at(study).study;
    for (Member& member : programme.studies) {
        member.study.drugClass = source.drugClass;
        if (std::exchange(member.study.release, source.release) != source.release)
            followProduct(member.study);
        member.study.budget = source.budget;
        member.study.stakes = source.stakes;
    }
    const std::optional<std::size_t> pilot = programme.pilot();
    const std::optional<std::size_t> first = programme.firstPivotal();
    if (!pilot || !first || programme.studies[*pilot].trial.rules || (study != pilot && study != first))
        return;
    Study& other = programme.studies[study == pilot ? *first : *pilot].study;
    other.metrics = source.metrics;
    other.prespecified.profiles = source.prespecified.profiles;
    other.correlations = source.correlations;
}

std::vector<std::size_t> wavesOf(const Programme& programme) {
    const auto before = [&programme](std::size_t study) {
        const std::optional<std::size_t> other = programme.placeOf(programme.studies[study].study.place.after);
        return other == programme.pilot() || study == programme.pilot() ? std::nullopt : other;
    };
    std::vector<std::size_t> waves(programme.studies.size());
    for (std::size_t study = 0; study < waves.size(); ++study)
        for (std::optional<std::size_t> other = before(study); other; other = before(*other))
            if (++waves[study] > waves.size())
                throw InputError(kAfterField,
                                 Message::tr("“%1” and “%2” wait for each other, so neither can start. Let one of them "
                                             "start at once.")
                                     .with(programme.nameOf(before(*other).value()).toStdString(),
                                           programme.nameOf(*other).toStdString()));
    return waves;
}

std::size_t addCopy(Programme& programme, std::size_t study, const QString& name, std::optional<int> after) {
    Study copy = programme.studies.at(study).study;
    if (programme.studies[study].isPilot())
        copy.designsBy = Chooser::Program;
    copy.place = {.name = name, .after = after};
    copy.notes.clear();
    return insertStudy(programme, programme.studies.size(), std::move(copy));
}

std::size_t addStudy(Programme& programme, FurtherStudy kind) {
    const std::size_t first = programme.firstPivotal().value_or(0);
    if (QString& name = programme.studies[first].study.place.name; name.isEmpty())
        name = kind == FurtherStudy::Fed           ? Text::tr("Fasting")
               : kind == FurtherStudy::SteadyState ? Text::tr("Single dose")
                                                   : Text::tr("Pivotal");
    if (kind == FurtherStudy::Pilot)
        return addPilot(programme, programme.studies[first].study);
    const QString name = kind == FurtherStudy::Fed           ? Text::tr("Fed")
                         : kind == FurtherStudy::SteadyState ? Text::tr("Steady state")
                                                             : Text::tr("Further strength");
    const Member& last = programme.studies.back();
    const std::size_t added =
        addCopy(programme, first, name, last.isPilot() ? std::nullopt : std::optional(last.study.place.id));
    if (Study& study = programme.studies[added].study; kind == FurtherStudy::SteadyState) {
        study.prespecified.profiles.dosing = Dosing::SteadyState;
        followProduct(study);
    }
    return added;
}

void removeStudy(Programme& programme, std::size_t study) {
    const Place removed = programme.studies.at(study).study.place;
    programme.studies.erase(programme.studies.begin() + static_cast<std::ptrdiff_t>(study));
    for (Member& member : programme.studies)
        if (Place& place = member.study.place; place.after == removed.id)
            place.after = removed.after != place.id ? removed.after : std::nullopt;
    // A repeat stays one, and no later study may take the id that it names.
    for (Member& member : programme.studies)
        if (Place& place = member.study.place; place.repeats == removed.id)
            place.repeats = -1;
}

Design pilotDesign(int subjects, int candidates, Groups groups) {
    if (candidates < 1 || candidates > kMaxCandidates)
        throw InputError(kCandidatesField,
                         Message::tr("A pilot has between 1 and %1 candidates.").with(kMaxCandidates));
    Design design = withSubjects(designForMethod("abe"), {subjects});
    design.layout = Layout::forProducts(candidates, groups);
    design.rule.tests = candidates;
    design.rule.success = candidates > 1 ? Success::Any : Success::All;
    return design;
}

} // namespace beplan
