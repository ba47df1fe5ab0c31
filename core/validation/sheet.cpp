#include "core/validation/sheet.h"

#include "core/catalogue/frameworks.h"
#include "core/catalogue/regulator.h"

#include <QByteArray>

namespace beplan::validation {

void Sheet::cite(std::string source, Basis basis) {
    control_.checkpoint();
    source_ = std::move(source);
    basis_ = basis;
}

void Sheet::compare(std::string quantity, double published, double computed, double tolerance,
                    std::optional<std::string> note) {
    const Verdict verdict = std::abs(computed - published) <= tolerance ? Verdict::Agrees : Verdict::Fails;
    checks_.push_back(
        {source_, std::move(quantity), published, computed, tolerance, basis_, verdict, std::nullopt, std::move(note)});
}

void Sheet::dispute(std::string quantity, double published, double computed, double tolerance, Independent independent,
                    std::optional<std::string> cause) {
    compare(std::move(quantity), published, computed, tolerance);
    Check& row = checks_.back();
    if (row.verdict == Verdict::Agrees)
        return;
    if (std::abs(computed - independent.value) <= independent.tolerance)
        row.verdict = cause && std::abs(independent.value - published) > tolerance ? Verdict::KnownErratum
                                                                                   : Verdict::NotReproduced;
    row.independent = std::move(independent);
    row.note = std::move(cause);
}

void Sheet::match(std::string quantity, double computed, Independent independent) {
    compare(std::move(quantity), independent.value, computed, independent.tolerance);
    checks_.back().independent = std::move(independent);
}

Characteristics Sheet::at(const Plan& plan, const Scenario& scenario) const {
    return Evaluator(plan, {.tolerance = 1e-6}, control_).at(scenario, control_);
}

double Sheet::typeOneError(const Plan& plan, double cv) const {
    return Evaluator(plan, {.tolerance = 1e-6}, control_).typeOneError({cv}, control_).value;
}

double simulationNoise(double proportion, double runs, double lastDigit) {
    return 4 * std::sqrt(std::max(proportion * (1 - proportion), 1 / runs) / runs) + lastDigit / 2;
}

std::string rNumber(double value) {
    return QByteArray::number(value).toStdString();
}

std::string percentText(double fraction) {
    const long tenths = std::lround(1000 * fraction);
    const std::string whole = std::to_string(tenths / 10);
    return tenths % 10 == 0 ? whole + '%' : whole + '.' + std::to_string(tenths % 10) + '%';
}

Plan publishedPlan(std::string_view framework, int n1) {
    return withSubjects(findFramework(framework)->plan, {n1});
}

Plan scaledPlan(std::string_view regulator, std::string_view layout, int n) {
    return {Layout::parse(layout), {n}, findRegulator(regulator).scaledRule.value_or(AcceptanceRule{})};
}

} // namespace beplan::validation
