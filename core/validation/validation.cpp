#include "core/validation/validation.h"

#include "core/validation/sheet.h"

namespace beplan::validation {

std::vector<Check> runValidation(const Control& control) {
    constexpr std::array kParts{checkMolins,        checkXu,    checkSchuetz,      checkPowerTost, checkKaralis,
                                checkOtherPrograms, checkRanks, checkEnginesAgree, checkProfiles};
    std::vector<Check> checks;
    for (std::size_t part = 0; part < kParts.size(); ++part) {
        Sheet sheet(control.quiet());
        kParts[part](sheet);
        checks.insert(checks.end(), sheet.checks().begin(), sheet.checks().end());
        control.report(static_cast<double>(part + 1) / kParts.size());
    }
    return checks;
}

} // namespace beplan::validation
