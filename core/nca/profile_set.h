#pragma once

#include "core/nca/parameters.h"

#include <bitset>

namespace beplan::analysis {

/// What ICH M13A has counted, and what makes a terminal fit doubtful. Only the first excludes a profile.
enum class Finding {
    CarriedOver, ///< a pre-dose value above 5% of Cmax
    LowCoverage, ///< AUC0-t is less than 80% of AUC0-∞
    EarlyPeak,   ///< Cmax at the first sample after the dose
    LowExposure,
    PoorFit, ///< an adjusted R² below 0.80
    NoFit
};
inline constexpr std::array kFindings{Finding::CarriedOver, Finding::LowCoverage, Finding::EarlyPeak,
                                      Finding::LowExposure, Finding::PoorFit,     Finding::NoFit};

struct AnalysedProfile : Profile {
    int firstRow = 0;
    std::optional<Treatment> meaning;          ///< of its treatment, where the study's metrics have been read
    std::optional<Exposure> exposure;          ///< none without a sample after the dose
    std::vector<std::optional<double>> values; ///< one for each parameter
    std::bitset<kFindings.size()> findings;

    [[nodiscard]] bool has(Finding finding) const { return findings[static_cast<std::size_t>(finding)]; }
};

/// The profiles of one file. It is a value, and points nowhere.
struct ProfileSet {
    ProfileRules rules;
    std::string unit;
    std::vector<Parameter> parameters;
    std::vector<AnalysedProfile> profiles; ///< in the order of the file

    [[nodiscard]] int count(Finding finding) const;
    /// Those that have a sample after the dose.
    [[nodiscard]] int measured() const;
};

/// `names` may ask for partial areas. Throws InputError.
ProfileSet analyseProfiles(std::vector<Profile> profiles, const ProfileRules& rules,
                           std::span<const std::string> names);

struct SubjectValue {
    std::string_view subject;
    double logValue = 0;
};

/// The places of one product's AUCs that lie below 5% of its geometric mean, taken without their subject (ICH M13A).
std::vector<std::size_t> veryLowAmong(std::span<const SubjectValue> values);

} // namespace beplan::analysis
