#include "core/numerics/gauss_rules.h"

#include <Eigen/Eigenvalues>

#include <array>
#include <atomic>
#include <cmath>
#include <mutex>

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

} // namespace beplan
