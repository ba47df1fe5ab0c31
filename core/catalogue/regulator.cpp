#include "core/catalogue/regulator.h"

#include <algorithm>

namespace beplan {
namespace {

struct Entry {
    Regulator regulator;
    std::optional<Message> remark;
    bool replaced = false;
};

/// No guideline was read in full; each record says what was.
std::vector<Entry> makeRegulators() {
    using enum MetricRule;
    const std::string m13a = "ICH M13A (2024)";
    const std::string scaling = "Schütz H, PowerTOST vignette “Reference-Scaled Average Bioequivalence” (2022)";
    const std::string twoStage = "Schütz H, “Two-Stage Sequential Designs in Bioequivalence”, Barcelona (2015)";
    const Limits tightened{0.90, 1 / 0.90};
    const Message cmaxTightened =
        Message::tr("For a narrow therapeutic index, Cmax needs the narrow limits only where it matters clinically. "
                    "BEplan applies them to be safe; an own copy of this record can relax them.");
    const auto renamed = [](Regulator regulator, const char* id, const char* name, std::string source,
                            const char* date) {
        regulator.id = id;
        regulator.name = name;
        regulator.source = std::move(source);
        regulator.date = date;
        regulator.confirmation = Confirmation::Secondary;
        return regulator;
    };

    const Regulator ema{.id = "ema",
                        .name = "EMA",
                        .scaledRule = standardRule(Criterion::ExpandingLimits),
                        .cmax = Scaled,
                        .scalesShape = true,
                        .narrow = NarrowRule::Limits,
                        .narrowCmax = tightened,
                        .narrowAuc = tightened,
                        .minReplicatedReference = 12,
                        .stageTerm = true,
                        .region = "EU",
                        .source = m13a + ", in force in the EU since 25 January 2025; " + scaling + "; " + twoStage,
                        .date = "2025-01-25",
                        .confirmation = Confirmation::Secondary};
    const Regulator fda{.id = "fda",
                        .name = "FDA",
                        .scaledRule = standardRule(Criterion::ScaledBound),
                        .cmax = Scaled,
                        .auc = Scaled,
                        .narrow = NarrowRule::Procedure,
                        .minSubjectsScaled = 24,
                        .scaledMinimumOf = Counted::Enrolled,
                        .acceptsPowerFirst = true,
                        .asksForAucInfinity = true,
                        .model = IntervalModel::Mixed,
                        .region = "US",
                        .source = m13a + "; notice of the final “Statistical Approaches”, 91 FR 32056; " + scaling,
                        .date = "2026-05",
                        .confirmation = Confirmation::Notice};

    AcceptanceRule canadian = standardRule(Criterion::ExpandingLimits);
    canadian.scaling.capCv = 0.57382;
    canadian.estimation = Estimation::Contrasts;
    const Regulator canada{.id = "hc",
                           .name = "Health Canada",
                           .scaledRule = canadian,
                           .auc = Scaled,
                           .narrow = NarrowRule::Limits,
                           .narrowAuc = {0.90, 1.12},
                           .acceptsPowerFirst = true,
                           .model = IntervalModel::RandomSatterthwaite,
                           .region = "CA",
                           .source = "Notice that " + m13a + " is binding since 27 December 2025; " + scaling,
                           .date = "2025-12-27",
                           .confirmation = Confirmation::Notice};
    Regulator oldCanada = renamed(canada, "hc-2018", "Health Canada (2018)", scaling + "; " + twoStage, "2022-02-19");
    oldCanada.cmax = EstimateOnly;
    oldCanada.minInGroup = 0;
    oldCanada.pairwise = false;
    oldCanada.decimals = 1;

    Regulator who =
        renamed(ema, "who", "WHO", "Notice of the prequalification programme (2021); " + scaling, "2022-02-19");
    who.auc = ScaledInFullReplicate;
    who.minReplicatedReference = 0;
    who.region.clear();
    who.confirmation = Confirmation::Notice;

    Regulator gulf = renamed(ema, "gcc-2022", "GCC", "PowerTOST 1.5-7, NEWS", "2025-09-16");
    gulf.minSubjects = gulf.minSubjectsScaled = 18;
    gulf.minReplicatedReference = 0;
    gulf.region.clear();
    Regulator oldGulf = renamed(gulf, "gcc-2021", "GCC (< 2022)", scaling, "2022-02-19");
    oldGulf.scaledRule->scaling.capCv.reset();
    oldGulf.scaledRule->scaling.widened = Limits{0.75, 1 / 0.75};

    Regulator china =
        renamed(fda, "china", "NMPA (China)", m13a + "; summaries that give its scaling as the FDA's", "2024");
    china.region = "CN";
    Regulator japan = renamed({}, "japan", "PMDA (Japan)", m13a + "; " + twoStage, "2024");
    japan.region = "JP";

    return {
        {ema, cmaxTightened},
        {fda, Message::tr("The FDA asks for Cmax, AUC0-t and AUC0-∞. It allows adaptive designs that are fully "
                          "prespecified; that it still names Potvin C is unconfirmed.")},
        {canada, Message::tr("Cmax now needs its whole confidence interval. Whether it may be scaled is unconfirmed, "
                             "so BEplan scales AUC only.")},
        {who,
         Message::tr("AUC may be scaled in the prequalification programme only, in a four-period full replicate.")},
        {gulf, cmaxTightened},
        {china},
        {japan, Message::tr("Add-on designs were withdrawn in 2020.")},
        {renamed({}, "ich", "ICH M13A", m13a + ", from quotations and summaries", "2024"),
         Message::tr("M13A leaves highly variable drugs, a narrow therapeutic index and adaptive designs to M13C, "
                     "which has not appeared; the regional rules stand there.")},
        {oldCanada, Message::tr("This rule was replaced on 27 December 2025; use it for earlier studies only."), true},
        {oldGulf, Message::tr("This rule was replaced in August 2022; use it for earlier studies only."), true}};
}

const std::vector<Entry>& entries() {
    static const std::vector<Entry> all = makeRegulators();
    return all;
}

} // namespace

MetricRule Regulator::ruleFor(MetricKind metric, Release release) const {
    if (metric == MetricKind::Cmax || (metric != MetricKind::Auc && scalesShape && release == Release::Modified))
        return cmax;
    // No guideline names a trough otherwise, so it gets what both other kinds get.
    return isArea(metric) || cmax == auc ? auc : MetricRule::Unscaled;
}

int Regulator::minimumSize(const AcceptanceRule& rule, const Layout& layout) const {
    const auto roundedUp = [](int subjects, int step) { return (subjects + step - 1) / step; };
    int perSequence = roundedUp(rule.switches() ? minSubjectsScaled : minSubjects, layout.sequenceCount());
    const auto replicating = std::ranges::count_if(
        layout.sequences, [](const std::string& sequence) { return std::ranges::count(sequence, 'R') > 1; });
    if (rule.switches() && replicating > 0)
        perSequence = std::max(perSequence, roundedUp(minReplicatedReference, static_cast<int>(replicating)));
    if (layout.parallel())
        perSequence = std::max(perSequence, minInGroup);
    return perSequence * layout.sequenceCount();
}

std::span<const Regulator> regulators() {
    static const std::vector<Regulator> catalogue = [] {
        std::vector<Regulator> records;
        for (const Entry& entry : entries())
            records.push_back(entry.regulator);
        return records;
    }();
    return catalogue;
}

const Regulator* catalogued(std::string_view id) {
    const auto found = std::ranges::find_if(
        regulators(), [id](const Regulator& one) { return one.id == id || shortestIdOf(one) == id; });
    return found != regulators().end() ? &*found : nullptr;
}

const Regulator& findRegulator(std::string_view id) {
    if (const Regulator* known = catalogued(id))
        return *known;
    std::string ids;
    for (const Regulator& regulator : regulators())
        ids += (ids.empty() ? "" : ", ") + regulator.id;
    throw InputError(Field::Regulator, Message::tr("“%1” is not a known regulator; choose one of %2, or give the path "
                                                   "of a regulator's file.")
                                           .with(std::string(id), ids));
}

std::optional<Message> remarkOn(const Regulator& regulator) {
    const auto found = std::ranges::find(entries(), regulator, &Entry::regulator);
    return found != entries().end() ? found->remark : std::nullopt;
}

std::vector<std::string> regionsOf(std::span<const Regulator> listed) {
    std::vector<std::string> regions;
    for (const Regulator& regulator : listed)
        if (!regulator.region.empty() && std::ranges::count(regions, regulator.region) == 0)
            regions.push_back(regulator.region);
    return regions;
}

bool isReplaced(std::string_view id) {
    return std::ranges::any_of(entries(),
                               [id](const Entry& entry) { return entry.replaced && entry.regulator.id == id; });
}

std::string shortestIdOf(const Regulator& regulator) {
    const bool current = std::ranges::any_of(
        entries(), [&](const Entry& entry) { return !entry.replaced && entry.regulator.id == regulator.id; });
    return current ? regulator.id.substr(0, regulator.id.find('-')) : regulator.id;
}

} // namespace beplan
