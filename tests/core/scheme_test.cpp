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
            const TwoStageScheme scheme(forObservedData(publishedPlan("maurer", n1)));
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
            Plan plan = drawn.plan;
            if (!plan.staging->reestimates())
                continue;
            constexpr int kN1 = 4;
            const bool combination = plan.staging->combines();
            plan.layout = {};
            plan.staging->dropout1 = 0;
            plan.staging->n2 = {SecondStageSize::Kind::Count, combination ? 4 : 2};
            plan.staging->cap = 200;
            plan.staging->stopAbove.reset();
            const TwoStageScheme scheme(withSubjects(plan, {kN1}));
            const double variance = varianceOfCv(random.logUniform(0.02, 0.6));
            const StageResult one{random.uniform(-0.25, 0.25), std::sqrt(2 * variance / kN1), kN1 - 2, variance};
            const Interval limits = plan.rule.limits.logarithmic();
            double mean = plan.staging->assumedRatio ? std::log(*plan.staging->assumedRatio) : one.estimate;
            mean = combination ? std::copysign(mean, one.estimate) : mean;
            if (!limits.contains(mean) || (combination && scheme.interim(one).branch != Branch::Continue))
                continue;
            const auto conditionalError = [&](double distance) {
                const double z1 = -normalQuantile(studentCdf(-distance / one.se, one.df));
                return std::max(normalCdf((std::sqrt(0.5) * z1 + normalQuantile(plan.alpha)) / std::sqrt(0.5)),
                                normalCdf((0.5 * z1 + normalQuantile(plan.alpha)) / std::sqrt(0.75)));
            };
            const double lower = combination ? conditionalError(one.estimate - limits.lower) : plan.alpha;
            const double upper = combination ? conditionalError(limits.upper - one.estimate) : plan.alpha;
            const double target =
                1 - (1 - plan.staging->targetPower) / (combination ? 1 - scheme.interimPower(one) : 1);
            const int before = combination ? kN1 : 0;
            int n = 4;
            for (; before + n < 200; n += 2) {
                const double df = n - (combination ? 2 : 3);
                const Tost tost{limits, df, studentUpperQuantile(lower, df), studentUpperQuantile(upper, df)};
                if (tostPower(plan.staging->powerMethod, tost, mean, std::sqrt(2 * variance / n)) >= target)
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
            Plan plan = drawn.plan;
            if (!plan.staging->reestimates())
                continue;
            plan.staging->order = InterimOrder::PowerFirst;
            plan.nominalAlpha = plan.staging->alpha1;
            plan.staging->futilityPeFirst = false;
            const TwoStageScheme scheme(plan);
            const double df = scheme.firstStage().total() - 2;
            for (int study = 0; study < 100; ++study) {
                const StageResult one{random.uniform(-0.3, 0.3), random.logUniform(0.001, 0.5),
                                      plan.welch() ? random.uniform(1, df) : df, 0.1};
                const double surplus = scheme.interimPower(one) - plan.staging->targetPower;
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
            if (!drawn.plan.staging->reestimates())
                continue;
            const PowerGoal goal{drawn.plan.alpha, drawn.plan.rule.limits.logarithmic(),
                                 std::log(*drawn.plan.staging->assumedRatio), drawn.plan.staging->targetPower,
                                 drawn.plan.staging->powerMethod};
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
            return TwoStageScheme(publishedPlan(framework, n1)).totalAfter({0, 0, n1 - 2.0, varianceOfCv(cv)});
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
