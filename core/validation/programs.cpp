// Methods for which the five papers print no figures, against packages of R.
#include "core/analysis/study_evaluation.h"
#include "core/design/open_limits.h"
#include "core/search/joint.h"
#include "core/validation/sheet.h"

namespace beplan::validation {
namespace {

void planningInR(Sheet& sheet) {
    sheet.cite("PowerTOST and Power2Stage", Basis::OtherProgram);
    const auto both = [&sheet](const Plan& plan, const Scenario& first, const Scenario& second, double correlation) {
        const std::vector<JointTest> tests{{0, first, Evaluator(plan)}, {1, second, Evaluator(plan)}};
        return jointly(tests, {{correlation}}, sheet.control()).study.pass();
    };
    sheet.match("two metrics, 2x2, n 28: joint power", both(Plan{.subjects = {28}}, {0.25}, {0.25}, 0.5),
                {0.691861, simulationNoise(0.691861, 1e6, 0),
                 "PowerTOST::power.2TOST(CV=c(0.25, 0.25), n=28, theta0=c(0.95, 0.95), rho=0.5, nsims=1e6)"});
    sheet.match(
        "two metrics, 2x2x4, n 24: joint power", both(Plan{Layout::parse("2x2x4"), {24}}, {0.3}, {0.2, 0.9}, 0.8),
        {0.837581, simulationNoise(0.837581, 1e6, 0),
         R"(PowerTOST::power.2TOST(CV=c(0.3, 0.2), n=24, theta0=c(0.95, 0.9), rho=0.8, design="2x2x4", nsims=1e6))"});
    const Plan oneSided{.subjects = {48}, .rule = {.limits = withSides({}, Sides::Lower)}, .alpha = 0.025};
    sheet.match("non-inferiority, n 48: power", sheet.at(oneSided, {}).pass(),
                {0.8016578, 1e-6, "PowerTOST::power.noninf(CV=0.3, n=48)"});
    const Characteristics maurer = sheet.at(publishedPlan("maurer", 24), {});
    const std::string arguments = "(n1=24, CV=0.3, theta0=0.95, nsims=2e5)$";
    sheet.match("maurer, n1 24, CV 30%: power", maurer.pass(),
                {0.80431, simulationNoise(0.80431, 2e5, 0), "Power2Stage::power.tsd.in" + arguments + "pBE"});
    sheet.match("maurer, n1 24, CV 30%: mean of N", maurer.meanN(),
                {39.08682, 0.2, "Power2Stage::power.tsd.in" + arguments + "nmean"});
    sheet.match("karalis, n1 24, CV 30%: power", sheet.at(publishedPlan("karalis", 24), {}).pass(),
                {0.79246, simulationNoise(0.79246, 2e5, 0), "Power2Stage::power.tsd.KM" + arguments + "pBE"});
}

/// The same as madeUpReplicate().
constexpr const char* kMadeUpInR =
    "within(expand.grid(p=0:3, s=0:23), {t <- 1 - (p + s) %% 2; y <- cos(3*s) + 0.9*t*sin(5*s) + "
    "(0.3 + 0.2*t)*sin(s^2 + 7*p^2)})[-c(4, 23, 24, 50), ]";

/// 24 subjects in TRTR|RTRT, with four values missing.
analysis::SubjectData madeUpReplicate() {
    analysis::SubjectData data;
    for (int number = 0; number < 24; ++number) {
        analysis::Subject subject{.id = std::to_string(number), .sequence = number % 2 == 0 ? "TRTR" : "RTRT"};
        for (int period = 0; period < 4; ++period) {
            const int row = 4 * number + period + 1;
            const int test = 1 - (period + number) % 2;
            if (row != 4 && row != 23 && row != 24 && row != 50)
                subject.observations.push_back(
                    {period, test == 1 ? analysis::Treatment::Test : analysis::Treatment::Reference,
                     std::cos(3 * number) + 0.9 * test * std::sin(5 * number) +
                         (0.3 + 0.2 * test) * std::sin(number * number + 7 * period * period)});
        }
        data.subjects.push_back(std::move(subject));
    }
    return data;
}

void modelsInR(Sheet& sheet) {
    sheet.cite("nlme and lmerTest, on a made-up replicate study", Basis::OtherProgram);
    const auto fit = [](IntervalModel model) {
        return analysis::evaluateStudy(madeUpReplicate(), {.model = model}, 0.05).result;
    };
    const std::string fixed = "y ~ t + factor(p) + factor(s %% 2)";
    const std::string lme = "summary(nlme::lme(" + fixed + ", " + kMadeUpInR +
                            ", ~ 0 + factor(t) | s, weights=nlme::varIdent(form=~ 1 | t)))$tTable[2, ";
    const StageResult mixed = fit(IntervalModel::Mixed);
    sheet.match("the FDA's mixed model: estimate", mixed.estimate, {0.0679618, 1e-5, lme + "1]"});
    sheet.match("the FDA's mixed model: standard error", mixed.se, {0.1237641, 1e-5, lme + "2]"});
    const std::string lmer = "coef(summary(lmerTest::lmer(" + fixed + " + (1 | s), " + kMadeUpInR + ")))[2, ";
    const StageResult random = fit(IntervalModel::RandomSatterthwaite);
    sheet.match("random subjects: estimate", random.estimate, {0.0716916, 1e-5, lmer + "1]"});
    sheet.match("random subjects: standard error", random.se, {0.0894270, 1e-5, lmer + "2]"});
    sheet.match("random subjects: Satterthwaite's df", random.df, {64.08393, 1e-2, lmer + "3]"});
}

} // namespace

void checkOtherPrograms(Sheet& sheet) {
    planningInR(sheet);
    modelsInR(sheet);
}

} // namespace beplan::validation
