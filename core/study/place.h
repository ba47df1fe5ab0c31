#pragma once
// What a study is within its programme.

#include <QString>

#include <optional>

namespace beplan {

inline constexpr int kMaxCandidates = 3;

enum class Purpose {
    Pivotal,
    Pilot ///< it comes first, measures the first pivotal study's product, and need not pass
};

enum class PivotalSizes { AsPlanned, FromPilot };

struct Place {
    int id = 0;
    QString name; ///< empty: it is numbered
    Purpose purpose = Purpose::Pivotal;

    // Of a pivotal study:
    std::optional<int> after;   ///< the id of the one that must pass first; none to start at once, or after the pilot
    std::optional<int> repeats; ///< the id of the one that has failed
    double correlation = 0.5;   ///< of its true log ratios with those of the first pivotal study

    // Of a pilot:
    double go = 0.90; ///< the best candidate goes on if its estimates lie between this and its reciprocal
    PivotalSizes sizes = PivotalSizes::AsPlanned;

    bool operator==(const Place&) const = default;
};

/// What a programme stands to spend and to gain beside its studies.
struct Stakes {
    int candidatesAtHand = 1; ///< formulations that a pilot could choose from
    std::optional<double> candidateCost;
    std::optional<double> approvalValue;

    bool operator==(const Stakes&) const = default;
};

} // namespace beplan
