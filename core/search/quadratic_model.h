#pragma once

#include "core/numerics/control.h"

#include <array>
#include <vector>

namespace beplan {

/// Second-order models of several smooth functions of three variables, from their values at ten points.
class QuadraticModel {
public:
    using Point = std::array<double, 3>;
    using Values = std::vector<double>;
    struct Box {
        Point lowest;
        Point highest;

        [[nodiscard]] Point nearest(Point point) const;
        /// Its part within `reach` of a point.
        [[nodiscard]] Box around(const Point& point, double reach) const;
    };

    /// The points lie `step` apart, around `centre` as far as the box allows. `f` is called from several threads.
    QuadraticModel(const std::function<Values(const Point&)>& f, const Point& centre, double step, const Box& box,
                   const Control& control);

    [[nodiscard]] Values operator()(const Point& point) const;
    /// Adds the constants with which it has these values at this point.
    void passThrough(const Point& point, const Values& values);
    /// Where in the box the first function is least while the others are at most zero, or else come closest to that.
    [[nodiscard]] Point constrainedMinimum(const Box& box, Point start) const;

private:
    struct Parabola {
        double constant = 0;
        Point slope{};
        std::array<Point, 3> bend{}; ///< of the products of two offsets, the first no later than the second
    };

    Point centre_;
    std::vector<Parabola> parabolas_;
};

} // namespace beplan
