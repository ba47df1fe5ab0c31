#pragma once
// The mean of a study's conditional probability of passing over the quasi-random points, refined by doubling them.
// A test's exact power, where it is known, serves as a control variate.

#include "core/simulation/driver.h"
#include "core/simulation/quasi_sampler.h"
#include "core/simulation/stage_data.h"

namespace beplan::simulation {

/// Conditional probabilities of passing at a block of points.
struct PointValues {
    Block<float> study;
    std::vector<Block<float>> tests;    ///< each test's, within the study
    std::vector<Block<float>> controls; ///< those of the chosen tests, each as a study of its own
    struct Staged {
        Interims interims;
        Block<float> weights; ///< their mean is 1
    };
    std::optional<Staged> staged;
};

/// The mean of values that were summed for each replicate, with the standard error that their spread gives.
Probability meanOfReplicates(const std::array<double, kReplicates>& sums,
                             const std::array<double, kReplicates>& weights, std::int64_t points);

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
        Sums weights{};
        Sums study{};
        std::vector<Sums> tests;
        std::vector<Sums> controls;
        std::vector<double> products; ///< of each control with each, and with the study; row by row
        std::array<Sums, kBranches> branches{};
        Sums n2{};

        void add(const Totals& other);
    };

    struct Ends {
        double all = 0;
        double passes = 0;
    };

    [[nodiscard]] Totals totalsOf(const PointValues& values) const;
    void addSizes(const PointValues& values);
    [[nodiscard]] Probability meanOf(const Sums& sums) const;
    [[nodiscard]] std::vector<double> coefficients() const;

    int n1_;
    Integrand integrand_;
    std::size_t blocks_ = 0;
    Totals totals_;
    bool staged_ = false;
    std::vector<std::array<Ends, 2>> byN2_; ///< in the layout of stage 1, and in a replicate
};

} // namespace beplan::simulation
