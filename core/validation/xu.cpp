// Xu et al. 2015. It states standard errors of up to 0.002 for a power, which is that of 40,000 simulated studies.
#include "core/search/design_cost.h"
#include "core/validation/sheet.h"

namespace beplan::validation {
namespace {

constexpr double kXuRuns = 4e4;
constexpr const char* kCapIgnored = "The printed value ignores the cap of 42.";

Plan xuPlan(const std::string& method) {
    return publishedPlan(method, method.ends_with("low") ? 18 : 48);
}

DesignCost costOver(const Sheet& sheet, const Plan& plan, Interval cvs) {
    return designCost(plan, {plan, costGrid(cvs)}, {}, sheet.control());
}

/// Power2Stage's call for one of the plans, open for more arguments.
std::string openCall(const Plan& plan) {
    const Staging& staging = *plan.staging;
    std::string call = std::string("Power2Stage::power.tsd") + (staging.futilityCi ? ".fC" : "") + "(method=\"" +
                       (staging.powerFirst() ? 'C' : 'B') + "\", alpha=c(" + rNumber(staging.alpha1) + ", " +
                       rNumber(plan.alpha) + "), n1=" + rNumber(plan.subjects.total) + ", pmethod=\"shifted\"";
    if (staging.futilityCi)
        call += ", fClower=" + rNumber(*staging.futilityCi) + ", max.n=" + rNumber(*staging.cap);
    return call;
}

std::string callFor(const Plan& plan, const Scenario& scenario, const char* result) {
    return openCall(plan) + ", CV=" + rNumber(scenario.cv) + ", theta0=" + rNumber(scenario.ratio) + ", nsims=2e5)$" +
           result;
}

Independent simulatedPass(double value, const Plan& plan, const Scenario& scenario) {
    return {value, simulationNoise(value, 2e5, 0), callFor(plan, scenario, "pBE")};
}

/// The mean of N over the paper's ratios and CVs, less that of its one-stage sizes.
Independent simulatedDifference(double value, const Plan& plan, bool high) {
    return {value, 0.15,
            std::string("{set.seed(1); mean(outer(seq(0.7, 1, 0.05), ") +
                (high ? "seq(0.3, 0.55, 0.05)" : "seq(0.1, 0.3, 0.05)") + ", Vectorize(function(r, cv) " +
                openCall(plan) + ", CV=cv, theta0=r, nsims=1e4, setseed=FALSE)$nmean))) - mean(" +
                (high ? "c(39, 52, 66, 81, 98, 116))}" : "c(7, 12, 19, 28, 39))}")};
}

void xuTable1(Sheet& sheet) {
    sheet.cite("Xu et al. 2015, Table 1");
    constexpr std::array kFixedSizes{7, 12, 19, 28, 39, 52, 66, 81, 98, 116};
    const CostBasis basis(publishedPlan("potvin-b", 24), costGrid({0.10, 0.55}));
    for (std::size_t cv = 0; cv < kFixedSizes.size(); ++cv)
        sheet.compare("size of the one-stage design, CV " + percentText(basis.cvs()[cv]), kFixedSizes[cv],
                      basis.fixedSizes()[cv], 0);
    for (const std::string method : {"xu-e-high", "xu-f-high"}) {
        const DesignCost cost = costOver(sheet, xuPlan(method), {0.30, 0.55});
        sheet.compare(method + ": largest type I error", 0.050, cost.typeOneErrors[cost.worstError()].value, 1e-3);
        sheet.compare(method + ": least power", 0.80, cost.powers[cost.leastPower()].value, 5e-3,
                      "It rounds to 0.80 but lies just below.");
        if (method == "xu-e-high")
            sheet.compare(method + ": average difference in size", -6.1, cost.nDifference, 0.1);
        else
            sheet.dispute(method + ": average difference in size", -6.7, cost.nDifference, 0.1,
                          simulatedDifference(-6.53, xuPlan(method), true),
                          "The table's differences by CV begin with 8.4, less than n1 allows (48 − 39).");
    }
    for (const auto& [method, independent] : {std::pair{"xu-e-low", 0.755195}, {"xu-f-low", 0.752235}}) {
        Plan plan = xuPlan(method);
        sheet.dispute(std::string(method) + ": least power", 0.80, sheet.at(plan, {}).pass(),
                      simulationNoise(0.80, kXuRuns, 0.01), simulatedPass(independent, plan, {}), kCapIgnored);
        plan.staging->cap.reset();
        sheet.compare(std::string(method) + " without its cap: least power", 0.80, sheet.at(plan, {}).pass(),
                      simulationNoise(0.80, kXuRuns, 0.01));
    }
    sheet.compare("xu-f-low, CV 25%: type I error", 0.050, sheet.typeOneError(xuPlan("xu-f-low"), 0.25), 1e-3,
                  "The type I error lies above 0.05, by less than the paper's simulations can show.");
}

void xuTable2(Sheet& sheet) {
    struct Cell {
        double mean;
        std::array<int, 3> sizes; ///< 5th, 50th and 95th percentile
        double percent;           ///< with a second stage
        double independentMean = 0;
        double independentPercent = 0;
    };
    struct Row {
        const char* range;
        double cv;
        std::array<Cell, 4> cells; ///< E and F at a ratio of 0.80, then at 0.95
    };
    // clang-format off
    constexpr std::array<Row, 11> kRows{{
        {"low", 0.10, {{{18, {18, 18, 18}, 0}, {18, {18, 18, 18}, 0}, {18, {18, 18, 18}, 0}, {18, {18, 18, 18}, 0}}}},
        {"low", 0.15, {{{18, {18, 18, 18}, 0.9, 0, 1.6245}, {18, {18, 18, 18}, 0.5},
                        {18.1, {18, 18, 18}, 2.4}, {18.1, {18, 18, 18}, 1.3}}}},
        {"low", 0.20, {{{19.3, {18, 18, 28}, 13.7, 19.702, 18.9135}, {19.3, {18, 18, 28}, 12.7},
                        {20.3, {18, 18, 32}, 24.1, 0, 25.473}, {20.3, {18, 18, 32}, 21.8}}}},
        {"low", 0.25, {{{23.8, {18, 18, 42}, 31.4, 24.183, 38.38}, {24.0, {18, 18, 42}, 32.0, 23.405},
                        {28.1, {18, 24, 42}, 54.2, 27.213, 56.037}, {28.2, {18, 24, 42}, 53.7, 27.054}}}},
        {"low", 0.30, {{{31.7, {18, 18, 42}, 44.9, 28.858, 51.5405}, {32.1, {18, 18, 42}, 46.3, 27.891},
                        {40.7, {18, 42, 42}, 75.8, 34.486, 77.99}, {41.0, {18, 42, 42}, 76.9, 34.281}}}},
        {"high", 0.30, {{{48.5, {48, 48, 52}, 6.5, 0, 7.0965}, {48.4, {48, 48, 48}, 2.8},
                         {48.6, {48, 48, 52}, 7.6}, {48.5, {48, 48, 48}, 3.6}}}},
        {"high", 0.35, {{{52, {48, 48, 72}, 24.8}, {51.6, {48, 48, 72}, 18.1},
                         {52.7, {48, 48, 74}, 28.2}, {52.5, {48, 48, 74}, 22.8}}}},
        {"high", 0.40, {{{59.3, {48, 48, 94}, 37.1}, {58.6, {48, 48, 94}, 33.4},
                         {62.2, {48, 48, 98}, 46.2}, {62.2, {48, 48, 98}, 44.0}}}},
        {"high", 0.45, {{{69.4, {48, 48, 118}, 45.3}, {68.6, {48, 48, 118}, 42.8},
                         {77.6, {48, 80, 124}, 61.3}, {77.8, {48, 80, 124}, 60.5}}}},
        {"high", 0.50, {{{82.1, {48, 76, 144}, 51.4}, {81.4, {48, 48, 146}, 49.4},
                         {97.7, {48, 104, 150}, 74.3}, {98.1, {48, 104, 152}, 73.6}}}},
        {"high", 0.55, {{{96.6, {48, 104, 172}, 56.4, 0, 57.3715}, {96.4, {48, 102, 172}, 55.3},
                         {121.3, {48, 128, 176}, 85.2}, {121.3, {48, 128, 180}, 84.3}}}}}};
    // clang-format on
    const std::string otherBound = "The printed values of method E fit a stricter futility bound than Table 1's.";
    sheet.cite("Xu et al. 2015, Table 2");
    for (const Row& row : kRows)
        for (std::size_t column = 0; column < row.cells.size(); ++column) {
            const Cell& cell = row.cells[column];
            const std::string method = std::string(column % 2 == 0 ? "xu-e-" : "xu-f-") + row.range;
            const double ratio = column < 2 ? 0.80 : 0.95;
            const Plan plan = xuPlan(method);
            const Characteristics found = sheet.at(plan, {row.cv, ratio});
            const std::string where = method + ", CV " + percentText(row.cv) + ", ratio " + percentText(ratio) + ": ";
            const auto call = [&](const char* result) { return callFor(plan, {row.cv, ratio}, result); };
            const double meanNoise = 0.05 + 0.01 * cell.mean;
            if (cell.independentMean > 0)
                sheet.dispute(where + "mean of N", cell.mean, found.meanN(), meanNoise,
                              {cell.independentMean, 0.1, call("nmean")},
                              found.meanN() > cell.mean ? otherBound : kCapIgnored);
            else
                sheet.compare(where + "mean of N", cell.mean, found.meanN(), meanNoise);
            const double share = cell.percent / 100;
            const double shareNoise = simulationNoise(share, kXuRuns, 1e-3);
            if (const double independent = cell.independentPercent / 100; independent > 0)
                sheet.dispute(where + "share with a second stage", share, found.stage2(), shareNoise,
                              {independent, simulationNoise(independent, 2e5, 0), call("pct_s2 / 100")},
                              method == "xu-e-low" ? std::optional(otherBound) : std::nullopt);
            else
                sheet.compare(where + "share with a second stage", share, found.stage2(), shareNoise);
            sheet.compare(where + "5th percentile of N", cell.sizes[0], found.quantileN(0.05), 2);
            if (method == "xu-e-low" && row.cv == 0.30 && column == 0)
                sheet.dispute(where + "median of N", cell.sizes[1], found.quantileN(0.5), 2, {26, 0, call("nperc[2]")},
                              otherBound);
            else
                sheet.compare(where + "median of N", cell.sizes[1], found.quantileN(0.5), 2);
            sheet.compare(where + "95th percentile of N", cell.sizes[2], found.quantileN(0.95), 2);
        }
}

void xuTables3And4(Sheet& sheet) {
    struct Row {
        bool high;
        char method;
        int n1;
        double largestError, leastPower, difference;
        double independentDifference = 0;
    };
    // clang-format off
    constexpr std::array<Row, 24> kRows{{
        {false, 'B', 12, 0.048, 0.79, 4.9}, {false, 'B', 24, 0.048, 0.83, 8.5, 8.94},
        {false, 'B', 30, 0.044, 0.83, 12.2, 12.65}, {false, 'C', 12, 0.051, 0.79, 4.8},
        {false, 'C', 24, 0.050, 0.83, 8.3, 8.75}, {false, 'C', 30, 0.051, 0.84, 12.0, 12.40},
        {false, 'D', 12, 0.050, 0.78, 5.1}, {false, 'D', 24, 0.050, 0.83, 8.5, 8.98},
        {false, 'D', 30, 0.051, 0.84, 12.2, 12.54}, {true, 'B', 12, 0.044, 0.73, 14.9},
        {true, 'B', 24, 0.048, 0.78, 13.5, 13.73}, {true, 'B', 36, 0.049, 0.79, 11.2, 11.74},
        {true, 'B', 48, 0.048, 0.81, 9.9, 10.67}, {true, 'B', 60, 0.049, 0.82, 11.2, 12.06},
        {true, 'C', 12, 0.045, 0.73, 14.9}, {true, 'C', 24, 0.050, 0.78, 13.5, 13.72},
        {true, 'C', 36, 0.049, 0.79, 11.0, 11.49}, {true, 'C', 48, 0.051, 0.81, 9.5, 10.34},
        {true, 'C', 60, 0.050, 0.82, 10.7, 11.53}, {true, 'D', 12, 0.042, 0.73, 16.3},
        {true, 'D', 24, 0.048, 0.77, 14.9, 15.11}, {true, 'D', 36, 0.047, 0.79, 12.5, 12.93},
        {true, 'D', 48, 0.050, 0.81, 10.8, 11.60}, {true, 'D', 60, 0.050, 0.82, 11.8, 12.56}}};
    // clang-format on
    for (const Row& row : kRows) {
        sheet.cite(row.high ? "Xu et al. 2015, Table 4" : "Xu et al. 2015, Table 3");
        Plan plan = publishedPlan(row.method == 'B' ? "potvin-b" : "potvin-c", row.n1);
        if (row.method == 'D')
            plan.staging->alpha1 = plan.alpha = 0.0280;
        const DesignCost cost = costOver(sheet, plan, row.high ? Interval{0.30, 0.55} : Interval{0.10, 0.30});
        const std::string where = std::string("method ") + row.method + ", n1 " + std::to_string(row.n1) + ": ";
        sheet.compare(where + "largest type I error", row.largestError, cost.typeOneErrors[cost.worstError()].value,
                      simulationNoise(row.largestError, kXuRuns, 1e-3));
        sheet.compare(where + "least power", row.leastPower, cost.powers[cost.leastPower()].value,
                      simulationNoise(row.leastPower, kXuRuns, 0.01));
        if (row.independentDifference > 0)
            sheet.dispute(where + "average difference in size", row.difference, cost.nDifference, 0.15,
                          simulatedDifference(row.independentDifference, plan, row.high), std::nullopt);
        else
            sheet.compare(where + "average difference in size", row.difference, cost.nDifference, 0.15);
    }
}

void xuTable5(Sheet& sheet) {
    struct Row {
        const char* method;
        double cv, error, power;
        double independentError = 0;
        double independentPower = 0;
    };
    constexpr std::array<Row, 8> kRows{{{"xu-e-low", 0.05, 0.037, 0.999},
                                        {"xu-e-low", 0.35, 0.041, 0.777, 0, 0.6358},
                                        {"xu-f-low", 0.05, 0.050, 0.999},
                                        {"xu-f-low", 0.35, 0.459, 0.780, 0.04414, 0.633775},
                                        {"xu-e-high", 0.25, 0.039, 0.852, 0, 0.939675},
                                        {"xu-e-high", 0.60, 0.036, 0.764, 0.04137, 0.78468},
                                        {"xu-f-high", 0.25, 0.050, 0.869, 0, 0.9573},
                                        {"xu-f-high", 0.60, 0.036, 0.762, 0.04089, 0.782575}}};
    sheet.cite("Xu et al. 2015, Table 5");
    for (const Row& row : kRows) {
        const std::string where = std::string(row.method) + ", CV " + percentText(row.cv) + ": ";
        const Plan plan = xuPlan(row.method);
        const double error = sheet.typeOneError(plan, row.cv);
        const double power = sheet.at(plan, {row.cv}).pass();
        const bool misplacedPoint = row.error > 0.1;
        const double errorNoise = simulationNoise(row.error, kXuRuns, 1e-3);
        if (row.independentError > 0)
            sheet.dispute(where + "type I error", row.error, error, errorNoise,
                          simulatedPass(row.independentError, plan, {row.cv, 1.25}),
                          misplacedPoint ? std::optional("The decimal point is misplaced.") : std::nullopt);
        else
            sheet.compare(where + "type I error", row.error, error, errorNoise);
        const double powerNoise = simulationNoise(row.power, kXuRuns, 2e-3);
        if (row.independentPower > 0)
            sheet.dispute(where + "power", row.power, power, powerNoise,
                          simulatedPass(row.independentPower, plan, {row.cv}),
                          std::string_view(row.method).ends_with("low") ? std::optional(kCapIgnored) : std::nullopt);
        else
            sheet.compare(where + "power", row.power, power, powerNoise);
    }
}

void xuExample(Sheet& sheet) {
    sheet.cite("Xu et al. 2015, example of use");
    const double variance = varianceOfCv(0.483);
    // The estimate is the middle of the printed intervals.
    const StageResult stage1{std::log(0.945), std::sqrt(2 * variance / 48), 46, variance};
    const TwoStageScheme e(xuPlan("xu-e-high"));
    const TwoStageScheme f(xuPlan("xu-f-high"));
    sheet.compare("method E: interim power", 0.358, e.interimPower(stage1), 2e-3, "The CV is printed to three digits.");
    sheet.compare("method E: total size", 104, e.interim(stage1).total, 0);
    sheet.dispute("method F: interim power", 0.487, f.interimPower(stage1), 2e-3,
                  {0.4556833, 1e-6, R"(PowerTOST::power.TOST(CV=0.483, n=48, method="shifted"))"},
                  "The paper's own formula gives 45.6%; the decision is the same.");
    sheet.compare("method F: total size", 104, f.interim(stage1).total, 0);
    const Limits interval = Limits::ofLogarithms(stage1.interval(e.tests().tFirst));
    sheet.compare("method E: lower confidence limit at stage 1", 0.78, interval.lower, 0.005);
    sheet.compare("method E: upper confidence limit at stage 1", 1.14, interval.upper, 0.006);
}

} // namespace

void checkXu(Sheet& sheet) {
    xuTable1(sheet);
    xuTable2(sheet);
    xuTables3And4(sheet);
    xuTable5(sheet);
    xuExample(sheet);
}

} // namespace beplan::validation
