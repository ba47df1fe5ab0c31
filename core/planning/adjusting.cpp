#include "core/planning/adjusting.h"

#include "core/search/adjust_alpha.h"

namespace beplan {
namespace {

std::vector<const Part*> partsToAdjust(const Protocol& protocol) {
    std::vector<const Part*> parts;
    const auto scaled = [](const Part* part) { return part->plan.rule.usesReference(); };
    const std::vector<const Part*> tests = protocol.tests();
    const bool scaledOnly = !protocol.design().staging && std::ranges::any_of(tests, scaled);
    for (const Part* part : tests)
        if ((scaled(part) || !scaledOnly) &&
            std::ranges::none_of(parts, [part](const Part* known) { return plannedAlike(known->plan, part->plan); }))
            parts.push_back(part);
    if (parts.empty())
        throw InputError(
            Field::Method,
            Message::tr("No metric of this study is judged by its confidence interval, so it has no alpha."));
    return parts;
}

} // namespace

Study heldAs(Study study, Holding holding) {
    if (holding == Holding::InRegion)
        study.varianceRatios.reset();
    return study;
}

Sought<StudyAdjustment> adjustStudy(const Study& study, const Design& design, const AlphaRequest& request,
                                    const Control& control) {
    const Protocol protocol = protocolOf(study, design);
    const std::vector<const Part*> parts = partsToAdjust(protocol);
    const auto count = static_cast<double>(parts.size());
    std::vector<Adjustment> each;
    for (const Part* part : parts) {
        auto found = adjustAlpha(part->plan, request.region, request.holding, request.what, study.engine,
                                 control.step(each.size() / count, (each.size() + 1) / count));
        if (const auto* failure = std::get_if<NotReachable>(&found))
            return *failure;
        each.push_back(std::get<Adjustment>(std::move(found)));
    }
    const auto strictest = std::ranges::min_element(each, {}, &Adjustment::alpha);
    const Part& binding = *parts[strictest - each.begin()];
    StudyAdjustment adjusted{*strictest, {}, binding.metric, binding.regulator};
    // With several test products of which any may pass, a part's α is a share of the design's.
    adjusted.design =
        withAlpha(design, adjusted.alpha * (design.nominalAlpha / binding.plan.nominalAlpha), request.what);
    // Another part's error at any CV is known at its own, higher α, so only an inflated one needs a second look.
    for (const Adjustment& other : each)
        if (&other != &*strictest && isInflated(other.plan, other.anyCv.error))
            adjusted.anyCv =
                worseOf(adjusted.anyCv, findWorstCase(withAlpha(other.plan, adjusted.alpha, request.what),
                                                      atAnyCv(request.region), study.engine, control.quiet()));
    return adjusted;
}

} // namespace beplan
