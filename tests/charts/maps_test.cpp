#include "tests/charts/samples.h"
#include "tests/support/testing.h"
#include "ui/charts/colour_scale.h"
#include "ui/charts/contours.h"
#include "ui/charts/figure_drawing.h"
#include "ui/charts/print.h"

#include <QPainterPath>

#include <numbers>

using namespace beplan;
using namespace beplan::ui;

class MapsTest : public QObject {
    Q_OBJECT

    static Surface smoothed(const Surface& surface, double step) {
        return resampled(surface, subdivided(surface.xs, {surface.xs.front(), surface.xs.back()}, step),
                         subdivided(surface.ys, {surface.ys.front(), surface.ys.back()}, step));
    }

    /// A figure printed at a resolution at which cells do not end on whole pixels.
    struct Print {
        static constexpr double kDpi = 170;
        static constexpr QSizeF kSizeMm{160, 100};
        QImage image;
        PlotFrame frame;

        explicit Print(const Figure& figure)
            : image(imageOf(pictureOf(figure, kSizeMm), kDpi)),
              frame(FigureDrawing(figure, ChartStyle::print(), kSizeMm * kUnitsPerMm).plots().front().frame()) {}

        [[nodiscard]] QColor at(QPointF value) const {
            return image.pixelColor((frame.toScene(value) * kDpi / 96).toPoint());
        }
        [[nodiscard]] int mostBlue() const {
            const QRect inside =
                QTransform::fromScale(kDpi / 96, kDpi / 96).mapRect(frame.area()).toRect().adjusted(3, 3, -3, -3);
            int most = 0;
            for (int y = inside.top(); y <= inside.bottom(); ++y) {
                for (int x = inside.left(); x <= inside.right(); ++x)
                    most = std::max(most, qBlue(image.pixel(x, y)));
            }
            return most;
        }
    };

private slots:
    void contourOfAPlaneIsStraightOnAnUnevenGrid() {
        const Region region = regionsAbove(smoothed({{0, 1, 5}, {0, 2}, {0, 1, 5, 0, 1, 5}}, 0.3), {2}).front();
        QCOMPARE(region.outlines.size(), 1U);
        QCOMPARE(region.outlines[0].boundingRect(), QRectF(2, 0, 3, 2));
        for (const QPointF& point : region.contours[0])
            QVERIFY(std::isnan(point.x()) || std::abs(point.x() - 2) < 1e-12);
    }

    void contourOfAParaboloidIsACircle() {
        Surface bowl;
        for (int node = -5; node <= 5; ++node)
            bowl.xs.push_back(node);
        bowl.ys = bowl.xs;
        for (const double y : bowl.ys) {
            for (const double x : bowl.xs)
                bowl.values.push_back(-x * x - y * y);
        }
        const Region region = regionsAbove(smoothed(bowl, 0.1), {-12}).front();
        QCOMPARE(region.contours.size(), 1U);
        QVERIFY(region.contours[0].isClosed());
        // Straight lines between the nodes would miss by up to 0.07.
        for (const QPointF& point : region.contours[0])
            CHECK_NEAR(std::hypot(point.x(), point.y()), 2 * std::numbers::sqrt3, 0.025);
    }

    void contourPartsTheCellsAsTheirValuesDo() {
        Surface rough;
        for (int node = 0; node < 12; ++node)
            rough.xs.push_back(node);
        rough.ys = rough.xs;
        for (int node = 0; node < 144; ++node)
            rough.values.push_back(std::sin(1.0 * node * node));
        for (const double level : {-0.5, 0.1, 0.9}) {
            QPainterPath shape;
            const Region region = regionsAbove(smoothed(rough, 0.25), {level}).front();
            for (const QPolygonF& outline : region.outlines) {
                shape.addPolygon(outline);
                shape.closeSubpath();
            }
            for (int row = 1; row < 11; ++row) {
                for (int column = 1; column < 11; ++column)
                    QCOMPARE(shape.contains(QPointF(column, row + 1e-9)), rough.values[12 * row + column] > level);
            }
        }
    }

    void levelsAreRoundAndLeaveTheNominalOneToTheBorder() {
        HeatMap map = std::get<HeatMap>(samples::errorMap().plot);
        const std::vector<double> expected{0.025, 0.03, 0.035, 0.04, 0.045, 0.048};
        const std::vector<double> levels = contourLevelsOf(map);
        QCOMPARE(levels.size(), expected.size());
        for (std::size_t at = 0; at < levels.size(); ++at)
            CHECK_NEAR(levels[at], expected[at], 1e-12);
        map.levels = {0.04, 0.03};
        QCOMPARE(contourLevelsOf(map), (std::vector{0.03, 0.04}));
    }

    void ridgeIsVividAndNoiseIsNotShownAsInflation() {
        const ColourScale scale(std::get<HeatMap>(samples::errorMap().plot), ChartStyle::print());
        QCOMPARE(scale.colour(0.05009), scale.colour(0.05));
        QVERIFY(scale.colour(0.0502).red() > scale.colour(0.0502).green() + 100);
        QVERIFY(scale.colour(0.025).blue() > scale.colour(0.025).red() + 50);
        QVERIFY(scale.colour(0.0495).saturation() > 120);
        QVERIFY(scale.colour(0.0495) != scale.colour(0.0485));
    }

    void heatMapHasNoSeamsAndLeavesUnknownCellsBlank() {
        Figure figure = samples::errorMap();
        figure.markers.clear();
        auto& map = std::get<HeatMap>(figure.plot);
        map.border.reset();
        map.levels.emplace();
        QVERIFY(Print(figure).mostBlue() < 190); // the bluest colour of the scale has 184, white 255
        const Print partial(samples::sequentialMap());
        QCOMPARE(partial.at({31, 0.57}), QColor(Qt::white));
        QVERIFY(partial.at({55, 0.12}).saturation() > 50);
    }

    void categoryMapShowsWinnerMarginAndWhereTheyAreLevel() {
        using State = CategoryMap::State;
        CategoryMap map{.xs = {1, 2, 3, 4}, .ys = {1, 2, 3}, .categories = {{"", {0}}, {"", {1}}}, .levelBelow = 2};
        for (int row = 0; row < 2; ++row)
            map.cells.insert(map.cells.end(), {{State::Won, 0, 3, {}, 1},
                                               {State::Won, 0, 10, {}, 1},
                                               {State::Won, 1, 1, {}, 0},
                                               {State::Won, 1, 10, {}, 0}});
        const Print print({.plot = map});
        QVERIFY(print.at({2, 1.5}).blue() > print.at({2, 1.5}).red() + 100);
        QVERIFY(print.at({3.95, 1.5}).red() > print.at({3.95, 1.5}).blue() + 100);
        QVERIFY(print.at({1.05, 1.5}).lightness() > print.at({2, 1.5}).lightness() + 30);
        // Where the two are about equal, and where nothing is known yet, neither has its colour.
        QVERIFY(print.at({3, 1.5}).saturation() < 15);
        QVERIFY(print.at({2, 2.9}).saturation() < 15);
    }
};

BEPLAN_TEST(MapsTest);
#include "maps_test.moc"
