#include "core/trial/candidate_choice.h"

#include "core/analysis/study_evaluation.h"
#include "core/data/vocabulary.h"
#include "core/document/text.h"

#include <algorithm>
#include <cmath>

namespace beplan {

CandidateChoice chooseCandidate(std::array<std::vector<analysis::SubjectData>, 2> candidates, const TrialRules& rules) {
    const auto distanceOf = [](double ratio) { return std::abs(std::log(ratio)); };
    CandidateChoice choice;
    for (std::size_t product = 0; product < candidates.size(); ++product)
        for (analysis::SubjectData& data : candidates.at(product)) {
            choice.labels.at(product) = data.product;
            std::erase_if(data.subjects, [](const analysis::Subject& subject) { return subject.stage > 0; });
            if (rules.protocol.terms.prespecified.correction == Correction::Decides)
                data.subjects = analysis::corrected(std::move(data.subjects));
            const double ratio =
                analysis::evaluateStudy(data, {}, kFutilityAlpha, modelOptionsOf(rules)).estimate.ratio;
            if (distanceOf(ratio) > distanceOf(choice.worstRatios.at(product)))
                choice.worstRatios.at(product) = ratio;
        }
    if (choice.labels.front() == choice.labels.back())
        throw InputError(Field::DataTreatments,
                         Message::tr("Stage 1 must hold both candidates and the reference. Say only which treatment is "
                                     "the reference; the protocol's rule chooses the test."));
    choice.product = distanceOf(choice.worstRatios[1]) < distanceOf(choice.worstRatios[0]) ? 1 : 0;
    return choice;
}

void addChoice(StudyAnalysis& study, const CandidateChoice& choice) {
    const auto chosen = static_cast<std::size_t>(choice.product);
    const QString label = QString::fromStdString(choice.labels.at(chosen));
    const QString dropped = QString::fromStdString(choice.labels.at(1 - chosen));
    study.provisos.prepend(
        Text::tr("This holds for the candidate %1, whose estimates in stage 1 lie nearer to 100% (at worst %2) than "
                 "those of %3 (%4). That choice draws its estimates toward 100%, so they flatter it.")
            .arg(label, Text::percent(choice.worstRatios.at(chosen), 2), dropped,
                 Text::percent(choice.worstRatios.at(1 - chosen), 2)));
    const std::vector<DataSource>& sources = study.parts.front().run.sources;
    const auto hasDropped = [](const analysis::Subject& subject) {
        return subject.stage > 0 && analysis::plannedCount(subject.sequence, analysis::Treatment::Test) == 0;
    };
    if (sources.size() > 1
            ? analysis::labelKey(sources.back().data.product) == analysis::labelKey(dropped.toStdString())
            : std::ranges::any_of(sources.front().data.subjects, hasDropped))
        study.doubts += Text::tr("Stage 2 gave %1, but the protocol's rule chose %2.").arg(dropped, label);
}

} // namespace beplan
