#include "core/analysis/models/restricted_likelihood.h"

#include "core/input/input_error.h"
#include "core/numerics/interval.h"

#include <Eigen/Cholesky>
#include <Eigen/Eigenvalues>

namespace beplan::analysis {
namespace {

using Matrix = Eigen::MatrixXd;
using Vector = Eigen::VectorXd;
using Index = Eigen::Index;

/// Added to every variance, so that the likelihood stays bounded where replicates agree exactly.
constexpr double kNugget = 1e-9;

/// A pattern as matrices. `design` has only the columns in which the pattern has entries.
struct Block {
    double subjects;
    std::vector<Index> columns;
    Matrix design;
    Vector mean;
    Matrix scatter;
    std::vector<Matrix> shapes; ///< Ak

    Block(const Pattern& pattern, const std::vector<VarianceComponent>& components) : subjects(pattern.subjects) {
        const auto size = std::ssize(pattern.rows);
        for (Index column = 0; column < std::ssize(pattern.rows.front()); ++column)
            if (std::ranges::any_of(pattern.rows, [column](const auto& row) { return row[column] != 0; }))
                columns.push_back(column);
        design = Matrix::NullaryExpr(size, std::ssize(columns),
                                     [&](Index i, Index j) { return pattern.rows[i][columns[j]]; });
        mean = Eigen::Map<const Vector>(pattern.mean.data(), size);
        scatter = Eigen::Map<const Matrix>(pattern.scatter.data(), size, size);
        for (const VarianceComponent& component : components)
            shapes.emplace_back(Matrix::NullaryExpr(size, size, [&](Index i, Index j) {
                return component.links(pattern.treatments[i], pattern.treatments[j], i == j) ? 1.0 : 0.0;
            }));
    }
};

/// The generalised least-squares fit at one θ.
struct Point {
    Vector theta;
    double deviance = kInfinity;
    std::vector<Matrix> weights; ///< V⁻¹ of each block
    Eigen::LLT<Matrix> information;
    Vector coefficients;
};

/// With respect to θ.
struct Slopes {
    Vector gradient;
    Matrix hessian;
    double variance = 0; ///< of the last coefficient
    Vector varianceGradient;
};

double traceOfProduct(const Matrix& a, const Matrix& b) {
    return a.cwiseProduct(b.transpose()).sum();
}

double logDeterminant(const Eigen::LLT<Matrix>& factor) {
    return 2 * factor.matrixLLT().diagonal().array().log().sum();
}

class Likelihood {
public:
    Likelihood(const std::vector<Pattern>& patterns, const std::vector<VarianceComponent>& components, Index parameters)
        : columns_(std::ssize(patterns.front().rows.front())) {
        for (const Pattern& pattern : patterns)
            blocks_.emplace_back(pattern, components);
        for (const VarianceComponent& component : components) {
            Matrix& form = forms_.emplace_back(Matrix::Zero(parameters, parameters));
            for (const auto& [i, j] : component.products) {
                form(i, j) += 1;
                form(j, i) += 1;
            }
        }
    }

    [[nodiscard]] std::vector<double> componentsAt(const Vector& theta) const {
        std::vector<double> values;
        values.reserve(forms_.size());
        for (const Matrix& form : forms_)
            values.push_back(theta.dot(form * theta) / 2);
        return values;
    }

    /// The deviance is infinite where a matrix cannot be factorised.
    [[nodiscard]] Point at(const Vector& theta) const {
        const std::vector<double> components = componentsAt(theta);
        Point point{theta};
        Matrix information = Matrix::Zero(columns_, columns_);
        Vector scores = Vector::Zero(columns_);
        double deviance = 0;
        for (const Block& block : blocks_) {
            const Matrix identity = Matrix::Identity(block.mean.size(), block.mean.size());
            Matrix covariance = kNugget * identity;
            for (std::size_t k = 0; k < components.size(); ++k)
                covariance += components[k] * block.shapes[k];
            const Eigen::LLT<Matrix> factor(covariance);
            if (factor.info() != Eigen::Success)
                return point;
            const Matrix& weight = point.weights.emplace_back(factor.solve(identity));
            const Matrix weighted = block.subjects * block.design.transpose() * weight;
            information(block.columns, block.columns) += Matrix(weighted * block.design);
            scores(block.columns) += Vector(weighted * block.mean);
            deviance += block.subjects * logDeterminant(factor) + traceOfProduct(weight, block.scatter);
        }
        if (point.information.compute(information).info() != Eigen::Success)
            return point;
        point.coefficients = point.information.solve(scores);
        for (std::size_t b = 0; b < blocks_.size(); ++b) {
            const Vector residual = residualOf(blocks_[b], point);
            deviance += blocks_[b].subjects * residual.dot(point.weights[b] * residual);
        }
        deviance += logDeterminant(point.information);
        if (std::isfinite(deviance))
            point.deviance = deviance;
        return point;
    }

    /// With P = W − WX·C·X'W, W = V⁻¹ and C = (X'WX)⁻¹, the deviance has the derivatives tr(P·Ak) − y'P·Ak·P·y and
    /// 2y'P·Ak·P·Al·P·y − tr(P·Ak·P·Al) in φ. Multiplied out, each is a sum over the blocks and a term in C.
    [[nodiscard]] Slopes slopesAt(const Point& point) const {
        const auto count = std::ssize(forms_);
        const Matrix c = point.information.solve(Matrix::Identity(columns_, columns_));
        Vector gradient = Vector::Zero(count);
        Matrix hessian = Matrix::Zero(count, count);
        std::vector<Matrix> q(count, Matrix::Zero(columns_, columns_)); // X'W·Ak·WX
        Matrix u = Matrix::Zero(columns_, count);                       // X'W·Ak·W·r
        for (std::size_t b = 0; b < blocks_.size(); ++b) {
            const Block& block = blocks_[b];
            const Matrix& weight = point.weights[b];
            const double n = block.subjects;
            const Vector residual = residualOf(block, point);
            const Matrix ownC = c(block.columns, block.columns);
            const Matrix spread = weight * (block.scatter + n * residual * residual.transpose() +
                                            n * block.design * ownC * block.design.transpose());
            std::vector<Matrix> wa;
            for (Index k = 0; k < count; ++k) {
                wa.emplace_back(weight * block.shapes[k]);
                const Matrix weighted = n * block.design.transpose() * wa[k] * weight;
                q[k](block.columns, block.columns) += Matrix(weighted * block.design);
                u(block.columns, k) += Vector(weighted * residual);
                gradient(k) += n * wa[k].trace() - traceOfProduct(wa[k], spread);
                for (Index l = 0; l <= k; ++l) {
                    const Matrix both = wa[k] * wa[l];
                    hessian(k, l) += 2 * traceOfProduct(both, spread) - n * both.trace();
                }
            }
        }
        const Vector last = c.col(columns_ - 1);
        const Matrix cu = c * u;
        Vector varianceGradient(count);
        Matrix jacobian(count, point.theta.size());
        for (Index k = 0; k < count; ++k) {
            varianceGradient(k) = last.dot(q[k] * last);
            jacobian.row(k) = forms_[k] * point.theta;
            q[k] = c * q[k];
            for (Index l = 0; l <= k; ++l) {
                hessian(k, l) -= traceOfProduct(q[k], q[l]) + 2 * u.col(k).dot(cu.col(l));
                hessian(l, k) = hessian(k, l);
            }
        }
        Slopes slopes{jacobian.transpose() * gradient, jacobian.transpose() * hessian * jacobian, last(columns_ - 1),
                      jacobian.transpose() * varianceGradient};
        for (Index k = 0; k < count; ++k)
            slopes.hessian += gradient(k) * forms_[k];
        return slopes;
    }

private:
    static Vector residualOf(const Block& block, const Point& point) {
        return block.mean - block.design * Vector(point.coefficients(block.columns));
    }

    Index columns_;
    std::vector<Block> blocks_;
    std::vector<Matrix> forms_; ///< φk = θ'Fθ/2
};

/// A Hessian's principal directions, after scaling it to a unit diagonal so that "flat" means the same for all.
struct Curvature {
    static constexpr double kFlat = 1e-8;
    Vector values;
    Matrix directions;

    explicit Curvature(const Matrix& hessian) {
        const Vector scale = hessian.diagonal().cwiseAbs().cwiseMax(1e-6).cwiseSqrt().cwiseInverse();
        const Eigen::SelfAdjointEigenSolver<Matrix> solver(scale.asDiagonal() * hessian * scale.asDiagonal());
        values = solver.eigenvalues();
        directions = scale.asDiagonal() * solver.eigenvectors();
    }
};

/// Newton's step, turned downhill where the deviance is concave, and of some length there so that it leaves a saddle.
Vector descentStep(const Slopes& slopes) {
    const Curvature curvature(slopes.hessian);
    Vector step = Vector::Zero(slopes.gradient.size());
    for (Index i = 0; i < step.size(); ++i) {
        const double slope = curvature.directions.col(i).dot(slopes.gradient);
        const double length = std::abs(slope) / std::max(std::abs(curvature.values(i)), 100 * Curvature::kFlat);
        step -= std::copysign(curvature.values(i) < -1e-3 ? std::max(length, 0.3) : length, slope) *
                curvature.directions.col(i);
    }
    return step;
}

Point descend(const Likelihood& likelihood, Point point) {
    for (int iteration = 0; iteration < 200; ++iteration) {
        const Slopes slopes = likelihood.slopesAt(point);
        Vector step = descentStep(slopes);
        // So near the minimum the deviance is too flat to judge a step by, and Newton's is right.
        if (-step.dot(slopes.gradient) < 1e-9 && step.norm() < 1e-3 * point.theta.norm()) {
            Point polished = likelihood.at(point.theta + step);
            return polished.deviance < point.deviance + 1e-7 ? polished : point;
        }
        step *= std::min(1.0, point.theta.norm() / step.norm());
        Point next = likelihood.at(point.theta + step);
        for (int halving = 0; halving < 40 && next.deviance >= point.deviance; ++halving) {
            step /= 2;
            next = likelihood.at(point.theta + step);
        }
        if (next.deviance >= point.deviance)
            break;
        point = std::move(next);
    }
    return point;
}

/// 2v²/var(v), where the covariance of θ is twice the pseudo-inverse of the deviance's Hessian.
double satterthwaiteDf(const Slopes& slopes) {
    const Curvature curvature(slopes.hessian);
    double spread = 0;
    for (Index i = 0; i < curvature.values.size(); ++i)
        if (curvature.values(i) > Curvature::kFlat)
            spread += std::pow(curvature.directions.col(i).dot(slopes.varianceGradient), 2) / curvature.values(i);
    return spread > 0 ? std::max(1.0, slopes.variance * slopes.variance / spread) : 1;
}

} // namespace

RemlFit maximiseRestrictedLikelihood(const std::vector<Pattern>& patterns,
                                     const std::vector<VarianceComponent>& components,
                                     const std::vector<std::vector<double>>& starts) {
    const auto parameters = std::ssize(starts.front());
    const Likelihood likelihood(patterns, components, parameters);
    Point best;
    for (const std::vector<double>& start : starts) {
        Point point = likelihood.at(Eigen::Map<const Vector>(start.data(), parameters));
        if (std::isfinite(point.deviance))
            point = descend(likelihood, std::move(point));
        if (point.deviance < best.deviance - 1e-7)
            best = std::move(point);
    }
    if (!std::isfinite(best.deviance))
        throw InputError(Field::Model, Message::tr("The mixed model cannot be fitted to these data. Check the values, "
                                                   "or choose the model with fixed effects."));
    const Slopes slopes = likelihood.slopesAt(best);
    return {best.deviance,
            likelihood.componentsAt(best.theta),
            {best.coefficients.begin(), best.coefficients.end()},
            std::sqrt(slopes.variance),
            satterthwaiteDf(slopes)};
}

} // namespace beplan::analysis
