#include "core/design/findings.h"

#include "core/design/checks.h"

namespace beplan {

std::vector<double> costGrid(Interval cvs) {
    checkCv(Field::Cv, cvs.lower);
    checkCv(Field::Cv, cvs.upper);
    std::vector<double> grid;
    for (int step = 0; cvs.lower + 0.05 * step < cvs.upper - 1e-9; ++step)
        grid.push_back(std::round(1e12 * (cvs.lower + 0.05 * step)) / 1e12);
    grid.push_back(cvs.upper);
    return grid;
}

} // namespace beplan
