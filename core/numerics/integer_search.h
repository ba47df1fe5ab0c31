#pragma once

#include <algorithm>

namespace beplan {

/// The first integer in [lowest, highest] at which a condition that stays true once it is true holds; `highest`, at
/// which it is never asked, if there is none before. Gallops from `guess`, then bisects.
template <class Condition>
int firstTrue(int lowest, int highest, int guess, Condition holds) {
    int no = lowest - 1;
    int yes = highest;
    int probe = guess;
    for (long long stride = 1; yes - no > 1; stride *= 2) {
        probe = std::clamp(probe, no + 1, yes - 1);
        const bool found = holds(probe);
        (found ? yes : no) = probe;
        const int step = static_cast<int>(std::min<long long>(stride, (yes - no) / 2));
        probe = found ? yes - step : no + step;
        stride = std::min<long long>(stride, highest);
    }
    return yes;
}

} // namespace beplan
