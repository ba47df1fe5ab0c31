#include "core/planning/alternatives.h"

#include "core/document/spoken_loop.h"
#include "core/document/text.h"
#include "core/planning/fair_design.h"

namespace beplan {

namespace {

/// A smaller saving is no reason to change a plan.
constexpr double kWorthAChange = 0.02;

using Variant = std::function<std::optional<Candidate>(const DesignResult&)>;

/// Of each design, in its place; none where there is no variant, or it cannot be planned.
std::vector<std::optional<DesignResult>> assessVariants(const StudyResult& result, const Variant& variantOf,
                                                        const Control& control) {
    std::vector<std::optional<DesignResult>> variants(result.designs.size());
    parallelForSpoken(variants.size(), control, [&](std::size_t index) {
        try {
            if (const std::optional<Candidate> variant = variantOf(result.designs[index])) {
                DesignResult design = assessDesign(result.study, *variant, control.quiet());
                assessRisks(result.study, design, control.quiet());
                variants[index] = std::move(design);
            }
        } catch (const InputError&) {
            variants[index].reset();
        }
    });
    return variants;
}

std::optional<std::size_t> bestVariant(const Study& study, const std::vector<std::optional<DesignResult>>& variants) {
    std::vector<Merit> merits;
    merits.reserve(variants.size());
    for (const std::optional<DesignResult>& variant : variants)
        merits.push_back(variant ? meritOf(study, *variant) : Merit{});
    return winnerOf(merits);
}

std::optional<Alternative> resized(const StudyResult& result, const Merit& toBeat, const Control& control) {
    const Study& study = result.study;
    const auto fairly = [&](const DesignResult& design) -> std::optional<Candidate> {
        const bool needsAlpha = !design.twoStage() && isAlarming(study, design);
        if (!isProvided(design.protocol) || (toBeat.tier == Tier::Eligible && design.design().isNew()) ||
            (needsAlpha && toBeat.isEligible()))
            return std::nullopt;
        return fairlySized(
            study, needsAlpha ? twinOf(study, design.candidate).value_or(design.candidate) : design.candidate, control);
    };
    const auto variants = assessVariants(result, fairly, control);
    const std::optional<std::size_t> best = bestVariant(study, variants);
    if (!best)
        return std::nullopt;
    Merit merit = meritOf(study, variants[*best].value());
    merit.cost /= 1 - kWorthAChange;
    if (toBeat.isNoWorseThan(merit))
        return std::nullopt;
    Alternative found{Alternative::Kind::Resized, variants[*best].value(), study.designs};
    // The rivals that fall short get their sizes too, or the comparison would not be fair.
    for (std::size_t index = 0; index < variants.size(); ++index)
        if (variants[index] && (index == best || !reachesTarget(study, result.designs[index])))
            found.designs[index] = variants[index]->candidate;
    return found;
}

std::optional<Alternative> ofOtherStandard(const StudyResult& result, const DesignResult& winner,
                                           const Control& control) {
    const Study other = underOtherStandard(result.study);
    const bool stricter = other.standard == Standard::Level;
    if (stricter && !winner.isInflated())
        return std::nullopt;
    const auto twin = [&](const DesignResult& design) {
        return design.design().lowersAlpha() != stricter ? twinOf(other, design.candidate) : std::nullopt;
    };
    std::vector<std::optional<DesignResult>> all(result.designs.begin(), result.designs.end());
    if (other.designs.size() < kMaxDesigns)
        std::ranges::move(assessVariants(result, twin, control), std::back_inserter(all));
    const std::optional<std::size_t> best = bestVariant(other, all);
    if (!best)
        return std::nullopt;
    const DesignResult& design = all[*best].value();
    if (!stricter && !(design.isInflated() && meritOf(other, design).cost < meritOf(other, winner).cost))
        return std::nullopt;
    Study taken = other;
    if (*best >= result.designs.size())
        addDesign(taken, design.candidate);
    return Alternative{Alternative::Kind::OtherStandard, design, taken.designs};
}

} // namespace

void Alternative::applyTo(Study& study) const {
    if (kind == Kind::OtherStandard)
        study = underOtherStandard(std::move(study));
    // The program's own choice follows the standard.
    if (kind != Kind::OtherStandard || study.designsBy == Chooser::User)
        study.designs = designs;
}

std::optional<Candidate> twinOf(const Study& study, Candidate candidate) {
    Design& design = candidate.design;
    if (design.staging || std::ranges::none_of(protocolOf(study, design).parts,
                                               [](const Part& part) { return part.plan.rule.switches(); }))
        return std::nullopt;
    const bool adjusted = design.lowersAlpha();
    design = withAlpha(design, design.nominalAlpha);
    design.alphaRule.policy = adjusted ? AlphaPolicy::Given : AlphaPolicy::WorstCase;
    candidate.name.clear();
    candidate.sizedForPower = true;
    return candidate;
}

std::vector<Alternative> alternativesTo(const StudyResult& result, const Control& control) {
    const Study& study = result.study;
    if (study.place.purpose == Purpose::Pilot)
        return {};
    const std::optional<std::size_t> winner = recommendedDesign(result);
    const Merit toBeat = winner ? meritOf(study, result.designs[*winner]) : Merit{};
    std::vector<Alternative> found;
    for (std::optional<Alternative> one :
         {resized(result, toBeat, control.step(0, 0.7)),
          winner ? ofOtherStandard(result, result.designs[*winner], control.step(0.7, 1)) : std::nullopt})
        if (one)
            found.push_back(std::move(*one));
    for (const DesignResult& design : result.designs) {
        const Merit merit = meritOf(study, design);
        const auto isNamed = [&design](const Alternative& known) { return known.design.protocol == design.protocol; };
        if (merit.tier > std::min(toBeat.tier, Tier::EligibleButNew) && merit.tier != Tier::Underpowered &&
            merit.cost < toBeat.cost && std::ranges::none_of(found, isNamed))
            found.push_back({Alternative::Kind::Passed, design, study.designs});
    }
    return found;
}

} // namespace beplan
