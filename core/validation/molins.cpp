// Molins, Cobo and Ocaña 2017. Its figures come from 10⁵ simulated studies, its type I errors from 10⁶.
#include "core/search/adjust_alpha.h"
#include "core/validation/sheet.h"

namespace beplan::validation {
namespace {

void molinsTable1(Sheet& sheet) {
    struct Row {
        const char* method;
        int n1;
        double cv;
        std::array<double, 3> percent; ///< passing at stage 1, passing at all, going on
        std::array<int, 3> sizes;      ///< 5th, 50th and 95th percentile
    };
    // clang-format off
    constexpr std::array<Row, 24> kRows{{
        {"molins-b", 12, 0.2, {41.92, 85.00, 55.69}, {12, 18, 40}},
        {"molins-b", 12, 0.3, {7.03, 78.61, 92.71}, {12, 44, 84}},
        {"molins-b", 12, 0.4, {1.03, 71.65, 95.68}, {22, 70, 128}},
        {"molins-b", 12, 0.6, {0.05, 29.43, 51.00}, {12, 44, 142}},
        {"molins-b", 24, 0.2, {83.76, 90.16, 8.20}, {24, 24, 36}},
        {"molins-b", 24, 0.3, {41.86, 83.86, 57.47}, {24, 36, 70}},
        {"molins-b", 24, 0.4, {10.12, 79.79, 89.45}, {24, 76, 118}},
        {"molins-b", 24, 0.6, {0.19, 31.19, 46.47}, {24, 24, 146}},
        {"molins-b", 36, 0.2, {95.68, 95.75, 0.07}, {36, 36, 36}},
        {"molins-b", 36, 0.3, {68.13, 87.23, 28.33}, {36, 36, 60}},
        {"molins-b", 36, 0.4, {34.32, 82.42, 65.54}, {36, 68, 110}},
        {"molins-b", 36, 0.6, {1.53, 31.28, 42.66}, {36, 36, 146}},
        {"molins-c", 12, 0.2, {41.56, 84.76, 54.44}, {12, 18, 40}},
        {"molins-c", 12, 0.3, {6.40, 78.34, 93.05}, {12, 44, 84}},
        {"molins-c", 12, 0.4, {0.90, 70.96, 95.28}, {20, 72, 130}},
        {"molins-c", 12, 0.6, {0.05, 27.76, 49.06}, {12, 12, 142}},
        {"molins-c", 24, 0.2, {87.89, 91.19, 4.22}, {24, 24, 24}},
        {"molins-c", 24, 0.3, {40.47, 83.38, 57.69}, {24, 38, 72}},
        {"molins-c", 24, 0.4, {8.93, 79.44, 90.49}, {24, 78, 120}},
        {"molins-c", 24, 0.6, {0.15, 28.83, 43.59}, {24, 24, 146}},
        {"molins-c", 36, 0.2, {97.51, 97.51, 0.01}, {36, 36, 36}},
        {"molins-c", 36, 0.3, {69.94, 85.77, 22.95}, {36, 36, 62}},
        {"molins-c", 36, 0.4, {32.40, 82.14, 67.16}, {36, 72, 112}},
        {"molins-c", 36, 0.6, {1.20, 28.35, 39.37}, {36, 36, 146}}}};
    // clang-format on
    sheet.cite("Molins et al. 2017, Table 1");
    for (const Row& row : kRows) {
        const Characteristics found = sheet.at(publishedPlan(row.method, row.n1), {row.cv, 0.95});
        const std::string where =
            std::string(row.method) + ", n1 " + std::to_string(row.n1) + ", CV " + percentText(row.cv) + ": ";
        const auto share = [&](const char* name, double percent, double computed) {
            sheet.compare(where + name, percent / 100, computed, simulationNoise(percent / 100, 1e5, 1e-4));
        };
        share("power at stage 1", row.percent[0], found.passStage1());
        share("power", row.percent[1], found.pass());
        share("share with a second stage", row.percent[2], found.stage2());
        sheet.compare(where + "5th percentile of N", row.sizes[0], found.quantileN(0.05), 0);
        sheet.compare(where + "median of N", row.sizes[1], found.quantileN(0.5), 0);
        sheet.compare(where + "95th percentile of N", row.sizes[2], found.quantileN(0.95), 0);
    }
}

void molinsTable2(Sheet& sheet) {
    const std::array ratios{0.95, 1.0, std::sqrt(1.25), 1.25, 1.31};
    const auto row = [&](const std::string& name, const Plan& plan, double (Characteristics::*of)() const,
                         const std::vector<double>& printed) {
        for (std::size_t column = 0; column < printed.size(); ++column)
            sheet.compare(name + ", ratio " + percentText(ratios[column]), printed[column],
                          (sheet.at(plan, {0.30, ratios[column]}).*of)(), simulationNoise(printed[column], 1e5, 1e-3),
                          column == 2 ? std::optional("The column headed 1.12 is at √1.25.") : std::nullopt);
    };
    sheet.cite("Molins et al. 2017, Table 2");
    const Plan anova = scaledPlan("ema", "2x2x4", 24);
    Plan contrasts = anova;
    contrasts.rule.estimation = Estimation::Contrasts;
    Plan adjusted = anova;
    adjusted.alphaRule.policy = AlphaPolicy::WorstCase;
    row("Regulatory EMA by contrasts", contrasts, &Characteristics::pass, {0.896, 0.963, 0.631, 0.085});
    sheet.dispute("Regulatory EMA by contrasts, ratio 131%", 0.021, sheet.at(contrasts, {0.30, 1.31}).pass(),
                  simulationNoise(0.021, 1e5, 1e-3),
                  {0.018656, simulationNoise(0.018656, 1e6, 0),
                   R"(PowerTOST::power.scABEL(CV=0.3, n=24, theta0=1.31, design="2x2x4", regulator="HC", nsims=1e6))"},
                  std::nullopt);
    for (const auto [ratio, printed, independent] :
         {std::array{0.95, 0.896, 0.912675}, {1.00, 0.963, 0.972}, {1.25, 0.085, 0.080305}})
        sheet.dispute(
            "Regulatory EMA by ANOVA, ratio " + percentText(ratio), printed, sheet.at(anova, {0.30, ratio}).pass(),
            simulationNoise(printed, 1e5, 1e-3),
            {independent, simulationNoise(independent, 2e5, 0),
             R"(PowerTOST::power.scABEL.sds(CV=0.3, n=24, design="2x2x4", nsims=2e5, theta0=)" + rNumber(ratio) + ')'},
            "The row matches intra-subject contrasts, not the ANOVA of the text.");
    row("AdjEMA", adjusted, &Characteristics::pass, {0.864, 0.948, 0.559, 0.050, 0.009});
    const Plan b = publishedPlan("molins-b", 24);
    const Plan c = publishedPlan("molins-c", 24);
    row("molins-b at stage 1", b, &Characteristics::passStage1, {0.419, 0.484, 0.242, 0.029, 0.008});
    row("molins-b", b, &Characteristics::pass, {0.839, 0.926, 0.527, 0.050, 0.012});
    row("molins-c at stage 1", c, &Characteristics::passStage1, {0.405, 0.468, 0.236, 0.030, 0.009});
    row("molins-c", c, &Characteristics::pass, {0.834, 0.922, 0.519, 0.048, 0.012});
}

void molinsAlphas(Sheet& sheet) {
    sheet.cite("Molins et al. 2017, Results and Discussion");
    sheet.compare("molins-b, n1 24, CV 30%: mean of N", 40, sheet.at(publishedPlan("molins-b", 24), {}).meanN(), 0.5);
    Plan unadjusted = withAlpha(publishedPlan("molins-c", 12), 0.0294);
    sheet.dispute(
        "molins-c with alpha 0.0294, n1 12, CV 20%: type I error", 0.053, sheet.typeOneError(unadjusted, 0.20),
        simulationNoise(0.053, 1e6, 1e-3),
        {0.05133, simulationNoise(0.05133, 1e6, 0),
         R"(Power2Stage::power.tsd(method="C", n1=12, CV=0.2, theta0=1.25, min.n2=6, Nmax=150, nsims=1e6)$pBE)"},
        "The printed value is for n2 ≥ 1.5·n1, not N ≥ 1.5·n1.");
    unadjusted.staging->n2 = {SecondStageSize::Kind::Count, 18};
    sheet.compare("the same with n2 at least 18", 0.053, sheet.typeOneError(unadjusted, 0.20),
                  simulationNoise(0.053, 1e6, 1e-3));
    const Region grid{{{12}, {18}, {24}, {30}, {36}, {48}, {60}}, {0.10, 0.20, 0.25, 0.30, 0.40, 0.50, 0.60}};
    for (const char* method : {"molins-b", "molins-c"}) {
        Plan plan = publishedPlan(method, 12);
        plan.staging->powerMethod = PowerMethod::NoncentralT;
        const auto found = adjustAlpha(plan, grid, {}, Adjusting::AllStages, {}, sheet.control());
        const auto* adjustment = std::get_if<Adjustment>(&found);
        // The type I error grows with alpha at least as fast as alpha does, so alpha is no noisier than it.
        sheet.compare(std::string(method) + ": adjusted alpha on the paper's grid", plan.staging->alpha1,
                      adjustment != nullptr ? adjustment->alpha : 0, simulationNoise(0.05, 1e6, 0),
                      "The printed alpha is a fit to simulations.");
    }
    for (const auto& [method, cv] : {std::pair{"molins-b", 0.23}, {"molins-c", 0.20}})
        sheet.compare(std::string(method) + ", n1 12, CV " + percentText(cv) + ": type I error", 0.05,
                      sheet.typeOneError(publishedPlan(method, 12), cv), simulationNoise(0.05, 1e6, 0),
                      "The type I error lies above 0.05, by less than the paper's simulations can show.");
}

void molinsAppendix(Sheet& sheet) {
    sheet.cite("Molins et al. 2017, Appendix 1 of the reply to the reviewers");
    Plan plan = scaledPlan("ema", "2x2x4", 32);
    plan.alphaRule.policy = AlphaPolicy::AtObservedCv;
    const Evaluator evaluator(plan, {}, sheet.control());
    for (const auto [cv, printed] : {std::array{0.20, 0.0485}, {0.29, 0.0557}, {0.30, 0.0629}, {0.31, 0.0574}})
        sheet.compare("ABEL with alpha adjusted at the observed CV, n 32, CV " + percentText(cv) + ": type I error",
                      printed, evaluator.typeOneError({cv}).value, simulationNoise(printed, 1e4, 0));
}

} // namespace

void checkMolins(Sheet& sheet) {
    molinsTable1(sheet);
    molinsTable2(sheet);
    molinsAlphas(sheet);
    molinsAppendix(sheet);
}

} // namespace beplan::validation
