// The evaluation of real data, on values whose results have closed forms.
#include "core/analysis/nonparametric.h"
#include "core/nca/parameters.h"
#include "core/validation/sheet.h"

#include <numbers>

namespace beplan::validation {
namespace {

/// It rises in a straight line from `start` to 100 at 2 h, and then falls with a half-life of 4 h.
analysis::Profile halvingProfile(double start, std::initializer_list<double> times) {
    analysis::Profile profile;
    for (const double time : times)
        profile.samples.push_back(
            {.nominal = time,
             .time = time,
             .value = time < 2 ? std::lerp(start, 100, time / 2) : 100 * std::exp2((2 - time) / 4)});
    return profile;
}

void compareParameters(Sheet& sheet, const std::string& where, const analysis::Profile& profile,
                       const ProfileRules& rules, std::initializer_list<std::pair<std::string, double>> expected) {
    std::vector<std::string> names;
    for (const auto& [name, value] : expected)
        names.push_back(name);
    const std::vector<analysis::Parameter> parameters = analysis::parametersFor(rules.dosing, names);
    const analysis::Exposure exposure = analysis::Exposure::of(profile, rules).value();
    for (const auto& [name, value] : expected)
        sheet.compare(std::string(where).append(": ").append(name), value,
                      std::ranges::find(parameters, name, &analysis::Parameter::name)->of(exposure).value(), 1e-9);
}

} // namespace

void checkProfiles(Sheet& sheet) {
    sheet.cite("A profile that rises linearly to 100 at 2 h, and halves every 4 h", Basis::ClosedForm);
    const double rate = std::numbers::ln2 / 4;
    const analysis::Profile single = halvingProfile(0, {0, 1, 2, 6, 10, 14, 18});
    compareParameters(sheet, "linear trapezoids", single, {},
                      {{"Cmax", 100},
                       {"tmax", 2},
                       {"Half-life", 4},
                       {"Points", 4},
                       {"AUC0-t", 100 + 4 * (50 + 50 + 25 + 12.5 + 3.125)},
                       {"AUC0-4", 100 + 2 * 87.5}});
    compareParameters(sheet, "linear up, log down", single, {.trapezoids = Trapezoids::LinearUpLogDown},
                      {{"AUC0-t", 100 + 93.75 / rate},
                       {"AUC0-inf", 100 + 100 / rate},
                       {"AUC1-4", 75 + 100 * (1 - std::sqrt(0.5)) / rate},
                       {"AUC0-22", 100 + 96.875 / rate}});
    const double area = 112.5 + 87.5 / rate;
    compareParameters(sheet, "steady state", halvingProfile(12.5, {0, 1, 2, 5, 8, 12, 16}),
                      {Dosing::SteadyState, 14, Trapezoids::LinearUpLogDown},
                      {{"AUCtau", area},
                       {"Ctau", 12.5},
                       {"Cmin", 12.5},
                       {"Cavg", area / 14},
                       {"Fluctuation", 87.5 * 14 / area},
                       {"Swing", 7}});
    compareParameters(sheet, "above a baseline of 25", halvingProfile(25, {0, 2, 6, 10, 14}),
                      {.substance = Substance::Endogenous}, {{"Cmax", 75}, {"AUC0-t", 75 + 200}});
}

void checkRanks(Sheet& sheet) {
    // The tests' values are 1 to 6, times 6, and the references' 1 to 6, so the 36 differences are 0 to 35.
    sheet.cite("Hodges–Lehmann limits at the critical U of Mann and Whitney 1947 (7, for two groups of 6)",
               Basis::ClosedForm);
    std::vector<analysis::Subject> subjects;
    for (int value = 1; value <= 6; ++value) {
        subjects.push_back({.sequence = "T", .observations = {{0, analysis::Treatment::Test, std::log(6 * value)}}});
        subjects.push_back({.sequence = "R", .observations = {{0, analysis::Treatment::Reference, std::log(value)}}});
    }
    const analysis::Shift shift = analysis::hodgesLehmann(subjects, 0.05).value();
    sheet.compare("estimate", 17.5, shift.estimate, 1e-8);
    sheet.compare("lower limit", 7, shift.interval.value().lower, 1e-8);
    sheet.compare("upper limit", 28, shift.interval.value().upper, 1e-8);
}

} // namespace beplan::validation
