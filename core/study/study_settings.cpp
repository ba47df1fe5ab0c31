#include "core/design/checks.h"
#include "core/study/codecs.h"
#include "core/study/product_settings.h"
#include "core/study/settings.h"

namespace beplan {
namespace {

void declareBudget(Settings<Study>& table) {
    const auto add = [&table](Field field, std::string_view option, Message label, Message help, double most,
                              std::optional<double> Budget::*member) {
        table.add({.field = field,
                   .option = option,
                   .label = std::move(label),
                   .help = std::move(help),
                   .quantity = Quantity::Money,
                   .range = Interval{0, most}},
                  &Study::budget, member);
    };
    table.add({.field = Field::Currency,
               .label = Message::tr("Currency"),
               .help = Message::tr("What is written after every amount of money, such as EUR.")},
              &Study::budget, &Budget::currency);
    add(Field::SubjectCost, "--subject-cost", Message::tr("Cost per subject"),
        Message::tr("What each enrolled subject costs once, in any currency."), 1e12, &Budget::subjectCost);
    add(Field::PeriodCost, "--period-cost", Message::tr("Cost per period"),
        Message::tr("What each period of each enrolled subject costs. Those who drop out are charged in full."), 1e12,
        &Budget::periodCost);
    add(Field::StageCost, "--stage-cost", Message::tr("Cost per stage"),
        Message::tr("What each stage costs whatever its size. A study of one stage pays it once."), 1e12,
        &Budget::stageCost);
    add(Field::StudyCost, "--study-cost", Message::tr("Cost per study"),
        Message::tr("What the study costs once, whatever its design."), 1e12, &Budget::studyCost);
    add(Field::PeriodWeeks, "--period-weeks", Message::tr("Weeks per period"),
        Message::tr("How long one period takes, with its washout."), 1000, &Budget::periodWeeks);
    add(Field::InterimWeeks, "--interim-weeks", Message::tr("Weeks between stages"),
        Message::tr("How long the interim analysis and the new recruitment take. It counts only if stage 2 follows."),
        1000, &Budget::interimWeeks);
    table.add({.field = Field::CompareBy,
               .option = "--by",
               .label = Message::tr("Compare by"),
               .help = Message::tr("What makes a design the cheaper one. By default money if there are prices, and "
                                   "else administrations."),
               .choices = {Message::tr("Subjects"), Message::tr("Administrations"), Message::tr("Money")},
               .none = Message::tr("Money, if there are prices")},
              &Study::compareBy);
}

/// These are checked by the table or chart that reads them, so that a slip here does not hold up the other results.
void declareTableValues(Settings<Study>& table) {
    const auto add = [&table](Field field, const Message& label, const Message& help, Quantity quantity, auto member) {
        table.add({.field = field, .label = label, .help = help, .quantity = quantity, .placement = Placement::NoRow},
                  &Study::tables, member);
    };
    add(Field::TableCvs, Message::tr("CVs"), Message::tr("True CVs in percent, such as “20 25 30”."),
        Quantity::Fraction, &TableValues::cvs);
    add(Field::TableRatios, Message::tr("Ratios"), Message::tr("True T/R ratios in percent, such as “90 95 100”."),
        Quantity::Fraction, &TableValues::ratios);
    add(Field::TableTargets, Message::tr("Target powers"), Message::tr("Target powers in percent, such as “80 90”."),
        Quantity::Fraction, &TableValues::targetPowers);
    add(Field::TableSizes, Message::tr("Sizes"), Message::tr("Subjects (n, or n1 in two stages), such as “12 24 36”."),
        Quantity::Whole, &TableValues::sizes);
    add(Field::PowerFloor, Message::tr("Power floor"), Message::tr("The least power that you would still accept."),
        Quantity::Share, &TableValues::powerFloor);
}

Settings<Study> declareStudy() {
    using enum Quantity;
    using enum Placement;
    Settings<Study> table;
    table.add({.field = Field::DrugClass,
               .option = "--drug-class",
               .label = Message::tr("Drug class"),
               .help = Message::tr("A narrow therapeutic index takes each regulator's own limits and method."),
               .placement = Main,
               .choices = {Message::tr("Usual"), Message::tr("Narrow therapeutic index")}},
              &Study::drugClass);

    table.add(
        {.field = Field::TargetPower,
         .option = "--target-power",
         .label = Message::tr("Target power"),
         .help = Message::tr(
             "The chance that the study passes in all its metrics, under all its regulators. The default is 80%."),
         .quantity = Share,
         .placement = Main},
        &Study::targetPower);
    table
        .add({.field = kAimField,
              .label = Message::tr("Target is for"),
              .help = Message::tr(
                  "The power takes the assumed CVs and ratios as true. The chance of success is the "
                  "power averaged over what is not known of them; it is lower, and no size takes it to 100%."),
              .placement = Main,
              .choices = {Message::tr("Power"), Message::tr("Chance of success")}},
             &Study::aim)
        .shownIf([](const Study& study) { return isUncertain(study); });
    table.add({.field = Field::Dropout,
               .option = "--dropout",
               .label = Message::tr("Dropouts"),
               .help = Message::tr("The share of subjects expected to drop out. The number to enrol is n / (1 − rate), "
                                   "rounded up to whole sequences."),
               .quantity = Share,
               .placement = Main},
              &Study::dropout);
    table.add(
        {.field = kStandardField,
         .option = "--standard",
         .label = Message::tr("Standard"),
         .help = Message::tr(
             "Which designs may be recommended. By default only those that pass at most 5% of products that are not "
             "equivalent. A guideline's own scaling passes more, yet most studies are filed with it."),
         .placement = Main,
         .choices = {Message::tr("Risk held at 5%"), Message::tr("As guidelines accept")}},
        &Study::standard);
    declareProduct<Study>(table, [](Study& study, const Study&) { followProduct(study); });
    table.add({.field = kChooserField,
               .label = Message::tr("Let BEplan choose the designs"),
               .help = Message::tr("The designs are then those that suit your assumptions best, and follow them. An "
                                   "edit of a design makes them yours."),
               .placement = NoRow},
              &Study::designsBy);
    table.add(
        {.field = Field::LikeForLike,
         .option = "--like-for-like",
         .label = Message::tr("Compare like for like (λ)"),
         .help = Message::tr("Places each design's true ratio at the same share λ of its own limit, so that a scaled "
                             "design gets no credit for merely having wider limits (Molins et al. 2017).")},
        &Study::likeForLike);
    table.add(
        {.field = Field::VarianceRatios,
         .option = "--variance-ratios",
         .label = Message::tr("Variance ratios"),
         .help = Message::tr("The type I error is held for every ratio of the test's variance to the reference's in "
                             "this range; by default 0.5 to 2. Without a range it is held for the assumed variances "
                             "and the planned size alone, as in the papers."),
         .none = Message::tr("as assumed"),
         .noneWord = "assumed"},
        &Study::varianceRatios);
    table
        .add({.field = kFilingField,
              .option = "--filing",
              .label = Message::tr("Regulators are met"),
              .help = Message::tr(
                  "Together: one study must satisfy all regulators, and the target is the chance of that. "
                  "Each alone: the figures are those of a study for one regulator, whichever asks the most."),
              .choices = {Message::tr("Together"), Message::tr("Each alone")}},
             &Study::filing)
        .shownIf([](const Study& study) { return study.regulators.size() > 1; });
    declareBudget(table);
    declareTableValues(table);
    table.add({.field = Field::Engine,
               .option = "--engine",
               .label = Message::tr("Engine"),
               .help = Message::tr("The exact engine integrates, without noise. Where it does not apply, fixed "
                                   "quasi-random points are used. Random studies are simulated only if you choose so."),
               .choices = {Message::tr("Exact only"), Message::tr("Always simulate")},
               .none = Message::tr("Exact where possible")},
              &Study::engine, &EngineSettings::engine);
    table.add({.field = Field::Tolerance,
               .option = "--tolerance",
               .label = Message::tr("Tolerance"),
               .help = Message::tr(
                   "The largest error allowed to the exact engine in any probability. The default is 0.00001.")},
              &Study::engine, &EngineSettings::tolerance);
    table.add({.field = Field::Runs,
               .option = "--runs",
               .label = Message::tr("Simulated studies"),
               .help = Message::tr("How many studies are simulated for one number; a million by default. Charts use a "
                                   "twentieth of them for each point."),
               .quantity = Whole},
              &Study::engine, &EngineSettings::runs);
    table.add({.field = Field::Seed,
               .option = "--seed",
               .label = Message::tr("Seed"),
               .help = Message::tr("The same seed gives the same simulated results on every computer."),
               .quantity = Whole},
              &Study::engine, &EngineSettings::seed);
    table.add(
        {.field = FieldKey{"title"}, .label = Message::tr("Title"), .help = Message::tr("The title of the report.")},
        &Study::title);
    table.add({.field = FieldKey{"treatments"},
               .label = Message::tr("Treatments"),
               .help = Message::tr("The names of the test, the reference and any further treatments, for the protocol, "
                                   "with semicolons between them: “Tablet A; Brand; Tablet B”.")},
              &Study::treatments);
    table.add({.field = FieldKey{"notes"},
               .label = Message::tr("Notes"),
               .help = Message::tr("Your own remarks. They are shown above the results and in the report."),
               .placement = NoRow},
              &Study::notes);
    table.add({.field = Field::Correlation,
               .option = "--correlation",
               .label = Message::tr("Correlation"),
               .help = Message::tr("The within-subject correlation of two metrics' logarithms, between −1 and 1; by "
                                   "default 0.5. Zero is the cautious choice."),
               .placement = NoRow},
              &Study::correlations, &Correlations::pairs);
    return table;
}

Settings<Metric> declareMetric() {
    using enum Quantity;
    using enum Placement;
    Settings<Metric> table;
    table.add(
        {.field = Field::MetricName,
         .option = "--name",
         .label = Message::tr("Metric"),
         .help = Message::tr("Your name for this metric, such as AUC0-72. Leave it empty to name it after its kind."),
         .placement = Main},
        &Metric::ownName);
    table.add({.field = Field::MetricKind,
               .option = "--kind",
               .label = Message::tr("Kind"),
               .help = Message::tr("Whether it is a peak, an area, a partial area or a trough. Regulators allow "
                                   "scaling for some kinds only."),
               .placement = Main,
               .choices = {Message::tr("Cmax"), Message::tr("AUC"), Message::tr("pAUC"), Message::tr("Trough")}},
              &Metric::kind);
    table
        .add({.field = Field::Cv,
              .option = "--cv",
              .label = Message::tr("CV"),
              .help = Message::tr("The true coefficient of variation: within subjects for a crossover, total for "
                                  "parallel groups. If test and reference differ, this is the reference's."),
              .quantity = Fraction,
              .placement = Main},
             &Metric::scenario, &Scenario::cv)
        .then([](Metric& metric, const Metric&) { metric.knowledge.takeCvAsKnown(); });
    table
        .add({.field = Field::Ratio,
              .option = "--ratio",
              .label = Message::tr("True T/R ratio"),
              .help = Message::tr("The geometric mean ratio of test to reference that you expect in truth. It is not "
                                  "the ratio that a two-stage design assumes when it re-estimates its size."),
              .quantity = Fraction,
              .placement = Main},
             &Metric::scenario, &Scenario::ratio)
        .then([](Metric& metric, const Metric&) { metric.knowledge.takeRatioAsKnown(); });
    const auto follow = [](Metric& metric, const Metric&) { metric.followKnowledge(); };
    table
        .add({.field = kCvRangeField,
              .option = "--cv-range",
              .label = Message::tr("Range of the CV"),
              .help = Message::tr("In place of one CV: the range in which you are 90% sure that it lies."),
              .quantity = Fraction,
              .placement = NoRow},
             &Metric::knowledge, &Knowledge::cvRange)
        .then(follow);
    table
        .add({.field = kRatioRangeField,
              .option = "--ratio-range",
              .label = Message::tr("Range of the ratio"),
              .help = Message::tr("In place of one true ratio: the range in which you are 90% sure that it lies."),
              .quantity = Fraction,
              .placement = NoRow},
             &Metric::knowledge, &Knowledge::ratioRange)
        .then(follow);
    table.add({.field = FieldKey{"evidence_for"}, .placement = NoRow}, &Metric::knowledge, &Knowledge::informing);
    table.add({.field = Field::CvTest,
               .option = "--cv-test",
               .label = Message::tr("CV of the test"),
               .help = Message::tr("The test's true CV, if it differs from the reference's."),
               .quantity = Fraction,
               .none = Message::tr("as the reference")},
              &Metric::scenario, &Scenario::cvTest);
    table.add({.field = kOtherRatioField,
               .option = "--other-ratio",
               .label = Message::tr("Ratios of further tests"),
               .help = Message::tr("The true ratio of the second candidate or test product, and of any further ones."),
               .quantity = Fraction,
               .none = Message::tr("as the first")},
              &Metric::scenario, &Scenario::otherRatios);
    table.add(
        {.field = Field::Limits,
         .label = Message::tr("Limits"),
         .help = Message::tr(
             "Fixed limits of this metric alone, in place of the design's and the regulator's. It is then not scaled."),
         .quantity = Fraction,
         .none = Message::tr("as the regulator")},
        &Metric::own, &OwnLimits::limits);
    table.add({.field = kSidesField,
               .label = Message::tr("Test"),
               .help = Message::tr("Which limits this metric's confidence interval must respect."),
               .choices = {Message::tr("Equivalence"), Message::tr("Non-inferiority"), Message::tr("Non-superiority")}},
              &Metric::own, &OwnLimits::sides);
    table.addDerived<QString>(
        {.field = FieldKey{"cv_source"},
         .label = Message::tr("Source of the CV"),
         .help = Message::tr("The pilot study or publication that this CV comes from, for the protocol to cite. It "
                             "belongs to this value: with another CV the field is empty.")},
        std::mem_fn(&Metric::cvSource), std::mem_fn(&Metric::setCvSource));
    return table;
}

} // namespace

const Settings<Study>& studySettings() {
    static const Settings<Study> table = declareStudy();
    return table;
}

std::span<const Field> budgetFields() {
    static constexpr std::array<Field, 8> fields{Field::Currency,     Field::SubjectCost, Field::PeriodCost,
                                                 Field::StageCost,    Field::StudyCost,   Field::PeriodWeeks,
                                                 Field::InterimWeeks, Field::CompareBy};
    return fields;
}

const Settings<Metric>& metricSettings() {
    static const Settings<Metric> table = declareMetric();
    return table;
}

std::string keyOf(const QString& name) {
    QString key;
    for (const QChar letter : name.toLower())
        if (letter.isLetterOrNumber())
            key += letter;
        else if (!key.isEmpty() && !key.endsWith(u'_'))
            key += u'_';
    if (key.endsWith(u'_'))
        key.chop(1);
    return key.isEmpty() ? "unnamed" : key.toStdString();
}

} // namespace beplan
