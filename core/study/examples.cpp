#include "core/study/examples.h"

#include "core/document/text.h"

namespace beplan {
namespace {

Candidate exampleDesign(const std::string& method, int size, AlphaPolicy policy = AlphaPolicy::Given) {
    Candidate candidate{.design = withSubjects(designForMethod(method), {size})};
    if (!candidate.design.staging)
        candidate.design.alphaRule.policy = policy;
    else
        candidate.origin = method;
    return candidate;
}

Example example(const char* id, const QString& title, const QString& notes, Scenario scenario, View view,
                const char* chart, const std::vector<Candidate>& designs) {
    Example made{id, {Study{title, notes}, {view, {chart}}}};
    made.saved.study().metrics = {{MetricKind::Cmax, scenario}};
    // The papers take the variances of test and reference as equal.
    made.saved.study().varianceRatios.reset();
    for (const Candidate& design : designs)
        addDesign(made.saved.study(), design);
    return made;
}

Example uncertainCvExample() {
    Example made = example(
        "uncertain-cv", Text::tr("Do two stages earn their place?"),
        Text::tr("The CV is only known to lie between 15% and 40%. A single stage must pay for the high end in every "
                 "study; two stages pay for it only where it is true. Narrow the range, and their lead goes."),
        {}, View::Compare, "success-by-cost",
        {exampleDesign("abe", 32), exampleDesign("potvin-b", 18), exampleDesign("maurer", 18)});
    Study& study = made.saved.study();
    study.varianceRatios = kUsualVarianceRatios;
    study.aim = Aim::Success;
    study.designs.front().sizedForPower = true;
    study.metrics.front().knowledge.cvRange = {0.15, 0.40};
    study.metrics.front().followKnowledge();
    return made;
}

Example programmeExample() {
    Example made{
        "programme",
        {Study{Text::tr("Pilot, fasting and fed"),
               Text::tr("Each pivotal study has 80% power at the assumed ratio, but the ratio is not known, and "
                        "both must pass. A pilot picks the better of two formulations.")},
         {View::Programme}}};
    Study& study = made.saved.study();
    study.budget = {"EUR", 1500, 900, 20'000, 60'000, 2};
    study.stakes = {2, 40'000, 5'000'000};
    study.dropout = 0.1;
    study.metrics.front().scenario.cv = 0.25;
    for (Metric& metric : study.metrics) {
        metric.knowledge.ratioRange = {0.85, 1.08};
        metric.followKnowledge();
    }
    addDesign(study, basicDesign(study));
    addStudy(made.saved.programme, FurtherStudy::Fed);
    const std::size_t pilot = addStudy(made.saved.programme, FurtherStudy::Pilot);
    made.saved.programme.studies[pilot].study.place.go = 0.80;
    made.saved.shown = pilot + 1;
    return made;
}

} // namespace

std::vector<Example> examples() {
    using enum AlphaPolicy;
    const Candidate molins = exampleDesign("molins-b", 24);
    const Candidate adjusted = exampleDesign("abel", 24, WorstCase);
    std::vector<Example> all{
        {"opening", {openingExample()}},
        example(
            "molins-figure-3", Text::tr("Molins, Figure 3: power as the CV rises"),
            Text::tr("The two-stage designs keep about 80% power up to a CV of 40% by growing, as the medians along "
                     "the curves show. Beyond that the limit of 150 subjects stops ever more studies: at 55% less "
                     "than half pass. ABEL levels off with 24 subjects, because its limits widen."),
            {0.30, 0.95}, View::Power, "power-by-cv", {molins, exampleDesign("molins-c", 24), adjusted}),
        example("molins-figure-4", Text::tr("Molins, Figure 4: like for like"),
                Text::tr("Here the true ratio keeps the same share of each method's own limit. At 112% neither design "
                         "reaches 80% "
                         "power for a highly variable drug."),
                {0.30, 1.12}, View::Power, "power-by-cv", {molins, adjusted}),
        example("molins-figure-5", Text::tr("Molins, Figure 5: the two modes of N"),
                Text::tr("Studies end with 24 subjects or with at least 36, never in between. Hardly any has the mean "
                         "size of 40, so "
                         "read the median and the 95th percentile instead."),
                {0.30, 0.95}, View::SampleSize, "size-distribution", {molins}),
        example("xu-low", Text::tr("Xu's designs for CVs of 10–30%"),
                Text::tr("The cap of 42 makes a second spike, and at a CV of 30% it pulls the power down to 75%; the "
                         "paper's 80% "
                         "ignores the cap. Raise the cap under Advanced to see the power return."),
                {0.30, 0.95}, View::SampleSize, "size-distribution",
                {exampleDesign("xu-e-low", 18), exampleDesign("xu-f-low", 18)}),
        example("xu-high", Text::tr("Xu's designs for CVs of 30–55%"),
                Text::tr("The futility rule stops most studies of a poor formulation after stage 1, so the mean size "
                         "falls away on "
                         "both sides. The fixed design pays for 82 subjects whatever the true ratio is."),
                {0.45, 0.95}, View::SampleSize, "size-by-ratio",
                {exampleDesign("xu-e-high", 48), exampleDesign("xu-f-high", 48), exampleDesign("abe", 82)}),
        example("xu-figure-4", Text::tr("Xu, Figures 4 to 8: a curve for each CV"),
                Text::tr("The futility rule keeps a study of a poor formulation small at any CV. The Power tab has the "
                         "passes in each stage, the decisions in stage 1 and the stops for futility."),
                {0.45, 0.95}, View::SampleSize, "size-by-ratio", {exampleDesign("xu-f-high", 48)}),
        example(
            "abel-inflation", Text::tr("The inflated type I error of ABEL"),
            Text::tr("Near a CVwR of 30%, chance overestimates widen the limits and the error reaches 0.08. Adjusting "
                     "alpha for that "
                     "worst case cures it everywhere; adjusting at each study's observed CVwR does not."),
            {0.35, 0.90}, View::TypeOneError, "error-by-cv",
            {exampleDesign("abel", 34), exampleDesign("abel", 34, WorstCase), exampleDesign("abel", 34, AtObservedCv)}),
        example(
            "five-approaches", Text::tr("Five approaches to an uncertain CV"),
            Text::tr(
                "Each design has 80% power or nearly so at every CV up to 60%, and holds the type I error. The fixed "
                "crossover pays for the worst case, and Potvin B grows steeply with the CV. ABEL costs the same at any "
                "CV, and a little less with a calibrated alpha. Two stages with scaling cost what Potvin B does up to "
                "a CV of 30%, and half of it at 50%. These last two are new designs that need the agency's advice."),
            {0.40, 0.95}, View::Compare, "cost-by-cv",
            {exampleDesign("abe", 134), exampleDesign("potvin-b", 24), exampleDesign("abel", 28, WorstCase),
             exampleDesign("abel", 24, Calibrated), exampleDesign("two-stage-abel", 24)}),
        uncertainCvExample(),
        programmeExample(),
        example("add-on", Text::tr("The add-on design"),
                Text::tr("Testing twice at 0.05 raises the patient's risk to 0.075. Pocock's 0.0294 brings it back to "
                         "about 0.05, and "
                         "Bonferroni's 0.025 below it."),
                {0.20, 0.95}, View::TypeOneError, "error-by-cv",
                {exampleDesign("add-on", 20), exampleDesign("pocock", 20), exampleDesign("bonferroni", 20)}),
        example("first-stage-cost", Text::tr("Schütz: the cost of the first stage"),
                Text::tr("With 14 or 16 subjects in stage 1 the mean total equals the fixed design's 20; a smaller "
                         "first stage saves "
                         "nothing. Tools → Choose n1 shows the whole table."),
                {0.20, 0.95}, View::SampleSize, "first-stage-cost",
                {exampleDesign("potvin-b", 16), exampleDesign("abe", 20)})};
    const auto named = [&all](const char* id) -> SavedStudy& {
        return std::ranges::find_if(all, [id](const Example& one) { return one.id == id; })->saved;
    };
    const auto withFamily = [&named](const char* id, Family family, const TableValues& values) -> Study& {
        SavedStudy& saved = named(id);
        saved.display.family = family;
        saved.study().tables = values;
        return saved.study();
    };
    withFamily("molins-figure-3", Family::Size, {.sizes = {12, 24, 36}});
    withFamily("molins-figure-4", Family::Ratio, {.ratios = {0.95, 1.00, 1.12}}).likeForLike = true;
    withFamily("xu-figure-4", Family::Cv, {.cvs = {0.30, 0.35, 0.40, 0.45, 0.50, 0.55}});
    named("five-approaches").study().compareBy = Ranking::Administrations;
    // The slides' table reproduces with this inner power.
    all.back().saved.study().designs.front().design.staging->powerMethod = PowerMethod::NoncentralT;
    return all;
}

QString ownTitleOf(const Study& study) {
    const auto isExamples = [&study] {
        return std::ranges::any_of(examples(),
                                   [&](const Example& one) { return one.saved.study().title == study.title; });
    };
    if (isExamples())
        return {};
    const LanguageScope english(QLocale::English, nullptr);
    return isExamples() ? QString() : study.title;
}

} // namespace beplan
