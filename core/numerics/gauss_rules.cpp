#include "core/numerics/gauss_rules.h"

#include <Eigen/Eigenvalues>

#include <array>
#include <atomic>
#include <cmath>
#include <mutex>
#include <utility>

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

/// Stieltjes' procedure, for a law on the points centre + offsets. `current` starts as the roots of their weights.
GaussRule ruleOfPoints(double centre, const std::vector<double>& offsets, std::vector<double> current, int order) {
    // Each polynomial is held times the root of the weight.
    std::vector<double> previous(current.size());
    Eigen::VectorXd diagonal(order);
    Eigen::VectorXd offDiagonal(order - 1);
    for (int k = 0; k < order; ++k) {
        double squares = 0;
        double moment = 0;
        for (std::size_t at = 0; at < current.size(); ++at) {
            squares += current[at] * current[at];
            moment += current[at] * current[at] * offsets[at];
        }
        const double norm = std::sqrt(squares);
        diagonal[k] = centre + moment / squares;
        if (k > 0)
            offDiagonal[k - 1] = norm;
        for (std::size_t at = 0; at < current.size(); ++at) {
            const double value = current[at] / norm;
            current[at] = (offsets[at] - moment / squares) * value - norm * std::exchange(previous[at], value);
        }
    }
    return ruleOfRecurrence(diagonal, offDiagonal);
}

/// Rules that are built on first use and kept until the program ends, in lists that only grow at their heads, so
/// that finding one takes no lock.
template <std::size_t kLists>
class RuleStore {
public:
    template <class Build>
    const GaussRule& find(std::size_t key, const Build& build) {
        std::atomic<const Entry*>& head = heads_[key % kLists];
        if (const Entry* known = search(head, key))
            return known->rule;
        GaussRule rule = build();
        const std::scoped_lock lock(mutex_);
        if (search(head, key) == nullptr)
            head = new Entry{key, std::move(rule), head};
        return search(head, key)->rule;
    }

private:
    struct Entry {
        std::size_t key;
        GaussRule rule;
        const Entry* next;
    };

    static const Entry* search(const Entry* entry, std::size_t key) {
        while (entry != nullptr && entry->key != key)
            entry = entry->next;
        return entry;
    }

    std::array<std::atomic<const Entry*>, kLists> heads_{};
    std::mutex mutex_;
};

} // namespace

const GaussRule& legendreRule(int order) {
    static RuleStore<kMaxGaussOrder + 1> store;
    return store.find(order, [order] {
        Eigen::VectorXd offDiagonal(order - 1);
        for (int k = 1; k < order; ++k)
            offDiagonal[k - 1] = 0.5 * k / std::sqrt(4.0 * k * k - 1);
        return ruleOfRecurrence(Eigen::VectorXd::Constant(order, 0.5), offDiagonal);
    });
}

const GaussRule& chiSquareRule(int df, int order) {
    static RuleStore<8191> store;
    return store.find(static_cast<std::size_t>(df) * (kMaxGaussOrder + 1) + order, [df, order] {
        Eigen::VectorXd diagonal(order);
        Eigen::VectorXd offDiagonal(order - 1);
        for (int k = 0; k < order; ++k) {
            diagonal[k] = 4.0 * k + df;
            if (k > 0)
                offDiagonal[k - 1] = 2 * std::sqrt(k * (k + 0.5 * df - 1));
        }
        return ruleOfRecurrence(diagonal, offDiagonal);
    });
}

const GaussRule& chiRule(int df, int order) {
    static RuleStore<1021> store;
    return store.find(static_cast<std::size_t>(df) * (kMaxGaussOrder + 1) + order, [df, order] {
        // On a Legendre rule that covers the density.
        const double centre = std::sqrt(df);
        std::vector<double> offsets;
        std::vector<double> roots;
        forEachLegendreNode(std::max(-centre, -7.0), 8, 2 * kMaxGaussOrder, [&](double x, double weight) {
            offsets.push_back(x);
            roots.push_back(std::sqrt(weight * std::exp((df - 1) * std::log1p(x / centre) - x * (centre + x / 2))));
        });
        return ruleOfPoints(centre, offsets, std::move(roots), order);
    });
}

GaussRule plusChiSquare(const GaussRule& rule, double weight, int df) {
    // The product of the two rules has all the moments of the sum that a rule of this order rests on.
    const GaussRule& added = chiSquareRule(df, rule.order);
    std::vector<double> sums;
    std::vector<double> roots;
    for (int own = 0; own < rule.order; ++own)
        for (int other = 0; other < added.order; ++other) {
            sums.push_back(rule.nodes[own] + weight * added.nodes[other]);
            roots.push_back(std::sqrt(rule.weights[own] * added.weights[other]));
        }
    return ruleOfPoints(0, sums, std::move(roots), rule.order);
}

GaussRule ruleOfMoments(std::span<const double> moments) {
    // Chebyshev's algorithm: current[l] is the expectation of x^l times the k-th monic orthogonal polynomial.
    const int size = static_cast<int>(moments.size());
    std::vector<double> current(moments.begin(), moments.end());
    std::vector<double> previous(size);
    Eigen::VectorXd diagonal(size / 2);
    Eigen::VectorXd offDiagonal(size / 2);
    int k = 0;
    for (; 2 * k < size && current[k] > 1e-12 * moments[2 * static_cast<std::size_t>(k)]; ++k) {
        const double squaredLink = k > 0 ? current[k] / previous[k - 1] : 0;
        diagonal[k] = current[k + 1] / current[k] - (k > 0 ? previous[k] / previous[k - 1] : 0);
        if (k > 0)
            offDiagonal[k - 1] = std::sqrt(squaredLink);
        for (int l = 0; l + 1 < size; ++l)
            previous[l] = current[l + 1] - diagonal[k] * current[l] - squaredLink * previous[l];
        std::swap(current, previous);
    }
    return ruleOfRecurrence(diagonal.head(k), offDiagonal.head(k - 1));
}

} // namespace beplan
