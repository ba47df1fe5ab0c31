#include "core/reports/analysis_methods.h"

#include "core/document/text.h"
#include "core/planning/description.h"
#include "core/reports/analysis_figures.h"
#include "core/reports/rule_text.h"

namespace beplan {
namespace {

QStringList crossoverSentences(const Analysis& run, const analysis::ModelFit& fit, bool pooled) {
    QStringList sentences{fit.periodEffects
                              ? Text::tr("The log-transformed data are analysed with effects for sequence, subject "
                                         "within sequence, period and treatment.")
                              : Text::tr("The log-transformed data are analysed with effects for subject and "
                                         "treatment, as in the paired t-test.")};
    if (fit.groups > 0)
        sentences += Text::tr("The model adds dosing group and sequence × group, and nests periods in groups (ICH "
                              "M13A).");
    if (pooled)
        sentences += run.plan.model.sequenceByStage
                         ? Text::tr("The pooled analysis adds stage and sequence × stage, and nests periods in stages.")
                         : Text::tr("The pooled analysis adds stage, without sequence × stage, and nests periods in "
                                    "stages.");
    sentences += intervalModelText(fit.model);
    if (fit.model != IntervalModel::FixedSubjects)
        sentences += Text::tr("The ANOVA table is given for information only.");
    if (const analysis::StudyEvaluation* single = run.single(); single != nullptr && single->referenceVariance) {
        sentences += single->estimation == Estimation::Anova
                         ? Text::tr("CVwR is estimated from the data of the reference alone.")
                         : Text::tr("CVwR comes from intra-subject contrasts.");
        if (single->contrast && single->condition(analysis::Condition::Kind::HoweBound))
            sentences += Text::tr("The scaled criterion takes its estimate from intra-subject contrasts.");
    }
    return sentences;
}

/// The model as it was fitted, which the data and the options decide.
QString fittedModelText(const Analysis& run) {
    const Plan& plan = run.applied;
    const analysis::ModelFit* fit = run.lastModel();
    if (fit == nullptr)
        return modelText(plan);
    const bool staged = std::ranges::count(run.sizes(), 1, &analysis::SequenceSize::stage) > 0;
    const bool apart = plan.staging && plan.staging->combines();
    QStringList sentences;
    if (run.kind() == analysis::StudyKind::Parallel) {
        sentences +=
            fit->covariates > 0
                ? Text::tr(
                      "The log-transformed data are analysed by an analysis of covariance with one residual variance.")
            : fit->furtherTreatments > 0
                ? Text::tr("The log-transformed data are analysed by an ANOVA with one residual variance.")
            : !plan.staging && plan.test == ParallelTest::Anova && staged
                ? Text::tr("The log-transformed data are analysed by an ANOVA with effects for stage and "
                           "treatment.")
                : modelText(plan);
        if (fit->groups > 0)
            sentences += Text::tr("The model has an effect for each dosing group.");
    } else if (run.single() != nullptr && run.single()->resultByContrasts) {
        sentences = {Text::tr("The T/R ratio and the within-subject variances are estimated from intra-subject "
                              "contrasts of the log-transformed data, with sequence as a fixed effect."),
                     Text::tr("The ANOVA table is given for information only.")};
        if (fit->groups > 0)
            sentences += Text::tr("The dosing groups' contrasts are weighted by their precision.");
    } else {
        sentences = crossoverSentences(run, *fit, staged && !apart);
        if (apart)
            sentences += Text::tr("Each stage is analysed on its own.");
    }
    if (fit->furtherTreatments > 0)
        sentences += Text::tr("All treatments are in one model.");
    if (run.plan.model.incomplete == analysis::Incomplete::Keep && run.kind() == analysis::StudyKind::Crossover)
        sentences += Text::tr("Subjects with one period stay in the model.");
    if (std::ranges::count(run.beside, SideAnalysis::Kind::Uncorrected, &SideAnalysis::kind) > 0)
        sentences += Text::tr("Each value is first divided by its batch's content or by its dose.");
    return sentences.join(u' ');
}

/// What is said of one part's method.
struct MethodSection {
    QString method;
    QString model;
    QStringList rule;
    int decimals = 2;
    bool operator==(const MethodSection&) const = default;
};

MethodSection methodSectionOf(const Analysis& run) {
    // The α is already the one for these data.
    const Plan plan = withAlpha(run.applied, run.applied.alpha, Adjusting::Alpha2Only);
    QString model = fittedModelText(run);
    if (run.applied.alphaRule.isTable())
        model += u' ' + Text::tr("Alpha is that of the protocol's table for the observed CVwR.");
    else if (!run.applied.alphaRule.isNumber())
        model += u' ' + Text::tr("Alpha was adjusted for the evaluable subjects, by the method of the protocol.");
    return {methodName(run.applied, run.plan.origin), model,
            plan.staging ? schemeSteps(plan) : QStringList{acceptanceText(plan, plan.alpha)}, plan.rule.decimals};
}

QStringList wholeStudySentences(const StudyAnalysis& study) {
    QStringList sentences;
    QStringList regulators;
    for (const Regulator& regulator : study.rules.protocol.terms.regulators)
        regulators += QString::fromStdString(regulator.name);
    sentences += Text::tr("The study is judged for %1.").arg(listPhrase(regulators));
    if (study.parts.size() == 1)
        return sentences;
    if (!study.products.empty())
        return sentences << productsSentence(study.rules.design().rule);
    sentences += Text::tr("The study passes only if every metric meets the criteria that apply to it; the rules below "
                          "are applied to each metric on its own.");
    if (const std::optional<Staging>& staging = study.rules.design().staging)
        sentences += wholeStageText(*staging);

    return sentences;
}

} // namespace

std::vector<ReportBlock> methodBlocks(const StudyAnalysis& study) {
    std::vector<ReportBlock> blocks;
    if (const QStringList sentences = wholeStudySentences(study); !sentences.isEmpty())
        blocks.emplace_back(Paragraph{sentences.join(u' ')});
    const std::vector<DistinctPart> parts = distinctParts(study);
    std::vector<std::pair<MethodSection, QStringList>> sections;
    for (const DistinctPart& distinct : parts) {
        const MethodSection section = methodSectionOf(distinct.part->run);
        auto known = std::ranges::find(sections, section, &decltype(sections)::value_type::first);
        if (known == sections.end())
            known = sections.emplace(known, section, QStringList());
        if (!distinct.name.isEmpty())
            known->second += distinct.name;
    }
    for (const auto& [section, names] : sections) {
        blocks.emplace_back(
            Heading{names.isEmpty() ? section.method : Text::tr("%1: %2").arg(listPhrase(names), section.method), 2});
        blocks.emplace_back(Paragraph{section.model});
        if (section.rule.size() > 1)
            blocks.emplace_back(BulletList{section.rule});
        else
            blocks.emplace_back(Paragraph{section.rule.front()});
        blocks.emplace_back(Paragraph{roundingText(section.decimals), ParagraphKind::Note});
    }
    for (const DistinctPart& distinct : parts)
        if (std::optional<Figure> path = pathFigure(distinct))
            blocks.emplace_back(std::move(*path));
    return blocks;
}

} // namespace beplan
