#pragma once

namespace beplan {

/// One simulated study, as one of its tests saw it at the first analysis.
struct SampledStudy {
    double cv = 0; ///< that of the reference where the limits follow it
    double ratio = 1;
    int subjects = 0;    ///< in the end
    bool passed = false; ///< in the end, and in all its tests
};

} // namespace beplan
