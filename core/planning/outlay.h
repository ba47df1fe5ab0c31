#pragma once
// What a design takes in subjects, money and time. Every enrolled subject is charged in full, stage by stage.

#include "core/design/programme_odds.h"
#include "core/study/study.h"

namespace beplan {

struct Spread {
    double mean = 0;
    double p95 = 0; ///< 95% of studies do not exceed it
};

/// The counts are means over studies.
struct Outlay {
    double subjects = 0;        ///< without those who are enrolled to make up for dropouts
    double administrations = 0; ///< to those subjects
    double enrolled = 0;
    double enrolledPeriods = 0;
    double stages = 0;
    double administrationsP95 = 0;
    std::optional<Spread> cost;  ///< none without prices
    std::optional<Spread> weeks; ///< none without times

    /// The cost is zero without prices.
    [[nodiscard]] double in(Ranking measure) const;
};

/// Of the studies in this layout whose sizes are distributed as in `outcomes`.
Outlay outlayOf(const Study& study, const Design& design, const Characteristics& outcomes);

/// Of one study that ends so; a total of 0 stands for n1.
Amounts amountsOf(const Study& study, const Design& design, int n1, const Interim& ending = {});

/// What 95% of those studies do not exceed, in each.
Amounts mostOf(const Study& study, const Design& design, const Characteristics& outcomes);

/// With its cents, if it has any.
QString priceText(double price);
/// "153,000 EUR"
QString moneyText(const Budget& budget, double amount);
/// "30 enrolled × 1,500 + 120 subject periods × 900 = 153,000 EUR"; empty without prices.
QString costSum(const Budget& budget, const Outlay& outlay);
/// What the study's designs are compared by: "Administrations", "Cost (EUR)".
QString measureName(const Study& study);
/// In that measure: "88 administrations".
QString amountText(const Study& study, double amount);

} // namespace beplan
