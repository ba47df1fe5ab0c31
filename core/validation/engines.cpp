// The exact engine against the simulator, for every design that both cover.
#include "core/catalogue/frameworks.h"
#include "core/validation/sheet.h"

namespace beplan::validation {
namespace {

void compareEngines(Sheet& sheet, const std::string& name, const Plan& plan, const Scenario& scenario) {
    const Evaluator evaluator(plan);
    if (!evaluator.canBeExact(scenario))
        return;
    const Evaluator simulator = evaluator.with({.engine = Engine::Simulation});
    for (const bool onLimit : {false, true}) {
        const Scenario truth = onLimit ? beplan::onLimit(plan, scenario) : scenario;
        const Characteristics exact = evaluator.at(truth);
        const Characteristics simulated = simulator.at(truth, sheet.control());
        const std::string where =
            name + ", " + std::to_string(plan.subjects.total) + " subjects, CV " + percentText(scenario.cv) + ": ";
        sheet.compare(where + (onLimit ? "type I error" : "power"), simulated.pass(), exact.pass(),
                      4 * simulated.power().error + exact.bound);
        if (!onLimit && plan.staging)
            sheet.compare(where + "mean of N", simulated.meanN(), exact.meanN(),
                          4 * simulated.meanNError() + exact.meanNError());
    }
}

} // namespace

void checkEnginesAgree(Sheet& sheet) {
    sheet.cite("Exact engine against 10⁶ simulated studies", Basis::OtherEngine);
    for (const Framework& framework : frameworks())
        compareEngines(sheet, framework.id, publishedPlan(framework.id, framework.n1.value_or(24)), {0.35});
    Plan parallel = publishedPlan("fuglsang-parallel-b", 48);
    parallel.test = ParallelTest::Anova;
    compareEngines(sheet, "fuglsang-parallel-b by ANOVA", parallel, {0.35});
    for (const NamedLayout& named : namedLayouts())
        compareEngines(sheet, "ABE in " + named.name, Plan{named.layout}, {0.20});
    for (const char* regulator : {"ema", "hc", "gcc-2021", "fda"})
        compareEngines(sheet, std::string("scaling of ") + regulator + " in 2x3x3", scaledPlan(regulator, "2x3x3", 24),
                       {0.35});
    for (const auto& [name, criterion] : {std::pair{"NTID", Criterion::NarrowIndex},
                                          {"HVNTID", Criterion::VariableNarrowIndex},
                                          {"ncTOST", Criterion::NoncentralT}})
        compareEngines(sheet, name, Plan{Layout::parse("2x2x4"), {24}, standardRule(criterion)}, {0.35});
    for (const char* layout : {"2x2x4", "2x3x3"})
        compareEngines(sheet, std::string("ABEL with CVwT 45% in ") + layout, scaledPlan("ema", layout, 24),
                       {0.35, 0.95, 0.45});
    compareEngines(sheet, "two-stage-abel with CVwT 45%", publishedPlan("two-stage-abel", 24), {0.35, 0.95, 0.45});
    Plan replicate = publishedPlan("potvin-b", 12);
    replicate.layout = Layout::parse("2x2x4");
    compareEngines(sheet, "potvin-b in 2x2x4", replicate, {0.35});
    for (const char* regulator : {"ema", "fda"}) {
        Plan calibrated = scaledPlan(regulator, "2x2x4", 24);
        calibrated.alphaRule.policy = AlphaPolicy::Calibrated;
        compareEngines(sheet, std::string("calibrated scaling of ") + regulator, calibrated, {0.35});
    }
    compareEngines(sheet, "Welch's test with CVT 30%",
                   Plan{.layout = Layout::parallelGroups(), .subjects = {48}, .test = ParallelTest::Welch},
                   {0.20, 0.95, 0.30});
    compareEngines(sheet, "Welch's test, allocated 2:1",
                   Plan{.layout = Layout::allocating("2:1"), .subjects = {72}, .test = ParallelTest::Welch}, {0.25});
    Plan interacting = scaledPlan("fda", "2x2x4", 24);
    interacting.interactionSd = 0.15;
    compareEngines(sheet, "RSABE with an interaction", interacting, {0.35});
    compareEngines(sheet, "a pairwise comparison in 3x6x3",
                   Plan{.layout = Layout::parse("3x6x3"), .subjects = {24}, .comparison = Comparison::Pairwise},
                   {0.20});
}

} // namespace beplan::validation
