#include "core/study/reference_products.h"

namespace beplan {

bool hasSeveralRegions(const Study& study) {
    return study.place.purpose != Purpose::Pilot && regionsOf(study.regulators).size() > 1;
}

ReferenceProducts referenceProductsOf(const Study& study) {
    const auto hasReferences = [](const Candidate& one) { return one.design.rule.hasReferences(); };
    return study.designsBy == Chooser::User && !study.designs.empty() &&
                   std::ranges::all_of(study.designs, hasReferences)
               ? ReferenceProducts::InOneStudy
               : ReferenceProducts::One;
}

std::vector<Study> studiesByRegion(const Study& study) {
    std::vector<Study> studies;
    for (const std::string& region : regionsOf(study.regulators)) {
        Study& own = studies.emplace_back(study);
        std::erase_if(own.regulators, [&](const Regulator& one) {
            return one.region != region && !(one.region.empty() && studies.size() == 1);
        });
        own.place.name = (study.place.name + u' ' + QString::fromStdString(region)).simplified();
        if (referenceProductsOf(study) == ReferenceProducts::InOneStudy)
            own.designsBy = Chooser::Program;
    }
    return studies;
}

Study withAllReferences(Study study) {
    const auto regions = static_cast<int>(regionsOf(study.regulators).size());
    if (regions > kMaxCandidates)
        throw InputError(Field::Regulator, Message::tr("One study has room for %1 reference products. Plan a study for "
                                                       "each region.")
                                               .with(kMaxCandidates));
    Design design = pilotDesign(Subjects().total, regions, study.designs.front().design.groups());
    design.rule = {.tests = regions, .success = Success::EachReference};
    study.designsBy = Chooser::User;
    study.designs.clear();
    addDesign(study, {.design = design, .sizedForPower = true});
    return study;
}

void chooseReferenceProducts(Programme& programme, std::size_t study, ReferenceProducts choice) {
    const Study before = programme.studies.at(study).study;
    if (choice == referenceProductsOf(before))
        return;
    if (choice == ReferenceProducts::InOneStudy) {
        programme.studies[study].study = withAllReferences(before);
    } else if (choice == ReferenceProducts::One) {
        programme.studies[study].study.designsBy = Chooser::Program;
    } else {
        const std::vector<Study> split = studiesByRegion(before);
        for (const Study& own : std::span(split).subspan(1)) {
            programme.studies[study].study = own;
            const std::size_t added = addCopy(programme, study, own.place.name, before.place.after);
            programme.studies[added].study.place.correlation = before.place.correlation;
        }
        programme.studies[study].study = split.front();
    }
}

} // namespace beplan
