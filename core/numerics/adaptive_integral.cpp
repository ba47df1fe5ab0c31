#include "core/numerics/adaptive_integral.h"

#include "core/numerics/gauss_rules.h"

#include <array>
#include <cmath>
#include <numbers>
#include <vector>

namespace beplan {
namespace {

constexpr int kHighestDegree = 48;
constexpr int kDegreeStep = 4;

/// On [−1, 1]; the weights sum to one.
struct CurtisRule {
    std::vector<double> nodes;
    std::vector<double> weights;

    explicit CurtisRule(int degree) {
        std::vector<double> cosines(2 * static_cast<std::size_t>(degree));
        for (int step = 0; step < 2 * degree; ++step)
            cosines[step] = std::cos(std::numbers::pi * step / degree);
        for (int node = 0; node <= degree; ++node) {
            double sum = 1;
            for (int k = 1; 2 * k <= degree; ++k)
                sum -= (2 * k == degree ? 1 : 2) * cosines[2 * k * node % (2 * degree)] / (4 * k * k - 1);
            nodes.push_back(cosines[node]);
            weights.push_back(sum / degree * (node == 0 || node == degree ? 0.5 : 1));
        }
    }
};

const CurtisRule& curtisRule(int degree) {
    static const std::vector<CurtisRule> rules = [] {
        std::vector<CurtisRule> all;
        for (int each = kDegreeStep; each <= kHighestDegree; each += kDegreeStep)
            all.emplace_back(each);
        return all;
    }();
    return rules[degree / kDegreeStep - 1];
}

struct IntegratedPanel {
    Interval range;
    int degree = 0;
    AdaptiveIntegral integral;
};

IntegratedPanel integratePanel(const BatchFunction& f, Interval range, int degree) {
    const CurtisRule& rule = curtisRule(degree);
    std::array<double, kHighestDegree + 1> nodes{};
    std::array<Bounded, kHighestDegree + 1> values;
    for (int node = 0; node <= degree; ++node)
        nodes[node] = range.middle() + (0.5 - 1e-11) * range.width() * rule.nodes[node];
    f(std::span(nodes).first(degree + 1), std::span(values).first(degree + 1));

    AdaptiveIntegral integral;
    std::array<double, 4> last{}; // at the nodes, T(degree − k) is ±T(k)
    for (int node = 0; node <= degree; ++node) {
        integral.value += range.width() * rule.weights[node] * values[node].value;
        integral.integrandError += range.width() * rule.weights[node] * values[node].error;
        const double x = rule.nodes[node];
        const double term = values[node].value * (node % 2 == 0 ? 1 : -1) * (node == 0 || node == degree ? 1 : 2);
        last[0] += term / 2;
        last[1] += term * x;
        last[2] += term * (2 * x * x - 1);
        last[3] += term * x * (4 * x * x - 3);
    }
    for (const double coefficient : last)
        integral.error = std::max(integral.error, 2 * range.width() * std::abs(coefficient) / degree);
    return {range, degree, integral};
}

} // namespace

double integrateOnce(const BatchFunction& f, std::span<const IntegralPanel> panels) {
    std::vector<double> nodes;
    std::vector<double> weights;
    for (const IntegralPanel& panel : panels)
        forEachLegendreNode(panel.range.lower, panel.range.upper, panel.nodes, [&](double node, double weight) {
            nodes.push_back(node);
            weights.push_back(weight);
        });
    std::vector<Bounded> values(nodes.size());
    f(nodes, values);
    double sum = 0;
    for (std::size_t node = 0; node < nodes.size(); ++node)
        sum += weights[node] * values[node].value;
    return sum;
}

AdaptiveIntegral integrateAdaptively(const BatchFunction& f, std::span<const IntegralPanel> panels, double tolerance) {
    constexpr std::size_t kMostPanels = 400;
    std::vector<IntegratedPanel> done;
    for (const auto& [range, nodes] : panels) {
        const int parts = 1 + (nodes - 1) / kHighestDegree;
        const int degree = kDegreeStep * std::max(2, 1 + (nodes - 1) / (parts * kDegreeStep));
        const double width = range.width() / parts;
        for (int part = 0; part < parts && width > 0; ++part)
            done.push_back(integratePanel(f, {range.lower + part * width, range.lower + (part + 1) * width}, degree));
    }
    for (;;) {
        AdaptiveIntegral total;
        for (const IntegratedPanel& panel : done) {
            total.value += panel.integral.value;
            total.error += panel.integral.error;
            total.integrandError += panel.integral.integrandError;
        }
        if (!(total.error > tolerance) || done.size() >= kMostPanels)
            return total;
        IntegratedPanel& worst =
            *std::ranges::max_element(done, {}, [](const IntegratedPanel& panel) { return panel.integral.error; });
        const Interval range = worst.range;
        const int degree = std::max(12, worst.degree / 6 * kDegreeStep);
        worst = integratePanel(f, {range.lower, range.middle()}, degree);
        done.push_back(integratePanel(f, {range.middle(), range.upper}, degree));
    }
}

} // namespace beplan
