#include "core/numerics/adaptive_integral.h"
#include "core/numerics/df_curve.h"
#include "core/numerics/distributions.h"
#include "core/numerics/integer_search.h"
#include "core/numerics/student_transform.h"
#include "tests/core/plans.h"

#include <boost/math/distributions/chi_squared.hpp>
#include <boost/math/distributions/non_central_t.hpp>

#include <numbers>

using namespace beplan;
using namespace beplan::testing;

class NumericsTest : public QObject {
    Q_OBJECT

private slots:
    // Source: closed forms for 1 and 2 df
    void distributions() {
        for (const double p : {1e-6, 0.0294, 0.3}) {
            CHECK_NEAR(studentUpperQuantile(p, 1) * std::tan(std::numbers::pi * p), 1, 1e-12);
            CHECK_NEAR(studentUpperQuantile(p, 2) * std::sqrt(2 * p * (1 - p)), 1 - 2 * p, 1e-12);
            CHECK_NEAR(chiSquareQuantile(p, 2), -2 * std::log1p(-p), 1e-12);
            CHECK_NEAR(fisherQuantile(p, 2, 2), p / (1 - p), 1e-12);
            CHECK_NEAR(normalCdf(normalQuantile(p)) / p, 1, 1e-12);
        }
    }

    // Source: the moments of the uniform and the chi-square distribution
    void gaussRules() {
        for (int order = 1; order <= kMaxGaussOrder; ++order) {
            double moment = 0;
            forEachLegendreNode(0, 1, order, [&](double x, double w) { moment += w * std::pow(x, 2 * order - 1); });
            CHECK_NEAR(moment, 0.5 / order, 1e-14);
        }
        for (const int df : {1, 2, 30, 100'000})
            for (const int order : {2, 8, 38}) {
                const GaussRule& rule = chiSquareRule(df, order);
                double third = 0;
                for (int node = 0; node < order; ++node)
                    third += rule.weights[node] * std::pow(rule.nodes[node], 3);
                CHECK_NEAR(third / (df * (df + 2.0) * (df + 4.0)), 1, 1e-12);
            }
    }

    // Source: closed forms. The kink is put everywhere, also a hair from either end.
    void adaptiveIntegralIsHonestAtKinks() {
        for (double kink = 1e-4; kink < 1; kink += 0.00333)
            for (const double power : {0.5, 1.0, 1.5}) {
                const BatchFunction f = [&](std::span<const double> nodes, std::span<Bounded> values) {
                    for (std::size_t node = 0; node < nodes.size(); ++node)
                        values[node] = {std::exp(nodes[node]) + std::pow(std::max(0.0, nodes[node] - kink), power)};
                };
                const AdaptiveIntegral found = integrateAdaptively(f, std::array{IntegralPanel{{0, 1}, 16}}, 1e-6);
                QVERIFY(found.error <= 1e-6);
                CHECK_NEAR(found.value, std::numbers::e - 1 + std::pow(1 - kink, power + 1) / (power + 1),
                           found.error + 1e-10);
            }
    }

    // Source: the C library's erfc, and Boost.Math's chi-square density
    void kernelsOnEveryTarget() {
        const std::vector<kernels::Target> targets = kernels::availableTargets();
        QVERIFY(std::ranges::any_of(targets, [](const kernels::Target& target) {
            return QByteArray(target.name).toUpper() == "SCALAR" || QByteArray(target.name).toUpper() == "EMU128";
        }));
        for (const kernels::Target& target : targets) {
            const OnTarget confined(target);
            std::vector<double> points{-kInfinity, kInfinity, -1e300};
            for (int step = -10'000; step < 10'000; ++step)
                points.push_back(step / 1000.0);
            std::vector<double> values = points;
            kernels::normalCdf(values);
            for (std::size_t at = 0; at < points.size(); ++at)
                CHECK_NEAR(values[at], normalCdf(points[at]), 3e-11);

            for (const double df : {1.0, 2.0, 7.5, 46.0, 1000.0, 1001.0, 1e5}) {
                const ChiLaw law(df);
                const Interval range = law.range(7);
                std::vector<double> nodes;
                forEachLegendreNode(range.lower, range.upper, 37, [&](double s, double) { nodes.push_back(s); });
                std::vector<double> weights(nodes.size(), 1.0);
                kernels::weighByChiDensity(law, nodes, weights);
                for (std::size_t at = 0; at < nodes.size(); ++at)
                    CHECK_NEAR(weights[at] / (2 * nodes[at] * pdf(boost::math::chi_squared(df), nodes[at] * nodes[at])),
                               1, 1e-11);
            }
        }
    }

    // Source: Boost.Math's non-central t; for the lens without curvature, the normal law of u + slant·w
    void integralsOnEveryTarget() {
        for (const kernels::Target& target : kernels::availableTargets()) {
            const OnTarget confined(target);
            for (const double df : {1.0, 2.0, 5.0, 22.0, 300.0, 1e4})
                for (const double t : {-30.0, -1.0, 0.3, 1.9, 7.0, 300.0})
                    for (const double shift : {-3.0, 0.0, 2.0, 9.0}) {
                        const ChiLaw law(df);
                        CHECK_NEAR(expectNormalMass(law, {-40, 0}, {-shift, t / law.centre}),
                                   cdf(boost::math::non_central_t(df, shift), t), kChiExpectationError);
                    }
            const ChiLaw law(9);
            CHECK_NEAR(kernels::chiNormalMassAtRoot(law, law.range(7), legendreRule(61), 0, {0, -0.5}, {0, 0.5}),
                       2 * studentCdf(1.5, 9) - 1, 1e-10);
            const std::array slices{kernels::LensSlice{{-7, 7}, {-0.4, 1.1}, 1, 1, &legendreRule(63)}};
            CHECK_NEAR(kernels::lensMass({{-50, 50}, 0, 0.75}, slices), normalCdf(1.1 / 1.25) - normalCdf(-0.4 / 1.25),
                       1e-10);
            for (int step = -900; step <= 900; ++step) {
                const std::array below{kernels::LensSlice{{-7, 7}, {-50, 0.01 * step}, 1, 1, &legendreRule(63)}};
                CHECK_NEAR(kernels::lensMass({{-50, 50}, 0, 0}, below, kernels::Phi::Rough), normalCdf(0.01 * step),
                           kernels::kRoughPhiError);
            }
        }
    }

    // Source: Boost.Math's distribution functions
    void quantilesAndRanges() {
        for (const double df : {1.0, 2.0, 3.0, 10.0, 100.0, 1e5})
            for (const double deviate : {4.0, 5.5, 7.0}) {
                const Interval range = ChiLaw(df).range(deviate);
                const boost::math::chi_squared law(df);
                QVERIFY(cdf(law, range.lower * range.lower) <= 1.001 * normalCdf(-deviate));
                QVERIFY(cdf(complement(law, range.upper * range.upper)) <= 1.001 * normalCdf(-deviate));
            }
        for (const double df : {1.0, 10.0, 200.0})
            for (const double shift : {0.0, 2.5, 20.0})
                CHECK_NEAR(cdf(boost::math::non_central_t(df, shift), noncentralStudentQuantile(0.05, df, shift)), 0.05,
                           2e-9);
    }

    // Source: Boost.Math's t quantile
    void curvesOverDf() {
        for (const double alpha : {1e-6, 0.0294, 0.49}) {
            const DfCurve whole = studentQuantileCurve(alpha, DfCurve::Domain::Whole);
            const DfCurve fractional = studentQuantileCurve(alpha, DfCurve::Domain::Fractional);
            for (double df = 1; df < 1e6; df *= 1.07) {
                CHECK_NEAR(whole(std::floor(df)) / studentUpperQuantile(alpha, std::floor(df)), 1, 1e-10);
                CHECK_NEAR(fractional(df) / studentUpperQuantile(alpha, df), 1, 1e-6);
            }
        }
    }

    // Source: Boost.Math's t quantile
    void studentTransform() {
        for (const int df : {1, 2, 3, 4, 5, 10, 40, 41, 60, 1000, 100'000})
            for (double z = 0.01; z <= 8; z += 0.17) {
                const double t = studentUpperQuantile(normalCdf(-z), df);
                CHECK_NEAR(studentToNormal(-t, df), -z, 1e-6);
                CHECK_NEAR(normalQuantile(studentCdf(normalToStudent(-z, df), df)), -z, 1e-6);
            }
    }

    void searches() {
        for (int answer = 0; answer <= 40; ++answer)
            for (int guess = -5; guess <= 45; ++guess)
                QCOMPARE(firstTrue(3, 37, guess, [answer](int at) { return at >= answer; }), std::clamp(answer, 3, 37));
        CHECK_NEAR(findRootOfDecreasing([](double x) { return 2 - std::exp(x); }, -30, 0.1, 1e-12), std::numbers::ln2,
                   1e-12);
        CHECK_NEAR(findMaximum([](double x) { return std::sin(x); }, {0, 3}, 20).x, std::numbers::pi / 2, 1e-5);
    }
};

BEPLAN_TEST(NumericsTest);
#include "numerics_test.moc"
