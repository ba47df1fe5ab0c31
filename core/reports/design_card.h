#pragma once
// What there is to know about a design at a glance.

#include "core/planning/results.h"

namespace beplan {

/// A number in a few characters.
struct Fact {
    QString value;
    QString detail; ///< in a few words more
    QString note;   ///< how it was obtained
    bool alarming = false;
};

enum class Cure { None, AdjustAlpha, SizeForPower };

struct Caution {
    QString text;
    Cure cure = Cure::None;
};

struct DesignCard {
    QString name;
    SeriesStyle style;
    bool recommended = false;
    Fact standing;               ///< its note says what that means
    Fact power;                  ///< of the whole study
    std::optional<Fact> success; ///< where something is uncertain
    Fact risk;                   ///< the worst type I error; "…" until it is assessed
    QString costName;
    Fact cost; ///< its note has the sum behind it
    QString subjects;
    QStringList remarks;           ///< each regulator's power, what drives the size, and the duration
    std::optional<Figure> sizes;   ///< of two stages: the distribution of the total, on an axis that all cards share
    std::vector<Caution> cautions; ///< the gravest first
};

/// Money if there are prices, and doses if not.
QString costName(const Study& study);
Spread costOf(const DesignResult& design);

std::vector<DesignCard> cardsOf(const StudyResult& result);

} // namespace beplan
