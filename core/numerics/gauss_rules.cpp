#include "core/numerics/gauss_rules.h"

#include <Eigen/Eigenvalues>

#include <array>
#include <cmath>
#include <mutex>
#include <unordered_map>

namespace beplan {
namespace {

/// The rule whose orthonormal polynomials have this Jacobi matrix.
GaussRule ruleOfRecurrence(const Eigen::VectorXd& diagonal, const Eigen::VectorXd& offDiagonal) {
    Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> solver;
    solver.computeFromTridiagonal(diagonal, offDiagonal);
    GaussRule rule;
    rule.order = static_cast<int>(diagonal.size());
    for (int node = 0; node < rule.order; ++node) {
        rule.nodes.push_back(solver.eigenvalues()[node]);
        rule.weights.push_back(solver.eigenvectors()(0, node) * solver.eigenvectors()(0, node));
    }
    const int padded = (rule.order + GaussRule::kPadding - 1) / GaussRule::kPadding * GaussRule::kPadding;
    rule.nodes.resize(padded, rule.nodes.back());
    rule.weights.resize(padded, 0.0);
    return rule;
}

} // namespace

const GaussRule& legendreRule(int order) {
    static std::array<GaussRule, kMaxGaussOrder + 1> rules;
    static std::array<std::once_flag, kMaxGaussOrder + 1> built;
    thread_local std::array<const GaussRule*, kMaxGaussOrder + 1> seen{};
    if (seen.at(order) == nullptr) {
        std::call_once(built[order], [order] {
            Eigen::VectorXd offDiagonal(order - 1);
            for (int k = 1; k < order; ++k)
                offDiagonal[k - 1] = 0.5 * k / std::sqrt(4.0 * k * k - 1);
            rules[order] = ruleOfRecurrence(Eigen::VectorXd::Constant(order, 0.5), offDiagonal);
        });
        seen[order] = &rules[order];
    }
    return *seen[order];
}

const GaussRule& chiSquareRule(int df, int order) {
    constexpr std::size_t kRulesKept = 4096;
    thread_local std::unordered_map<long long, GaussRule> rules;
    const long long key = static_cast<long long>(df) * (kMaxGaussOrder + 1) + order;
    if (const auto known = rules.find(key); known != rules.end())
        return known->second;
    if (rules.size() >= kRulesKept)
        rules.clear();
    Eigen::VectorXd diagonal(order);
    Eigen::VectorXd offDiagonal(order - 1);
    for (int k = 0; k < order; ++k) {
        diagonal[k] = 4.0 * k + df;
        if (k > 0)
            offDiagonal[k - 1] = 2 * std::sqrt(k * (k + 0.5 * df - 1));
    }
    return rules[key] = ruleOfRecurrence(diagonal, offDiagonal);
}

} // namespace beplan
