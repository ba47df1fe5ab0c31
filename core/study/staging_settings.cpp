#include "core/study/staging_settings.h"

#include "core/design/checks.h"
#include "core/design/combination_test.h"
#include "core/study/codecs.h"

namespace beplan {
namespace {

bool scalesInStageTwo(const Candidate& one) {
    return one.design.staging && one.design.rule.mayScale();
}

DesignScope twoStagesWith(bool (Staging::*choice)() const, bool made, const Message& otherwise) {
    return {[=](const Candidate& one) { return one.design.staging && ((*one.design.staging).*choice)() == made; },
            otherwise};
}

template <class Member>
Setting<Candidate>& addStaged(DesignTable& table, Declaration declaration, Member member) {
    return table.add(std::move(declaration), &Candidate::design, &Design::staging, member).only(twoStages());
}

/// The combination test's levels follow from its weights and the nominal level, and it needs 4 subjects in stage 2.
void followFinalTest(Candidate& one, const Candidate& /*before*/) {
    Staging& staging = one.design.staging.value();
    if (!staging.combines())
        return;
    staging.n2.count = std::max(staging.n2.count, staging.fewestInStageTwo());
    staging.alpha1 = one.design.alpha = combinationLevel(staging.weights, one.design.nominalAlpha);
}

void declareScheme(DesignTable& table) {
    using enum Placement;
    table
        .addDerived<SchemeType>(
            {.field = FieldKey{"type"},
             .option = "--type",
             .help = Message::tr("Sets the order of stage 1's questions, the rule for n2 and the final test at once."),
             .placement = OptionOnly},
            [](const Candidate& one) { return typeOf(one.design.staging.value()).value_or(SchemeType::One); },
            [](Candidate& one, SchemeType type) { one.design.staging = withType(one.design.staging.value(), type); })
        .only(twoStages())
        .then(followFinalTest);
    addStaged(table,
              {.field = FieldKey{"order"},
               .option = "--order",
               .label = Message::tr("Stage 1 asks"),
               .help = Message::tr("Type 1 tests first and asks for power afterwards. Type 2 asks for power first, and "
                                   "tests a powered study at the nominal level."),
               .choices = {Message::tr("Type 1: test first"), Message::tr("Type 2: power first"),
                           Message::tr("The test only"), Message::tr("The size only: a review")}},
              &Staging::order);
    addStaged(
        table,
        {.field = FieldKey{"interim_variance"},
         .label = Message::tr("Review is"),
         .help = Message::tr("A blinded review takes the variance that ignores the treatments. Either kind raises "
                             "the type I error, so alpha is lowered."),
         .choices = {Message::tr("Unblinded"), Message::tr("Blinded")}},
        &Staging::variance)
        .shownIf([](const Candidate& one) { return one.design.reviews() || one.design.staging->isBlinded(); });
    table
        .addDerived<bool>(
            {.field = FieldKey{"chooses_candidate"}, .placement = NoRow},
            [](const Candidate& one) { return one.design.selects(); },
            [](Candidate& one, bool chooses) {
                if (chooses)
                    one.design.staging->second = SecondStage::ofChosenCandidate();
            })
        .only(twoStages());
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
    addStaged(
        table,
        {.field = FieldKey{"passed_metrics"},
         .option = "--passed-metrics",
         .label = Message::tr("Passed in stage 1"),
         .help = Message::tr("If another metric calls for stage 2, the last analysis judges every metric on all data. "
                             "One that stays passed could be concluded equivalent although all data contradict it."),
         .choices = {Message::tr("Is judged again"), Message::tr("Stays passed")}},
        &Staging::passedParts);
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
             &Candidate::design, &Design::nominalAlpha)
        .then([](Candidate& one, const Candidate& before) {
            if (one.design.staging)
                followFinalTest(one, before);
            else if (one.design.alpha == before.design.nominalAlpha)
                one.design.alpha = one.design.nominalAlpha;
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
             &Candidate::design, &Design::alphaRule, &AlphaRule::policy)
        .only({[](const Candidate& one) {
                   return !one.design.staging || scalesInStageTwo(one) || one.design.staging->findsOwnAlpha();
               },
               Message::tr("A two-stage design takes a number; the tool that adjusts alpha finds one.")})
        .shownIf([](const Candidate& one) {
            return one.design.rule.mayScale() || one.design.staging || !one.design.alphaRule.isNumber();
        });
    table
        .add({.field = Field::Alpha,
              .option = "--alpha",
              .label = Message::tr("Alpha"),
              .help = Message::tr("The level of each one-sided test: 0.05 gives a 90% confidence interval.")},
             &Candidate::design, &Design::alpha)
        .only(oneStage())
        .shownIf([](const Candidate& one) { return one.design.alphaRule.isNumber(); });
    table
        .add({.field = Field::Alpha,
              .option = "--alpha",
              .help = Message::tr("In two stages it is the level of both."),
              .placement = OptionOnly},
             &Candidate::design, &Design::alpha)
        .only(twoStages())
        .then([](Candidate& one, const Candidate&) {
            checkAlpha(Field::Alpha, one.design.alpha);
            one.design = withAlpha(one.design, one.design.alpha);
        });
    const auto isGiven = [](const Candidate& one) { return one.design.alphaRule.isNumber(); };
    const auto give = [](Candidate& one, const Candidate&) {
        one.design = withAlpha(one.design, one.design.alpha, Adjusting::Alpha2Only);
    };
    addStaged(table,
              {.field = Field::Alpha1,
               .option = "--alpha1",
               .label = Message::tr("Alpha 1"),
               .help = Message::tr("The one-sided level of the test after stage 1.")},
              &Staging::alpha1)
        .shownIf([isGiven](const Candidate& one) { return isGiven(one) && !one.design.reviews(); })
        .then([give](Candidate& one, const Candidate& before) {
            if (one.design.reviews())
                throw InputError(Field::Alpha1,
                                 Message::tr("A review has no interim test; give the alpha of its one test."));
            give(one, before);
        });
    table
        .add({.field = Field::Alpha2,
              .option = "--alpha2",
              .label = Message::tr("Alpha 2"),
              .help = Message::tr("The one-sided level of the final test.")},
             &Candidate::design, &Design::alpha)
        .only(twoStages())
        .shownIf(isGiven)
        .then(give);
}

void declareSecondStage(DesignTable& table) {
    using enum Quantity;
    using enum Placement;
    const auto usesPower = [](const Candidate& one) { return one.design.staging->usesPower(); };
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
            [](const Candidate& one) { return one.design.mayReplicate() ? one.design.staging->second.threshold() : 0; },
            [](Candidate& one, double cv) { one.design.staging->second = SecondStage::replicateAbove(cv); })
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
    addStaged(
        table,
        {.field = Field::InterimRatio,
         .option = "--interim-ratio",
         .label = Message::tr("Ratio for interim power"),
         .help = Message::tr("The ratio at which stage 1's power is judged, if it is not the one that sizes stage 2."),
         .quantity = Fraction,
         .none = Message::tr("as for sizing")},
        &Staging::interimRatio)
        .shownIf([](const Candidate& one) {
            return one.design.staging->interimRatio ||
                   (one.design.staging->asksPower() && !one.design.staging->assumedRatio);
        });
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
        .then([](Candidate& one, const Candidate&) { one.design.staging->dataPowerMethod.reset(); });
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
        .shownIf([](const Candidate& one) { return one.design.staging->sizing == SizeRule::TotalPower; });

    const DesignScope reestimated =
        twoStagesWith(&Staging::reestimates, true,
                      Message::tr("This applies to two-stage designs that re-estimate their size; a second stage of "
                                  "fixed size is set with n2."));
    const DesignScope fixed = twoStagesWith(
        &Staging::reestimates, false,
        Message::tr("This applies to a second stage of fixed size; one that is re-estimated takes a minimum n2."));
    const auto isCounted = [](const Candidate& one) {
        return one.design.staging->n2.kind == SecondStageSize::Kind::Count;
    };
    const auto counted = [](Candidate& one, const Candidate&) {
        Staging& staging = one.design.staging.value();
        staging.n2.kind = SecondStageSize::Kind::Count;
        // No minimum still leaves one subject in each sequence.
        if (staging.reestimates() && (staging.n2.count == 0 || staging.n2.count == 1))
            staging.n2.count = 2;
    };
    const auto addSize = [&table](Declaration declaration, auto member) -> Setting<Candidate>& {
        return table.add(std::move(declaration), &Candidate::design, &Design::staging, &Staging::n2, member);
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
        return one.design.staging->reestimates() || one.design.staging->cap || one.design.staging->stopAbove;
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
        .shownIf([](const Candidate& one) { return one.design.staging->futilityPe.has_value(); });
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

} // namespace

DesignScope oneStage() {
    return {[](const Candidate& one) { return !one.design.staging; },
            Message::tr("This applies to single-stage designs only.")};
}

DesignScope twoStages() {
    return {[](const Candidate& one) { return one.design.staging.has_value(); },
            Message::tr("This applies to two-stage designs only; choose one as the method.")};
}

void declareStagesAndLevels(DesignTable& table) {
    for (const auto declare : {declareScheme, declareLevels, declareSecondStage, declareStopping})
        declare(table);
}

} // namespace beplan
