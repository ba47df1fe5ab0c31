#pragma once

#include "core/analysis/models/descriptive.h"
#include "core/analysis/models/model_fit.h"
#include "core/analysis/nonparametric.h"
#include "core/analysis/ratio_estimate.h"

#include <QString>

namespace beplan {

/// A metric that is estimated and described, and decides nothing. Its intervals are 90% ones.
struct DescribedMetric {
    QString name;
    std::optional<analysis::Descriptive> test;
    std::optional<analysis::Descriptive> reference;
    std::optional<analysis::RatioEstimate> ratio; ///< none for a sampling time, and where a value is zero
    double df = 0;
    std::optional<analysis::Shift> shift;
    std::optional<Message> problem; ///< why it lacks what it lacks
};

DescribedMetric describeMetric(const QString& name, const analysis::SubjectData& data, analysis::ModelOptions model);

} // namespace beplan
