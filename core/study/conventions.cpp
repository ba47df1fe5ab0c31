#include "core/study/conventions.h"

#include "core/document/text.h"

namespace beplan {
namespace {

Study withPassedParts(Study study, PassedParts passedParts) {
    for (Candidate& candidate : study.designs)
        if (candidate.design.staging)
            candidate.design.staging->passedParts = passedParts;
    return study;
}

} // namespace

std::string datedRegulatorId(const std::string& id) {
    return id == "gcc" ? "gcc-2021" : id;
}

Study underFirstConventions(Study study) {
    study.varianceRatios.reset();
    study.filing = Filing::EachAlone;
    return withPassedParts(std::move(study), PassedParts::Stay);
}

QStringList firstConventionsIn(const Study& study) {
    const auto any = [&study](const auto& holds) {
        return std::ranges::any_of(study.designs, holds, &Candidate::design);
    };
    QStringList found;
    if (!study.varianceRatios && any([](const Design& design) {
            return design.mayReplicate() || seesVarianceRatio(design.under(AcceptanceRule{}));
        }))
        found += Text::tr("the type I error is held for the assumed variances only");
    if (study.metrics.size() > 1 &&
        any([](const Design& design) { return design.staging && !design.staging->retests(); }))
        found += Text::tr("a metric that passes in stage 1 is not judged again");
    if (study.regulators.size() > 1 && study.filing == Filing::EachAlone)
        found += Text::tr("each regulator is planned for alone");
    return found;
}

Study underTodaysConventions(Study study) {
    study.varianceRatios = study.varianceRatios.value_or(kUsualVarianceRatios);
    study.filing = Filing::Together;
    return withPassedParts(std::move(study), PassedParts::Retest);
}

} // namespace beplan
