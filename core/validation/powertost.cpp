// Schütz, "Reference-Scaled Average Bioequivalence" (PowerTOST). Its powers come from 10⁵ simulated studies, its type I
// errors from 10⁶, mostly through a shortcut that takes s²wR and the residual variance as independent.
#include "core/search/sample_size.h"
#include "core/validation/sheet.h"

namespace beplan::validation {
namespace {

constexpr double kShortcutPower = 0.008;
constexpr double kShortcutError = 0.002;
constexpr const char* kShortcut = "The tolerance allows for the paper's shortcut through key statistics.";

int sizeFor(const Sheet& sheet, const Plan& plan, const Scenario& scenario) {
    const auto found = findSampleSize(plan, scenario, 0.80, {.runs = 200'000}, sheet.control());
    const auto* size = std::get_if<SampleSize>(&found);
    return size != nullptr ? size->n : 0;
}

void scaledSizes(Sheet& sheet) {
    struct Row {
        const char* regulator;
        std::vector<std::pair<int, double>> search; ///< ends with the sample size
    };
    sheet.cite("PowerTOST paper, sample size");
    const Scenario scenario{0.55, 0.90};
    for (const Row& row : {Row{"ema", {{39, 0.7807}, {42, 0.8085}}},
                           {"hc", {{33, 0.7539}, {36, 0.7864}, {39, 0.8142}}},
                           {"gcc-2021", {{72, 0.7874}, {75, 0.8021}}},
                           {"fda", {{24, 0.72002}, {27, 0.76591}, {30, 0.80034}}}}) {
        const std::string where = std::string(row.regulator) + ", 2x3x3, CV 55%";
        for (const auto& [n, power] : row.search)
            sheet.compare(where + ", n " + std::to_string(n) + ": power", power,
                          sheet.at(scaledPlan(row.regulator, "2x3x3", n), scenario).pass(), kShortcutPower, kShortcut);
        sheet.compare(where + ": sample size", row.search.back().first,
                      sizeFor(sheet, scaledPlan(row.regulator, "2x3x3", 24), scenario), 0);
    }
}

void unequalVariances(Sheet& sheet) {
    sheet.cite("PowerTOST paper, heterogenicity");
    const Scenario unequal{0.4852, 0.90, 0.6109};
    const Plan partial = scaledPlan("ema", "2x3x3", 48);
    const int size = sizeFor(sheet, partial, unequal);
    sheet.compare("2x3x3, variance ratio 1.5, n 48: power by simulated subjects", 0.8161,
                  sheet.at(partial, unequal).pass(), simulationNoise(0.8161, 9e4, 1e-4));
    sheet.compare("2x3x3, variance ratio 1.5: sample size by simulated subjects", 48, size, 0);
    sheet.dispute(
        "2x3x3, variance ratio 1.5: sample size by key statistics", 45, size, 0,
        {48, 0, "PowerTOST::sampleN.scABEL.sds(CV=c(0.6109, 0.4852), print=FALSE, details=FALSE)[[\"Sample size\"]]"},
        "The shortcut fails in the partial replicate, as the paper itself shows.");
    constexpr std::array kLayouts{"2x2x4", "2x2x3", "2x3x3"};
    constexpr std::array<std::array<int, 3>, 7> kSizes{
        {{62, 90, 87}, {60, 90, 84}, {54, 82, 75}, {50, 76, 69}, {46, 72, 66}, {46, 68, 63}, {46, 70, 63}}};
    for (std::size_t row = 0; row < kSizes.size(); ++row)
        for (std::size_t column = 0; column < kLayouts.size(); ++column) {
            const double pooled = 0.40 + 0.05 * row;
            const Plan plan = scaledPlan("ema", kLayouts[column], 24);
            sheet.compare(std::string(kLayouts[column]) + ", variance ratio 2.5, pooled CV " + percentText(pooled) +
                              ": sample size by simulated subjects",
                          kSizes[row][column], sizeFor(sheet, plan, Scenario::ofPooledCv(pooled, 2.5, 0.90)),
                          plan.layout.sequenceCount(), "Both sizes are simulated, so they may differ by one step.");
        }
}

void narrowIndex(Sheet& sheet) {
    struct Row {
        const char* name;
        Criterion criterion;
        Scenario scenario;
        int n;
        double power;
        std::vector<double> components;
    };
    sheet.cite("PowerTOST paper, narrow therapeutic index drugs");
    using enum Criterion;
    for (const Row& row :
         {Row{"NTID, variance ratio 2.5", NarrowIndex, {0.09433, 0.975, 0.1497}, 38, 0.81608, {0.93848, 1, 0.85794}},
          {"NTID, CV 12.5%", NarrowIndex, {0.125, 0.975}, 16, 0.82278, {0.84869, 1, 0.95128}},
          {"HVNTID, CV 30%", VariableNarrowIndex, {0.30, 0.95}, 22, 0.8297, {}},
          {"HVNTID, variance ratio 2.5", VariableNarrowIndex, {0.09433, 0.95, 0.1497}, 34, 0.8188, {}}}) {
        const Plan plan{Layout::parse("2x2x4"), {row.n}, standardRule(row.criterion)};
        const Evaluator evaluator(plan);
        const std::string where = std::string(row.name) + ": ";
        sheet.compare(where + "sample size", row.n, sizeFor(sheet, plan, row.scenario), 0);
        sheet.compare(where + "power", row.power, evaluator.at(row.scenario).pass(),
                      simulationNoise(row.power, 1e5, 0));
        constexpr std::array kNames{"the scaled criterion", "ABE", "the ratio of the variances"};
        for (std::size_t part = 0; part < row.components.size(); ++part)
            sheet.compare(where + "power of " + kNames[part], row.components[part],
                          evaluator.componentPower(componentsOf(plan.rule)[part], row.scenario).value,
                          simulationNoise(row.components[part], 1e5, 0));
    }
}

void scaledErrors(Sheet& sheet) {
    sheet.cite("PowerTOST paper, type I error");
    const Evaluator fda(scaledPlan("fda", "2x2x4", 32));
    constexpr std::array<std::array<double, 3>, 9> kRows{{{0.25, 0.06068, 0.06036},
                                                          {0.253958, 0.06396, 0.06357},
                                                          {0.26, 0.07008, 0.05692},
                                                          {0.27, 0.08352, 0.05047},
                                                          {0.28, 0.10130, 0.04770},
                                                          {0.29, 0.12290, 0.04644},
                                                          {0.30, 0.14710, 0.04562},
                                                          {0.31, 0.04515, 0.04466},
                                                          {0.32, 0.04373, 0.04325}}};
    for (const auto& [cv, implied, desired] : kRows) {
        const std::string where = "RSABE, n 32, CV " + percentText(cv) + ": type I error ";
        sheet.compare(where + "at the implied limit", implied, fda.typeOneError({cv}).value,
                      simulationNoise(implied, 1e6, 1e-4));
        sheet.compare(where + "in the desired consumer risk model", desired,
                      fda.at(onLimit(fda.plan().rule, {cv}, NullLimit::ConsumerRisk)).pass(),
                      simulationNoise(desired, 1e6, 1e-4));
    }
    Plan noncentral = scaledPlan("ema", "2x2x4", 34);
    noncentral.rule.criterion = Criterion::NoncentralT;
    sheet.compare("ncTOST, n 34, CV 35%: type I error", 0.048177, sheet.typeOneError(noncentral, 0.35),
                  simulationNoise(0.048177, 1e6, 0));
}

void adjustedAlphas(Sheet& sheet) {
    struct Row {
        double cv;
        int n;
        AlphaPolicy policy;
        double alpha, power;
        double error = 0;
        bool sized = false; ///< n is the sample size
    };
    using enum AlphaPolicy;
    constexpr std::array<Row, 7> kRows{{{0.45, 28, AtCv, 0.05, 0.811, 0.04889, true},
                                        {0.35, 34, Given, 0.05, 0.812, 0.065566, true},
                                        {0.35, 34, AtCv, 0.0363, 0.773, 0.05},
                                        {0.35, 38, AtCv, 0.0361, 0.810, 0.05, true},
                                        {0.35, 34, WorstCase, 0.02857, 0.740},
                                        {0.80, 50, AtCv, 0.05, 0.812, 0.0496},
                                        {0.80, 50, WorstCase, 0.0282, 0.732}}};
    sheet.cite("PowerTOST paper, iteratively adjusted alpha");
    for (const Row& row : kRows) {
        Plan plan = scaledPlan("ema", "2x2x4", row.n);
        plan.alphaRule = {row.policy, row.cv};
        const Scenario scenario{row.cv, 0.90};
        const Evaluator evaluator(plan);
        const std::string where = "ABEL, n " + std::to_string(row.n) + ", CV " + percentText(row.cv) +
                                  (row.policy == Given  ? ", unadjusted: "
                                   : row.policy == AtCv ? ", adjusted at that CV: "
                                                        : ", adjusted at CV 30%: ");
        sheet.compare(where + "alpha", row.alpha, evaluator.plan().alpha, kShortcutError / 2, kShortcut);
        sheet.compare(where + "power", row.power, evaluator.at(scenario).pass(), kShortcutPower, kShortcut);
        if (row.error > 0)
            sheet.compare(where + "type I error", row.error, evaluator.typeOneError(scenario).value, kShortcutError,
                          kShortcut);
        if (row.sized)
            sheet.compare(where + "sample size", row.n, sizeFor(sheet, plan, scenario), 0);
    }
}

void expandedLimits(Sheet& sheet) {
    struct Row {
        const char* regulator;
        double cv, upper, lastDigit;
    };
    sheet.cite("PowerTOST paper, limits");
    for (const Row& row : {Row{"ema", 0.30, 1.25, 1e-4},
                           {"ema", 0.40898, 1.3484, 1e-4},
                           {"ema", 0.57382, 1.4319, 1e-4},
                           {"hc", 0.50, 1.432, 1e-3},
                           {"hc", 0.57382, 1.5, 1e-3},
                           {"gcc-2021", 0.40898, 1.333, 1e-3},
                           {"fda", 0.30, 1.25, 1e-4},
                           {"fda", 0.50, 1.5245, 1e-4},
                           {"fda", 1.00, 2.1025, 1e-4}})
        sheet.compare(std::string(row.regulator) + ", CV " + percentText(row.cv) + ": upper limit", row.upper,
                      scaledPlan(row.regulator, "2x2x4", 24).rule.limitsAt(row.cv).upper, row.lastDigit / 2);
    for (const auto [cv, upper] : {std::array{0.25, 1.25}, {0.275, 1.2725}, {0.30, 1.2996}})
        sheet.compare("desired consumer risk model, CV " + percentText(cv) + ": upper limit", upper,
                      standardRule(Criterion::ScaledBound).consumerRiskLimitsAt(cv).upper, 5e-5);
}

} // namespace

void checkPowerTost(Sheet& sheet) {
    scaledSizes(sheet);
    unequalVariances(sheet);
    narrowIndex(sheet);
    scaledErrors(sheet);
    adjustedAlphas(sheet);
    expandedLimits(sheet);
}

} // namespace beplan::validation
