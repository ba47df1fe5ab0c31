#include "core/document/text.h"
#include "tests/charts/samples.h"
#include "tests/support/testing.h"
#include "ui/charts/colour_scale.h"
#include "ui/charts/figure_scene.h"
#include "ui/charts/geometry.h"
#include "ui/charts/print.h"

#include <QChart>
#include <QLineSeries>

using namespace beplan;
using namespace beplan::ui;

class FigureSceneTest : public QObject {
    Q_OBJECT

    static QChart* chartIn(const FigureScene& scene) {
        return qobject_cast<QChart*>(scene.items().first()->topLevelWidget());
    }

private slots:
    void labelsStayInsideAndApart() {
        FigureScene scene;
        for (const QSizeF size : {QSizeF(900, 560), QSizeF(340, 280)}) {
            for (const Figure& figure : samples::everyKind()) {
                scene.setFigure(figure, ChartStyle::print(), size);
                const auto& labels = scene.annotations().labels();
                QVERIFY(std::ssize(labels) >= std::ranges::count_if(figure.guides, &QString::size, &Guide::label));
                for (const auto& label : labels) {
                    QVERIFY2(scene.frame().area().contains(label.box), qPrintable(figure.id));
                    for (const auto& other : labels)
                        QVERIFY2(&label == &other || !label.box.intersects(other.box), qPrintable(figure.id));
                }
            }
        }
    }

    void chartAndFrameAgreeAfterReuse() {
        FigureScene scene;
        double width = 500;
        for (const Figure& figure : samples::everyKind()) {
            scene.setFigure(figure, ChartStyle::print(), {width += 37, 400});
            QCoreApplication::processEvents();
            QCOMPARE(chartIn(scene)->plotArea().translated(chartIn(scene)->pos()), scene.frame().area());
        }
    }

    void curvesAreClippedAndBrokenAtGaps() {
        const Curve curve{.points = {{0, 0}, {1, 1}, {2, std::nan("")}, {3, 1}, {4, 3}}};
        FigureScene scene;
        scene.setFigure({.y = {.range = Interval{0, 2}}, .plot = LinePlot{{curve}}}, ChartStyle::print(), {600, 400});
        QCOMPARE(chartIn(scene)->series().size(), 2);
        const QPointF end = qobject_cast<QLineSeries*>(chartIn(scene)->series().last())->points().last();
        CHECK_NEAR(end.x(), 3.5, 1e-9);
        CHECK_NEAR(end.y(), 2, 1e-9);
    }

    void ticksAreRoundAndInTheLocale() {
        const AxisScale scale = AxisScale::over({0.013, 0.052}, AxisUnit::Number, 5);
        QCOMPARE(scale.ticks().size(), 4U);
        const LanguageScope german(QLocale("de_DE"), nullptr);
        QCOMPARE(scale.label(scale.ticks().front()), "0,02");
        QCOMPARE(AxisScale::over({23, 25}, AxisUnit::Count, 10).step, 1.0);
    }

    void contourIsInterpolatedOnAnUnevenGrid() {
        const auto lines = contourLines({0, 1, 5}, {0, 2}, {0, 1, 5, 0, 1, 5}, 2);
        QCOMPARE(lines, std::vector{QLineF(2, 0, 2, 2)});
        QVERIFY(contourLines({0, 1}, {0, 1}, {0, 3, 0, std::nan("")}, 2).empty());
    }

    void noiseIsNotShownAsInflation() {
        const ColourScale scale(std::get<HeatMap>(samples::errorMap().plot), ChartStyle::print());
        QCOMPARE(scale.colour(0.05009), scale.colour(0.05));
        QVERIFY(scale.colour(0.0502).red() > scale.colour(0.0502).blue() + 50);
        QVERIFY(scale.colour(0.03).blue() > scale.colour(0.03).red() + 50);
    }

    void spikeSurvivesAmongThousandsOfBars() {
        Figure figure = samples::histogram(2000);
        figure.guides.clear();
        const QImage image = printedImage(figure, {160, 100}, 192);
        int longest = 0;
        for (int x = 0; x < image.width(); ++x) {
            int count = 0;
            for (int y = 0; y < image.height(); ++y)
                count += image.pixelColor(x, y) == ChartStyle::print().colour(Outcome::PassedStage1) ? 1 : 0;
            longest = std::max(longest, count);
        }
        QVERIFY(longest > image.height() / 3);
    }

    void degenerateFiguresAreDrawn() {
        const double nan = std::nan("");
        const std::vector<decltype(Figure::plot)> plots{
            LinePlot{},
            LinePlot{{{.points = {{1, nan}, {nan, nan}}}, {.points = {{3, 3}}}}},
            StackedPlot{},
            StackedPlot{{1, 2}, {{.values = {nan}}}, 1},
            StackedPlot{{1}, {{.values = {1}}}},
            HeatMap{},
            HeatMap{.xs = {1}, .ys = {1, 2}, .values = {nan, nan}, .centre = 0.05, .border = HeatMap::Border{}},
            Flowchart{},
            Flowchart{{Flowchart::Step{}}},
            IntervalPlot{},
            IntervalPlot{{{.estimate = nan}}}};
        for (const auto& plot : plots) {
            const Figure figure{.title = "Title", .plot = plot, .guides = {{.position = nan}}, .markers = {{{nan, 1}}}};
            QImage blank = printedImage(figure, {40, 40}, 96);
            const QImage drawn = blank.copy();
            blank.fill(Qt::white);
            QVERIFY(drawn != blank);
            const Table table = tableOf(figure);
            for (const std::vector<Cell>& row : table.rows)
                QCOMPARE(std::ssize(row), table.header.size());
        }
    }
};

BEPLAN_TEST(FigureSceneTest);
#include "figure_scene_test.moc"
