#pragma once

#include "core/nca/exposure.h"

#include <functional>

namespace beplan::analysis {

enum class Dimension { Concentration, Time, Area, Rate, Number };

/// A pharmacokinetic parameter. Tables, exports and the evaluation follow from this record.
struct Parameter {
    enum class Use {
        Judged, ///< where the regulator asks for its kind
        Described,
        Diagnostic ///< it is tabulated and exported, and is no metric
    };

    std::string name; ///< of the metric
    std::string key;  ///< of the result field
    Dimension dimension = Dimension::Number;
    Use use = Use::Described;
    std::function<std::optional<double>(const Exposure&)> of;
};

/// Those of this kind of dosing, and an area for each of the names that has bounds, such as AUC0-2.5.
std::vector<Parameter> parametersFor(Dosing dosing, std::span<const std::string> names);

} // namespace beplan::analysis
