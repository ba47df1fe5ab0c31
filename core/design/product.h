#pragma once

// What kind of product is studied, and by which measures.

namespace beplan {

enum class Release { Immediate, Modified };

enum class Dosing { Single, SteadyState };

/// The measures of exposure. A regulator's rule depends on the kind.
enum class MetricKind { Cmax, Auc, PartialAuc, Trough };

inline bool isArea(MetricKind kind) {
    return kind == MetricKind::Auc || kind == MetricKind::PartialAuc;
}

} // namespace beplan
