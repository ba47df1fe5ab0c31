#include "core/study/study_format_2.h"

#include "core/search/sample_size.h"
#include "core/search/settled_alpha.h"
#include "core/study/conventions.h"
#include "core/study/examples.h"
#include "core/study/settings.h"
#include "core/study/study_sections.h"
#include "core/study/trial_file.h"

namespace beplan {
namespace {

Regulator regulatorOfFormat2(const JsonFields& item) {
    return readRegulatorAs(item, catalogued(datedRegulatorId(item["id"].toString().toStdString())));
}

/// A single stage of parallel groups had the t-test unless it named another.
void keepTest(const JsonFields& item, Design& design) {
    if (!design.staging && design.layout.parallel() && !item.has("test"))
        design.test = ParallelTest::Student;
}

/// A study that was saved with a mistake in it opens all the same; its evaluation then names that mistake.
Protocol protocolAsShown(const Study& study, const Candidate& candidate) {
    Protocol protocol{termsOf(study, candidate.design)};
    try {
        checkAssumptions(study);
        protocol = protocolOf(protocol.terms);
        if (candidate.sizedForPower)
            protocol = protocol.resized(
                {reachedOrThrow(findSampleSize(demandsOf(protocol), correlationsOf(protocol, protocol.assumed()),
                                               study.targetPower, protocol.fewest(), study.engine, {}))
                     .n});
        for (Part& part : protocol.parts)
            part.plan = settled(part.plan);
    } catch (const InputError&) {
        protocol.parts.clear();
    }
    return protocol;
}

} // namespace

Study readFormat2(const JsonFields& root) {
    Study study = underFirstConventions(readStudy(root, {}, regulatorOfFormat2));
    const std::vector<JsonFields> items = root.childrenIfAny("designs");
    for (std::size_t index = 0; index < items.size(); ++index)
        keepTest(items[index], study.designs[index].design);
    if (std::ranges::any_of(study.designs,
                            [](const Candidate& one) { return one.design.staging && one.design.layout.parallel(); }))
        for (Regulator& regulator : study.regulators)
            regulator.stageTerm = false;
    return study;
}

Trial readTrialOfFormat2(const JsonFields& root, const Study& study, const Candidate& shown) {
    Trial trial;
    TrialRules rules{.candidate = shown, .doubts = analysis::Doubts::Note};
    readRandomisation(root, rules);
    if (root.has("evaluation")) {
        const JsonFields section = root.child("evaluation");
        readResults(section, trial);
        readChoices(section, "metrics", rules);
        const bool followsPlan =
            section.has("follows_plan") && std::get<bool>(section.value("follows_plan", Codec<bool>::type(), {}));
        if (trial.hasResults() || section.has("design")) {
            const JsonFields item = section.child("design");
            rules.candidate = {.id = -1};
            item.read(designSettings(), rules.candidate);
            keepTest(item, rules.candidate.design);
            const auto planned = std::ranges::find(study.designs, rules.candidate.style, &Candidate::style);
            if (followsPlan && planned != study.designs.end())
                rules.candidate = *planned;
            else
                rules.layout = LayoutSource::Data;
        }
    }
    if (!trial.hasResults() && !rules.randomisation.front() && !rules.randomisation.back())
        return {};

    Study asShown = study;
    for (Regulator& regulator : asShown.regulators)
        regulator.stageTerm = false;
    if (std::optional<Staging>& staging = rules.candidate.design.staging)
        staging->passedParts = PassedParts::Stay;
    rules.model.parallelGroupTerm = false;
    rules.protocol = protocolAsShown(asShown, rules.candidate);
    rules.candidate.design = rules.design();
    rules.candidate.sizedForPower = false;
    trial.title = ownTitleOf(study);
    trial.rules = std::move(rules);
    return trial;
}

} // namespace beplan
