#pragma once
// Gauss quadrature rules by the method of Golub and Welsch (1969), accurate to about 1e-15.

#include <span>
#include <vector>

namespace beplan {

/// Both arrays are padded to a multiple of kPadding with the last node and weight zero, so that a vector kernel may
/// read whole registers. The weights sum to one.
struct GaussRule {
    static constexpr int kPadding = 8;
    int order = 0;
    std::vector<double> nodes;
    std::vector<double> weights;
};

inline constexpr int kMaxGaussOrder = 64;

/// Gauss–Legendre on [0, 1], for 1 ≤ order ≤ kMaxGaussOrder.
const GaussRule& legendreRule(int order);

/// The expectation over a chi-square variable (generalised Gauss–Laguerre). All threads share it, and it lasts.
const GaussRule& chiSquareRule(int df, int order);

/// The expectation over a chi variable, for a function that is smoother in it than in its square; order ≤ 16.
const GaussRule& chiRule(int df, int order);

/// The rule of the same order for that rule's variable plus `weight` times an independent chi-square.
GaussRule plusChiSquare(const GaussRule& rule, double weight, int df);

/// The rule of order m for a law with these 2m moments, from the zeroth; of lower order if they tell no more nodes
/// apart. The moments lose about a digit a node, so standardise the variable and keep m to a dozen.
GaussRule ruleOfMoments(std::span<const double> moments);

/// Calls visit(x, weight) for at least `nodes` Gauss–Legendre nodes on [from, to], in as few panels as possible.
template <class Visit>
void forEachLegendreNode(double from, double to, int nodes, Visit&& visit) {
    const int panels = (nodes + kMaxGaussOrder - 1) / kMaxGaussOrder;
    const GaussRule& rule = legendreRule((nodes + panels - 1) / panels);
    const double width = (to - from) / panels;
    for (int panel = 0; panel < panels; ++panel)
        for (int node = 0; node < rule.order; ++node)
            visit(from + width * (panel + rule.nodes[node]), width * rule.weights[node]);
}

} // namespace beplan
