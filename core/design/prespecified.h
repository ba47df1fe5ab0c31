#pragma once

#include "core/design/product.h"
#include "core/input/field.h"

#include <optional>
#include <string>
#include <vector>

// What a protocol fixes about its data, and no power depends on.

namespace beplan {

inline constexpr FieldKey kDosingField{"dosing"};
inline constexpr FieldKey kTauField{"tau"};
inline constexpr FieldKey kSecondaryField{"secondary"};
inline constexpr FieldKey kCovariatesField{"covariates"};

enum class Trapezoids { Linear, LinearUpLogDown };

enum class Substance {
    Foreign,
    Endogenous ///< each period's mean pre-dose value is subtracted
};

/// What a correction for the batches' content, or for the dose, is for.
enum class Correction { Information, Decides };

/// How concentrations become metrics.
struct ProfileRules {
    Dosing dosing = Dosing::Single;
    std::optional<double> tau; ///< the dosing interval in hours
    Trapezoids trapezoids = Trapezoids::Linear;
    Substance substance = Substance::Foreign;

    [[nodiscard]] bool atSteadyState() const { return dosing == Dosing::SteadyState; }
    bool operator==(const ProfileRules&) const = default;
};

struct Prespecified {
    ProfileRules profiles;
    std::vector<std::string> secondary;  ///< metrics that are described, and never judged
    std::vector<std::string> covariates; ///< of parallel groups
    Correction correction = Correction::Information;

    bool operator==(const Prespecified&) const = default;
};

} // namespace beplan
