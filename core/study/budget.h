#pragma once

#include <QString>

#include <optional>

namespace beplan {

/// What designs are ranked and compared by: each is a mean over studies.
enum class Ranking { Subjects, Administrations, Cost };

/// Prices and times. One that is missing counts as zero.
struct Budget {
    QString currency;
    std::optional<double> subjectCost; ///< for each enrolled subject
    std::optional<double> periodCost;  ///< for each period of each enrolled subject
    std::optional<double> stageCost;
    std::optional<double> studyCost;
    std::optional<double> periodWeeks;
    std::optional<double> interimWeeks; ///< between the stages

    [[nodiscard]] bool hasPrices() const { return subjectCost || periodCost || stageCost || studyCost; }
    [[nodiscard]] bool hasTimes() const { return periodWeeks || interimWeeks; }
    bool operator==(const Budget&) const = default;
};

} // namespace beplan
