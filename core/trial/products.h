#pragma once

#include "core/trial/trial_decision.h"

namespace beplan {

/// One conclusion from the comparisons of several products, by the aim of the study. Each must be of one stage, and of
/// a product that its data name. They come in the protocol's order.
StudyAnalysis ofAllProducts(std::vector<StudyAnalysis> each);

/// "Cmax, T2"
QString nameForProduct(const QString& metric, const std::string& product);

} // namespace beplan
