#pragma once
// What the parts of the suite share: a sheet to enter their rows in, and short ways to name a design.

#include "core/search/worst_case.h"
#include "core/validation/validation.h"

#include <string_view>

namespace beplan::validation {

class Sheet {
public:
    explicit Sheet(Control control) : control_(std::move(control)) {}

    /// Names the source of the rows that follow. Throws Cancelled.
    void cite(std::string source, Basis basis = Basis::Publication);
    void compare(std::string quantity, double published, double computed, double tolerance,
                 std::optional<std::string> note = std::nullopt);
    /// As compare(), with a second program to turn to if the published value is missed. `cause` says why the source is
    /// wrong, if that is known.
    void dispute(std::string quantity, double published, double computed, double tolerance, Independent independent,
                 std::optional<std::string> cause);
    /// Where nothing is published.
    void match(std::string quantity, double computed, Independent independent);

    [[nodiscard]] const Control& control() const { return control_; }
    [[nodiscard]] const std::vector<Check>& checks() const { return checks_; }

    [[nodiscard]] Characteristics at(const Plan& plan, const Scenario& scenario) const;
    [[nodiscard]] double typeOneError(const Plan& plan, double cv) const;

private:
    Control control_;
    std::string source_;
    Basis basis_ = Basis::Publication;
    std::vector<Check> checks_;
};

/// Four standard errors of a proportion from this many simulated studies, plus half of its last printed digit.
double simulationNoise(double proportion, double runs, double lastDigit);

/// As R reads it.
std::string rNumber(double value);
/// "30%" for 0.30
std::string percentText(double fraction);

Plan publishedPlan(std::string_view framework, int n1);
/// Under the regulator's rule for reference scaling.
Plan scaledPlan(std::string_view regulator, std::string_view layout, int n);

void checkMolins(Sheet& sheet);
void checkXu(Sheet& sheet);
void checkSchuetz(Sheet& sheet);
void checkPowerTost(Sheet& sheet);
void checkKaralis(Sheet& sheet);
void checkOtherPrograms(Sheet& sheet);
void checkEnginesAgree(Sheet& sheet);
void checkProfiles(Sheet& sheet);
void checkRanks(Sheet& sheet);

} // namespace beplan::validation
