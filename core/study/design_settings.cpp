#include "core/study/codecs.h"
#include "core/study/settings.h"
#include "core/study/staging_settings.h"

namespace beplan {
namespace {

template <class Member>
Setting<Candidate>& addScaling(DesignTable& table, Declaration declaration, Member member) {
    return table.add(std::move(declaration), &Candidate::design, &Design::rule, member)
        .only({[](const Candidate& one) { return one.design.rule.mayScale(); },
               Message::tr("This applies to reference scaling only; choose a method such as scaled, abel or rsabe.")})
        .shownIf([](const Candidate& one) { return one.design.rule.maySwitch(); });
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
    table.add({.field = FieldKey{"id"}, .quantity = Whole, .placement = NoRow}, &Candidate::id);
    table.add({.field = FieldKey{"origin"}, .placement = NoRow}, &Candidate::origin);
    table.addDerived<bool>(
        {.field = FieldKey{"two_stages"}, .placement = NoRow},
        [](const Candidate& one) { return one.design.staging.has_value(); },
        [](Candidate& one, bool two) { one.design = designForMethod(two ? "potvin-b" : kBasicMethod); });
    table.add({.field = FieldKey{"rule"}, .placement = NoRow}, &Candidate::design, &Design::rule, &RuleChoice::source);
    table.add({.field = FieldKey{"criterion"}, .placement = NoRow}, &Candidate::design, &Design::rule,
              &RuleChoice::criterion);
    table
        .add({.field = Field::Layout,
              .option = "--design",
              .label = Message::tr("Layout"),
              .help = Message::tr("A name such as 2x2x4, or the sequences of test (T) and reference (R), such as "
                                  "TRTR|RTRT. Scaling needs a layout that gives the reference twice."),
              .placement = NoRow},
             &Candidate::design, &Design::layout)
        .then([](Candidate& one, const Candidate& before) {
            if (one.design.staging)
                checkStageable(one.design.layout);
            if (one.design.layout.sequenceCount() != before.design.layout.sequenceCount())
                one.design.subjects.perSequence.clear();
        });
    table
        .add({.field = Field::Test,
              .option = "--test",
              .label = Message::tr("Test"),
              .help = Message::tr("Welch's test allows the groups different variances. The ANOVA has a term for the "
                                  "stage; in one stage it is the t-test."),
              .placement = Main,
              .choices = {Message::tr("t-test"), Message::tr("Welch's test"), Message::tr("ANOVA")}},
             &Candidate::design, &Design::test)
        .only({[](const Candidate& one) { return one.design.layout.parallel(); },
               Message::tr("This applies to parallel groups only; choose that layout.")});
    table
        .addDerived<std::string>(
            {.field = kAllocationField,
             .option = "--allocation",
             .label = Message::tr("Allocation T:R"),
             .help = Message::tr("The ratio of the test group's size to the reference group's, such as 2:1."),
             .placement = Main},
            [](const Candidate& one) { return one.design.layout.allocation(); },
            [](Candidate& one, const std::string& ratio) {
                if (const Layout asked = Layout::allocating(ratio);
                    asked.allocation() != one.design.layout.allocation()) {
                    one.design.layout = asked;
                    one.design.subjects.perSequence.clear();
                }
            })
        .only({[](const Candidate& one) {
                   return one.design.layout.parallel() && !one.design.layout.hasFurtherTreatments() &&
                          !one.design.staging;
               },
               Message::tr("This applies to two parallel groups in one stage; elsewhere give the sequences' sizes.")});
    table
        .add({.field = kInteractionField,
              .option = "--interaction-sd",
              .label = Message::tr("Interaction SD"),
              .help = Message::tr("The standard deviation σD of the subject-by-formulation interaction, on the log "
                                  "scale. It lowers the power, and can raise the type I error of the ANOVA."),
              .range = Interval{0, 1}},
             &Candidate::design, &Design::interactionSd)
        .only({[](const Candidate& one) {
                   return !one.design.staging &&
                          (one.design.layout.replicates('R') || one.design.layout.replicates('T'));
               },
               Message::tr("This applies to a replicate layout in one stage; elsewhere add σD²/2 to the variance "
                           "behind the CV.")});
    table
        .add({.field = Field::Comparison,
              .option = "--comparison",
              .label = Message::tr("Comparison"),
              .help = Message::tr("With more than two treatments: pairwise leaves out the others' data, as ICH M13A "
                                  "asks; pooled keeps them in the model."),
              .placement = Main,
              .choices = {Message::tr("Pairwise"), Message::tr("Pooled")}},
             &Candidate::design, &Design::comparison)
        .shownIf([](const Candidate& one) { return one.design.layout.hasFurtherTreatments(); });
    table
        .add({.field = kTestsField,
              .option = "--tests",
              .label = Message::tr("Test products"),
              .help = Message::tr("How many treatments are each compared with the reference. All have the test's CV, "
                                  "and its ratio unless the metric gives them their own."),
              .quantity = Whole,
              .placement = Main},
             &Candidate::design, &Design::rule, &RuleChoice::tests)
        .shownIf([](const Candidate& one) {
            return (one.design.layout.hasFurtherTreatments() && !one.design.staging) || one.design.rule.tests != 1;
        });
    table
        .add({.field = FieldKey{"success"},
              .option = "--success",
              .label = Message::tr("Aim"),
              .help = Message::tr(
                  "With several test products. All must pass: the power is that of all together. Any "
                  "may pass: alpha is divided by their number, and the power is that of each. In a fixed "
                  "order: alpha stands, and the power is that of the first. Against each reference: the "
                  "further treatments are other regions' references, and the one test product must pass against all."),
              .placement = Main,
              .choices = {Message::tr("All must pass"), Message::tr("Any may pass"), Message::tr("In a fixed order"),
                          Message::tr("Against each reference")}},
             &Candidate::design, &Design::rule, &RuleChoice::success)
        .shownIf([](const Candidate& one) { return one.design.rule.tests > 1; });
    table.add(
        {.field = FieldKey{"sized_for_power"},
         .label = Message::tr("Size it for the target power"),
         .help = Message::tr(
             "Finds the smallest size in equal sequences with which the study passes in all its metrics as often as "
             "the target says, under all its regulators, and has their minimum. In two stages this is n1."),
         .placement = Main},
        &Candidate::sizedForPower);
    const auto resized = [](Candidate& one, const Candidate&) { one.design.subjects.perSequence.clear(); };
    const auto sizeIsGiven = [](const Candidate& one) { return !one.sizedForPower; };
    table
        .add({.field = Field::N,
              .label = Message::tr("Subjects (n)"),
              .help = Message::tr("Evaluable subjects: the total over all sequences, not the number in each."),
              .quantity = Whole,
              .placement = Main},
             &Candidate::design, &Design::subjects, &Subjects::total)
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
             &Candidate::design, &Design::subjects, &Subjects::total)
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
             &Candidate::design, &Design::subjects, &Subjects::perSequence)
        .shownIf(sizeIsGiven)
        .then([](Candidate& one, const Candidate&) {
            if (Subjects& subjects = one.design.subjects; !subjects.perSequence.empty())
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
              &Candidate::design, &Design::rule, &RuleChoice::limits);
    table
        .add({.field = kSidesField,
              .option = "--sides",
              .label = Message::tr("Test"),
              .help = Message::tr("Which limits the confidence interval must respect. One-sided tests usually take an "
                                  "alpha of 0.025."),
              .choices = {Message::tr("Equivalence"), Message::tr("Non-inferiority"), Message::tr("Non-superiority")}},
             &Candidate::design, &Design::rule, &RuleChoice::sides)
        .shownIf([](const Candidate& one) {
            return one.design.rule.sides != Sides::Both || (!one.design.staging && !one.design.rule.mayScale());
        });
    table
        .add({.field = Field::Estimation,
              .option = "--estimation",
              .label = Message::tr("Variances from"),
              .help = Message::tr("The EMA estimates variances by ANOVA (Method A); the FDA and Health Canada are "
                                  "planned with intra-subject contrasts."),
              .choices = {Message::tr("ANOVA"), Message::tr("Intra-subject contrasts")}},
             &Candidate::design, &Design::rule, &RuleChoice::estimation)
        .only(oneStage())
        .shownIf([](const Candidate& one) { return !one.design.layout.parallel(); });
    addScaling(table,
               {.field = Field::ScalingConstant,
                .option = "--scaling-constant",
                .label = Message::tr("Scaling constant"),
                .help = Message::tr("The scaled limits are exp(±constant · swR).")},
               &RuleChoice::constant)
        .shownIf([](const Candidate& one) { return one.design.rule.criterion != Criterion::VariableNarrowIndex; });
    addScaling(table,
               {.field = Field::SwitchCv,
                .option = "--switch-cv",
                .label = Message::tr("Switching CV"),
                .help = Message::tr("The limits are scaled above this CVwR."),
                .quantity = Fraction},
               &RuleChoice::switchCv)
        .then([](Candidate& one, const Candidate&) { one.design.rule.observedSwitchSd = {}; });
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
            return one.design.rule.criterion == Criterion::ExpandingLimits || one.design.rule.widened.own;
        });
    addScaling(table,
               {.field = FieldKey{"max_sd_ratio"},
                .option = "--max-sd-ratio",
                .label = Message::tr("Limit on swT/swR"),
                .help = Message::tr(
                    "The upper confidence limit of the ratio of the standard deviations must not exceed this."),
                .range = Interval{1, 100}},
               &RuleChoice::maxSdRatio)
        .shownIf([](const Candidate& one) { return !one.design.rule.maySwitch(); });
}

DesignTable declareDesign() {
    DesignTable table;
    for (const auto declare : {declareConduct, declareRule, declareStagesAndLevels})
        declare(table);
    return table;
}

} // namespace

const Settings<Candidate>& designSettings() {
    static const Settings<Candidate> table = declareDesign();
    return table;
}

} // namespace beplan
