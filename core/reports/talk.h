#pragma once
// A short talk about a study: a sentence and a chart for each step.

#include "core/document/slides.h"
#include "core/planning/results.h"

namespace beplan {

enum class TalkStep { Question, Why, Power, Sizes, Risk, BreakEven, TradeOff, Recommendation };

/// Without Sizes if no design has two stages, without BreakEven if there is only one, and without TradeOff if
/// nothing is uncertain.
std::vector<TalkStep> talkSteps(const Study& study);
QString nameOfStep(TalkStep step);

/// What the audience asks to see instead of the study's own assumptions.
struct WhatIf {
    std::optional<double> cv; ///< of the first metric
    std::optional<double> ratio;
    std::optional<int> size; ///< of `design`
    std::size_t design = 0;

    [[nodiscard]] bool changesAnything() const { return cv || ratio || size; }
};

Study supposing(Study study, const WhatIf& whatIf);

/// Whether the slide needs a result whose risks are assessed.
bool needsRisks(TalkStep step);
/// `design` is the one to show where a slide is about one. Throws InputError.
Slide slideOf(const StudyResult& result, TalkStep step, std::size_t design, const Control& control = {});
/// The slide Why with only the first `count` studies of one run of a hundred, and their tally as its sentence.
Slide withStudiesRun(Slide slide, std::size_t run, std::size_t count);
inline constexpr std::size_t kStudiesInRun = 100;

/// Throws InputError.
SlideDeck talkOf(const Study& study, std::size_t design, const Control& control = {});

} // namespace beplan
