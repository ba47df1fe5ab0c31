// Schütz's slides of 2015. Their powers come from 10⁵ simulated studies, their type I errors from 10⁶.
#include "core/validation/sheet.h"

namespace beplan::validation {
namespace {

void schuetzCosts(Sheet& sheet) {
    struct Row {
        int n1;
        double mean, failed1, power1, stage2, power;
    };
    constexpr std::array<Row, 7> kRows{{{12, 20.6, 2.3, 41.3, 56.4, 84.2},
                                        {14, 20.0, 3.0, 52.4, 44.5, 85.0},
                                        {16, 20.1, 3.9, 61.9, 34.1, 85.2},
                                        {18, 20.6, 5.0, 69.3, 25.7, 85.5},
                                        {20, 21.7, 6.3, 74.9, 18.8, 86.2},
                                        {22, 23.0, 7.3, 79.8, 12.8, 87.0},
                                        {24, 24.6, 7.9, 83.6, 8.5, 88.0}}};
    sheet.cite("Schütz 2015, cost of the first stage");
    sheet.compare("fixed design, n 20, CV 20%: power", 0.835, sheet.at(Plan{.subjects = {20}}, {0.20}).pass(), 5e-4);
    for (const Row& row : kRows) {
        Plan plan = publishedPlan("potvin-b", row.n1);
        plan.staging->powerMethod = PowerMethod::NoncentralT;
        const Characteristics found = sheet.at(plan, {0.20});
        const std::string where = "potvin-b with non-central t power, n1 " + std::to_string(row.n1) + ": ";
        const auto share = [&](const char* name, double percent, double computed) {
            sheet.compare(where + name, percent / 100, computed, simulationNoise(percent / 100, 1e5, 1e-3));
        };
        sheet.compare(where + "mean of N", row.mean, found.meanN(), 0.15);
        share("share that fails at stage 1", row.failed1, found.failStage1());
        share("power at stage 1", row.power1, found.passStage1());
        share("share with a second stage", row.stage2, found.stage2());
        share("power", row.power, found.pass());
    }
}

void schuetzMaxima(Sheet& sheet) {
    struct Row {
        const char* method;
        double highestCv, printed;
    };
    constexpr std::array<Row, 9> kRows{{{"potvin-b", 1.0, 0.0485},
                                        {"potvin-c", 1.0, 0.0510},
                                        {"montague-d", 1.0, 0.0518},
                                        {"fuglsang-b90", 0.8, 0.0501},
                                        {"fuglsang-c95", 0.8, 0.0503},
                                        {"fuglsang-c90", 0.8, 0.0501},
                                        {"schuetz-b", 1.0, 0.0501},
                                        {"schuetz-c", 1.0, 0.0500},
                                        {"schuetz-d", 1.0, 0.0500}}};
    sheet.cite("Schütz 2015, largest type I errors");
    for (const Row& row : kRows) {
        const Region region{{{12}, {24}, {36}, {48}, {60}}, {0.10, row.highestCv}, true};
        const WorstCase worst = findWorstCase(publishedPlan(row.method, 12), region, {}, sheet.control());
        const std::string quantity = std::string(row.method) + ": largest type I error";
        const std::string where = "At n1 " + std::to_string(worst.size.total) + ", CV " + percentText(worst.cv) + ".";
        sheet.compare(quantity, row.printed, worst.error.value, simulationNoise(row.printed, 1e6, 1e-4), where);
    }
    const Region addOn{{{20}}, {0.10, 1.0}, true};
    const Plan plan = publishedPlan("add-on", 20);
    sheet.compare("add-on, n1 20, n2 10: largest type I error", 0.075,
                  findWorstCase(plan, addOn, {}, sheet.control()).error.value, 5e-4);
}

void schuetzExamples(Sheet& sheet) {
    sheet.cite("Schütz 2015, examples");
    // The slide leaves out its data; they are those of the second example of Potvin et al. (2008).
    const Tost tost = Tost::at(0.0294, Limits{}.logarithmic(), 10);
    const auto interimPower = [&tost](PowerMethod method) {
        return tostPower(method, tost, std::log(0.95), std::sqrt(2 * 0.032634 / 12));
    };
    sheet.compare("interim power by the shifted t", 0.5049, interimPower(PowerMethod::ShiftedT), 1e-4);
    sheet.compare("interim power by the non-central t", 0.5216, interimPower(PowerMethod::NoncentralT), 1e-4);
    sheet.compare("exact interim power", 0.5251, interimPower(PowerMethod::Exact), 1e-4);
    sheet.compare("case study 1, potvin-c, n1 49, CV 30.65%: type I error", 0.0494,
                  sheet.typeOneError(publishedPlan("potvin-c", 49), 0.3065), simulationNoise(0.0494, 1e6, 1e-4));
}

} // namespace

void checkSchuetz(Sheet& sheet) {
    schuetzCosts(sheet);
    schuetzMaxima(sheet);
    schuetzExamples(sheet);
}

} // namespace beplan::validation
