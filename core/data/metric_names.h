#pragma once

#include "core/design/product.h"
#include "core/numerics/interval.h"

#include <optional>
#include <span>
#include <string>
#include <string_view>

// What the name of a metric tells, in a protocol or in a file.

namespace beplan::analysis {

/// The form in which names are compared: "AUCτ,ss (h·ng/mL)" is "auctau".
std::string metricKey(std::string_view name);

/// Cmax, AUC and their relatives, also where they are part of a longer name.
bool isExposureMetric(std::string_view name);

/// What an analysis of profiles gives beside the measures of exposure, such as tmax, Clast and the half-life.
bool isSecondaryMetric(std::string_view name);

/// tmax and its like, which are read off the sampling times and have no distribution.
bool isSamplingTime(std::string_view name);

bool extrapolates(std::string_view name);

/// The hours between which an area runs, if its name has them: "AUC0-72", "pAUC(2.5-t)". Infinity stands for t.
std::optional<Interval> boundsOfArea(std::string_view name);

/// None unless it is a measure of exposure. An area from zero is partial if it says so, or if a longer one is among
/// the `others`.
std::optional<MetricKind> metricKindOf(std::string_view name, std::span<const std::string> others = {});

} // namespace beplan::analysis
