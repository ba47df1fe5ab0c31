#pragma once

#include "core/document/figure.h"
#include "core/nca/profile_set.h"

// Concentrations over time.

namespace beplan {

enum class ConcentrationScale { Linear, Logarithmic };

/// The profiles of one subject, as places in their set.
struct SubjectProfiles {
    QString subject;
    std::vector<std::size_t> profiles;
    bool flagged = false;
};

/// In the order of the file.
std::vector<SubjectProfiles> profilesBySubject(const analysis::ProfileSet& set);

/// "T, period 2"
QString administrationName(const analysis::AnalysedProfile& profile);

/// The arithmetic mean of each treatment at each nominal time, without what is excluded.
Figure meanProfilesFigure(const analysis::ProfileSet& set, ConcentrationScale scale);

/// With each terminal fit, and the samples that are excluded.
Figure subjectProfilesFigure(const analysis::ProfileSet& set, const SubjectProfiles& subject, ConcentrationScale scale);

struct SamplePlace {
    std::size_t profile = 0;
    std::size_t sample = 0;
};

/// The samples that such a figure draws at this point.
std::vector<SamplePlace> samplesAt(const analysis::ProfileSet& set, const SubjectProfiles& subject,
                                   ConcentrationScale scale, QPointF point);

} // namespace beplan
