#include "core/search/quadratic_model.h"

#include <nlopt.h>

#include <algorithm>
#include <memory>

namespace beplan {

QuadraticModel::Point QuadraticModel::Box::nearest(Point point) const {
    for (std::size_t axis = 0; axis < point.size(); ++axis)
        point[axis] = std::clamp(point[axis], lowest[axis], highest[axis]);
    return point;
}

QuadraticModel::Box QuadraticModel::Box::around(const Point& point, double reach) const {
    return {nearest({point[0] - reach, point[1] - reach, point[2] - reach}),
            nearest({point[0] + reach, point[1] + reach, point[2] + reach})};
}

QuadraticModel::QuadraticModel(const std::function<Values(const Point&)>& f, const Point& centre, double step,
                               const Box& box, const Control& control) {
    for (std::size_t axis = 0; axis < 3; ++axis)
        centre_[axis] = std::clamp(centre[axis], box.lowest[axis] + step, box.highest[axis] - step);
    // For each axis: a step up, a step down, and a step up together with the next axis.
    std::array<Point, 10> points{};
    points.fill(centre_);
    for (std::size_t axis = 0; axis < 3; ++axis) {
        points[axis][axis] += step;
        points[3 + axis][axis] -= step;
        points[6 + axis][axis] += step;
        points[6 + axis][(axis + 1) % 3] += step;
    }
    std::array<Values, points.size()> values;
    parallelFor(points.size(), control, [&](std::size_t point) { values[point] = f(points[point]); });

    for (std::size_t function = 0; function < values.back().size(); ++function) {
        Parabola& parabola = parabolas_.emplace_back(Parabola{values.back()[function]});
        const auto riseTo = [&](std::size_t point) { return values[point][function] - parabola.constant; };
        for (std::size_t axis = 0; axis < 3; ++axis) {
            const std::size_t next = (axis + 1) % 3;
            parabola.slope[axis] = (riseTo(axis) - riseTo(3 + axis)) / (2 * step);
            parabola.bend[axis][axis] = (riseTo(axis) + riseTo(3 + axis)) / (2 * step * step);
            parabola.bend[std::min(axis, next)][std::max(axis, next)] =
                (riseTo(6 + axis) - riseTo(axis) - riseTo(next)) / (step * step);
        }
    }
}

QuadraticModel::Values QuadraticModel::operator()(const Point& point) const {
    const Point offset{point[0] - centre_[0], point[1] - centre_[1], point[2] - centre_[2]};
    Values values;
    values.reserve(parabolas_.size());
    for (const Parabola& parabola : parabolas_) {
        double value = parabola.constant;
        for (std::size_t axis = 0; axis < 3; ++axis) {
            const Point& bend = parabola.bend[axis];
            value +=
                offset[axis] * (parabola.slope[axis] + bend[0] * offset[0] + bend[1] * offset[1] + bend[2] * offset[2]);
        }
        values.push_back(value);
    }
    return values;
}

void QuadraticModel::passThrough(const Point& point, const Values& values) {
    const Values modelled = (*this)(point);
    for (std::size_t function = 0; function < values.size(); ++function)
        parabolas_[function].constant += values[function] - modelled[function];
}

QuadraticModel::Point QuadraticModel::constrainedMinimum(const Box& box, Point start) const {
    const std::unique_ptr<nlopt_opt_s, decltype(&nlopt_destroy)> solver(nlopt_create(NLOPT_LN_COBYLA, 3),
                                                                        nlopt_destroy);
    QuadraticModel model = *this; // NLopt hands on no pointer to const
    nlopt_set_lower_bounds(solver.get(), box.lowest.data());
    nlopt_set_upper_bounds(solver.get(), box.highest.data());
    nlopt_set_min_objective(
        solver.get(),
        [](unsigned, const double* x, double*, void* self) {
            return (*static_cast<const QuadraticModel*>(self))({x[0], x[1], x[2]}).front();
        },
        &model);
    nlopt_add_inequality_mconstraint(
        solver.get(), static_cast<unsigned>(parabolas_.size() - 1),
        [](unsigned, double* constraints, unsigned, const double* x, double*, void* self) {
            const Values values = (*static_cast<const QuadraticModel*>(self))({x[0], x[1], x[2]});
            std::copy(values.begin() + 1, values.end(), constraints);
        },
        &model, nullptr);
    nlopt_set_initial_step1(solver.get(), (box.highest[0] - box.lowest[0]) / 4);
    nlopt_set_xtol_abs1(solver.get(), 1e-5);
    nlopt_set_maxeval(solver.get(), 500);
    start = box.nearest(start);
    double least = 0;
    nlopt_optimize(solver.get(), start.data(), &least);
    return box.nearest(start);
}

} // namespace beplan
