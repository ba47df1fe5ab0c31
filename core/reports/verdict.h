#pragma once
// The recommendation in words.

#include "core/planning/alternatives.h"

namespace beplan {

enum class Naming {
    Both,   ///< the plain name, and the technical one in brackets
    AsGiven ///< the name that it has in the result
};

/// The design to run, its subjects and its cost, in one sentence. The risks must be assessed.
QString headlineOf(const StudyResult& result, Naming naming = Naming::Both);
/// The same of one design, whatever the others are.
QString recommendationOf(const Study& study, const DesignResult& design, const QString& name);

/// What would change the recommendation, in a sentence.
QString sentenceOf(const StudyResult& result, const Alternative& alternative, Naming naming = Naming::Both);
/// For the button that takes it; empty if there is nothing to take.
QString actionOf(const StudyResult& result, const Alternative& alternative);
/// One for each alternative.
QStringList alternativeSentences(const StudyResult& result, const Control& control = {});

/// What a design costs and risks, in a few sentences.
QString verdictOn(const Study& study, const DesignResult& design);

/// "Cmax: CV 30%, true ratio 95%. AUC: … Filed with EMA."
QString assumptionsPhrase(const Study& study);
/// The user's title, or a general one.
QString titleOf(const Study& study);

} // namespace beplan
