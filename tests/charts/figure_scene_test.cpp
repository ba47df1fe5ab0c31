#include "core/document/text.h"
#include "tests/charts/samples.h"
#include "tests/support/testing.h"
#include "ui/charts/figure_scene.h"
#include "ui/charts/print.h"

#include <QChart>
#include <QLineSeries>

using namespace beplan;
using namespace beplan::ui;

class FigureSceneTest : public QObject {
    Q_OBJECT

    static QChart* chartIn(const FigureScene& scene) {
        return qobject_cast<QChart*>(scene.items().last()->topLevelWidget());
    }

    static QImage imageAt96Dpi(const Figure& figure) { return imageOf(pictureOf(figure, {40, 40}), 96); }

private slots:
    void labelsStayInsideAndApart() {
        for (const QSizeF size : {QSizeF(900, 560), QSizeF(420, 380)}) {
            for (const Figure& figure : samples::everyKind()) {
                const FigureDrawing drawing(figure, ChartStyle::print(), size);
                const PlotDrawing& plot = drawing.plots().front();
                const auto& labels = plot.annotations().labels();
                QVERIFY(std::ssize(labels) >= std::ranges::count_if(figure.guides, &QString::size, &Guide::label));
                for (const auto& label : labels) {
                    QVERIFY2(plot.frame().area().contains(label.box), qPrintable(figure.id));
                    for (const auto& other : labels)
                        QVERIFY2(&label == &other || !label.box.intersects(other.box), qPrintable(figure.id));
                }
            }
        }
    }

    void guideLabelsKeepOffTheBars() {
        StackedPlot bars{.layers = {{}}, .barWidth = 1.6};
        for (int total = 20; total <= 60; total += 2) {
            bars.positions.push_back(total);
            bars.layers[0].values.push_back(0.1);
        }
        const Figure figure{.plot = bars,
                            .guides = {{Qt::Vertical, 40, "Fixed 2×2 crossover"},
                                       {Qt::Vertical, 40, "ABEL"},
                                       {Qt::Vertical, 41, "Mean"}}};
        const FigureDrawing drawing(figure, ChartStyle::print(), {600, 400});
        const PlotDrawing& plot = drawing.plots().front();
        QCOMPARE(plot.annotations().labels().size(), 3U);
        for (const auto& label : plot.annotations().labels())
            QVERIFY(label.box.bottom() <= plot.frame().toY(0.1));
    }

    void panelsShareTheirAbscissae() {
        const FigureDrawing drawing(samples::breakEven(), ChartStyle::print(), {700, 500});
        QCOMPARE(drawing.plots().size(), 2U);
        const PlotFrame& upper = drawing.plots()[0].frame();
        const PlotFrame& lower = drawing.plots()[1].frame();
        QCOMPARE(upper.toX(0.15), lower.toX(0.15));
        QCOMPARE(upper.toX(0.55), lower.toX(0.55));
        QVERIFY(upper.area().bottom() < lower.area().top());
        QVERIFY(!drawing.legend().boxOf("Below the target power").isNull());
        QVERIFY(!drawing.legend().boxOf("Simulation error").isNull());
    }

    void shortfallsAndStepsShapeTheLine() {
        const Curve curve{.points = {{0, 1}, {2, 3}, {4, 3}}, .shortfalls = {{3, kInfinity}}, .stepped = true};
        const FigureDrawing drawing({.plot = LinePlot{{curve}}}, ChartStyle::print(), {600, 400});
        const PlotDrawing& plot = drawing.plots().front();
        QCOMPARE(plot.strokes().size(), 2U);
        QCOMPARE(plot.strokes()[0].line[1], plot.frame().toScene({2, 1}));
        QCOMPARE(plot.strokes()[1].line.first(), plot.frame().toScene({3, 3}));
        QVERIFY(plot.strokes()[1].pen.widthF() < plot.strokes()[0].pen.widthF());
    }

    void eachMemberOfAFamilyHasItsShadeAndLabel() {
        const FigureDrawing drawing(samples::family(), ChartStyle::print(), {600, 400});
        const PlotDrawing& plot = drawing.plots().front();
        QSet<QRgb> shades;
        for (const Stroke& stroke : plot.strokes())
            shades << stroke.pen.color().rgb();
        QCOMPARE(shades.size(), 5);
        QCOMPARE(plot.annotations().labels().size(), 6U); // with the guide's
    }

    void tablesHoldTheNumbersOfEveryKind() {
        const auto cellOf = [](const Table& table, std::size_t row, const QString& column) {
            return table.rows.at(row).at(table.header.indexOf(column)).text;
        };
        const Table panels = tableOf(samples::breakEven());
        QCOMPARE(cellOf(panels, 0, "Administrations: Modified Potvin B"), "31");
        QCOMPARE(cellOf(panels, 14, "Type I error: Modified Potvin B: upper bound"), "0.0520");
        QCOMPARE(cellOf(panels, 37, "Administrations: Modified Potvin B: remark"), "");
        QCOMPARE(cellOf(panels, 38, "Administrations: Modified Potvin B: remark"), "Below the target power");
        QVERIFY(tableOf(samples::family()).header.contains("Modified Potvin B, n1 = 36"));
        QCOMPARE(cellOf(tableOf(samples::subjectLines()), 24, "Test"), "95.0000");
        QCOMPARE(cellOf(tableOf(samples::forest()), 1, "Verdict"), "Fail");
        const Table winners = tableOf(samples::winnerMap());
        QCOMPARE(cellOf(winners, 15, "Winner"), "Modified Potvin B");
        QCOMPARE(cellOf(winners, 25 * 16, "Winner"), "No design reaches the power");
    }

    void chartAndFrameAgreeAfterReuse() {
        FigureScene scene;
        double width = 500;
        for (const Figure& figure : samples::everyKind()) {
            scene.setFigure(figure, ChartStyle::print(), {width += 37, 400});
            QCoreApplication::processEvents();
            for (const PlotDrawing& plot : scene.drawing().plots()) {
                QVERIFY2(std::ranges::any_of(scene.items(),
                                             [&](QGraphicsItem* item) {
                                                 const auto* chart = qobject_cast<QChart*>(item->toGraphicsObject());
                                                 return chart != nullptr && chart->isVisible() &&
                                                        chart->plotArea().translated(chart->pos()) ==
                                                            plot.frame().area();
                                             }),
                         qPrintable(figure.id));
            }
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

    void spikeSurvivesAmongThousandsOfBars() {
        Figure figure = samples::histogram(2000);
        figure.guides.clear();
        const QImage image = imageOf(pictureOf(figure, {160, 100}), 192);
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
            CategoryMap{},
            CategoryMap{.xs = {1, 2}, .ys = {1}, .cells = {{CategoryMap::State::Won, 3, nan}}},
            LinePlot{{{.points = {{1, nan}}, .band = {{}, {}}, .shortfalls = {{nan, nan}}, .member = "b"}}},
            Flowchart{},
            Flowchart{{Flowchart::Step{}}},
            IntervalPlot{},
            IntervalPlot{{{.estimate = nan}}}};
        for (const auto& plot : plots) {
            const Figure figure{
                .plot = plot, .guides = {{.position = nan}}, .markers = {{{nan, 1}, MarkerKind::Extreme}}};
            // Without a title, any ink is the plot's own: its axes, or the boxes of a scheme.
            const QImage drawn = imageAt96Dpi(figure);
            QImage blank = drawn.copy();
            blank.fill(Qt::white);
            const auto* scheme = std::get_if<Flowchart>(&plot);
            QCOMPARE(drawn == blank, scheme != nullptr && scheme->steps.empty());
            const Table table = tableOf(figure);
            for (const std::vector<Cell>& row : table.rows)
                QCOMPARE(std::ssize(row), table.header.size());
        }
    }
};

BEPLAN_TEST(FigureSceneTest);
#include "figure_scene_test.moc"
