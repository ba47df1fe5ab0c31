#pragma once
// Regions in the plane of stage 1's results. The estimate runs along it and the standard error upwards.

#include "core/numerics/chi_law.h"

#include <array>
#include <functional>
#include <memory>
#include <span>
#include <vector>

namespace beplan::exact {

/// A standard error as a polynomial in the estimate.
class Arc {
public:
    static constexpr std::size_t kMostTerms = 13;

    explicit Arc(Line line);
    /// The polynomial through these values at the points pointOf(range, 0 … n − 1, n).
    Arc(Interval range, std::span<const double> values);
    /// The extrema of the Chebyshev polynomial, ascending.
    static double pointOf(Interval range, std::size_t index, std::size_t count);

    double operator()(double estimate) const {
        const double y = (estimate - middle_) * inverseHalfWidth_;
        double next = 0;
        double afterNext = 0;
        for (std::size_t term = terms_ - 1; term > 0; --term) {
            const double current = 2 * y * next + (coefficients_[term] - afterNext);
            afterNext = next;
            next = current;
        }
        return y * next + (coefficients_[0] - afterNext);
    }

    [[nodiscard]] bool straight() const { return terms_ <= 2; }
    /// How far it may be from the function that it interpolates, judged by its last two terms.
    [[nodiscard]] double error() const;

private:
    double middle_ = 0;
    double inverseHalfWidth_ = 1;
    std::size_t terms_ = 2;
    std::array<double, kMostTerms> coefficients_{};
};
using SharedArc = std::shared_ptr<const Arc>;

struct Stretch {
    Interval range;
    SharedArc arc;
};

/// Stretches that do not overlap, ascending. Where it has none, a border lies beneath everything.
using Border = std::vector<Stretch>;

Border straightBorder(Line line);
/// Adds the two lines on which the estimate lies t standard errors inside a range, unless that is the whole line.
void addEdges(Interval range, double t, std::vector<Border>& borders);
double heightOf(const Border& border, double estimate);

/// The part of the plane over a range of estimates that lies between two arcs.
struct Tile {
    Interval range;
    SharedArc lower;
    SharedArc upper;
    int label = 0;
};
using Tiles = std::vector<Tile>;

/// The label of a point, which may change only on a border; negative for a point that is left out.
using Labelling = std::function<int(double estimate, double se)>;

/// Cuts the tiles along the borders, and joins what has one label and the same arcs.
Tiles partition(const Tiles& tiles, std::span<const Border> borders, const Labelling& labelOf);

Tiles below(const Tiles& tiles, const Border& border);
Tiles above(const Tiles& tiles, const Border& border);
/// The same region, in tiles that no border crosses.
Tiles cutAlong(const Tiles& tiles, std::span<const Border> borders);
Tiles within(const Tiles& tiles, Interval estimates);

} // namespace beplan::exact
