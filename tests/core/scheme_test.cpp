#include "core/numerics/distributions.h"
#include "tests/core/plans.h"
#include "tests/support/random_designs.h"

using namespace beplan;
using namespace beplan::testing;

class SchemeTest : public QObject {
    Q_OBJECT

private slots:
    // Source: Power2Stage 0.5.4.9000, interim.tsd.in
    void combinationSecondStage() {
        const auto n2 = [](int n1, double cv, double ratio) {
            const TwoStageScheme scheme(findFramework("maurer")->rule.forObservedData(), {n1});
            return scheme.interim({std::log(ratio), std::sqrt(2 * varianceOfCv(cv) / n1), n1 - 2.0, varianceOfCv(cv)})
                       .total -
                   n1;
        };
        QCOMPARE(n2(20, 0.3682, std::exp(0.0424)), 36);
        QCOMPARE(n2(12, 0.18213, 1.0876), 6);
        QCOMPARE(n2(24, 0.35, 1.06), 28);
    }

    // Source: the definition, a scan over every even size with no table, guess or assumption of monotonicity
    void sizeIsTheSmallestThatHasThePower() {
        RandomDesigns random(11);
        for (int trial = 0; trial < scaled(1500); ++trial) {
            const RandomCase drawn = random.twoStage(false);
            TwoStageRule rule = std::get<TwoStagePlan>(drawn.plan).rule;
            if (!rule.reestimates())
                continue;
            constexpr int kN1 = 4;
            const bool combination = rule.type == SchemeType::Combination;
            rule.groups = Groups::Crossover;
            rule.dropout1 = 0;
            rule.n2 = {SecondStageSize::Kind::Count, combination ? 4 : 2};
            rule.cap = 200;
            rule.stopAbove.reset();
            const TwoStageScheme scheme(rule, {kN1});
            const double variance = varianceOfCv(random.logUniform(0.02, 0.6));
            const StageResult one{random.uniform(-0.25, 0.25), std::sqrt(2 * variance / kN1), kN1 - 2, variance};
            const Interval limits = rule.limits.logarithmic();
            double mean = rule.assumedRatio ? std::log(*rule.assumedRatio) : one.estimate;
            mean = combination ? std::copysign(mean, one.estimate) : mean;
            if (!limits.contains(mean) || (combination && scheme.interim(one).branch != Branch::Continue))
                continue;
            const auto conditionalError = [&](double distance) {
                const double z1 = -normalQuantile(studentCdf(-distance / one.se, one.df));
                return std::max(normalCdf((std::sqrt(0.5) * z1 + normalQuantile(rule.alpha2)) / std::sqrt(0.5)),
                                normalCdf((0.5 * z1 + normalQuantile(rule.alpha2)) / std::sqrt(0.75)));
            };
            const double lower = combination ? conditionalError(one.estimate - limits.lower) : rule.alpha2;
            const double upper = combination ? conditionalError(limits.upper - one.estimate) : rule.alpha2;
            const double target = 1 - (1 - rule.targetPower) / (combination ? 1 - scheme.interimPower(one) : 1);
            const int before = combination ? kN1 : 0;
            int n = 4;
            for (; before + n < 200; n += 2) {
                const double df = n - (combination ? 2 : 3);
                const Tost tost{limits, df, studentUpperQuantile(lower, df), studentUpperQuantile(upper, df)};
                if (tostPower(rule.powerMethod, tost, mean, std::sqrt(2 * variance / n)) >= target)
                    break;
            }
            QVERIFY2(scheme.totalAfter(one) == std::max(before + n, kN1 + 2),
                     qPrintable(
                         QString("%1 for %2: %3").arg(scheme.totalAfter(one)).arg(before + n).arg(drawn.text.c_str())));
        }
    }

    // Source: the definition. The scheme spares itself the power where the answer is plain.
    void poweredMeansThatThePowerReachesTheTarget() {
        RandomDesigns random(12);
        for (int trial = 0; trial < scaled(400); ++trial) {
            const RandomCase drawn = random.twoStage(false);
            auto [rule, subjects] = std::get<TwoStagePlan>(drawn.plan);
            if (!rule.reestimates())
                continue;
            rule.type = SchemeType::PowerFirst;
            rule.nominalAlpha = rule.alpha1;
            rule.futilityPeFirst = false;
            const TwoStageScheme scheme(rule, subjects);
            const double df = scheme.firstStage().total() - 2;
            for (int study = 0; study < 100; ++study) {
                const StageResult one{random.uniform(-0.3, 0.3), random.logUniform(0.001, 0.5),
                                      rule.welch() ? random.uniform(1, df) : df, 0.1};
                const double surplus = scheme.interimPower(one) - rule.targetPower;
                const Branch branch = scheme.interim(one).branch;
                QVERIFY2(std::abs(surplus) < 1e-5 ||
                             (surplus > 0) == (branch == Branch::PassPowered || branch == Branch::FailPowered),
                         drawn.text.c_str());
            }
        }
    }

    // Source: the power itself, at the interpolated threshold
    void thresholdsRiseWithTheSizeAndHaveThePower() {
        RandomDesigns random(13);
        for (int trial = 0; trial < scaled(200); ++trial) {
            const RandomCase drawn = random.twoStage(true);
            const TwoStageRule& rule = std::get<TwoStagePlan>(drawn.plan).rule;
            if (!rule.reestimates())
                continue;
            const PowerGoal goal{rule.alpha2, rule.limits.logarithmic(), std::log(*rule.assumedRatio), rule.targetPower,
                                 rule.powerMethod};
            const auto curve = standardErrorThresholds(goal);
            double previous = 0;
            for (int df = 1; df < 100'000; df += 1 + df / 8) {
                const double se = (*curve)(df);
                QVERIFY2(se * se * (df + 3) > previous, drawn.text.c_str());
                previous = se * se * (df + 3);
                const Tost tost = Tost::at(goal.alpha, goal.limits, df);
                QVERIFY2(tostPower(goal.method, tost, goal.mean, se * (1 - 1e-8)) > goal.target, drawn.text.c_str());
                QVERIFY2(tostPower(goal.method, tost, goal.mean, se * (1 + 1e-8)) < goal.target, drawn.text.c_str());
            }
        }
    }

    void limitsOnTheSize() {
        const auto total = [](const char* framework, int n1, double cv) {
            return TwoStageScheme(findFramework(framework)->rule, {n1}).totalAfter({0, 0, n1 - 2.0, varianceOfCv(cv)});
        };
        QCOMPARE(total("molins-b", 26, 0.1), 40);
        QCOMPARE(total("molins-b", 24, 0.9), 0);
        QCOMPARE(total("xu-e-low", 18, 0.9), 42);
        QCOMPARE(total("pocock", 20, 0.9), 40);
        QCOMPARE(total("add-on", 22, 0.9), 34);
    }
};

BEPLAN_TEST(SchemeTest);
#include "scheme_test.moc"
