#pragma once
// What either engine says about a plan in a scenario.

#include "core/design/two_stage_scheme.h"

#include <array>
#include <cstdint>

namespace beplan {

enum class Engine { Exact, Simulation };

enum class Rigour {
    Checked, ///< refined until its estimated error meets the tolerance
    Rough    ///< each integral at its lowest order, with roughError() as its error. It steers searches, and is not
             ///< reported
};

struct Accuracy {
    double tolerance = 0;
    Rigour rigour = Rigour::Checked;

    [[nodiscard]] bool isRough() const { return rigour == Rigour::Rough; }
};

struct EngineSettings {
    std::optional<Engine> engine; ///< none: exact wherever it applies
    double tolerance = 1e-5;
    std::int64_t runs = 1'000'000;
    std::uint64_t seed = 1;
    Rigour rigour = Rigour::Checked;

    [[nodiscard]] Accuracy accuracy() const { return {tolerance, rigour}; }
    bool operator==(const EngineSettings&) const = default;
};

inline constexpr Interval kToleranceRange{1e-8, 1e-2};
inline constexpr std::int64_t kMinRuns = 1'000;
inline constexpr std::int64_t kMaxRuns = 10'000'000'000;

void check(const EngineSettings& settings);

/// The settings for a first look.
EngineSettings roughly(EngineSettings settings = {});
/// What a rough probability may be off by.
double roughError(double probability);

/// A probability with a bound on its error (exact engine) or its standard error (simulation).
struct Probability {
    double value = 0;
    double error = 0;
    Engine engine = Engine::Exact;
    std::int64_t runs = 0;
    std::optional<std::uint64_t> seed; ///< none for a fixed set of quasi-random points

    /// By how much it may be off: the bound, or three standard errors.
    [[nodiscard]] double margin() const { return engine == Engine::Exact ? error : 3 * error; }
    /// Whether it lies above `level` by more than the engine can be blamed for.
    [[nodiscard]] bool exceeds(double level) const { return value - margin() > level; }
};

/// The probabilities of ending after stage 2 with this total.
struct SizeShare {
    int total = 0;
    double pass = 0;
    double fail = 0;
    double replicated = 0;     ///< the part of both in which stage 2 has changed to a replicate layout
    double replicatedPass = 0; ///< the part of that which passes
};

/// A single-stage study passes in the branch PassFirstTest and fails in FailPowered.
struct Characteristics {
    Engine engine = Engine::Exact;
    double bound = 0;         ///< exact: on the error of every probability here
    double stageOneBound = 0; ///< exact: on that of the branches alone
    double meanNBound = 0;    ///< exact: on that of the mean of N
    std::int64_t runs = 0;
    std::optional<std::uint64_t> seed;
    /// Quasi-random points measure their own standard errors, which are far below those of as many random studies.
    struct MeasuredErrors {
        double pass = 0;
        double others = 0; ///< no less than that of any other probability here
        double meanN = 0;
    };
    std::optional<MeasuredErrors> measured;

    int n1 = 0;
    std::array<double, kBranches> branches{};
    std::vector<SizeShare> secondStage; ///< ascending; sums to the branch Continue

    static Characteristics ofSingleStage(int n, double pass);

    double operator[](Branch branch) const { return branches[static_cast<std::size_t>(branch)]; }
    double& operator[](Branch branch) { return branches[static_cast<std::size_t>(branch)]; }

    [[nodiscard]] double pass() const { return std::min(1.0, passStage1() + passStage2()); }
    [[nodiscard]] double passStage1() const;
    [[nodiscard]] double failStage1() const { return (*this)[Branch::FailPowered]; }
    /// For futility or size.
    [[nodiscard]] double stopped() const;
    [[nodiscard]] double stage2() const { return (*this)[Branch::Continue]; }
    [[nodiscard]] double passStage2() const;
    [[nodiscard]] double failStage2() const { return std::max(0.0, stage2() - passStage2()); }

    /// Of going on in a replicate layout after a 2×2 crossover.
    [[nodiscard]] double replicated() const;
    [[nodiscard]] double passReplicated() const;
    /// The same studies, with every size counted in administrations. The layouts are those of the
    /// stages, where stage 2 has not changed to a replicate.
    [[nodiscard]] Characteristics inAdministrations(const Layout& layout, const Layout& second) const;
    template <class Design>
    [[nodiscard]] Characteristics inAdministrationsOf(const Design& design) const {
        return inAdministrations(design.layout, design.secondLayout());
    }

    /// Any of the above with its error.
    [[nodiscard]] Probability withError(double probability) const;
    [[nodiscard]] Probability power() const;

    [[nodiscard]] double meanN() const;
    [[nodiscard]] double meanNError() const;
    /// The smallest total that this share of studies does not exceed.
    [[nodiscard]] int quantileN(double share) const;
};

} // namespace beplan
