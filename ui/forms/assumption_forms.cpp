#include "ui/forms/assumption_forms.h"

#include "core/design/checks.h"
#include "core/results/description.h"

#include <QPlainTextEdit>

namespace beplan::ui {
namespace {

constexpr std::string_view kCustomRegulator = "custom";

/// Edits the regulator, and with it the designs that follow its rule.
void editRegulator(Study& study, const std::function<void(Regulator&)>& change) {
    Regulator regulator = study.regulator;
    change(regulator);
    setRegulator(study, regulator);
}

/// Catches the habit of R users, who type 0.30.
double typedCv(std::optional<double> cv) {
    if (cv.value() > 0 && cv.value() < 0.01)
        throw InputError(
            Field::Cv, Message::tr("This field is in percent: for a CV of 30% enter 30. The smallest CV here is 1%."));
    return cv.value();
}

double pooledCvOf(const Scenario& scenario) {
    return cvOfVariance(0.5 * (scenario.referenceVariance() + scenario.testVariance()));
}

double varianceRatioOf(const Scenario& scenario) {
    return scenario.equalVariances() || scenario.cv == 0 ? 1 : scenario.testVariance() / scenario.referenceVariance();
}

void setPooledCv(Scenario& scenario, double pooled, double varianceRatio) {
    checkCv(Field::Cv, pooled);
    checkVarianceRatio(varianceRatio);
    const auto rounded = [](double cv) { return std::round(1e6 * cv) / 1e6; };
    const Scenario split = Scenario::ofPooledCv(pooled, varianceRatio, scenario.ratio);
    scenario = {rounded(split.cv), split.ratio,
                varianceRatio == 1 ? std::nullopt : std::optional(rounded(split.cvTest.value()))};
}

} // namespace

AssumptionsForm::AssumptionsForm(StudyDocument& shared, QWidget* parent) : BoundForm(shared, parent) {
    addRegulator();
    addCustomRegulator();
    when({});
    addChoice<MetricKind>(
        {tr("Metric"), tr("The pharmacokinetic metric that the CV and ratio below describe. Regulators allow scaling "
                          "for some metrics only.")},
        {{MetricKind::Cmax, metricName(MetricKind::Cmax)}, {MetricKind::Auc, metricName(MetricKind::Auc)}},
        [](Study & study) -> auto& { return study.metric; })
        ->setObjectName("metric");
    addNumber(
        {tr("CV"),
         tr("The true coefficient of variation in percent: within subjects for a crossover, total for parallel groups. "
            "If test and reference differ, this is the reference's."),
         {Field::Cv}},
        Unit::Percent, [](Study& study) { return study.scenario.cv; },
        [](Study& study, std::optional<double> cv) { study.scenario.cv = typedCv(cv); })
        ->setObjectName("cv");
    addNumber(
        {tr("True T/R ratio"),
         tr("The geometric mean ratio of test to reference that you expect in truth, in percent. It is not the "
            "ratio that a two-stage design assumes when it re-estimates its size."),
         {Field::Ratio}},
        Unit::Percent, [](Study & study) -> auto& { return study.scenario.ratio; })
        ->setObjectName("ratio");
    addNumber(
        {tr("Target power"), tr("The chance of passing that the study should have."), {Field::TargetPower}},
        Unit::Percent, [](Study & study) -> auto& { return study.targetPower; })
        ->setObjectName("targetPower");
    addNumber(
        {tr("Dropouts"),
         tr("The share of subjects expected to drop out. The number to enrol is n / (1 − rate), rounded up to whole "
            "sequences."),
         {Field::Dropout}},
        Unit::Percent, [](Study & study) -> auto& { return study.dropout; })
        ->setObjectName("dropout");
    addSecondMetric();
}

void AssumptionsForm::addRegulator() {
    QStringList names;
    for (const Regulator& regulator : regulators())
        names += QString::fromStdString(regulator.name);
    addChoice(
        {tr("Regulator"),
         tr("Sets the scaling rule of the scaled designs, the minimum size, and the warnings."),
         {Field::Regulator}},
        names << tr("Custom"),
        [](Study& study) {
            return static_cast<int>(std::ranges::find(regulators(), study.regulator.id, &Regulator::id) -
                                    regulators().begin());
        },
        [](Study& study, int index) {
            if (index < std::ssize(regulators())) {
                setRegulator(study, regulators()[index]);
            } else if (study.regulator.id != kCustomRegulator) {
                editRegulator(study, [](Regulator& regulator) {
                    regulator.id = kCustomRegulator;
                    regulator.name = tr("Custom").toStdString();
                    regulator.source.clear();
                    regulator.scaledRule = regulator.scaledRule.value_or(standardRule(Criterion::ExpandingLimits));
                });
            }
        })
        ->setObjectName("regulator");
}

void AssumptionsForm::addCustomRegulator() {
    when([](const Study& study) { return study.regulator.id == kCustomRegulator && study.regulator.scaledRule; });
    addText(
        {tr("Its name"), tr("The name under which this regulator appears in warnings and reports.")},
        [](Study& study) { return QString::fromStdString(study.regulator.name); },
        [](Study& study, const QString& name) { study.regulator.name = name.toStdString(); });
    const auto addConstant = [this](const Row& row, Unit unit, auto member) {
        return addNumber(
            row, unit,
            [member](Study& study) { return std::optional<double>(study.regulator.scaledRule->scaling.*member); },
            [member](Study& study, std::optional<double> value) {
                editRegulator(study, [&](Regulator& regulator) {
                    assign(regulator.scaledRule->scaling.*member, value);
                    regulator.scaledRule->scaling.observedSwitchSd.reset();
                    regulator.scaledRule->scaling.widened.reset();
                    check(*regulator.scaledRule);
                });
            });
    };
    addConstant({tr("Switching CV"), tr("The limits are scaled above this CVwR.")}, Unit::Percent, &Scaling::switchCv);
    addConstant({tr("Scaling constant"), tr("The scaled limits are exp(±constant · swR).")}, Unit::Number,
                &Scaling::constant);
    addConstant({tr("Cap on scaling"), tr("The limits widen no further above this CVwR.")}, Unit::Percent,
                &Scaling::capCv)
        ->allowEmpty(tr("none"));
    const std::vector<std::pair<MetricRule, QString>> rules{
        {MetricRule::Unscaled, tr("Not scaled")},
        {MetricRule::Scaled, tr("May be scaled")},
        {MetricRule::ScaledInFullReplicate, tr("Scaled in a 4-period full replicate")},
        {MetricRule::EstimateOnly, tr("Point estimate only")}};
    const QString help = tr("How the regulator lets this metric be judged.");
    addChoice(
        {metricName(MetricKind::Cmax), help}, rules, [](Study & study) -> auto& { return study.regulator.cmax; });
    addChoice(
        {metricName(MetricKind::Auc), help}, rules, [](Study & study) -> auto& { return study.regulator.auc; });
    addNumber(
        {tr("Fewest subjects"), tr("The smallest number of evaluable subjects that the regulator accepts.")},
        Unit::Whole, [](Study& study) { return study.regulator.minSubjects; },
        [](Study& study, std::optional<double> value) {
            if (!Interval{0, kMaxFirstStage}.contains(value.value()))
                throw InputError(Field::Regulator,
                                 Message::tr("Enter a number between 0 and %1.").with(kMaxFirstStage));
            study.regulator.minSubjects = study.regulator.minSubjectsScaled = static_cast<int>(*value);
        });
}

void AssumptionsForm::addSecondMetric() {
    addCheck(
        {tr("Both Cmax and AUC must pass"),
         tr("Adds the other metric, with its own CV and ratio. The regulator decides which of the two may be scaled.")},
        [](Study& study) { return study.second.has_value(); },
        [](Study& study, bool both) {
            study.second = both ? std::optional(Scenario{0.20, study.scenario.ratio}) : std::nullopt;
        })
        ->setObjectName("secondMetric");
    when([](const Study& study) { return study.second.has_value(); });
    NumberEdit* cv = addNumber(
        {tr("CV"), tr("The other metric's true CV, in percent."), {Field::SecondCv}}, Unit::Percent,
        [](Study& study) { return study.second->cv; },
        [](Study& study, std::optional<double> typed) { study.second->cv = typedCv(typed); });
    cv->setObjectName("secondCv");
    NumberEdit* ratio = addNumber(
        {tr("True T/R ratio"), tr("The other metric's true ratio, in percent."), {Field::SecondRatio}}, Unit::Percent,
        [](Study & study) -> auto& { return study.second->ratio; });
    addNumber(
        {tr("Correlation"),
         tr("The within-subject correlation of the two metrics' logarithms, between −1 and 1. Zero is the cautious "
            "choice."),
         {Field::Correlation}},
        Unit::Number, [](Study & study) -> auto& { return study.correlation; });
    const auto relabel = [this, cv, ratio] {
        const QString other = metricName(document.study().kindOf(1));
        setRowLabel(cv, tr("CV of %1").arg(other));
        setRowLabel(ratio, tr("Ratio of %1").arg(other));
    };
    connect(&document, &StudyDocument::studyChanged, this, relabel);
    relabel();
}

FurtherAssumptionsForm::FurtherAssumptionsForm(StudyDocument& shared, QWidget* parent) : BoundForm(shared, parent) {
    addVariances();
    addCheck(
        {tr("Compare like for like (λ)"),
         tr("Places each design's true ratio at the same share λ of its own limit, so that a scaled design "
            "gets no credit for merely having wider limits (Molins et al. 2017).")},
        [](Study& study) { return study.likeForLike; }, [](Study& study, bool on) { study.likeForLike = on; })
        ->setObjectName("likeForLike");
    addNumber(
        {tr("Cost per subject"), tr("What each enrolled subject costs once, in any currency."), {Field::SubjectCost}},
        Unit::Number, [](Study & study) -> auto& { return study.subjectCost; }, tr("none"))
        ->setObjectName("subjectCost");
    addNumber(
        {tr("Cost per period"), tr("What each period of each enrolled subject costs."), {Field::PeriodCost}},
        Unit::Number, [](Study & study) -> auto& { return study.periodCost; }, tr("none"));
    addEngine();
    addDescription();
}

void FurtherAssumptionsForm::addVariances() {
    addNumber(
        {tr("CV of the test"), tr("The test's true CV, if it differs from the reference's."), {Field::CvTest}},
        Unit::Percent, [](Study & study) -> auto& { return study.scenario.cvTest; }, tr("as the reference"))
        ->setObjectName("cvTest");
    const auto rounded = [](double value) { return std::round(1e4 * value) / 1e4; };
    addNumber(
        {tr("Pooled CV"),
         tr("Another way to enter the two CVs: the CV of their mean variance, with the ratio of the variances below.")},
        Unit::Percent, [rounded](Study& study) { return rounded(pooledCvOf(study.scenario)); },
        [](Study& study, std::optional<double> cv) {
            setPooledCv(study.scenario, cv.value(), std::round(1e3 * varianceRatioOf(study.scenario)) / 1e3);
        })
        ->setObjectName("pooledCv");
    addNumber(
        {tr("Variance ratio T/R"),
         tr("The test's within-subject variance over the reference's. Changing it keeps the pooled CV."),
         {Field::VarianceRatio}},
        Unit::Number, [](Study& study) { return std::round(1e3 * varianceRatioOf(study.scenario)) / 1e3; },
        [rounded](Study& study, std::optional<double> ratio) {
            setPooledCv(study.scenario, rounded(pooledCvOf(study.scenario)), ratio.value());
        })
        ->setObjectName("varianceRatio");
    when([](const Study& study) { return study.second.has_value(); });
    addNumber(
        {tr("Test's CV, other metric"),
         tr("The test's true CV, if it differs from the reference's."),
         {Field::SecondCvTest}},
        Unit::Percent, [](Study & study) -> auto& { return study.second->cvTest; }, tr("as the reference"));
    when({});
}

void FurtherAssumptionsForm::addEngine() {
    addChoice<std::optional<Engine>>(
        {tr("Engine"),
         tr("The exact engine integrates, without noise. Simulation is used where no integral is known, or always if "
            "you choose so."),
         {Field::Engine}},
        {{std::nullopt, tr("Exact where possible")}, {Engine::Simulation, tr("Always simulate")}},
        [](Study & study) -> auto& { return study.engine.engine; });
    addNumber(
        {tr("Tolerance"), tr("The largest error allowed to the exact engine in any probability."), {Field::Tolerance}},
        Unit::Number, [](Study & study) -> auto& { return study.engine.tolerance; });
    addNumber(
        {tr("Simulated studies"),
         tr("How many studies are simulated for a number in the overview. Charts use a twentieth of them for each "
            "point."),
         {Field::Runs}},
        Unit::Whole, [](Study & study) -> auto& { return study.engine.runs; });
    addNumber(
        {tr("Seed"), tr("The same seed gives the same simulated results on every computer.")}, Unit::Whole,
        [](Study & study) -> auto& { return study.engine.seed; });
}

void FurtherAssumptionsForm::addDescription() {
    addText(
        {tr("Title"), tr("The title of the report.")}, [](Study& study) { return study.title; },
        [](Study& study, const QString& title) { study.title = title; })
        ->setObjectName("title");
    auto* notes = add({tr("Notes"), tr("Your own remarks. They are shown above the results and in the report.")},
                      new QPlainTextEdit);
    notes->setTabChangesFocus(true);
    notes->setFixedHeight(5 * fontMetrics().height());
    notes->setMinimumWidth(50);
    bind(notes, [notes](Study& study) {
        const QSignalBlocker quiet(notes);
        if (notes->toPlainText() != study.notes)
            notes->setPlainText(study.notes);
    });
    connect(notes, &QPlainTextEdit::textChanged, this, [this, notes] {
        commit(
            notes, [notes](Study& study) { study.notes = notes->toPlainText(); }, true);
    });
}

} // namespace beplan::ui
