#include "core/numerics/chi_square_sum.h"

#include "core/numerics/gauss_rules.h"

#include <Eigen/Eigenvalues>

#include <cmath>
#include <numeric>

namespace beplan {
namespace {

using Coefficients = std::vector<double>;

bool sameWeight(double a, double b) {
    return std::abs(a - b) <= 1e-11 * b;
}

/// The product of two power series of one length.
Coefficients seriesProduct(const Coefficients& a, const Coefficients& b) {
    Coefficients product(a.size());
    for (std::size_t power = 0; power < a.size(); ++power)
        for (std::size_t part = 0; part <= power; ++part)
            product[power] += a[part] * b[power - part];
    return product;
}

/// The polynomial that is one at this node of the rule and zero at the others.
Coefficients lagrangePolynomial(const GaussRule& rule, int node) {
    Coefficients polynomial(rule.order);
    polynomial[0] = 1;
    for (int other = 0; other < rule.order; ++other)
        for (int power = rule.order - 1; power >= 0 && other != node; --power)
            polynomial[power] = ((power > 0 ? polynomial[power - 1] : 0) - rule.nodes[other] * polynomial[power]) /
                                (rule.nodes[node] - rule.nodes[other]);
    return polynomial;
}

} // namespace

void ChiSquareSum::add(double weight, int df) {
    add(Term{weight, df});
}

void ChiSquareSum::add(const Term& term) {
    for (Term& known : terms_)
        if (sameWeight(term.weight, known.weight)) {
            known.df += term.df;
            known.shared += term.shared;
            return;
        }
    terms_.push_back(term);
}

void ChiSquareSum::addSquares(std::span<const std::vector<double>> rows, std::span<const double> linear) {
    if (rows.empty())
        return;
    const auto dot = [](std::span<const double> a, std::span<const double> b) {
        return std::inner_product(a.begin(), a.end(), b.begin(), 0.0);
    };
    const int count = static_cast<int>(rows.size());
    Eigen::MatrixXd covariance(count, count);
    std::vector<double> withLinear;
    for (int row = 0; row < count; ++row) {
        withLinear.push_back(dot(rows[row], linear));
        for (int other = 0; other < count; ++other)
            covariance(row, other) = dot(rows[row], rows[other]);
    }
    const Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> axes(covariance);
    for (int axis = 0; axis < count; ++axis) {
        const double along = dot({&axes.eigenvectors()(0, axis), rows.size()}, withLinear);
        add(Term{axes.eigenvalues()[axis], 1, along * along / axes.eigenvalues()[axis]});
    }
}

bool ChiSquareSum::remove(double weight, int df) {
    const auto term =
        std::ranges::find_if(terms_, [weight](const Term& known) { return sameWeight(weight, known.weight); });
    if (term == terms_.end() || term->df < df)
        return false;
    term->df -= df;
    if (term->df == 0)
        terms_.erase(term);
    return true;
}

int ChiSquareSum::df() const {
    int sum = 0;
    for (const Term& term : terms_)
        sum += term.df;
    return sum;
}

Interval ChiSquareSum::weightRange() const {
    const auto [least, greatest] = std::ranges::minmax(terms_, {}, &Term::weight);
    return {least.weight, greatest.weight};
}

double ChiSquareSum::meanWeight() const {
    double sum = 0;
    for (const Term& term : terms_)
        sum += term.df * term.weight;
    return sum / df();
}

double ChiSquareSum::weightSpread() const {
    const double mean = meanWeight();
    double sum = 0;
    for (const Term& term : terms_)
        sum += term.df * (term.weight - mean) * (term.weight - mean);
    return std::sqrt(sum / df()) / mean;
}

double ChiSquareSum::sharedVariance() const {
    double sum = 0;
    for (const Term& term : terms_)
        sum += term.shared;
    return sum;
}

std::vector<std::vector<double>> ChiSquareSum::moments(double unit, int powersOfScale, int powersOfDrift) const {
    // With λ the weights less their mean, and c² the shares of D's variance,
    //     E[exp(s·Σ λχ²)·D^2b] = (2b − 1)!! · Π (1 − 2sλ)^(−df/2) · (Σ c²/(1 − 2sλ))^b.
    // The coefficients of s give the moments of (Σ λχ², D²), which are those of a direction times those of y².
    const double total = df();
    const double mean = meanWeight();
    const double shared = sharedVariance();
    Coefficients logarithmicSlope(powersOfScale);
    Coefficients variance(powersOfScale);
    for (const Term& term : terms_) {
        const double step = 2 * (term.weight - mean) / (unit * total);
        double power = 1;
        for (int k = 0; k < powersOfScale; ++k) {
            variance[k] += shared > 0 ? power * term.shared / shared : 0;
            power *= step;
            logarithmicSlope[k] += power * term.df / 2;
        }
    }
    Coefficients series(powersOfScale);
    series[0] = 1;
    for (int k = 1; k < powersOfScale; ++k)
        for (int j = 0; j < k; ++j)
            series[k] += logarithmicSlope[j] * series[k - 1 - j] / k;

    std::vector<Coefficients> table;
    double ofDrift = 1;
    for (int b = 0; b < powersOfDrift; ++b) {
        Coefficients& row = table.emplace_back(series);
        double factor = ofDrift;
        for (int a = 0; a < powersOfScale; ++a) {
            row[a] *= factor;
            factor *= (a + 1) / (1 + 2 * (a + b) / total);
        }
        ofDrift *= (2 * b + 1) / (1 + 2 * b / total);
        series = seriesProduct(series, variance);
    }
    return table;
}

std::vector<ChiSquareSum::Direction> ChiSquareSum::directions(int scales, int drifts) const {
    const double mean = meanWeight();
    const double unit = terms_.size() == 1 ? mean : mean * weightSpread() * std::sqrt(2.0 / (df() + 2));
    const std::vector<Coefficients> table = moments(unit, terms_.size() == 1 ? 2 : 2 * scales, std::max(1, 2 * drifts));
    const GaussRule ofScale = ruleOfMoments(table[0]);
    std::vector<Direction> found;
    if (drifts == 0) {
        for (int i = 0; i < ofScale.order; ++i)
            found.push_back({mean + unit * ofScale.nodes[i], 0, ofScale.weights[i]});
        return found;
    }

    Coefficients marginal;
    for (const Coefficients& row : table)
        marginal.push_back(row[0]);
    const GaussRule ofDrift = ruleOfMoments(marginal);
    for (int i = 0; i < ofScale.order; ++i)
        for (int j = 0; j < ofDrift.order; ++j) {
            const Coefficients inScale = lagrangePolynomial(ofScale, i);
            const Coefficients inDrift = lagrangePolynomial(ofDrift, j);
            double weight = 0;
            for (int b = 0; b < ofDrift.order; ++b)
                weight += inDrift[b] * std::inner_product(inScale.begin(), inScale.end(), table[b].begin(), 0.0);
            const double drift = std::sqrt(ofDrift.nodes[j] * sharedVariance() / df());
            for (const double sign : {-1, 1})
                found.push_back({mean + unit * ofScale.nodes[i], sign * drift, weight / 2});
        }
    return found;
}

} // namespace beplan
