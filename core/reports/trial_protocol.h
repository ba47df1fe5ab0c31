#pragma once

#include "core/document/report.h"
#include "core/trial/trial_evaluation.h"

// A trial's frozen protocol and its amendments, in words.
namespace beplan {

/// All that a verdict rests on.
Table rulesTable(const TrialRules& rules);

/// When it was frozen.
QString frozenSentence(QDate frozenOn);

std::vector<ReportBlock> amendmentBlocks(const TrialRules& rules, const std::vector<Amendment>& amendments);

/// Those three.
std::vector<ReportBlock> protocolBlocks(const TrialRules& rules, QDate frozenOn,
                                        const std::vector<Amendment>& amendments);

struct AmendmentPreview {
    std::optional<analysis::Decision> before; ///< none if there is no verdict yet
    QString effect;                           ///< on the verdict, in a sentence
    std::vector<ReportBlock> blocks;          ///< the changes, and the conclusion before and after
};

/// What would follow if a frozen trial were given these rules.
AmendmentPreview previewAmendment(const Trial& trial, const TrialRules& rules, const Control& control = {});

} // namespace beplan
