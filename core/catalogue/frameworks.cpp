#include "core/catalogue/frameworks.h"

#include "core/design/combination_test.h"

#include <algorithm>

namespace beplan {
namespace {

using enum InterimOrder;
using SizeKind = SecondStageSize::Kind;

Plan staged(const Staging& staging, double alpha2) {
    return {.alpha = alpha2, .test = ParallelTest::Welch, .staging = staging};
}

Plan potvinLike(InterimOrder order, double alpha, double ratio = 0.95, double power = 0.80) {
    return staged({.order = order, .alpha1 = alpha, .assumedRatio = ratio, .targetPower = power}, alpha);
}

Plan inParallelGroups(Plan plan) {
    plan.layout = Layout::parallelGroups();
    return plan;
}

Plan molinsRule(InterimOrder order, double alpha) {
    return staged({.order = order,
                   .alpha1 = alpha,
                   .powerMethod = PowerMethod::Exact,
                   .n2 = {SizeKind::HalfOfN1},
                   .stopAbove = 150},
                  alpha);
}

Plan xuRule(InterimOrder order, double alpha1, double alpha2, double futility, int cap) {
    return staged({.order = order, .alpha1 = alpha1, .cap = cap, .futilityCi = futility}, alpha2);
}

Plan karalisRule() {
    return staged({.order = PowerFirst,
                   .assumedRatio = std::nullopt,
                   .powerMethod = PowerMethod::NoncentralT,
                   .stopAbove = 150,
                   .futilityPe = 0.80,
                   .futilityPeFirst = true},
                  0.0294);
}

Plan groupSequential(double alpha, SizeKind n2) {
    return staged({.order = TestOnly, .sizing = SizeRule::Fixed, .alpha1 = alpha, .n2 = {n2}}, alpha);
}

Plan maurerRule(CombinationWeights weights) {
    const double level = combinationLevel(weights, 0.05);
    return staged({.sizing = SizeRule::ConditionalPower,
                   .finalTest = FinalTest::Combination,
                   .alpha1 = level,
                   .powerMethod = PowerMethod::NoncentralT,
                   .dataPowerMethod = PowerMethod::Exact,
                   .n2 = {SizeKind::Count, 4},
                   .futilityCi = 0.95,
                   .weights = weights},
                  level);
}

Plan stagesWithScaling() {
    Plan plan =
        staged({.alpha1 = 0.02, .powerMethod = PowerMethod::Exact, .second = SecondStage::replicateAbove(0.30)}, 0.02);
    plan.rule = standardRule(Criterion::ExpandingLimits);
    plan.alphaRule.policy = AlphaPolicy::WorstCase;
    return plan;
}

Plan sizeReview(InterimVariance variance) {
    Plan plan = staged({.order = Review,
                        .alpha1 = 0.04,
                        .powerMethod = PowerMethod::Exact,
                        .reestimationDf = ReestimationDf::NMinus2,
                        .variance = variance},
                       0.04);
    plan.alphaRule.policy = AlphaPolicy::WorstCase;
    return plan;
}

Plan twoCandidates() {
    Plan plan =
        staged({.alpha1 = 0.014, .powerMethod = PowerMethod::Exact, .second = SecondStage::ofChosenCandidate()}, 0.014);
    plan.layout = Layout::parse("3x6x3");
    plan.comparison = Comparison::Pairwise;
    plan.alphaRule.policy = AlphaPolicy::WorstCase;
    return plan;
}

std::vector<Framework> makeFrameworks() {
    const std::string potvin =
        "Potvin D, DiLiberti CE, Hauck WW, Parr AF, Schuirmann DJ, Smith RA. Sequential design "
        "approaches for bioequivalence studies with crossover designs. Pharm Stat 2008;7:245–262.";
    const std::string montague =
        "Montague TH, Potvin D, DiLiberti CE, Hauck WW, Parr AF, Schuirmann DJ. Additional results for ‘Sequential "
        "design approaches for bioequivalence studies with crossover designs’. Pharm Stat 2012;11:8–13.";
    const std::string fuglsang = "Fuglsang A. Sequential bioequivalence trial designs with increased power and "
                                 "controlled type I error rates. AAPS J 2013;15:659–661.";
    const std::string parallel =
        "Fuglsang A. Sequential bioequivalence approaches for parallel designs. AAPS J 2014;16:373–378.";
    const std::string molins =
        "Molins E, Cobo E, Ocaña J. Two-stage designs versus European scaled average designs in bioequivalence studies "
        "for highly variable drugs: which to choose? Stat Med 2017;36:4777–4788.";
    const std::string xu = "Xu J, Audet C, DiLiberti CE, et al. Optimal adaptive sequential designs for crossover "
                           "bioequivalence studies. Pharm Stat 2016;15:15–27.";
    const std::string karalis = "Karalis V, Macheras P. On the statistical model of the two-stage designs in "
                                "bioequivalence assessment. J Pharm Pharmacol 2014;66:48–52.";
    const std::string schuetz = "Schütz H. Two-stage sequential designs in bioequivalence. XII Congreso de la Sociedad "
                                "Española de Farmacia Industrial y Galénica, Barcelona, 27 January 2015.";
    const std::string maurer =
        "Maurer W, Jones B, Chen Y. Controlling the type I error rate in two-stage sequential adaptive designs when "
        "testing for average bioequivalence. Stat Med 2018;37:1587–1607.";
    const std::string golkowski = "Golkowski D, Friede T, Kieser M. Blinded sample size re-estimation in crossover "
                                  "bioequivalence trials. Pharm Stat 2014;13:157–162.";
    const Message capIgnored =
        Message::tr("Xu et al. print a power and mean sizes that ignore this design's cap of 42. "
                    "BEplan applies the cap, and finds about 75% power at a CV of 30%.");
    const Interval usualN1{12, 60};
    const Interval wideCv{0.10, 1.00};
    const auto simulated = Evidence::Simulated;
    // clang-format off
    return {
        {"potvin-b", Message::tr("Potvin B"), potvinLike(TestFirst, 0.0294), simulated, usualN1, wideCv, potvin},
        {"potvin-c", Message::tr("Potvin C"), potvinLike(PowerFirst, 0.0294), simulated, usualN1, wideCv, potvin},
        {"molins-b", Message::tr("Modified Potvin B (Molins)"), molinsRule(TestFirst, 0.03018396), simulated, usualN1,
         {0.10, 0.60}, molins},
        {"molins-c", Message::tr("Modified Potvin C (Molins)"), molinsRule(PowerFirst, 0.02806472), simulated, usualN1,
         {0.10, 0.60}, molins},
        {"montague-d", Message::tr("Montague D"), potvinLike(PowerFirst, 0.0280, 0.90), simulated, usualN1, wideCv,
         montague},
        {"fuglsang-b90", Message::tr("Fuglsang B, power 90%"), potvinLike(TestFirst, 0.0284, 0.95, 0.90), simulated,
         usualN1, {0.10, 0.80}, fuglsang},
        {"fuglsang-c95", Message::tr("Fuglsang C, ratio 95%"), potvinLike(PowerFirst, 0.0274, 0.95, 0.90), simulated,
         usualN1, {0.10, 0.80}, fuglsang},
        {"fuglsang-c90", Message::tr("Fuglsang C, ratio 90%"), potvinLike(PowerFirst, 0.0269, 0.90, 0.90), simulated,
         usualN1, {0.10, 0.80}, fuglsang},
        {"schuetz-b", Message::tr("Potvin B, Schütz's alpha"), potvinLike(TestFirst, 0.0304), simulated, usualN1,
         wideCv, schuetz},
        {"schuetz-c", Message::tr("Potvin C, Schütz's alpha"), potvinLike(PowerFirst, 0.0282), simulated, usualN1,
         wideCv, schuetz},
        {"schuetz-d", Message::tr("Montague D, Schütz's alpha"), potvinLike(PowerFirst, 0.0270, 0.90), simulated,
         usualN1, wideCv, schuetz},
        {"xu-e-low", Message::tr("Xu E, CV 10–30%"), xuRule(TestFirst, 0.0249, 0.0363, 0.9374, 42), simulated, {18, 18},
         {0.10, 0.30}, xu, 18, Interval{12, 30}, capIgnored},
        {"xu-f-low", Message::tr("Xu F, CV 10–30%"), xuRule(PowerFirst, 0.0248, 0.0364, 0.9492, 42), simulated,
         {18, 18}, {0.10, 0.30}, xu, 18, Interval{12, 30}, capIgnored},
        {"xu-e-high", Message::tr("Xu E, CV 30–55%"), xuRule(TestFirst, 0.0254, 0.0357, 0.9305, 180), simulated,
         {48, 48}, {0.30, 0.55}, xu, 48, usualN1},
        {"xu-f-high", Message::tr("Xu F, CV 30–55%"), xuRule(PowerFirst, 0.0259, 0.0349, 0.9350, 180), simulated,
         {48, 48}, {0.30, 0.55}, xu, 48, usualN1},
        {"karalis", Message::tr("Karalis–Macheras"), karalisRule(), simulated, {24, 48}, {0.20, 0.40}, karalis},
        {"fuglsang-parallel-b", Message::tr("Potvin B, parallel groups"),
         inParallelGroups(potvinLike(TestFirst, 0.0294)), simulated, {48, 120}, wideCv, parallel},
        {"fuglsang-parallel-c", Message::tr("Potvin C, parallel groups"),
         inParallelGroups(potvinLike(PowerFirst, 0.0294)), simulated, {48, 120}, wideCv, parallel},
        {"maurer", Message::tr("Maximum combination test (Maurer)"), maurerRule({}), Evidence::Proven, {}, {}, maurer},
        {"maurer-standard", Message::tr("Standard combination test (Maurer)"), maurerRule({0.5, std::nullopt}),
         Evidence::Proven, {}, {}, maurer},
        {"two-stage-abel", Message::tr("Two stages with scaling"), stagesWithScaling(), Evidence::None, {}, {}, potvin},
        {"two-stage-select", Message::tr("Two candidates in one study"), twoCandidates(), Evidence::None, {}, {}, potvin},
        {"review", Message::tr("Review of the sample size"), sizeReview(InterimVariance::Residual), Evidence::None, {}, {}, golkowski},
        {"review-blinded", Message::tr("Blinded review of the sample size"), sizeReview(InterimVariance::Blinded), Evidence::None, {}, {}, golkowski},
        {"pocock", Message::tr("Pocock group-sequential"), groupSequential(0.0294, SizeKind::SameAsN1), Evidence::None,
         {}, {}, schuetz},
        {"bonferroni", Message::tr("Bonferroni group-sequential"), groupSequential(0.025, SizeKind::SameAsN1),
         Evidence::Proven, {}, {}, schuetz},
        {"add-on", Message::tr("Add-on (Japan 2012)"), groupSequential(0.05, SizeKind::HalfOfN1), Evidence::None,
         {20, kInfinity}, {}, schuetz, std::nullopt, std::nullopt,
         Message::tr("Japan withdrew the add-on design in 2020; it is here only to show its inflated type I error.")}};
    // clang-format on
}

/// Without what has no effect, and without the choice of test, since Fuglsang validated parallel groups with both.
Plan essenceOf(const Plan& plan) {
    const Staging plain;
    Staging staging = plan.staging.value();
    if (!plan.alphaRule.isNumber())
        staging.alpha1 = plain.alpha1;
    staging.passedParts = plain.passedParts;
    if (!staging.combines())
        staging.weights = plain.weights;
    if (staging.n2.kind != SizeKind::Count)
        staging.n2.count = plain.n2.count;
    if (!staging.usesPower()) {
        staging.assumedRatio = plain.assumedRatio;
        staging.targetPower = plain.targetPower;
        staging.powerMethod = plain.powerMethod;
    }
    if (!plan.layout.parallel() && staging.reestimationDf == ReestimationDf::NMinus3)
        staging.reestimationDf.reset();
    // The combination test's proof holds in any layout; simulations speak only for the one that was simulated.
    const bool asPublished = plan.layout.periods() == 2 || staging.combines();
    const Layout layout = plan.layout.parallel() ? Layout::parallelGroups() : asPublished ? Layout{} : plan.layout;
    return {.layout = layout,
            .rule = {.limits = plan.rule.limits},
            .alphaRule = {plan.alphaRule.policy},
            .alpha = plan.alphaRule.isNumber() ? plan.alpha : plain.alpha1,
            .nominalAlpha = plan.nominalAlpha,
            .staging = staging};
}

} // namespace

std::span<const Framework> frameworks() {
    static const std::vector<Framework> catalogue = makeFrameworks();
    return catalogue;
}

const Framework* findFramework(std::string_view id) {
    const auto found = std::ranges::find(frameworks(), id, &Framework::id);
    return found != frameworks().end() ? &*found : nullptr;
}

const Framework* matchFramework(const Plan& plan) {
    if (!plan.staging)
        return nullptr;
    const auto found =
        std::ranges::find(frameworks(), essenceOf(plan), [](const Framework& known) { return essenceOf(known.plan); });
    return found != frameworks().end() ? &*found : nullptr;
}

} // namespace beplan
