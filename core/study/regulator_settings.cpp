#include "core/study/regulator_settings.h"

#include "core/design/checks.h"
#include "core/document/text.h"
#include "core/study/codecs.h"
#include "core/study/settings.h"

namespace beplan {
namespace {

enum class OwnScaling { Abel, Rsabe };

} // namespace

template <>
inline const Names<OwnScaling> kNames<OwnScaling>{{OwnScaling::Abel, "abel"}, {OwnScaling::Rsabe, "rsabe"}};

namespace {

void declareScaling(Settings<Regulator>& table) {
    using enum Quantity;
    using enum Placement;
    const Setting<Regulator>::Scope scales{[](const Regulator& one) { return one.scaledRule.has_value(); }};
    table.addDerived<std::optional<OwnScaling>>(
        {.field = FieldKey{"scaling"},
         .label = Message::tr("Scaling"),
         .help = Message::tr("The method that it provides for a highly variable drug."),
         .placement = Main,
         .choices = {Message::tr("ABEL: expanding limits"), Message::tr("RSABE: reference-scaled")}},
        [](const Regulator& one) -> std::optional<OwnScaling> {
            if (!one.scaledRule)
                return std::nullopt;
            return one.scaledRule->criterion == Criterion::ScaledBound ? OwnScaling::Rsabe : OwnScaling::Abel;
        },
        [](Regulator& one, std::optional<OwnScaling> scaling) {
            one.scaledRule.reset();
            if (scaling)
                one.scaledRule =
                    standardRule(scaling == OwnScaling::Rsabe ? Criterion::ScaledBound : Criterion::ExpandingLimits);
        });
    table
        .add({.field = Field::SwitchCv,
              .label = Message::tr("Switching CV"),
              .help = Message::tr("The limits are scaled above this CVwR."),
              .quantity = Fraction,
              .placement = Main},
             &Regulator::scaledRule, &AcceptanceRule::scaling, &Scaling::switchCv)
        .only(scales)
        .then([](Regulator& one, const Regulator&) { one.scaledRule->scaling.observedSwitchSd.reset(); });
    table
        .add({.field = FieldKey{"observed_switch_sd"},
              .label = Message::tr("Switching swR"),
              .help = Message::tr("Real data are scaled from this standard deviation on, if the guideline names one in "
                                  "place of the CV."),
              .placement = Main},
             &Regulator::scaledRule, &AcceptanceRule::scaling, &Scaling::observedSwitchSd)
        .only(scales);
    table
        .add({.field = Field::ScalingConstant,
              .label = Message::tr("Scaling constant"),
              .help = Message::tr("The scaled limits are exp(±constant · swR)."),
              .placement = Main},
             &Regulator::scaledRule, &AcceptanceRule::scaling, &Scaling::constant)
        .only(scales);
    table
        .add({.field = Field::CapCv,
              .label = Message::tr("Cap on scaling"),
              .help = Message::tr("The limits widen no further above this CVwR."),
              .quantity = Fraction,
              .placement = Main},
             &Regulator::scaledRule, &AcceptanceRule::scaling, &Scaling::capCv)
        .only(scales);
    table
        .add({.field = Field::WidenedLimits,
              .label = Message::tr("Widened limits"),
              .help = Message::tr("Fixed limits that apply above the switching CV in place of scaling."),
              .quantity = Fraction,
              .placement = Main},
             &Regulator::scaledRule, &AcceptanceRule::scaling, &Scaling::widened)
        .only(scales);
    table
        .add({.field = Field::EstimateLimits,
              .label = Message::tr("Estimate limits"),
              .help = Message::tr("The point estimate must lie within these limits."),
              .quantity = Fraction,
              .placement = Main},
             &Regulator::scaledRule, &AcceptanceRule::scaling, &Scaling::estimate)
        .only(scales);
    table
        .add({.field = Field::Estimation,
              .label = Message::tr("Variances from"),
              .help = Message::tr("The EMA estimates variances by ANOVA (Method A); the FDA and Health Canada are "
                                  "planned with intra-subject contrasts."),
              .placement = Main,
              .choices = {Message::tr("ANOVA"), Message::tr("Intra-subject contrasts")}},
             &Regulator::scaledRule, &AcceptanceRule::estimation)
        .only(scales);
    table.add({.field = FieldKey{"cmax"},
               .label = Message::tr("Rule for Cmax"),
               .help = Message::tr("How the regulator lets this metric be judged."),
               .placement = Main,
               .choices = {Message::tr("Not scaled"), Message::tr("May be scaled"),
                           Message::tr("Scaled in a 4-period full replicate"), Message::tr("Point estimate only")}},
              &Regulator::cmax);
    table.add({.field = FieldKey{"auc"},
               .label = Message::tr("Rule for AUC"),
               .help = Message::tr("How the regulator lets this metric be judged."),
               .placement = Main,
               .choices = {Message::tr("Not scaled"), Message::tr("May be scaled"),
                           Message::tr("Scaled in a 4-period full replicate"), Message::tr("Point estimate only")}},
              &Regulator::auc);
}

Settings<Regulator> declareRegulator() {
    using enum Quantity;
    using enum Placement;
    Settings<Regulator> table;
    table.add({.field = FieldKey{"id"}, .placement = NoRow}, &Regulator::id);
    table.add({.field = FieldKey{"name"},
               .label = Message::tr("Name"),
               .help = Message::tr("The name under which this regulator appears in warnings and reports."),
               .placement = Main},
              &Regulator::name);
    declareScaling(table);
    table.add({.field = FieldKey{"narrow"},
               .label = Message::tr("Narrow index"),
               .help = Message::tr("What it asks of a drug with a narrow therapeutic index."),
               .choices = {Message::tr("No rule on record"), Message::tr("ABE within narrow limits"),
                           Message::tr("The NTID procedure")}},
              &Regulator::narrow);
    const auto hasLimits = [](const Regulator& one) { return one.narrow == NarrowRule::Limits; };
    table
        .add({.field = FieldKey{"narrow_cmax"},
              .label = Message::tr("Narrow limits, Cmax"),
              .help = Message::tr("The limits for a drug with a narrow therapeutic index."),
              .quantity = Fraction},
             &Regulator::narrowCmax)
        .shownIf(hasLimits);
    table
        .add({.field = FieldKey{"narrow_auc"},
              .label = Message::tr("Narrow limits, AUC"),
              .help = Message::tr("The limits for a drug with a narrow therapeutic index."),
              .quantity = Fraction},
             &Regulator::narrowAuc)
        .shownIf(hasLimits);
    table.add({.field = FieldKey{"min_subjects"},
               .label = Message::tr("Fewest subjects"),
               .help = Message::tr("The smallest number of evaluable subjects that the regulator accepts."),
               .quantity = Whole,
               .range = Interval{0, kMaxFirstStage}},
              &Regulator::minSubjects);
    table.add({.field = FieldKey{"min_subjects_scaled"},
               .label = Message::tr("Fewest if scaled"),
               .help = Message::tr("The smallest number of subjects in a study with reference scaling."),
               .quantity = Whole,
               .range = Interval{0, kMaxFirstStage}},
              &Regulator::minSubjectsScaled);
    table.add(
        {.field = FieldKey{"min_subjects_scaled_of"},
         .label = Message::tr("That minimum counts"),
         .help = Message::tr("If it counts those who are enrolled, a study that loses some of them can still pass."),
         .choices = {Message::tr("Evaluable subjects"), Message::tr("Enrolled subjects")}},
        &Regulator::scaledMinimumOf);
    table.add({.field = FieldKey{"min_in_group"},
               .label = Message::tr("Fewest in a group"),
               .help = Message::tr("The smallest number of evaluable subjects in each group of a parallel study."),
               .quantity = Whole,
               .range = Interval{0, kMaxFirstStage}},
              &Regulator::minInGroup);
    table.add({.field = FieldKey{"min_replicated_reference"},
               .label = Message::tr("Fewest with R twice"),
               .help = Message::tr(
                   "With reference scaling, the smallest number of subjects who receive the reference twice."),
               .quantity = Whole,
               .range = Interval{0, kMaxFirstStage}},
              &Regulator::minReplicatedReference);
    table.add({.field = FieldKey{"model"},
               .label = Message::tr("Model for real data"),
               .help = Message::tr("The model behind the confidence interval of a replicate study."),
               .choices = {Message::tr("Fixed subjects (Method A)"), Message::tr("Random subjects (Method B)"),
                           Message::tr("Random subjects, Satterthwaite's df"), Message::tr("Mixed model (Method C)")}},
              &Regulator::model);
    table.add(
        {.field = FieldKey{"decimals"},
         .label = Message::tr("Decimals"),
         .help = Message::tr("Percentages are rounded to this many decimals before they are compared with the limits."),
         .quantity = Whole,
         .range = Interval{0, 4}},
        &Regulator::decimals);
    table.add({.field = FieldKey{"accepts_type_2"},
               .label = Message::tr("Accepts two-stage designs of type 2"),
               .help = Message::tr("Such a design may test stage 1 at the unadjusted alpha.")},
              &Regulator::acceptsPowerFirst);
    table.add({.field = FieldKey{"stage_term"},
               .label = Message::tr("Asks for the stage in the model"),
               .help = Message::tr("Parallel groups of two stages then have a term for the stage, whatever the test.")},
              &Regulator::stageTerm);
    table.add({.field = FieldKey{"scales_shape"},
               .label = Message::tr("Modified release: more is scaled"),
               .help = Message::tr("With modified release, partial AUCs and troughs follow the rule for Cmax.")},
              &Regulator::scalesShape);
    table.add({.field = FieldKey{"auc_infinity"},
               .label = Message::tr("Asks for AUC0-∞"),
               .help = Message::tr("It must pass beside AUC0-t.")},
              &Regulator::asksForAucInfinity);
    table.add({.field = FieldKey{"pairwise"},
               .label = Message::tr("Asks for pairwise comparisons"),
               .help = Message::tr("With more than two treatments, each comparison leaves out the others' data.")},
              &Regulator::pairwise);
    table.add({.field = FieldKey{"region"},
               .label = Message::tr("Region of the reference"),
               .help = Message::tr("Where it wants the reference product to come from. Leave it empty if it takes "
                                   "another region's.")},
              &Regulator::region);
    table.add({.field = FieldKey{"source"},
               .label = Message::tr("Source"),
               .help = Message::tr("Where these rules come from. Reports cite it."),
               .placement = NoRow},
              &Regulator::source);
    table.add({.field = FieldKey{"date"},
               .label = Message::tr("Date"),
               .help = Message::tr("The date of the newest source."),
               .placement = NoRow},
              &Regulator::date);
    table.add({.field = FieldKey{"confirmation"}, .placement = NoRow}, &Regulator::confirmation);
    return table;
}

} // namespace

const Settings<Regulator>& regulatorSettings() {
    static const Settings<Regulator> table = declareRegulator();
    return table;
}

void check(const Regulator& regulator) {
    try {
        regulatorSettings().check(regulator);
        checkLimits(FieldKey{"narrow_cmax"}, regulator.narrowCmax);
        checkLimits(FieldKey{"narrow_auc"}, regulator.narrowAuc);
        if (regulator.scaledRule)
            check(*regulator.scaledRule);
    } catch (const InputError& error) {
        throw InputError(Field::Regulator, Message::tr("In the record of %1, the field “%2” is wrong. %3")
                                               .with(regulator.name, std::string(error.field().key),
                                                     Text::of(error.message()).toStdString()));
    }
}

QStringList changesInCatalogue(const Regulator& saved) {
    const Regulator* current = catalogued(saved.id);
    QStringList changes;
    if (current == nullptr)
        return changes;
    for (const Setting<Regulator>& setting : regulatorSettings())
        if (setting.placement != Placement::NoRow && setting.isShownFor(saved) && setting.isShownFor(*current) &&
            setting.get(saved) != setting.get(*current))
            changes += Text::of(setting.label);
    return changes;
}

Regulator ownCopyOf(const Regulator& regulator, std::span<const Regulator> others) {
    Regulator copy = regulator;
    copy.name = Text::tr("%1, own").arg(QString::fromStdString(regulator.name)).toStdString();
    copy.id = "own";
    for (int number = 2; std::ranges::count(others, copy.id, &Regulator::id) > 0; ++number)
        copy.id = "own" + std::to_string(number);
    copy.source.clear();
    copy.date.clear();
    copy.confirmation = Confirmation::Own;
    return copy;
}

} // namespace beplan
