#pragma once
// What a programme of studies can expect, as values that need no engine.

#include "core/design/characteristics.h"

namespace beplan {

/// What one or several studies take.
struct Amounts {
    double subjects = 0; ///< enrolled
    double administrations = 0;
    double cost = 0;
    double weeks = 0;

    /// Work that follows.
    void add(const Amounts& other, double weight = 1) {
        subjects += weight * other.subjects;
        administrations += weight * other.administrations;
        cost += weight * other.cost;
        weeks += weight * other.weeks;
    }
    /// Work that runs at the same time.
    void addBeside(const Amounts& other) {
        const double longer = std::max(weeks, other.weeks);
        add(other);
        weeks = longer;
    }
};

/// A pilot as the choice of a candidate sees it. The default is no pilot, with which the first candidate goes on.
struct PilotLaw {
    int candidates = 1;
    double varianceFactor = 0; ///< of each estimate, in units of σ²
    int df = 1;                ///< of its CV
    Amounts amounts;
};

struct ProgrammeOdds {
    struct Ending {
        double chance = 0;
        Amounts spent; ///< on average, by then
    };
    struct OfStudy {
        double run = 0;    ///< the chance that it is started
        double passes = 0; ///< if it is
        Amounts mean;      ///< likewise
        /// Where the pilot's CV sets its size: the chance of each of its sizes, if the pilot lets it start.
        std::vector<double> sizeShares;
    };

    Ending stopped;             ///< after the pilot
    std::vector<Ending> failed; ///< in each wave of studies that run at once
    Ending passed;
    Probability success;
    std::vector<OfStudy> studies;

    [[nodiscard]] double go() const { return 1 - stopped.chance; }
    [[nodiscard]] Amounts mean() const {
        Amounts all;
        all.add(stopped.spent, stopped.chance);
        for (const Ending& ending : failed)
            all.add(ending.spent, ending.chance);
        all.add(passed.spent, passed.chance);
        return all;
    }
};

} // namespace beplan
