#include "tests/charts/samples.h"

#include "core/document/text.h"

#include <cmath>

namespace beplan::samples {
namespace {

const QString kAssumptions = "CV 30%, expected T/R ratio 95%, target power 80%, limits 80.00–125.00%, 24 subjects in "
                             "the first stage. Exact engine (quadrature), error below 0.0001.";

const QStringList kDesigns{"Modified Potvin B", "Adjusted ABEL, TRTR|RTRT", "Fixed 2×2 crossover", "Potvin C", "Maurer",
                           "RSABE, TRR|RTR|RRT"};

double bell(double x, double centre, double width) {
    return std::exp(-0.5 * std::pow((x - centre) / width, 2));
}

double falling(double x, double middle, double width) {
    return 1 / (1 + std::exp((x - middle) / width));
}

} // namespace

Figure powerCurves() {
    Curve overall{kDesigns[0], {0}};
    Curve first{kDesigns[0] + ", stage 1", {0}, CurveKind::Secondary};
    Curve scaled{kDesigns[1], {1}};
    Curve fixed{kDesigns[2], {2}};
    for (int percent = 10; percent <= 60; ++percent) {
        const double cv = percent / 100.0;
        overall.points.emplace_back(cv, 0.78 + 0.22 * falling(cv, 0.24, 0.04));
        first.points.emplace_back(cv, falling(cv, 0.285, 0.045));
        scaled.points.emplace_back(cv, 0.6 + 0.4 * falling(cv, 0.32, 0.08) + 0.15 * bell(cv, 0.45, 0.08));
        fixed.points.emplace_back(cv, falling(cv, 0.33, 0.06));
        if (percent % 5 == 0)
            overall.labels.push_back({overall.points.back(), Text::count(std::max(24, percent * percent / 25))});
    }
    return {"power",
            "Power against the within-subject CV",
            kAssumptions,
            {"Within-subject CV", AxisUnit::Percent},
            {"Power", AxisUnit::Percent, Interval{0, 1}},
            LinePlot{{overall, first, scaled, fixed}},
            {{Qt::Horizontal, 0.8, "Target 80%"}, {Qt::Vertical, 0.3, "CV 30%"}},
            {{overall.points[20], MarkerKind::Scenario, "82.0%", overall.style},
             {scaled.points[20], MarkerKind::Scenario, "85.1%", scaled.style},
             {fixed.points[20], MarkerKind::Scenario, "62.2%", fixed.style}}};
}

Figure histogram(int positions) {
    StackedPlot plot{{24},
                     {{"Passed at stage 1", Outcome::PassedStage1, {0.36}},
                      {"Failed at stage 1", Outcome::FailedStage1, {0.04}},
                      {"Stopped for futility", Outcome::Stopped, {0.02}},
                      {"Passed at stage 2", Outcome::PassedStage2, {0}},
                      {"Failed at stage 2", Outcome::FailedStage2, {0}}},
                     2};
    for (int at = 0; at < positions; ++at) {
        plot.positions.push_back(36 + 2 * at);
        const double share = at == 0 ? 0.12 : 0.05 * std::exp(-6.0 * at / positions);
        for (Layer& layer : plot.layers)
            layer.values.push_back(layer.outcome == Outcome::PassedStage2   ? 0.75 * share
                                   : layer.outcome == Outcome::FailedStage2 ? 0.25 * share
                                                                            : 0);
    }
    return {"sample-size",
            "Total sample size",
            kAssumptions,
            {"Total number of subjects", AxisUnit::Count},
            {"Share of studies", AxisUnit::Percent},
            plot,
            {{Qt::Vertical, 40, "Mean 40"}, {Qt::Vertical, 36, "Median 36"}, {Qt::Vertical, 24, "ABEL: 24", {{1}}}}};
}

Figure outcomeAreas() {
    StackedPlot plot{{},
                     {{"Passed at stage 1", Outcome::PassedStage1},
                      {"Passed at stage 2", Outcome::PassedStage2},
                      {"Failed at stage 2", Outcome::FailedStage2},
                      {"Stopped for futility", Outcome::Stopped}}};
    for (int percent = 80; percent <= 125; ++percent) {
        plot.positions.push_back(percent / 100.0);
        const double pass = 0.9 * bell(std::log(percent / 100.0), 0, 0.1);
        const std::vector<double> shares{0.55 * pass, 0.45 * pass, 0.6 * (1 - pass), 0.4 * (1 - pass)};
        for (std::size_t layer = 0; layer < shares.size(); ++layer)
            plot.layers[layer].values.push_back(shares[layer]);
    }
    return {"outcomes",
            "How studies end",
            kAssumptions,
            {"True T/R ratio", AxisUnit::Percent},
            {"Share of studies", AxisUnit::Percent},
            plot,
            {{Qt::Vertical, 0.95, "Expected 95%"}}};
}

Figure errorMap(double peak) {
    HeatMap map{.scale = {"Type I error"}, .centre = 0.05, .noise = 1e-4};
    for (int n = 12; n <= 60; n += 2)
        map.xs.push_back(n);
    for (int percent = 10; percent <= 60; ++percent) {
        const double cv = map.ys.emplace_back(percent / 100.0);
        for (const double n : map.xs)
            map.values.push_back(0.02 + (peak - 0.02) * bell(cv, 0.065 * std::sqrt(n), 0.11) * (1 - (n - 12) / 500));
    }
    map.border = {"Nominal level 0.05", map.values, 0.05 + map.noise};
    return {"type-1-error",
            "Type I error of modified Potvin B",
            kAssumptions,
            {"Subjects in stage 1", AxisUnit::Count},
            {"Within-subject CV", AxisUnit::Percent},
            map,
            {},
            {{{12, 0.23}, MarkerKind::Extreme, "Maximum " + Text::number(peak, 4)}, {{24, 0.3}, MarkerKind::Scenario}}};
}

Figure sequentialMap() {
    Figure figure = errorMap(0.9);
    figure.title = "Power, while the map fills in";
    figure.markers.erase(figure.markers.begin());
    auto& map = std::get<HeatMap>(figure.plot);
    map.centre.reset();
    map.scale = {"Power", AxisUnit::Percent};
    std::fill(map.values.begin() + 910, map.values.end(), std::nan(""));
    map.border = {"Target 80%", map.values, 0.8};
    return figure;
}

Figure scheme(int steps, bool evaluated) {
    const Flowchart::End pass{"yes (41.6%)", "Pass: bioequivalent", Outcome::PassedStage1};
    const Flowchart::End fail{"no (2.3%)", "Fail: not bioequivalent", Outcome::FailedStage1};
    Flowchart chart{{{"Stage 1: 24 subjects in a 2×2 crossover", false},
                     {"Is the power at stage 1 at least 80%, with α = 0.05, the observed CV and a T/R ratio of 95%?",
                      true,
                      "yes (43.9%)",
                      "Is the 90% CI within 80.00–125.00% (α = 0.05)?",
                      {pass, fail},
                      "no (56.1%)"}}};
    while (std::ssize(chart.steps) < steps - 2)
        chart.steps.push_back(
            {"Does the re-estimated total sample size, for 80% power with α = 0.0301 and the observed "
             "CV, exceed 150 subjects?",
             true,
             {},
             {},
             {{"yes (0.4%)", "Stop for futility", Outcome::Stopped}},
             "no (55.7%)"});
    chart.steps.push_back({"Stage 2: enrol the subjects needed for 80% power, at least 12", false});
    chart.steps.push_back({"Is the 93.98% CI from both stages within 80.00–125.00% (α = 0.0301)?",
                           true,
                           {},
                           {},
                           {{"yes (42.0%)", pass.text, Outcome::PassedStage2, evaluated},
                            {"no (13.7%)", fail.text, Outcome::FailedStage2}}});
    for (Flowchart::Step& step : chart.steps)
        step.taken = evaluated;
    return {.id = "scheme", .title = "Decision scheme", .caption = kAssumptions, .plot = chart};
}

Figure intervals() {
    return {"intervals",
            "Confidence intervals and acceptance limits",
            kAssumptions,
            {"T/R ratio", AxisUnit::Percent},
            {},
            IntervalPlot{{{"Cmax", 1.12, {0.98, 1.29}, {0.7462, 1.3402}}, {"AUC", 0.96, {0.89, 1.04}, {0.8, 1.25}}}},
            {{Qt::Vertical, 1}}};
}

Figure breakEven(int designs) {
    Figure figure{"break-even",
                  "What each design needs for 80% power",
                  kAssumptions,
                  {"Within-subject CV", AxisUnit::Percent},
                  {"Administrations", AxisUnit::Count}};
    figure.guides = {{Qt::Vertical, 0.3, "Assumed"}};
    LinePlot needs;
    Panel risks{.y = {"Type I error"}, .guides = {{Qt::Horizontal, 0.05, "Nominal 0.05"}}};
    for (int design = 0; design < designs; ++design) {
        Curve need{.name = kDesigns[design], .style = {design}, .stepped = design == 2};
        Curve risk{kDesigns[design], {design}};
        for (int percent = 10; percent <= 60; ++percent) {
            const double cv = percent / 100.0;
            const double scaled = 48 + 4 * design + 60 * (1 - falling(cv, 0.26, 0.03));
            const double size = design % 4 == 1 ? scaled : 24 + (700 + 70 * design) * cv * cv;
            const bool ended = design == 2 && percent > 45;
            need.points.emplace_back(cv, ended ? std::nan("") : need.stepped ? 12 * std::ceil(size / 12) : size);
            risk.points.emplace_back(cv,
                                     0.03 + (0.02 + 0.01 * (design % 4 == 1)) * bell(cv, 0.24 + 0.03 * design, 0.1));
            if (design == 0)
                risk.band.push_back(Interval{risk.points.back().y(), risk.points.back().y()}.shrunk(-0.002));
        }
        if (design % 3 == 0)
            need.shortfalls = {{0.48, 0.6}};

        needs.curves.push_back(need);
        risks.plot.curves.push_back(risk);
    }
    if (designs > 1)
        figure.markers = {{{0.3516, 110.5}, MarkerKind::Crossing, "ABEL from CV 35%"}};
    figure.plot = needs;
    figure.beneath = risks;
    return figure;
}

Figure winnerMap(int designs, bool whole) {
    CategoryMap map{.margin = {"Saving", AxisUnit::Percent}, .nobodyName = "No design reaches the power"};
    for (int design = 0; design < designs; ++design)
        map.categories.push_back({kDesigns[design], {design}});
    for (int percent = 10; percent <= 60; percent += 2)
        map.xs.push_back(percent / 100.0);
    for (int percent = 85; percent <= 100; ++percent) {
        const double ratio = map.ys.emplace_back(percent / 100.0);
        for (const double cv : map.xs) {
            const double place = designs * std::clamp((cv - 0.1 + 1.2 * (0.95 - ratio)) / 0.52, 0.0, 0.99);
            const bool nobody = ratio < 0.8 + 0.16 * cv;
            map.cells.push_back({nobody ? CategoryMap::State::Nobody : CategoryMap::State::Won,
                                 static_cast<std::size_t>(place), 0.8 * std::abs(std::remainder(place, 1.0))});
        }
    }
    if (!whole)
        std::fill(map.cells.begin() + 300, map.cells.end(), CategoryMap::Cell{});
    return {.id = "winner",
            .title = "Which design wins",
            .caption = kAssumptions,
            .x = {"Within-subject CV", AxisUnit::Percent},
            .y = {"True T/R ratio", AxisUnit::Percent},
            .plot = map,
            .markers = {{{0.3, 0.95}}}};
}

Figure zones() {
    ZoneMap map{
        {{kHostile, Outcome::PassedStage1, 0.8, {}, {{{0.1, 0.85}, {0.4, 1.0}, {0.1, 1.2}}}},
         {"Goes on", Outcome::FailedStage2, 0.3, "n2 ≤ 24", {{{0.4, 0.7}, {0.6, 0.7}, {0.6, 1.3}, {0.4, 1.3}}}}},
        {{{0.2, 1.0}, true, 24}, {{0.5, 0.8}, false, 48}},
        {{{0.1, 1.25}, {0.6, 1.25}}}};
    return {.id = "zones",
            .title = "Zones",
            .x = {"CV", AxisUnit::Percent},
            .y = {"Ratio", AxisUnit::Percent},
            .plot = map};
}

Figure family() {
    LinePlot plot;
    for (int n = 12; n <= 60; n += 12) {
        Curve& curve = plot.curves.emplace_back(Curve{.name = kDesigns[0], .member = "n1 = " + Text::count(n)});
        for (int percent = 10; percent <= 80; ++percent)
            curve.points.emplace_back(percent / 100.0, 0.03 + 0.02 * bell(percent / 100.0, 0.065 * std::sqrt(n), 0.1));
    }
    return {"family",
            "Type I error at five sizes",
            kAssumptions,
            {"Within-subject CV", AxisUnit::Percent},
            {"Type I error"},
            plot,
            {{Qt::Horizontal, 0.05, "Nominal 0.05"}}};
}

Figure subjectLines() {
    LinePlot plot;
    for (int subject = 1; subject <= 24; ++subject) {
        const double level = 100 + 35 * std::sin(7.0 * subject);
        plot.curves.push_back({"Subject " + Text::count(subject),
                               {0},
                               CurveKind::Individual,
                               {{0, level}, {1, level + 20 * std::cos(3.0 * subject)}}});
    }
    plot.curves.push_back({"Geometric mean", {1}, CurveKind::Main, {{0, 98}, {1, 95}}});
    return {"subjects", "Cmax of each subject", kAssumptions, {.categories = {"Reference", "Test"}}, {"Cmax"}, plot};
}

Figure forest() {
    Figure figure = intervals();
    figure.id = "forest";
    const double none = std::nan("");
    figure.plot = IntervalPlot{{{"Cmax, EMA", 1.12, {0.98, 1.29}, {0.7462, 1.3402}, "Pass", Outcome::PassedStage1},
                                {"Cmax, WHO", 1.12, {0.98, 1.29}, {0.8, 1.25}, "Fail", Outcome::FailedStage1},
                                {"AUC0–t", 0.96, {0.89, 1.04}, {0.8, 1.25}, "Pass", Outcome::PassedStage2},
                                {"AUC0–∞ (supportive)", 0.97, {0.9, 1.06}, {none, none}},
                                {"AUC0–t, point estimate", 0.96, {none, none}, {0.8, 1.25}, "Pass"}}};
    return figure;
}

std::vector<Figure> everyKind() {
    return {powerCurves(), histogram(),     outcomeAreas(), errorMap(),      sequentialMap(), scheme(),
            intervals(),   histogram(2000), errorMap(0.15), scheme(8, true), breakEven(),     winnerMap(),
            zones(),       family(),        subjectLines(), forest()};
}

Table overview() {
    return {"Comparison of the designs",
            {"", kDesigns[0], kDesigns[1], kHostile},
            {{{"Power"}, {"83.9%", 83.86, true, "Exact <i>engine</i>"}, {"81.2%", 81.2}, {"80.0%", 80}},
             {{"Worst type I error over all CVs and sample sizes"}, {"0.0499", 0.0499}, {"0.0500", 0.05}, {"–"}},
             {{kHostile}, {"-1.5", -1.5}, {"24 / 36 / 70"}, {"40", 40}}}};
}

Table longTable(int rows) {
    Table table{"Power by sample size", {"Subjects", "Chance of passing", "Remark"}};
    for (int row = 0; row < rows; ++row) {
        const double power = 1 - std::exp(-(row + 1) / 20.0);
        table.rows.push_back({{Text::count(12 + row), 12.0 + row}, {Text::percent(power, 1), 100 * power}, {"exact"}});
    }
    return table;
}

Report report() {
    Report sample{"Planning of a bioequivalence study", "BEplan 1.0.0, 1 March 2025", QLocale("en_GB")};
    sample.blocks = {
        Heading{"Verdict"},
        Paragraph{(kAssumptions + u' ').repeated(3)},
        Paragraph{"The type I error exceeds 0.05. " + kAssumptions, ParagraphKind::Warning},
        BulletList{{kHostile, kAssumptions}},
        overview(),
        Heading{kHostile, 2},
        Paragraph{"library(Power2Stage)\npower.tsd(method = \"B\", n1 = 24, CV = 0.3)", ParagraphKind::Code},
        Paragraph{kAssumptions, ParagraphKind::Note},
        longTable(70),
        Heading{"Results"}};
    for (const Figure& figure : everyKind())
        sample.blocks.emplace_back(figure);
    for (int rows = 3; rows < 7; ++rows)
        sample.blocks.insert(sample.blocks.end(), {Heading{"Sensitivity", 2}, longTable(rows)});
    return sample;
}

Report summary() {
    Figure power = powerCurves();
    Figure cost = breakEven();
    Figure risk = lowerFigureOf(cost);
    cost.beneath.reset();
    std::erase_if(std::get<LinePlot>(power.plot).curves,
                  [](const Curve& curve) { return curve.kind != CurveKind::Main; });
    power.title = "Power";
    cost.title = "Administrations";
    risk.title = "Type I error";
    return {"Summary",
            "BEplan 1.0.0, 1 March 2025",
            QLocale("en_GB"),
            {Paragraph{talk().slides[1].sentence, ParagraphKind::Lead}, overview(), FigureRow{{breakEven()}, 95},
             FigureRow{{power, cost, risk}}, Paragraph{kAssumptions, ParagraphKind::Note}}};
}

SlideDeck talk() {
    return {"Two stages or ABEL?",
            {{"Two stages or ABEL?", {}, kHostile},
             {"From a CV of 35% on, adjusted ABEL needs fewer administrations than modified Potvin B.", breakEven(),
              kAssumptions},
             {"Two stages win at your scenario.", winnerMap()},
             {"Four studies in ten end after the first stage.", histogram()},
             {"The type I error exceeds 0.05 only with small first stages.", errorMap()}}};
}

} // namespace beplan::samples
