#pragma once
// The mean of a study's conditional probability of passing over the quasi-random points, refined by doubling them.
// A test's exact power, where it is known, serves as a control variate.

#include "core/simulation/driver.h"
#include "core/simulation/quasi_sampler.h"

namespace beplan::simulation {

/// Conditional probabilities of passing at a block of points.
struct PointValues {
    Block<float> study;
    std::vector<Block<float>> tests;    ///< each test's, within the study
    std::vector<Block<float>> controls; ///< those of the chosen tests, each as a study of its own
    std::optional<Block<Interim>> interims;
};

/// It is called from several threads.
using Integrand = std::function<PointValues(QuasiSampler& sampler)>;

class QuasiIntegral {
public:
    QuasiIntegral(int n1, Integrand integrand) : n1_(n1), integrand_(std::move(integrand)) {}

    /// Takes the first block, or as many again as there are.
    void refine(const Control& control);
    [[nodiscard]] std::int64_t points() const { return static_cast<std::int64_t>(blocks_ * kBlockSize); }

    /// `controls` holds the exact powers of the integrand's controls, or nothing.
    [[nodiscard]] Probability power(std::span<const Probability> controls) const;
    /// Its power is `power`, to which the shares of passing and of failing studies are scaled.
    [[nodiscard]] Simulated result(const Probability& power) const;

private:
    /// A sum for each replicate.
    struct Sums : std::array<double, kReplicates> {
        void add(const Sums& other, double factor = 1);
    };
    struct Totals {
        Sums study{};
        std::vector<Sums> tests;
        std::vector<Sums> controls;
        std::vector<double> products; ///< of each control with each, and with the study; row by row
        std::array<Sums, kBranches> branches{};
        Sums n2{};

        void add(const Totals& other);
    };

    [[nodiscard]] Totals totalsOf(const PointValues& values) const;
    [[nodiscard]] Probability meanOf(const Sums& sums) const;
    [[nodiscard]] std::vector<double> coefficients() const;

    int n1_;
    Integrand integrand_;
    std::size_t blocks_ = 0;
    Totals totals_;
    bool staged_ = false;
    std::vector<std::array<double, 4>> byN2_; ///< failed and passed, and those of them in a replicate stage 2
};

} // namespace beplan::simulation
