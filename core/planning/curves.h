#pragma once

// The numbers behind the charts of curves and the maps. Where a design does not allow a point, it has no value.

#include "core/planning/results.h"

namespace beplan {

enum class CurveAxis { Cv, Ratio, Size };

/// Along the CV or the ratio each α stays; along the size its rule applies anew.
std::vector<std::optional<Prospects>> prospectsAlong(const Varied& varied, CurveAxis axis,
                                                     const std::vector<double>& xs, const EngineSettings& settings,
                                                     const Control& control);

/// The highest type I error of any part whose true CV is each of these.
std::vector<std::optional<Probability>> errorsAlong(const Protocol& protocol, const std::vector<double>& cvs,
                                                    NullLimit limit, const EngineSettings& settings,
                                                    const Control& control);

enum class MapQuantity { TypeOneError, ConsumerRisk, Power, MeanN, SecondStage };

/// How a chart's points of this quantity are computed. Throws InputError.
Engine engineOf(const Varied& varied, MapQuantity quantity, const EngineSettings& settings, const Control& control);

/// Receives a column's place and its values, from any worker thread.
using ColumnSink = std::function<void(std::size_t, const std::vector<double>&)>;

/// A column for each size, with a value for each CV.
void computeMap(const Varied& varied, MapQuantity quantity, const std::vector<double>& sizes,
                const std::vector<double>& cvs, const EngineSettings& settings, const Control& control,
                const ColumnSink& sink);

/// A column for each ratio σ²wT/σ²wR, with the highest type I error of any part at each CVwR.
void computeErrorsByVarianceRatio(const Protocol& protocol, const std::vector<double>& ratios,
                                  const std::vector<double>& cvs, const EngineSettings& settings,
                                  const Control& control, const ColumnSink& sink);

/// The protocol made anew with this policy for α, and settled. Throws InputError.
Protocol underPolicy(const Protocol& protocol, AlphaPolicy policy, const Control& control);

} // namespace beplan
