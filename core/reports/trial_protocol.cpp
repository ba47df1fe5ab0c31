#include "core/reports/trial_protocol.h"

#include "core/planning/description.h"
#include "core/reports/analysis_wording.h"
#include "core/trial/rule_changes.h"

namespace beplan {
namespace {

struct TrialOutcome {
    std::optional<RecordedVerdict> verdict;
    QString conclusion;

    [[nodiscard]] QString phrase() const {
        if (!verdict)
            return Text::tr("cannot be evaluated");
        const QString decision = decisionPhrase(verdict->decision);
        return verdict->decision == analysis::Decision::Continue
                   ? Text::tr("%1, n2 %2").arg(decision, Text::count(verdict->n2))
                   : decision;
    }
};

TrialOutcome outcomeUnder(Trial trial, const TrialRules& rules, const Control& control) {
    trial.rules = rules;
    try {
        const TrialAnalysis analysed = analyseTrial(trial, control);
        return {analysed.verdict(), studyConclusion(analysed)};
    } catch (const InputError& error) {
        return {std::nullopt, Text::of(error.message())};
    }
}

} // namespace

Table rulesTable(const TrialRules& rules) {
    Table table{Text::tr("The protocol by which the study is evaluated"), {Text::tr("Item"), Text::tr("Value")}};
    for (const auto& [label, value] : summaryOf(rules))
        table.rows.push_back({textCell(label), textCell(value)});
    return table;
}

QString frozenSentence(QDate frozenOn) {
    return frozenOn.isValid() ? Text::tr("The protocol was frozen on %1.").arg(frozenOn.toString(Qt::ISODate))
                              : Text::tr("The protocol was frozen as it stood in a file of BEplan 1.");
}

std::vector<ReportBlock> amendmentBlocks(const TrialRules& rules, const std::vector<Amendment>& amendments) {
    if (amendments.empty())
        return {Paragraph{Text::tr("It has not been amended.")}};
    std::vector<ReportBlock> blocks;
    for (std::size_t index = 0; index < amendments.size(); ++index) {
        const Amendment& amendment = amendments[index];
        const TrialRules& after = index + 1 < amendments.size() ? amendments[index + 1].before : rules;
        blocks.emplace_back(
            Heading{Text::tr("Amendment %1, %2")
                        .arg(Text::count(static_cast<qint64>(index) + 1), amendment.date.toString(Qt::ISODate)),
                    2});
        blocks.emplace_back(Paragraph{Text::tr("Reason: %1").arg(amendment.reason)});
        blocks.emplace_back(BulletList{changesBetween(amendment.before, after)});
        blocks.emplace_back(Paragraph{
            amendment.decisionBefore ? Text::tr("It was made after results were known. The verdict until then: %1.")
                                           .arg(decisionPhrase(*amendment.decisionBefore))
                                     : Text::tr("It was made before there was a verdict.")});
    }
    return blocks;
}

std::vector<ReportBlock> protocolBlocks(const TrialRules& rules, QDate frozenOn,
                                        const std::vector<Amendment>& amendments) {
    std::vector<ReportBlock> blocks{Paragraph{frozenSentence(frozenOn)}, rulesTable(rules)};
    std::ranges::move(amendmentBlocks(rules, amendments), std::back_inserter(blocks));
    return blocks;
}

AmendmentPreview previewAmendment(const Trial& trial, const TrialRules& rules, const Control& control) {
    if (rules == trial.rules)
        return {.effect = Text::tr("This changes nothing."), .blocks = {rulesTable(rules)}};
    AmendmentPreview preview{
        .effect = Text::tr("There are no results yet, so no verdict changes."),
        .blocks = {Heading{Text::tr("What changes"), 2}, BulletList{changesBetween(trial.rules.value(), rules)}}};
    if (!trial.hasResults())
        return preview;
    const TrialOutcome now = outcomeUnder(trial, *trial.rules, control.step(0, 0.5));
    const TrialOutcome then = outcomeUnder(trial, rules, control.step(0.5, 1));
    if (now.verdict)
        preview.before = now.verdict->decision;
    preview.effect = now.phrase() == then.phrase()
                         ? Text::tr("The verdict stays: %1.").arg(now.phrase())
                         : Text::tr("The verdict changes from “%1” to “%2”.").arg(now.phrase(), then.phrase());
    preview.blocks.insert(preview.blocks.end(),
                          {Heading{Text::tr("As it stands"), 2}, Paragraph{now.conclusion},
                           Heading{Text::tr("With the amendment"), 2}, Paragraph{then.conclusion}});
    return preview;
}

} // namespace beplan
