#include "core/design/checks.h"
#include "core/design/combination_test.h"
#include "core/study/codecs.h"
#include "core/study/settings.h"

namespace beplan {
namespace {

using DesignTable = Settings<Candidate>;
using DesignScope = Setting<Candidate>::Scope;

DesignScope oneStage() {
    return {[](const Candidate& one) { return !one.plan.staging; },
            Message::tr("This applies to single-stage designs only.")};
}

DesignScope twoStages() {
    return {[](const Candidate& one) { return one.plan.staging.has_value(); },
            Message::tr("This applies to two-stage designs only; choose one as the method.")};
}

bool scalesInStageTwo(const Candidate& one) {
    return one.plan.staging && one.plan.rule.mayScale();
}

DesignScope twoStagesWith(bool (Staging::*choice)() const, bool made, const Message& otherwise) {
    return {[=](const Candidate& one) { return one.plan.staging && ((*one.plan.staging).*choice)() == made; },
            otherwise};
}

template <class Member>
Setting<Candidate>& addStaged(DesignTable& table, Declaration declaration, Member member) {
    return table.add(std::move(declaration), &Candidate::plan, &Design::staging, member).only(twoStages());
}

template <class Member>
Setting<Candidate>& addScaling(DesignTable& table, Declaration declaration, Member member) {
    return table.add(std::move(declaration), &Candidate::plan, &Design::rule, member)
        .only({[](const Candidate& one) { return one.plan.rule.mayScale(); },
               Message::tr("This applies to reference scaling only; choose a method such as scaled, abel or rsabe.")})
        .shownIf([](const Candidate& one) { return one.plan.rule.maySwitch(); });
}

/// The combination test's levels follow from its weights and the nominal level, and it needs 4 subjects in stage 2.
void followFinalTest(Candidate& one, const Candidate& /*before*/) {
    Staging& staging = one.plan.staging.value();
    if (!staging.combines())
        return;
    staging.n2.count = std::max(staging.n2.count, staging.fewestInStageTwo());
    staging.alpha1 = one.plan.alpha = combinationLevel(staging.weights, one.plan.nominalAlpha);
}

void declareConduct(DesignTable& table) {
    using enum Quantity;
    using enum Placement;
    table.add(
        {.field = FieldKey{"name"},
         .label = Message::tr("Name"),
         .help = Message::tr("Your own name for this design. Leave it empty to name it after its method and size."),
         .placement = NoRow},
        &Candidate::name);
    table.add({.field = FieldKey{"style"}, .quantity = Whole, .placement = NoRow}, &Candidate::style,
              &SeriesStyle::index);
    table.add({.field = FieldKey{"origin"}, .placement = NoRow}, &Candidate::origin);
    table.addDerived<bool>(
        {.field = FieldKey{"two_stages"}, .placement = NoRow},
        [](const Candidate& one) { return one.plan.staging.has_value(); },
        [](Candidate& one, bool two) { one.plan = designForMethod(two ? "potvin-b" : kBasicMethod); });
    table.add({.field = FieldKey{"rule"}, .placement = NoRow}, &Candidate::plan, &Design::rule, &RuleChoice::source);
    table.add({.field = FieldKey{"criterion"}, .placement = NoRow}, &Candidate::plan, &Design::rule,
              &RuleChoice::criterion);
    table
        .add({.field = Field::Layout,
              .option = "--design",
              .label = Message::tr("Layout"),
              .help = Message::tr("A name such as 2x2x4, or the sequences of test (T) and reference (R), such as "
                                  "TRTR|RTRT. Scaling needs a layout that gives the reference twice."),
              .placement = NoRow},
             &Candidate::plan, &Design::layout)
        .then([](Candidate& one, const Candidate& before) {
            if (one.plan.staging)
                checkStageable(one.plan.layout);
            if (one.plan.layout.sequenceCount() != before.plan.layout.sequenceCount())
                one.plan.subjects.perSequence.clear();
        });
    table
        .add({.field = Field::Test,
              .option = "--test",
              .label = Message::tr("Test"),
              .help = Message::tr("Welch's test allows the groups different variances. The ANOVA has a term for the "
                                  "stage; in one stage it is the t-test."),
              .placement = Main,
              .choices = {Message::tr("t-test"), Message::tr("Welch's test"), Message::tr("ANOVA")}},
             &Candidate::plan, &Design::test)
        .only({[](const Candidate& one) { return one.plan.layout.parallel(); },
               Message::tr("This applies to parallel groups only; choose that layout.")});
    table
        .add({.field = Field::Comparison,
              .option = "--comparison",
              .label = Message::tr("Comparison"),
              .help = Message::tr("With more than two treatments: pairwise leaves out the others' data, as ICH M13A "
                                  "asks; pooled keeps them in the model."),
              .placement = Main,
              .choices = {Message::tr("Pairwise"), Message::tr("Pooled")}},
             &Candidate::plan, &Design::comparison)
        .shownIf([](const Candidate& one) { return one.plan.layout.hasFurtherTreatments(); });
    table
        .add({.field = kTestsField,
              .option = "--tests",
              .label = Message::tr("Test products"),
              .help = Message::tr("How many treatments are each compared with the reference. All are assumed to have "
                                  "the test's CV and ratio."),
              .quantity = Whole,
              .placement = Main},
             &Candidate::plan, &Design::rule, &RuleChoice::tests)
        .shownIf(
            [](const Candidate& one) { return one.plan.layout.hasFurtherTreatments() || one.plan.rule.tests != 1; });
    table
        .add({.field = FieldKey{"success"},
              .option = "--success",
              .label = Message::tr("Aim"),
              .help =
                  Message::tr("With several test products. All must pass: the power is that of all together. Any "
                              "may pass: alpha is divided by their number, and the power is that of each. In a fixed "
                              "order: alpha stands, and the power is that of the first."),
              .placement = Main,
              .choices = {Message::tr("All must pass"), Message::tr("Any may pass"), Message::tr("In a fixed order")}},
             &Candidate::plan, &Design::rule, &RuleChoice::success)
        .shownIf([](const Candidate& one) { return one.plan.rule.tests > 1; });
    table.add(
        {.field = FieldKey{"sized_for_power"},
         .label = Message::tr("Size it for the target power"),
         .help = Message::tr(
             "Finds the smallest size in equal sequences with which the study passes in all its metrics as often as "
             "the target says, under each regulator, and has the regulators' minimum. In two stages this is n1."),
         .placement = Main},
        &Candidate::sizedForPower);
    const auto resized = [](Candidate& one, const Candidate&) { one.plan.subjects.perSequence.clear(); };
    const auto sizeIsGiven = [](const Candidate& one) { return !one.sizedForPower; };
    table
        .add({.field = Field::N,
              .label = Message::tr("Subjects (n)"),
              .help = Message::tr("Evaluable subjects: the total over all sequences, not the number in each."),
              .quantity = Whole,
              .placement = Main},
             &Candidate::plan, &Design::subjects, &Subjects::total)
        .only(oneStage())
        .shownIf(sizeIsGiven)
        .then(resized);
    table
        .add({.field = Field::N1,
              .label = Message::tr("Stage 1 (n1)"),
              .help =
                  Message::tr("Evaluable subjects in stage 1: the total over all sequences, not the number in each."),
              .quantity = Whole,
              .placement = Main},
             &Candidate::plan, &Design::subjects, &Subjects::total)
        .only(twoStages())
        .shownIf(sizeIsGiven)
        .then(resized);
    table
        .add({.field = Field::SequenceSizes,
              .label = Message::tr("Sequence sizes"),
              .help = Message::tr("Subjects in each sequence, such as “14, 10”, for an unbalanced study. Leave it "
                                  "empty for sequences as equal as possible."),
              .quantity = Whole,
              .none = Message::tr("equal")},
             &Candidate::plan, &Design::subjects, &Subjects::perSequence)
        .shownIf(sizeIsGiven)
        .then([](Candidate& one, const Candidate&) {
            if (Subjects& subjects = one.plan.subjects; !subjects.perSequence.empty())
                subjects = Subjects::ofSequences(subjects.perSequence);
        });
}

void declareRule(DesignTable& table) {
    using enum Quantity;
    using enum Placement;
    table.add({.field = Field::Limits,
               .option = "--limits",
               .label = Message::tr("Limits"),
               .help = Message::tr(
                   "The acceptance limits for the T/R ratio, if they are not the regulator's. A lower limit alone "
                   "takes its reciprocal as the upper. They move the constraint on the estimate with them."),
               .quantity = Fraction},
              &Candidate::plan, &Design::rule, &RuleChoice::limits);
    table
        .add({.field = kSidesField,
              .option = "--sides",
              .label = Message::tr("Test"),
              .help = Message::tr("Which limits the confidence interval must respect. One-sided tests usually take an "
                                  "alpha of 0.025."),
              .choices = {Message::tr("Equivalence"), Message::tr("Non-inferiority"), Message::tr("Non-superiority")}},
             &Candidate::plan, &Design::rule, &RuleChoice::sides)
        .shownIf([](const Candidate& one) {
            return one.plan.rule.sides != Sides::Both || (!one.plan.staging && !one.plan.rule.mayScale());
        });
    table
        .add({.field = Field::Estimation,
              .option = "--estimation",
              .label = Message::tr("Variances from"),
              .help = Message::tr("The EMA estimates variances by ANOVA (Method A); the FDA and Health Canada are "
                                  "planned with intra-subject contrasts."),
              .choices = {Message::tr("ANOVA"), Message::tr("Intra-subject contrasts")}},
             &Candidate::plan, &Design::rule, &RuleChoice::estimation)
        .only(oneStage())
        .shownIf([](const Candidate& one) { return !one.plan.layout.parallel(); });
    addScaling(table,
               {.field = Field::ScalingConstant,
                .option = "--scaling-constant",
                .label = Message::tr("Scaling constant"),
                .help = Message::tr("The scaled limits are exp(±constant · swR).")},
               &RuleChoice::constant)
        .shownIf([](const Candidate& one) { return one.plan.rule.criterion != Criterion::VariableNarrowIndex; });
    addScaling(table,
               {.field = Field::SwitchCv,
                .option = "--switch-cv",
                .label = Message::tr("Switching CV"),
                .help = Message::tr("The limits are scaled above this CVwR."),
                .quantity = Fraction},
               &RuleChoice::switchCv)
        .then([](Candidate& one, const Candidate&) { one.plan.rule.observedSwitchSd = {}; });
    addScaling(table, {.field = FieldKey{"observed_switch_sd"}, .placement = NoRow}, &RuleChoice::observedSwitchSd);
    addScaling(table,
               {.field = Field::CapCv,
                .option = "--cap-cv",
                .label = Message::tr("Cap on scaling"),
                .help = Message::tr("The limits widen no further above this CVwR."),
                .quantity = Fraction},
               &RuleChoice::capCv);
    addScaling(table,
               {.field = Field::EstimateLimits,
                .option = "--estimate-limits",
                .label = Message::tr("Estimate limits"),
                .help = Message::tr("The point estimate must lie within these limits."),
                .quantity = Fraction},
               &RuleChoice::estimate);
    addScaling(table,
               {.field = Field::WidenedLimits,
                .option = "--widened-limits",
                .label = Message::tr("Widened limits"),
                .help = Message::tr("Fixed limits that apply above the switching CV in place of scaling."),
                .quantity = Fraction},
               &RuleChoice::widened)
        .shownIf([](const Candidate& one) {
            return one.plan.rule.criterion == Criterion::ExpandingLimits || one.plan.rule.widened.own;
        });
    addScaling(table,
               {.field = FieldKey{"max_sd_ratio"},
                .option = "--max-sd-ratio",
                .label = Message::tr("Limit on swT/swR"),
                .help = Message::tr(
                    "The upper confidence limit of the ratio of the standard deviations must not exceed this."),
                .range = Interval{1, 100}},
               &RuleChoice::maxSdRatio)
        .shownIf([](const Candidate& one) { return !one.plan.rule.maySwitch(); });
}

void declareScheme(DesignTable& table) {
    using enum Placement;
    table
        .addDerived<SchemeType>(
            {.field = FieldKey{"type"},
             .option = "--type",
             .help = Message::tr("Sets the order of stage 1's questions, the rule for n2 and the final test at once."),
             .placement = OptionOnly},
            [](const Candidate& one) { return typeOf(one.plan.staging.value()).value_or(SchemeType::One); },
            [](Candidate& one, SchemeType type) { one.plan.staging = withType(one.plan.staging.value(), type); })
        .only(twoStages())
        .then(followFinalTest);
    addStaged(table,
              {.field = FieldKey{"order"},
               .option = "--order",
               .label = Message::tr("Stage 1 asks"),
               .help = Message::tr("Type 1 tests first and asks for power afterwards. Type 2 asks for power first, and "
                                   "tests a powered study at the nominal level."),
               .choices = {Message::tr("Type 1: test first"), Message::tr("Type 2: power first"),
                           Message::tr("The test only")}},
              &Staging::order);
    addStaged(table,
              {.field = Field::SizeRule,
               .option = "--n2-from",
               .label = Message::tr("n2 follows from"),
               .help = Message::tr("Stage 2 is sized for the power of both stages together, or for the conditional "
                                   "power of the combination test, or has a fixed size."),
               .choices = {Message::tr("The total power"), Message::tr("The conditional power"),
                           Message::tr("Nothing: it is fixed")}},
              &Staging::sizing);
    addStaged(table,
              {.field = FieldKey{"final_test"},
               .option = "--final-test",
               .label = Message::tr("Final test"),
               .help = Message::tr("The data of both stages are pooled, or the stages' p-values are combined."),
               .choices = {Message::tr("Pooled data"), Message::tr("Combination test")}},
              &Staging::finalTest)
        .then(followFinalTest);
    addStaged(table,
              {.field = Field::Weights,
               .option = "--weights",
               .label = Message::tr("Weights"),
               .help = Message::tr("Stage 1's weight in the combination test. With two weights the larger statistic "
                                   "counts. The alphas follow from the weights."),
               .quantity = Quantity::Share},
              &Staging::weights)
        .only(twoStagesWith(&Staging::combines, true,
                            Message::tr("This applies to the combination test only; choose the method maurer.")))
        .then(followFinalTest);
}

void declareLevels(DesignTable& table) {
    using enum Placement;
    table
        .add({.field = Field::NominalAlpha,
              .option = "--nominal-alpha",
              .label = Message::tr("Nominal alpha"),
              .help = Message::tr("The type I error that the whole study must not exceed.")},
             &Candidate::plan, &Design::nominalAlpha)
        .then([](Candidate& one, const Candidate& before) {
            if (one.plan.staging)
                followFinalTest(one, before);
            else if (one.plan.alpha == before.plan.nominalAlpha)
                one.plan.alpha = one.plan.nominalAlpha;
        });
    table
        .add({.field = FieldKey{"alpha_policy"},
              .option = "--alpha",
              .label = Message::tr("Adjust alpha"),
              .help = Message::tr(
                  "Scaling inflates the type I error near the switching CV. Adjusting for the worst case controls it "
                  "at every CV; adjusting at the assumed CV costs less power, but controls it only there. A calibrated "
                  "table of alphas by the observed CV controls it at every CV, and costs little power at high ones."),
              .placement = Main,
              .choices = {Message::tr("No: as given"), Message::tr("For the worst case"),
                          Message::tr("At the assumed CV"), Message::tr("At the observed CV"),
                          Message::tr("By a calibrated table")},
              .answersFor = {Field::Alpha}},
             &Candidate::plan, &Design::policy)
        .only({[](const Candidate& one) { return !one.plan.staging || scalesInStageTwo(one); },
               Message::tr("A two-stage design takes a number; the tool that adjusts alpha finds one.")})
        .shownIf(
            [](const Candidate& one) { return one.plan.rule.mayScale() || one.plan.policy != AlphaPolicy::Given; });
    table
        .add({.field = Field::Alpha,
              .option = "--alpha",
              .label = Message::tr("Alpha"),
              .help = Message::tr("The level of each one-sided test: 0.05 gives a 90% confidence interval.")},
             &Candidate::plan, &Design::alpha)
        .only(oneStage())
        .shownIf([](const Candidate& one) { return one.plan.policy == AlphaPolicy::Given; });
    table
        .add({.field = Field::Alpha,
              .option = "--alpha",
              .help = Message::tr("In two stages it is the level of both."),
              .placement = OptionOnly},
             &Candidate::plan, &Design::alpha)
        .only(twoStages())
        .then([](Candidate& one, const Candidate&) {
            checkAlpha(Field::Alpha, one.plan.alpha);
            one.plan.staging->alpha1 = one.plan.alpha;
            one.plan.policy = AlphaPolicy::Given;
        });
    const auto isGiven = [](const Candidate& one) { return one.plan.policy == AlphaPolicy::Given; };
    const auto give = [](Candidate& one, const Candidate&) { one.plan.policy = AlphaPolicy::Given; };
    addStaged(table,
              {.field = Field::Alpha1,
               .option = "--alpha1",
               .label = Message::tr("Alpha 1"),
               .help = Message::tr("The one-sided level of the test after stage 1.")},
              &Staging::alpha1)
        .shownIf(isGiven)
        .then(give);
    table
        .add({.field = Field::Alpha2,
              .option = "--alpha2",
              .label = Message::tr("Alpha 2"),
              .help = Message::tr("The one-sided level of the final test.")},
             &Candidate::plan, &Design::alpha)
        .only(twoStages())
        .shownIf(isGiven)
        .then(give);
}

void declareSecondStage(DesignTable& table) {
    using enum Quantity;
    using enum Placement;
    const auto usesPower = [](const Candidate& one) { return one.plan.staging->usesPower(); };
    table
        .addDerived<double>(
            {.field = Field::ReplicateAbove,
             .option = "--replicate-above",
             .label = Message::tr("Replicate above CV"),
             .help =
                 Message::tr("If the CV of stage 1 lies above this, stage 2 is a full replicate (TRTR|RTRT) and the "
                             "study is judged by ABEL. Otherwise stage 2 is a 2×2 crossover."),
             .quantity = Fraction,
             .placement = Main},
            [](const Candidate& one) { return one.plan.staging->replicateAbove.value_or(0); },
            [](Candidate& one, double cv) { one.plan.staging->replicateAbove = cv; })
        .only({scalesInStageTwo,
               Message::tr("This applies to two stages with scaling only; choose the method two-stage-abel.")});
    addStaged(table,
              {.field = Field::AssumedRatio,
               .option = "--assumed-ratio",
               .label = Message::tr("Assumed ratio"),
               .help = Message::tr("The ratio that the protocol fixes for interim power and for sizing stage 2, "
                                   "whatever the true one is; or else the ratio observed in stage 1."),
               .quantity = Fraction,
               .none = Message::tr("observed"),
               .noneWord = "observed"},
              &Staging::assumedRatio)
        .shownIf(usesPower);
    addStaged(table,
              {.field = Field::InnerTargetPower,
               .option = "--target-power",
               .label = Message::tr("Power for sizing"),
               .help = Message::tr("The power that the protocol asks of stage 1, and for which stage 2 is sized."),
               .quantity = Share},
              &Staging::targetPower)
        .shownIf(usesPower);
    addStaged(
        table,
        {.field = Field::PowerMethod,
         .option = "--power-method",
         .label = Message::tr("Power method"),
         .help = Message::tr("How power is computed inside the design. It is part of the protocol; the power that "
                             "BEplan reports is always exact."),
         .choices = {Message::tr("exact (Owen's Q)"), Message::tr("non-central t"), Message::tr("shifted central t")}},
        &Staging::powerMethod)
        .shownIf(usesPower)
        .then([](Candidate& one, const Candidate&) { one.plan.staging->dataPowerMethod.reset(); });
    addStaged(table, {.field = FieldKey{"data_power_method"}, .placement = NoRow}, &Staging::dataPowerMethod);
    addStaged(table,
              {.field = FieldKey{"reestimate_df"},
               .option = "--reestimate-df",
               .label = Message::tr("Df for sizing"),
               .help = Message::tr("The degrees of freedom with which the total is re-estimated: those of a single "
                                   "stage (N − 2 in a 2×2 crossover), or those of the pooled analysis (N − 3)."),
               .choices = {Message::tr("N − 2"), Message::tr("N − 3")},
               .none = Message::tr("As the final test")},
              &Staging::reestimationDf)
        .shownIf([](const Candidate& one) { return one.plan.staging->sizing == SizeRule::TotalPower; });

    const DesignScope reestimated =
        twoStagesWith(&Staging::reestimates, true,
                      Message::tr("This applies to two-stage designs that re-estimate their size; a second stage of "
                                  "fixed size is set with n2."));
    const DesignScope fixed = twoStagesWith(
        &Staging::reestimates, false,
        Message::tr("This applies to a second stage of fixed size; one that is re-estimated takes a minimum n2."));
    const auto isCounted = [](const Candidate& one) {
        return one.plan.staging->n2.kind == SecondStageSize::Kind::Count;
    };
    const auto counted = [](Candidate& one, const Candidate&) {
        Staging& staging = one.plan.staging.value();
        staging.n2.kind = SecondStageSize::Kind::Count;
        // No minimum still leaves one subject in each sequence.
        if (staging.reestimates() && (staging.n2.count == 0 || staging.n2.count == 1))
            staging.n2.count = 2;
    };
    const auto addSize = [&table](Declaration declaration, auto member) -> Setting<Candidate>& {
        return table.add(std::move(declaration), &Candidate::plan, &Design::staging, &Staging::n2, member);
    };
    addSize({.field = FieldKey{"min_n2_rule"},
             .option = "--min-n2",
             .label = Message::tr("Minimum n2 is"),
             .help = Message::tr("The smallest second stage that is run."),
             .choices = {Message::tr("A number"), Message::tr("Half of n1"), Message::tr("As many as n1")},
             .answersFor = {Field::MinN2}},
            &SecondStageSize::kind)
        .only(reestimated);
    addSize({.field = Field::MinN2,
             .option = "--min-n2",
             .label = Message::tr("Minimum n2"),
             .help = Message::tr("The smallest second stage that is run."),
             .quantity = Whole},
            &SecondStageSize::count)
        .only(reestimated)
        .shownIf(isCounted)
        .then(counted);
    addSize({.field = FieldKey{"n2_rule"},
             .option = "--n2",
             .label = Message::tr("n2 is"),
             .help = Message::tr("The size of the second stage."),
             .choices = {Message::tr("A number"), Message::tr("Half of n1"), Message::tr("As many as n1")},
             .answersFor = {Field::N2}},
            &SecondStageSize::kind)
        .only(fixed);
    addSize({.field = Field::N2,
             .option = "--n2",
             .label = Message::tr("n2"),
             .help = Message::tr("The size of the second stage."),
             .quantity = Whole},
            &SecondStageSize::count)
        .only(fixed)
        .shownIf(isCounted)
        .then(counted);
}

void declareStopping(DesignTable& table) {
    using enum Quantity;
    const auto canGrow = [](const Candidate& one) {
        return one.plan.staging->reestimates() || one.plan.staging->cap || one.plan.staging->stopAbove;
    };
    addStaged(table,
              {.field = Field::Cap,
               .option = "--cap",
               .label = Message::tr("Cap on N"),
               .help = Message::tr("A larger total is lowered to this, and the study goes on."),
               .quantity = Whole},
              &Staging::cap)
        .shownIf(canGrow);
    addStaged(table,
              {.field = Field::StopAbove,
               .option = "--stop-above",
               .label = Message::tr("Stop above N"),
               .help = Message::tr("If the total would be larger than this, the study stops after stage 1 and fails."),
               .quantity = Whole},
              &Staging::stopAbove)
        .shownIf(canGrow);
    addStaged(table,
              {.field = Field::FutilityCi,
               .option = "--futility-ci",
               .label = Message::tr("Futility: interval"),
               .help = Message::tr("The study stops if stage 1's 90% confidence interval lies wholly outside the range "
                                   "from this ratio to its reciprocal."),
               .quantity = Fraction},
              &Staging::futilityCi);
    addStaged(
        table,
        {.field = Field::FutilityPe,
         .option = "--futility-pe",
         .label = Message::tr("Futility: estimate"),
         .help = Message::tr(
             "The study stops if stage 1's point estimate lies outside the range from this ratio to its reciprocal."),
         .quantity = Fraction},
        &Staging::futilityPe);
    addStaged(table,
              {.field = FieldKey{"futility_pe_first"},
               .option = "--futility-pe-first",
               .label = Message::tr("Check the estimate before any test"),
               .help = Message::tr(
                   "As Karalis and Macheras do. Otherwise it is checked only for a study that has not passed.")},
              &Staging::futilityPeFirst)
        .shownIf([](const Candidate& one) { return one.plan.staging->futilityPe.has_value(); });
    addStaged(table,
              {.field = Field::Dropout1,
               .option = "--dropout1",
               .label = Message::tr("Lost in stage 1"),
               .help = Message::tr("The share of this stage's subjects who drop out and are not replaced, which shows "
                                   "what unplanned losses do to power and type I error."),
               .quantity = Share},
              &Staging::dropout1);
    addStaged(table,
              {.field = Field::Dropout2,
               .option = "--dropout2",
               .label = Message::tr("Lost in stage 2"),
               .help = Message::tr("The share of this stage's subjects who drop out and are not replaced, which shows "
                                   "what unplanned losses do to power and type I error."),
               .quantity = Share},
              &Staging::dropout2);
}

DesignTable declareDesign() {
    DesignTable table;
    for (const auto declare :
         {declareConduct, declareRule, declareScheme, declareLevels, declareSecondStage, declareStopping})
        declare(table);
    return table;
}

} // namespace

const Settings<Candidate>& designSettings() {
    static const Settings<Candidate> table = declareDesign();
    return table;
}

} // namespace beplan
