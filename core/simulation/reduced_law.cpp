#include "core/simulation/reduced_law.h"

#include <numeric>

namespace beplan::simulation {
namespace {

using LawRow = SamplingLaw::Row;

/// Relative sizes below this are rounding.
constexpr double kNegligible = 1e-9;

/// The three variances: their rows in a law, and their weight in a chi-square.
struct VariancePart {
    std::vector<LawRow> SamplingLaw::*rows;
    double Variances::*weight;
};
constexpr VariancePart kReferencePart{&SamplingLaw::referenceRows, &Variances::reference};
constexpr VariancePart kTestPart{&SamplingLaw::testRows, &Variances::test};
constexpr VariancePart kErrorPart{&SamplingLaw::errorRows, &Variances::error};
constexpr std::array kVarianceParts{kReferencePart, kTestPart, kErrorPart};

double dot(const LawRow& a, const LawRow& b) {
    return std::inner_product(a.begin(), a.end(), b.begin(), 0.0);
}

void addScaled(LawRow& sum, double factor, const LawRow& row) {
    for (std::size_t cell = 0; cell < row.size(); ++cell)
        sum[cell] += factor * row[cell];
}

/// Gram–Schmidt.
void extend(std::vector<LawRow>& basis, LawRow row) {
    const double before = std::sqrt(dot(row, row));
    for (int pass = 0; pass < 2; ++pass)
        for (const LawRow& direction : basis)
            addScaled(row, -dot(direction, row), direction);
    if (const double length = std::sqrt(dot(row, row)); length > kNegligible * before)
        addScaled(basis.emplace_back(row.size(), 0.0), 1 / length, row);
}

void dropUnread(SingleStageTest& test) {
    const auto drop = [&law = test.law](VariancePart part) {
        (law.*part.rows).clear();
        for (SamplingLaw::ChiSquare& term : law.chiSquares)
            term.weight.*part.weight = 0;
    };
    const AcceptanceRule& rule = test.acceptance.rule();
    if (test.welch)
        return;
    if (!rule.usesReference())
        drop(kReferencePart);
    if (!rule.comparesVariances())
        drop(kTestPart);
    if (!rule.role().hasLevel())
        drop(kErrorPart);
}

/// Whether the normal in this direction enters the law through its square alone.
bool entersSquared(const SamplingLaw& law, const LawRow& direction) {
    if (std::abs(dot(law.estimate, direction)) > kNegligible * std::sqrt(dot(law.estimate, law.estimate)))
        return false;
    return std::ranges::all_of(kVarianceParts, [&](VariancePart part) {
        LawRow image(direction.size(), 0.0);
        double scale = 0;
        for (const LawRow& row : law.*part.rows) {
            addScaled(image, dot(row, direction), row);
            scale += dot(row, row);
        }
        addScaled(image, -dot(image, direction), direction);
        return std::sqrt(dot(image, image)) <= kNegligible * scale;
    });
}

void changeBasis(SamplingLaw& law, const std::vector<LawRow>& normals, const std::vector<LawRow>& squares) {
    for (const LawRow& direction : squares) {
        SamplingLaw::ChiSquare& term = law.chiSquares.emplace_back(SamplingLaw::ChiSquare{1});
        for (const VariancePart part : kVarianceParts)
            for (const LawRow& row : law.*part.rows)
                term.weight.*part.weight += std::pow(dot(row, direction), 2);
    }
    const auto turn = [&normals](LawRow& row) {
        LawRow turned;
        for (const LawRow& direction : normals)
            turned.push_back(dot(row, direction));
        row = std::move(turned);
    };
    turn(law.estimate);
    for (const VariancePart part : kVarianceParts) {
        if (normals.empty())
            (law.*part.rows).clear();
        std::ranges::for_each(law.*part.rows, turn);
    }
}

void joinChiSquares(std::vector<SingleStageTest>& tests) {
    const auto alike = [&tests](std::size_t one, std::size_t other) {
        // Only a difference between the metrics' shares matters.
        const auto oneShare = [&tests](std::size_t term) {
            return std::ranges::all_of(tests, [&](const SingleStageTest& test) {
                return test.law.chiSquares[term].testShare == tests.front().law.chiSquares[term].testShare;
            });
        };
        const bool anyShares = oneShare(one) && oneShare(other);
        return std::ranges::all_of(tests, [&](const SingleStageTest& test) {
            const SamplingLaw::ChiSquare& a = test.law.chiSquares[one];
            const SamplingLaw::ChiSquare& b = test.law.chiSquares[other];
            const double scale = a.weight.error + a.weight.reference + a.weight.test;
            return (anyShares || a.testShare == b.testShare) &&
                   std::ranges::all_of(kVarianceParts, [&](VariancePart part) {
                       return std::abs(a.weight.*part.weight - b.weight.*part.weight) <= kNegligible * scale;
                   });
        });
    };
    for (std::size_t term = tests.front().law.chiSquares.size(); term-- > 1;) {
        std::size_t twin = 0;
        while (twin < term && !alike(twin, term))
            ++twin;
        if (twin == term)
            continue;
        for (SingleStageTest& test : tests) {
            std::vector<SamplingLaw::ChiSquare>& terms = test.law.chiSquares;
            terms[twin].df += terms[term].df;
            terms.erase(terms.begin() + static_cast<std::ptrdiff_t>(term));
        }
    }
}

struct Basis {
    std::vector<LawRow> directions;
    std::vector<double> slopes; ///< of each estimate, in the direction that is set apart
};

/// The directions that any of the laws sees, but for one that moves the estimates alone.
template <class Laws, class LawOf>
Basis basisOf(const Laws& laws, LawOf lawOf) {
    Basis basis;
    for (const VariancePart part : kVarianceParts)
        for (const auto& one : laws)
            for (const LawRow& row : std::invoke(lawOf, one).*part.rows)
                extend(basis.directions, row);

    // No variance sees the treatment effect, so the mean of the estimates always has a part outside that space.
    LawRow mean(std::invoke(lawOf, laws.front()).estimate.size(), 0.0);
    for (const auto& one : laws) {
        const LawRow& estimate = std::invoke(lawOf, one).estimate;
        addScaled(mean, 1 / std::sqrt(dot(estimate, estimate)), estimate);
    }
    const std::size_t apart = basis.directions.size();
    extend(basis.directions, mean);
    for (const auto& one : laws) {
        const LawRow& estimate = std::invoke(lawOf, one).estimate;
        basis.slopes.push_back(dot(estimate, basis.directions.at(apart)));
        extend(basis.directions, estimate);
    }
    basis.directions.erase(basis.directions.begin() + static_cast<std::ptrdiff_t>(apart));
    return basis;
}

} // namespace

std::vector<double> setLastNormalApart(std::vector<SamplingLaw>& laws) {
    Basis basis = basisOf(laws, std::identity());
    for (SamplingLaw& law : laws)
        changeBasis(law, basis.directions, {});
    return std::move(basis.slopes);
}

ReducedTests reduced(std::vector<SingleStageTest> tests) {
    std::ranges::for_each(tests, dropUnread);
    auto [basis, slopes] = basisOf(tests, &SingleStageTest::law);

    std::vector<LawRow> normals;
    std::vector<LawRow> squares;
    for (const LawRow& direction : basis) {
        const bool squared =
            std::ranges::all_of(tests, [&](const SingleStageTest& test) { return entersSquared(test.law, direction); });
        (squared ? squares : normals).push_back(direction);
    }
    for (SingleStageTest& test : tests)
        changeBasis(test.law, normals, squares);
    joinChiSquares(tests);
    return {std::move(tests), std::move(slopes)};
}

} // namespace beplan::simulation
