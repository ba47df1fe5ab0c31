#pragma once
// Between a t statistic and the normal deviate with the same tail probability, fast enough for a simulation's inner
// loop. Up to 40 df by interpolation, above by the expansion of Hill (1970, Algorithm 395). A deviate that is small
// against the df becomes t by a short series. The deviate is accurate to 1e-6 for |z| ≤ 8.

namespace beplan {

double studentToNormal(double t, double df);
double normalToStudent(double z, int df);

} // namespace beplan
