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
    struct Standing {
        QString regulator;
        Fact power;
        Fact risk; ///< the worst type I error; "…" until it is assessed
    };

    QString name;
    SeriesStyle style;
    bool preferred = false;
    std::vector<Standing> standings; ///< for all regulators at once, and then for each if they differ
    QString costName;
    Fact cost;
    QString sum; ///< behind the cost; empty without prices
    QString subjects;
    QStringList remarks;           ///< what drives the size, and the duration
    Figure sizes;                  ///< the distribution of the total, on an axis that all cards share
    std::vector<Caution> cautions; ///< the gravest first
};

/// Money if there are prices, and administrations if not.
QString costName(const Study& study);
Spread costOf(const DesignResult& design);

std::vector<DesignCard> cardsOf(const StudyResult& result);

} // namespace beplan
