#include "ui/forms/design_forms.h"

#include "core/design/combination_test.h"
#include "core/results/description.h"

namespace beplan::ui {
namespace {

Limits& limitsIn(Plan& plan) {
    return !plan.staging ? plan.rule.limits : plan.rule.limits;
}

/// The combination test's levels follow from its weights and the nominal level.
void deriveLevels(Plan& plan) {
    if (plan.staging->combines())
        plan.staging->alpha1 = plan.alpha = combinationLevel(plan.staging->weights, plan.nominalAlpha);
}

} // namespace

AdvancedDesignForm::AdvancedDesignForm(StudyDocument& shared, QWidget* parent) : BoundForm(shared, parent) {
    when([this](const Study&) { return !document.selectedDesign().sizedForPower; });
    QLineEdit* sizes = addText(
        {tr("Sequence sizes"),
         tr("Subjects in each sequence, such as “14, 10”, for an unbalanced study. Leave it empty for sequences as "
            "equal as possible."),
         {Field::SequenceSizes}},
        [this](Study& study) {
            QStringList words;
            for (const int size : design(study).plan.subjects.perSequence)
                words += QString::number(size);
            return words.join(u", "_qs);
        },
        [this](Study& study, const QString& text) {
            Plan& plan = design(study).plan;
            plan = withSubjects(plan, text.trimmed().isEmpty()
                                          ? Subjects{plan.subjects.total}
                                          : Subjects::ofSequences(parseWholeList(text, Field::SequenceSizes)));
        });
    sizes->setPlaceholderText(tr("equal"));
    sizes->setObjectName("sequenceSizes");
    addLimits();
    addSingleStage();
    addScaling();
    addLevels();
    addReestimation();
    addStopping();
}

void AdvancedDesignForm::addLimits() {
    static constexpr std::array kUsual{Limits{}, Limits{0.90, 1 / 0.90}, Limits{0.90, 1.12}, Limits{0.75, 1 / 0.75}};
    QStringList labels;
    for (const Limits& limits : kUsual)
        labels += limitsPhrase(limits);
    const QString help = tr("The acceptance limits for the T/R ratio. For a narrow therapeutic index the EMA uses "
                            "90.00–111.11%, Health Canada 90.0–112.0%.");
    when({});
    addChoice(
        {tr("Limits"), help}, labels,
        [this](Study& study) {
            return static_cast<int>(std::ranges::find(kUsual, limitsIn(design(study).plan)) - kUsual.begin());
        },
        [this](Study& study, int index) { limitsIn(design(study).plan) = kUsual.at(index); })
        ->setPlaceholderText(tr("as below"));
    addNumber(
        {tr("Lower limit"), help},
        Unit::Percent, [this](Study & study) -> auto& { return limitsIn(design(study).plan).lower; });
    addNumber(
        {tr("Upper limit"), help, {Field::Limits}},
        Unit::Percent, [this](Study & study) -> auto& { return limitsIn(design(study).plan).upper; });
    addNumber(
        {tr("Nominal alpha"), tr("The type I error that the whole study must not exceed."), {Field::NominalAlpha}},
        Unit::Number, [this](Study& study) { return design(study).plan.nominalAlpha; },
        [this](Study& study, std::optional<double> alpha) {
            if (!design(study).plan.staging) {
                design(study).plan.alpha = design(study).plan.alpha == design(study).plan.nominalAlpha
                                               ? alpha.value()
                                               : design(study).plan.alpha;
                design(study).plan.nominalAlpha = alpha.value();
            } else {
                fixed(study).nominalAlpha = alpha.value();
                deriveLevels(fixed(study));
            }
        });
}

void AdvancedDesignForm::addSingleStage() {
    whenFixed([](const Plan& plan) { return plan.policy == AlphaPolicy::Given; });
    addNumber(
        {tr("Alpha"), tr("The level of each one-sided test: 0.05 gives a 90% confidence interval."), {Field::Alpha}},
        Unit::Number, [this](Study & study) -> auto& { return fixed(study).alpha; })
        ->setObjectName("alpha");
    whenFixed([](const Plan& plan) { return !plan.layout.parallel(); });
    addChoice<Estimation>(
        {tr("Variances from"),
         tr("The EMA estimates variances by ANOVA (Method A); the FDA and Health Canada are planned with intra-subject "
            "contrasts."),
         {Field::Estimation}},
        {{Estimation::Anova, tr("ANOVA")}, {Estimation::Contrasts, tr("Intra-subject contrasts")}},
        [this](Study & study) -> auto& { return fixed(study).rule.estimation; });
}

void AdvancedDesignForm::addScaling() {
    const auto scaling = [this](Study& study) -> Scaling& { return fixed(study).rule.scaling; };
    const auto addSymmetric = [&](const Row& row, std::optional<Limits> Scaling::*member) {
        addNumber(
            row, Unit::Percent,
            [=](Study& study) {
                return scaling(study).*member ? std::optional((scaling(study).*member)->lower) : std::nullopt;
            },
            [=](Study& study, std::optional<double> lower) {
                scaling(study).*member =
                    lower ? std::optional(Limits{*lower, 1 / std::max(*lower, 1e-9)}) : std::nullopt;
            })
            ->allowEmpty(tr("none"));
    };
    whenFixed([](const Plan& plan) { return plan.rule.switches() || plan.rule.criterion == Criterion::NarrowIndex; });
    addNumber(
        {tr("Scaling constant"), tr("The scaled limits are exp(±constant · swR)."), {Field::ScalingConstant}},
        Unit::Number, [scaling](Study & study) -> auto& { return scaling(study).constant; });
    whenFixed([](const Plan& plan) { return plan.rule.switches(); });
    addNumber(
        {tr("Switching CV"), tr("The limits are scaled above this CVwR."), {Field::SwitchCv}}, Unit::Percent,
        [scaling](Study& study) { return scaling(study).switchCv; },
        [scaling](Study& study, std::optional<double> cv) {
            scaling(study).switchCv = cv.value();
            scaling(study).observedSwitchSd.reset();
        });
    addNumber(
        {tr("Cap on scaling"), tr("The limits widen no further above this CVwR."), {Field::CapCv}},
        Unit::Percent, [scaling](Study & study) -> auto& { return scaling(study).capCv; }, tr("none"));
    addSymmetric({tr("Estimate limit"),
                  tr("The point estimate must lie between this and its reciprocal."),
                  {Field::EstimateLimits}},
                 &Scaling::estimate);
    whenFixed([](const Plan& plan) { return plan.rule.criterion == Criterion::ExpandingLimits; });
    addSymmetric({tr("Widened limit"),
                  tr("A fixed lower limit, with its reciprocal as the upper one, that applies above the switching CV "
                     "in place of scaling."),
                  {Field::WidenedLimits}},
                 &Scaling::widened);
}

void AdvancedDesignForm::addLevels() {
    whenTwoStage({});
    addChoice(
        {tr("Scheme"), tr("Type 1 tests first and asks for power afterwards. Type 2 asks for power first, and tests a "
                          "powered study at the nominal level.")},
        {tr("Type 1: test first"), tr("Type 2: power first"), tr("Fixed second stage"), tr("Combination test")},
        [this](Study& study) { return static_cast<int>(typeOf(scheme(study)).value()); },
        [this](Study& study, int index) {
            Staging& rule = scheme(study);
            rule = withType(rule, static_cast<SchemeType>(index));
            if (rule.combines())
                rule.n2.count = std::max(rule.n2.count, 4);
            deriveLevels(fixed(study));
        });
    addNumber(
        {tr("Alpha 1"), tr("The one-sided level of the test after stage 1."), {Field::Alpha1}},
        Unit::Number, [this](Study & study) -> auto& { return scheme(study).alpha1; })
        ->setObjectName("alpha1");
    addNumber(
        {tr("Alpha 2"), tr("The one-sided level of the final test."), {Field::Alpha2}},
        Unit::Number, [this](Study & study) -> auto& { return fixed(study).alpha; })
        ->setObjectName("alpha2");
    whenTwoStage([](const Staging& rule) { return rule.combines(); });
    const QString help = tr("Stage 1's weight in the combination test. With two weights the larger statistic counts. "
                            "The alphas follow from the weights.");
    const auto addWeight = [&](const QString& label, auto member) {
        return addNumber(
            {label, help, {Field::Weights}}, Unit::Number,
            [this, member](Study& study) { return std::optional<double>(scheme(study).weights.*member); },
            [this, member](Study& study, std::optional<double> weight) {
                assign(scheme(study).weights.*member, weight);
                deriveLevels(fixed(study));
            });
    };
    addWeight(tr("Weight"), &CombinationWeights::first);
    addWeight(tr("Second weight"), &CombinationWeights::second)->allowEmpty(tr("none"));
}

void AdvancedDesignForm::addReestimation() {
    whenTwoStage([](const Staging& rule) { return rule.reestimates(); });
    addNumber(
        {tr("Assumed ratio"),
         tr("The ratio that the protocol fixes for interim power and for sizing stage 2, whatever the true one is. "
            "Leave it empty to "
            "use the ratio observed in stage 1."),
         {Field::AssumedRatio}},
        Unit::Percent, [this](Study & study) -> auto& { return scheme(study).assumedRatio; }, tr("observed"))
        ->setObjectName("assumedRatio");
    addNumber(
        {tr("Power for sizing"),
         tr("The power that the protocol asks of stage 1, and for which stage 2 is sized."),
         {Field::InnerTargetPower}},
        Unit::Percent, [this](Study & study) -> auto& { return scheme(study).targetPower; });
    addChoice(
        {tr("Power method"), tr("How power is computed inside the design. It is part of the protocol; the power that "
                                "BEplan reports is always exact.")},
        {powerMethodName(PowerMethod::Exact), powerMethodName(PowerMethod::NoncentralT),
         powerMethodName(PowerMethod::ShiftedT)},
        [this](Study& study) { return static_cast<int>(scheme(study).powerMethod); },
        [this](Study& study, int index) {
            scheme(study).powerMethod = static_cast<PowerMethod>(index);
            scheme(study).dataPowerMethod.reset();
        });
    whenTwoStage([](const Staging& rule) { return rule.reestimates() && !rule.combines(); });
    addChoice<std::optional<ReestimationDf>>(
        {tr("Df for sizing"), tr("The degrees of freedom with which the total is re-estimated.")},
        {{std::nullopt, tr("As the final test")},
         {ReestimationDf::NMinus2, u"N − 2"_qs},
         {ReestimationDf::NMinus3, u"N − 3"_qs}},
        [this](Study & study) -> auto& { return scheme(study).reestimationDf; });

    using Kind = SecondStageSize::Kind;
    const std::vector<std::pair<Kind, QString>> kinds{
        {Kind::Count, tr("A number")}, {Kind::HalfOfN1, tr("Half of n1")}, {Kind::SameAsN1, tr("As many as n1")}};
    for (const bool reestimates : {true, false}) {
        const QString help =
            reestimates ? tr("The smallest second stage that is run.") : tr("The size of the second stage.");
        whenTwoStage([reestimates](const Staging& rule) { return rule.reestimates() == reestimates; });
        addChoice(
            {reestimates ? tr("Minimum n2 is") : tr("n2 is"), help},
            kinds, [this](Study & study) -> auto& { return scheme(study).n2.kind; });
        whenTwoStage([reestimates](const Staging& rule) {
            return rule.reestimates() == reestimates && rule.n2.kind == Kind::Count;
        });
        addNumber(
            {reestimates ? tr("Minimum n2") : u"n2"_qs, help, {Field::MinN2, Field::N2}},
            Unit::Whole, [this](Study & study) -> auto& { return scheme(study).n2.count; })
            ->setObjectName(reestimates ? "minN2" : "n2");
    }
}

void AdvancedDesignForm::addStopping() {
    whenTwoStage([](const Staging& rule) { return rule.reestimates() || rule.cap || rule.stopAbove; });
    addNumber(
        {tr("Cap on N"), tr("A larger total is lowered to this, and the study goes on."), {Field::Cap}},
        Unit::Whole, [this](Study & study) -> auto& { return scheme(study).cap; }, tr("none"))
        ->setObjectName("cap");
    addNumber(
        {tr("Stop above N"),
         tr("If the total would be larger than this, the study stops after stage 1 and fails."),
         {Field::StopAbove}},
        Unit::Whole, [this](Study & study) -> auto& { return scheme(study).stopAbove; }, tr("none"))
        ->setObjectName("stopAbove");
    whenTwoStage({});
    addNumber(
        {tr("Futility: interval"),
         tr("The study stops if stage 1's 90% confidence interval lies wholly outside the range from this ratio to its "
            "reciprocal."),
         {Field::FutilityCi}},
        Unit::Percent, [this](Study & study) -> auto& { return scheme(study).futilityCi; }, tr("none"));
    addNumber(
        {tr("Futility: estimate"),
         tr("The study stops if stage 1's point estimate lies outside the range from this ratio to its reciprocal."),
         {Field::FutilityPe}},
        Unit::Percent, [this](Study & study) -> auto& { return scheme(study).futilityPe; }, tr("none"));
    whenTwoStage([](const Staging& rule) { return rule.futilityPe.has_value(); });
    addCheck(
        {tr("Check the estimate before any test"),
         tr("As Karalis and Macheras do. Otherwise it is checked only for a study that has not passed.")},
        [this](Study& study) { return scheme(study).futilityPeFirst; },
        [this](Study& study, bool first) { scheme(study).futilityPeFirst = first; });
    whenTwoStage({});
    const QString help = tr("The share of this stage's subjects who drop out and are not replaced, which shows what "
                            "unplanned losses do to power and type I error.");
    addNumber(
        {tr("Lost in stage 1"), help, {Field::Dropout1}},
        Unit::Percent, [this](Study & study) -> auto& { return scheme(study).dropout1; });
    addNumber(
        {tr("Lost in stage 2"), help, {Field::Dropout2}},
        Unit::Percent, [this](Study & study) -> auto& { return scheme(study).dropout2; });
}

} // namespace beplan::ui
