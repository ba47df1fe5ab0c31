#include "ui/forms/assumption_forms.h"

#include "core/design/checks.h"
#include "core/reports/advice.h"
#include "core/study/reference_products.h"
#include "core/study/settings.h"
#include "ui/base/report_saving.h"
#include "ui/forms/regulator_ticks.h"
#include "ui/forms/setting_edit.h"

#include <QPlainTextEdit>
#include <QPushButton>
#include <QToolButton>

using namespace Qt::StringLiterals;

namespace beplan::ui {
namespace {

constexpr int kRemoveButtonWidth = 24;
constexpr std::size_t kMostPairedInSight = 3;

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

void setPooledCv(Metric& metric, double pooled, double varianceRatio) {
    checkCv(Field::Cv, pooled);
    checkVarianceRatio(varianceRatio);
    const auto rounded = [](double cv) { return std::round(1e6 * cv) / 1e6; };
    const Scenario split = Scenario::ofPooledCv(pooled, varianceRatio, metric.scenario.ratio);
    metric.assume({rounded(split.cv), split.ratio,
                   varianceRatio == 1 ? std::nullopt : std::optional(rounded(split.cvTest.value()))});
}

} // namespace

void MetricsForm::addPairs(std::size_t fewest, std::size_t most) {
    const Setting<Study>& setting = studySettings()[Field::Correlation];
    std::size_t pair = 0;
    for (std::size_t second = 1; second < most; ++second)
        for (std::size_t first = 0; first < second; ++first, ++pair) {
            when([=](Study& study) {
                return std::max(second + 1, fewest) <= study.metrics.size() && study.metrics.size() <= most;
            });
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

AssumptionsForm::AssumptionsForm(StudyDocument& shared, QWidget* parent) : MetricsForm(shared, parent) {
    addRegulators();
    addReferences();
    addMetrics();
    addEvidence();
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

void AssumptionsForm::addReferences() {
    when(hasSeveralRegions);
    const QString label = tr("Reference products");
    auto* box = add({label, tr("Regulators ask for their own region's reference product. A study for each makes a "
                               "programme of this study; Compare shows what each way costs.")},
                    new ChoiceBox);
    box->setObjectName("references");
    box->addItems({tr("One for all"), tr("A study for each"), tr("All in one study")});
    bind(box, [box](Study& study) { box->setCurrentIndex(static_cast<int>(referenceProductsOf(study))); });
    connect(box, &QComboBox::activated, this, [this, label](int index) {
        const auto choice = static_cast<ReferenceProducts>(index);
        try {
            document.editProgramme(label, [this, choice](Programme& programme) {
                chooseReferenceProducts(programme, document.shown(), choice);
                return document.shown();
            });
            if (choice == ReferenceProducts::StudyForEach)
                document.setDisplay({View::Programme});
        } catch (const InputError& error) {
            ui::showProblem(window(), label, Text::of(error.message()));
            load(nullptr);
        }
    });
    when({});
}

void AssumptionsForm::addAssumed(const Setting<Metric>& value, std::size_t metric) {
    const bool ofCv = value.field == Field::Cv;
    const Setting<Metric>& range = metricSettings()[ofCv ? kCvRangeField : kRatioRangeField];
    when([metric](Study& study) { return metric < study.metrics.size(); });
    auto* input = add({Text::of(value.label),
                       Text::of(value.help) + u' ' +
                           tr("If you are unsure, type the range in which you are 90% sure that it lies, with a dash."),
                       {value.field, range.field},
                       metric},
                      new SettingEdit(value, value));
    input->setObjectName(QString::fromUtf8(value.field.key.data(), std::ssize(value.field.key)) +
                         (metric > 0 ? QString::number(metric + 1) : QString()));
    bind(input, [=, &value, &range](Study& study) {
        const Metric& own = study.metrics[metric];
        const Basis basis = ofCv ? own.knowledge.ofCv() : own.knowledge.ofRatio();
        const double centre = std::get<double>(value.get(own));
        input->setSetting(basis == Basis::Range   ? range.get(own)
                          : basis == Basis::Value ? centre
                                                  : std::round(1e4 * centre) / 1e4);
        QFont font = input->font();
        font.setItalic(basis == Basis::Evidence);
        input->setFont(font);
    });
    connect(input, &QLineEdit::textEdited, this, [=, this, &value, &range] {
        const auto change = [&](Study& study) {
            const std::optional<SettingValue> ends = input->range();
            (ends ? range : value).edit(study.metrics[metric], ends ? *ends : input->setting());
        };
        commit(input, change, true);
    });
    when({});
}

void AssumptionsForm::addEvidence() {
    beginLine({1});
    auto* button =
        add({tr("Earlier studies"),
             tr("Take the CVs and ratios from a pilot or from papers, with what those leave unknown"),
             {Field::ConfidenceInterval, Field::Df, Field::PilotSize, Field::IntervalLevel, Field::Estimate}},
            new QToolButton);
    button->setObjectName("evidence");
    button->setAutoRaise(true);
    button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    bind(button, [button](Study& study) {
        std::size_t count = 0;
        for (const Metric& metric : study.metrics)
            if (metric.knowledge.ofCv() == Basis::Evidence || metric.knowledge.ofRatio() == Basis::Evidence)
                count = std::max(count, metric.knowledge.evidence.size());
        button->setText(count == 0   ? tr("Take them from earlier studies…")
                        : count == 1 ? tr("In italics: from an earlier study…")
                                     : tr("In italics: from %1 earlier studies…").arg(count));
    });
    connect(button, &QToolButton::clicked, this, &AssumptionsForm::evidenceRequested);
    endLine();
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
            if (setting.field == Field::Cv || setting.field == Field::Ratio)
                addAssumed(setting, index);
            else if (setting.placement == Placement::Main)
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
    addPairs(2, kMostPairedInSight);
    const Setting<Study>& setting = studySettings()[Field::Correlation];
    const auto pairsOf = [](const Study& study) { return study.metrics.size() * (study.metrics.size() - 1) / 2; };
    when([](Study& study) { return study.metrics.size() > kMostPairedInSight; });
    NumberEdit* all = addNumber(
        {Text::of(setting.label),
         tr("That of all pairs of metrics. “More assumptions” has each pair."),
         {Field::Correlation}},
        Unit::Number,
        [pairsOf](Study& study) {
            std::vector<double> pairs = study.correlations.pairs;
            pairs.resize(pairsOf(study), kUsualCorrelation);
            return std::ranges::min(pairs) == std::ranges::max(pairs) ? std::optional(pairs.front()) : std::nullopt;
        },
        [pairsOf](Study& study, std::optional<double> value) {
            if (value)
                study.correlations.pairs.assign(pairsOf(study), *value);
        });
    all->setObjectName("correlationOfAll");
    all->allowEmpty(tr("by pair"));
    when({});
}

FurtherAssumptionsForm::FurtherAssumptionsForm(StudyDocument& shared, QWidget* parent) : MetricsForm(shared, parent) {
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
    addPairs(kMostPairedInSight + 1, kMaxMetrics);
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
            setPooledCv(study.metrics.front(), cv.value(),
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
            setPooledCv(study.metrics.front(), rounded(pooledCvOf(study.metrics.front().scenario)), ratio.value());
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
