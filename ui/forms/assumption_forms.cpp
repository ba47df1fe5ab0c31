#include "ui/forms/assumption_forms.h"

#include "core/design/checks.h"
#include "core/reports/advice.h"
#include "core/study/settings.h"
#include "ui/forms/regulator_ticks.h"

#include <QPlainTextEdit>
#include <QPushButton>
#include <QToolButton>

using namespace Qt::StringLiterals;

namespace beplan::ui {
namespace {

constexpr int kRemoveButtonWidth = 24;

std::function<Metric*(Study&)> metricLocator(std::size_t index) {
    return [index](Study& study) { return index < study.metrics.size() ? &study.metrics[index] : nullptr; };
}

/// For a label, which must not widen the form.
QString shortName(const Metric& metric) {
    const QString name = metric.name();
    return name.size() > 7 ? name.left(6) + u'…' : name;
}

double pooledCvOf(const Scenario& scenario) {
    return cvOfVariance(scenario.meanVariance());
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
    addRegulators();
    addMetrics();
    addCorrelations();
    addSettings(studySettings(), Placement::Main, [](Study& study) { return &study; });
}

void AssumptionsForm::addRegulators() {
    beginLine({0});
    auto* ticks =
        add({tr("Regulators"),
             tr("Tick each regulator that the study is filed with. One size satisfies all, each under its own rules."),
             {Field::Regulator}},
            new RegulatorTicks(document));
    bind(ticks, [ticks](Study& study) { ticks->load(study); });

    const auto outdated = [](const Study& study) {
        QStringList notices;
        for (const Regulator& regulator : study.regulators)
            if (const std::optional<QString> notice = outdatedRecordWarning(regulator))
                notices += *notice;
        return notices.join(u' ');
    };
    when([outdated](Study& study) { return !outdated(study).isEmpty(); });
    beginLine({1});
    auto* notice =
        add({tr("Rules that have changed"), tr("The study was saved with an earlier record of a regulator.")},
            new NoticeLabel(NoticeLabel::Kind::Warning));
    notice->setObjectName("outdatedRules");
    notice->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Preferred);
    bind(notice, [notice, outdated](Study& study) { notice->setNotice(outdated(study)); });
    beginLine({1});
    const QString label = tr("Use today's rules");
    auto* update = add({label, tr("Replaces the saved record by BEplan's current one. Undo takes it back.")},
                       new QPushButton(label));
    update->setObjectName("updateRules");
    bind(update, [](Study&) {});
    connect(update, &QPushButton::clicked, this, [this, update] {
        commit(
            update,
            [](Study& study) {
                for (Regulator& regulator : study.regulators)
                    if (const Regulator* current = catalogued(regulator.id))
                        regulator = *current;
            },
            false);
    });
    endLine();
    when({});
}

void AssumptionsForm::addMetrics() {
    const std::vector<int> shares{5, 5, 4, 5, 0};
    const auto addButton = [this](const QString& name, const QString& sign, const Row& row,
                                  const std::function<void(Study&)>& change) {
        auto* button = add(row, new QToolButton);
        button->setObjectName(name);
        button->setText(sign);
        button->setFixedWidth(kRemoveButtonWidth);
        connect(button, &QToolButton::clicked, this, [this, button, change] { commit(button, change, false); });
        return button;
    };
    beginLine(shares);
    for (const Setting<Metric>& setting : metricSettings())
        if (setting.placement == Placement::Main) {
            const QString label = setting.field == Field::Ratio ? tr("True ratio") : Text::of(setting.label);
            QLabel* heading = add({label, Text::of(setting.help)}, new QLabel(label));
            heading->setContentsMargins(3, 6, 0, 0);
            if (setting.field != Field::Cv)
                continue;
            // The test's own CV is in a fold, and must not go unnoticed.
            heading->setObjectName("cvHeading");
            bind(heading, [heading, label](Study& study) {
                const bool equal = std::ranges::all_of(study.metrics, &Scenario::equalVariances, &Metric::scenario);
                heading->setText(equal ? label : u"CVwR"_s);
            });
        }
    QToolButton* more = addButton(
        u"addMetric"_s, u"+"_s,
        {tr("Add a metric"), tr("Add a metric. The study passes only if all its metrics do."), {Field::Metrics}},
        addMetric);
    bind(more, [more](Study& study) { more->setEnabled(study.metrics.size() < kMaxMetrics); });

    for (std::size_t index = 0; index < kMaxMetrics; ++index) {
        beginLine(shares);
        for (const Setting<Metric>& setting : metricSettings())
            if (setting.placement == Placement::Main)
                addSetting(setting, metricLocator(index), index);
        const QString number = index > 0 ? QString::number(index + 1) : QString();
        auto* name = findChild<QLineEdit*>(u"name"_s + number);
        when([index](Study& study) { return index < study.metrics.size(); });
        QToolButton* remove =
            addButton(u"removeMetric"_s + number, u"−"_s, {tr("Remove the metric"), tr("Remove this metric")},
                      [index](Study& study) { removeMetric(study, index); });
        bind(remove, [remove, name, index](Study& study) {
            remove->setEnabled(study.metrics.size() > 1);
            name->setPlaceholderText(Metric{study.metrics[index].kind}.name());
        });
        when({});
    }
    endLine();
}

void AssumptionsForm::addCorrelations() {
    const Setting<Study>& setting = studySettings()[Field::Correlation];
    std::size_t pair = 0;
    for (std::size_t second = 1; second < kMaxMetrics; ++second)
        for (std::size_t first = 0; first < second; ++first, ++pair) {
            when([second](Study& study) { return second < study.metrics.size(); });
            NumberEdit* input = addNumber(
                {Text::of(setting.label), Text::of(setting.help), {Field::Correlation}}, Unit::Number,
                [first, second](Study& study) { return study.correlations.at(first, second); },
                [pair](Study& study, std::optional<double> value) {
                    std::vector<double>& pairs = study.correlations.pairs;
                    pairs.resize(std::max(pairs.size(), pair + 1), kUsualCorrelation);
                    pairs[pair] = value.value();
                });
            input->setObjectName(u"correlation"_s + (pair > 0 ? QString::number(pair + 1) : QString()));
            const auto relabel = [=, this, &setting] {
                const std::vector<Metric>& metrics = document.study().metrics;
                if (second < metrics.size())
                    setRowLabel(input, metrics.size() == 2
                                           ? Text::of(setting.label)
                                           : u"r(%1, %2)"_s.arg(shortName(metrics[first]), shortName(metrics[second])));
            };
            connect(&document, &StudyDocument::studyChanged, this, relabel);
            relabel();
        }
    when({});
}

FurtherAssumptionsForm::FurtherAssumptionsForm(StudyDocument& shared, QWidget* parent) : BoundForm(shared, parent) {
    for (std::size_t index = 0; index < kMaxMetrics; ++index)
        for (const Setting<Metric>& setting : metricSettings()) {
            if (setting.placement != Placement::Advanced)
                continue;
            QWidget* input = addSetting(setting, metricLocator(index), index);
            const auto relabel = [=, this, &setting] {
                const std::vector<Metric>& metrics = document.study().metrics;
                if (index < metrics.size())
                    setRowLabel(input, Text::of(setting.label) +
                                           (metrics.size() > 1 ? u", "_s + shortName(metrics[index]) : QString()));
            };
            connect(&document, &StudyDocument::studyChanged, this, relabel);
            relabel();
        }
    addVariances();
    for (const Setting<Study>& setting : studySettings())
        if (setting.placement == Placement::Advanced && std::ranges::count(budgetFields(), setting.field) == 0)
            addSetting(setting, [](Study& study) { return &study; });
    addNotes();
}

void FurtherAssumptionsForm::addVariances() {
    const auto rounded = [](double value) { return std::round(1e4 * value) / 1e4; };
    addNumber(
        {tr("Pooled CV"), tr("Another way to enter the first metric's two CVs: the CV of their mean variance, with the "
                             "ratio of the variances below.")},
        Unit::Percent, [rounded](Study& study) { return rounded(pooledCvOf(study.metrics.front().scenario)); },
        [](Study& study, std::optional<double> cv) {
            setPooledCv(study.metrics.front().scenario, cv.value(),
                        std::round(1e3 * varianceRatioOf(study.metrics.front().scenario)) / 1e3);
        })
        ->setObjectName("pooledCv");
    addNumber(
        {tr("Variance ratio T/R"),
         tr("The test's within-subject variance over the reference's. Changing it keeps the pooled CV."),
         {Field::VarianceRatio}},
        Unit::Number,
        [](Study& study) { return std::round(1e3 * varianceRatioOf(study.metrics.front().scenario)) / 1e3; },
        [rounded](Study& study, std::optional<double> ratio) {
            setPooledCv(study.metrics.front().scenario, rounded(pooledCvOf(study.metrics.front().scenario)),
                        ratio.value());
        })
        ->setObjectName("varianceRatio");
}

void FurtherAssumptionsForm::addNotes() {
    const Setting<Study>& setting = studySettings()[FieldKey{"notes"}];
    auto* notes = add({Text::of(setting.label), Text::of(setting.help)}, new QPlainTextEdit);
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
