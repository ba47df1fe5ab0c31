#include "core/document/formula.h"
#include "core/reports/glance.h"
#include "tests/support/testing.h"

#include <boost/math/distributions/students_t.hpp>

using namespace beplan;

class DecisionPlaneTest : public QObject {
    Q_OBJECT

    static StudyResult resultOf(const char* method, int subjects, const Scenario& scenario) {
        Study study{.metrics = {{MetricKind::Cmax, scenario}}};
        addDesign(study, {.design = withSubjects(designForMethod(method), {subjects})});
        return assess(study);
    }

    static ZoneMap planeOf(const StudyResult& result) {
        return std::get<ZoneMap>(figureIfAny(result, {"decision-plane"}).value().plot);
    }

    static double quantile(double alpha, double df) {
        return boost::math::quantile(boost::math::students_t(df), 1 - alpha);
    }

private slots:
    // Source: the EMA's rule, written out for TRTR|RTRT with 24 subjects
    void aSingleStagePassesWithinItsWideningLimits() {
        const ZoneMap plane = planeOf(resultOf("abel", 24, {0.35, 0.95}));
        for (const double cv : {0.15, 0.28, 0.34, 0.45, 0.58}) {
            const double sd = std::sqrt(std::log1p(cv * cv));
            const double limit = cv <= 0.3 ? std::log(1.25) : 0.76 * std::min(sd, std::sqrt(std::log(1.25)));
            const double edge = std::min(std::log(1.25), limit - quantile(0.05, 68) * sd / std::sqrt(24));
            for (const double side : {-1, 1}) {
                QCOMPARE(plane.zoneAt({cv, std::exp(side * (edge - 0.002))})->name, "Passes");
                QCOMPARE(plane.zoneAt({cv, std::exp(side * (edge + 0.002))})->name, "Fails");
            }
        }
    }

    // Source: Potvin et al. (2008), example 2: with 12 subjects, s² 0.032634 and an estimate of 0.08396, N is 20
    void potvinsExampleGoesOnWithItsSecondStage() {
        const ZoneMap plane = planeOf(resultOf("potvin-b", 12, {0.20, 0.95}));
        const ZoneMap::Zone* zone = plane.zoneAt({cvOfVariance(0.032634), std::exp(0.08396)});
        QCOMPARE(zone->name, "Goes on to stage 2");
        QCOMPARE(zone->label, "n2\u00a0≤\u00a012");
        QCOMPARE(plane.zoneAt({0.10, 1.0})->name, "Passes at stage 1");
        QCOMPARE(plane.zoneAt({0.10, 1.24})->name, "Fails at stage 1");
    }

    // Source: the simulator, whose studies know nothing of the zones, and the exact engine
    void theDotsLieInTheZonesOfTheirFates() {
        for (const char* method : {"xu-e-low", "maurer", "two-stage-abel", "karalis"}) {
            const StudyResult result = resultOf(method, 18, {0.28, 0.93});
            const ZoneMap plane = planeOf(result);
            int astray = 0;
            for (const ZoneMap::Dot& dot : plane.dots)
                if (const ZoneMap::Zone* zone = plane.zoneAt(dot.at))
                    astray += static_cast<int>(zone->name.startsWith("Goes on") != (dot.subjects > 18) ||
                                               (dot.subjects == 18 && dot.passed != zone->name.startsWith("Passes")));
            QVERIFY2(astray <= 2, method);
            const double passed =
                static_cast<double>(std::ranges::count(plane.dots, true, &ZoneMap::Dot::passed)) / 500;
            CHECK_NEAR(passed, result.designs[0].power().value, 4 * std::sqrt(0.25 / 500));
        }
    }

    void onlySymbolsGetSubscripts() {
        QStringList lowered;
        QString whole;
        const QString text = "If s²wR and CVwT of AUC0-t in stage n1 (α2; column2, Dawn1) hold";
        for (const auto& [part, subscript] : runsOf(text)) {
            whole += part;
            if (subscript)
                lowered += part;
        }
        QCOMPARE(whole, text);
        QCOMPARE(lowered, QStringList({"wR", "wT", "1", "2"}));
    }
};

BEPLAN_TEST(DecisionPlaneTest);
#include "decision_plane_test.moc"
