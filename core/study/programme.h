#pragma once
// A programme is the studies of one product. They share the class of drug, the release, the prices and the stakes.

#include "core/study/trial.h"

namespace beplan {

inline constexpr std::size_t kMaxStudies = 12;

inline constexpr FieldKey kAfterField{"after"};
inline constexpr FieldKey kGoField{"go"};
inline constexpr FieldKey kCandidatesField{"candidates"};
inline constexpr FieldKey kRatioCorrelationField{"ratio_correlation"};
inline constexpr FieldKey kPivotalSizesField{"pivotal_sizes"};
inline constexpr FieldKey kCandidatesAtHandField{"candidates_at_hand"};
inline constexpr FieldKey kCandidateCostField{"candidate_cost"};
inline constexpr FieldKey kApprovalValueField{"approval_value"};

struct Member {
    Study study;
    Trial trial;

    [[nodiscard]] bool isPilot() const { return study.place.purpose == Purpose::Pilot; }
    /// Whether its evaluation has ended it, whatever the verdict.
    [[nodiscard]] bool isOver() const;
    [[nodiscard]] bool hasPassed() const {
        return trial.verdict && trial.verdict->decision == analysis::Decision::Pass;
    }

    bool operator==(const Member&) const = default;
};

struct Programme {
    std::vector<Member> studies{Member{}}; ///< never empty; at most one is a pilot

    [[nodiscard]] std::optional<std::size_t> placeOf(std::optional<int> id) const;
    [[nodiscard]] std::optional<std::size_t> pilot() const;
    [[nodiscard]] std::optional<std::size_t> firstPivotal() const;
    [[nodiscard]] QString nameOf(std::size_t study) const;

    bool operator==(const Programme&) const = default;
};

/// The name, the order and the stakes, and for a pilot its size and its rule.
const Settings<Study>& placeSettings();

/// Gives the other studies what they share with this one. A pilot that is not frozen also has the assumptions of the
/// first pivotal study.
void shareFrom(Programme& programme, std::size_t study);

/// For each study, how many must pass one after the other before it starts. A pilot does not count. Throws InputError
/// if studies wait for each other.
std::vector<std::size_t> wavesOf(const Programme& programme);

enum class FurtherStudy { Pilot, Fed, SteadyState, Strength };

// These return the place of the study that they add, and throw InputError if there is no room.

/// With the assumptions of the first pivotal study. A pilot comes first, and any other after the last.
std::size_t addStudy(Programme& programme, FurtherStudy kind);
/// A copy of a study's planning, to start after the study `after`.
std::size_t addCopy(Programme& programme, std::size_t study, const QString& name, std::optional<int> after);

/// Those that waited for it wait for what it waited for. The programme must have another study.
void removeStudy(Programme& programme, std::size_t study);

/// A 2×2 crossover for one candidate and a Williams design for more, or parallel groups.
Design pilotDesign(int subjects, int candidates, Groups groups);

} // namespace beplan
