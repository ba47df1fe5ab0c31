#include "core/exact/plane/size_distribution.h"

#include "core/numerics/sparse_interpolation.h"

namespace beplan::exact {
namespace {

/// A block of no more rungs than this is integrated in full. Longer ones span a doubling of n2.
constexpr int kShortBlock = 16;
/// From there to the largest total, and one more for the cap.
constexpr int kMostBlocks = 14;

class SizeIntegrator {
public:
    SizeIntegrator(const InterimMap& map, PlaneIntegral& integral, Depth depth, const Control& control)
        : map_(map), scheme_(map.scheme()), integral_(integral), depth_(depth), control_(control) {}

    SizeDistribution run(double going, double budget) {
        const int last = map_.ladder().rungs - 1;
        const int end = map_.totalOf(last) > 0 ? last + 1 : last;
        // Half of the budget is shared out by mass and half by count.
        const double ofEachBlock = 0.5 * budget / kMostBlocks;
        double remaining = going;
        for (Rungs block; block.end < end;) {
            if (remaining < budget && leaveOut({block.end, end}, 0.1 * ofEachBlock))
                break;
            const int doubled = block.end + std::max(kShortBlock, n2Of(block.end) / step_);
            block = {block.end, block.end == last ? end : std::min(doubled, last)};
            const RegionMass whole = massOf(block, 0.25 * ofEachBlock);
            solve(block, whole, ofEachBlock + 0.5 * budget * whole.all / std::max(going, budget));
            remaining -= whole.all;
        }
        return std::move(found_);
    }

private:
    static constexpr std::size_t kSamples = 9;
    using Samples = SparseInterpolation<kSamples>;

    [[nodiscard]] int n2Of(int rung) const { return map_.totalOf(rung) - scheme_.n1(); }

    RegionMass massOf(Rungs rungs, double budget) { return integral_.integrate(map_.regionOf(rungs), budget); }

    [[nodiscard]] const InterimMap::Region* bandOf(int rung, int total) const {
        return &map_.regionOf({rung, rung + 1}, depth_ == Depth::Full ? std::optional(total) : std::nullopt);
    }

    void addShare(int rung, double all, double passing) {
        if (all > 0)
            found_.shares.push_back(
                {map_.totalOf(rung), std::clamp(passing, 0.0, all), all - std::clamp(passing, 0.0, all)});
    }

    void addError(Rungs rungs, double error) {
        found_.error += error;
        found_.meanError += error * n2Of(rungs.end - 1);
    }

    bool leaveOut(Rungs rungs, double negligible) {
        const RegionMass rest = massOf(rungs, 0.5 * negligible);
        if (rest.all + rest.error > negligible)
            return false;
        addError(rungs, rest.all + rest.error);
        return true;
    }

    void solve(Rungs block, const RegionMass& whole, double budget) {
        control_.checkpoint();
        if (whole.all + whole.error <= 0.5 * budget) {
            addShare((block.begin + block.end) / 2, whole.all, 0);
            addError(block, whole.all + whole.error);
        } else if (block.count() <= kShortBlock) {
            integrateEach(block, budget);
        } else if (block.begin == 0 || !interpolate(block, whole, budget)) {
            // The first rung also holds all smaller sizes, so it is like no other.
            const int middle = block.begin == 0 ? 1 : (block.begin + block.end) / 2;
            for (const Rungs half : {Rungs{block.begin, middle}, Rungs{middle, block.end}}) {
                const RegionMass part = massOf(half, 0.05 * budget);
                solve(half, part, budget * (0.25 + 0.5 * std::min(1.0, part.all / std::max(whole.all, budget))));
            }
        }
    }

    void integrateEach(Rungs block, double budget) {
        std::vector<const InterimMap::Region*> bands;
        for (int rung = block.begin; rung < block.end; ++rung)
            bands.push_back(bandOf(rung, map_.totalOf(rung)));
        int rung = block.begin;
        for (const RegionMass& band : integral_.integrate(bands, budget)) {
            addShare(rung, band.all, band.passing);
            addError({rung, rung + 1}, band.error);
            ++rung;
        }
    }

    /// Dropouts are rounded to whole subjects, so the information in stage 2 strays from a straight line in its size:
    /// by this many subjects, if it is dosed up to `total` at a rung whose own total is `nominal`.
    [[nodiscard]] double strayOf(int total, int nominal) const {
        return scheme_.layout().varianceFactor(1) / scheme_.secondStage(total).varianceFactor -
               (1 - scheme_.staging().dropout2) * (nominal - scheme_.n1());
    }

    /// Whether interpolation meets the budget. With dropouts each sampled band is also followed by a smaller and a
    /// larger stage 2, and the three are interpolated at each rung's own stray.
    bool interpolate(Rungs block, const RegionMass& whole, double budget) {
        const double dropout = depth_ == Depth::Full ? scheme_.staging().dropout2 : 0;
        const int shift = step_ * static_cast<int>(std::ceil(1 / (1 - dropout)));
        const std::vector<int> shifts = dropout > 0 ? std::vector{0, -shift, shift} : std::vector{0};
        if (dropout > 0 && (1 - dropout) * n2Of(block.begin) < step_ * kShortBlock)
            return false;
        const Samples samples(2 * n2Of(block.begin) / step_, block.count());
        std::vector<const InterimMap::Region*> bands;
        for (const int step : samples.steps())
            for (const int by : shifts)
                bands.push_back(bandOf(block.begin + step, map_.totalOf(block.begin + step) + by));
        // An error in a sample recurs in all the rungs near it.
        const double spread = 1.5 * block.count() / kSamples;
        const std::vector<RegionMass> sampled = integral_.integrate(bands, 0.5 * budget / spread);

        double error = 0;
        for (const RegionMass& band : sampled)
            error += spread * band.error;
        Samples::Values all{};
        std::array<Samples::Values, 3> passing{}; // its coefficients of 1, stray and stray²
        for (std::size_t sample = 0; sample < kSamples; ++sample) {
            const auto own = std::span(sampled).subspan(sample * shifts.size(), shifts.size());
            all[sample] = own[0].all;
            passing[0][sample] = own[0].passing;
            if (dropout == 0)
                continue;
            const int nominal = map_.totalOf(block.begin + samples.steps()[sample]);
            const std::array x{strayOf(nominal, nominal), strayOf(nominal - shift, nominal),
                               strayOf(nominal + shift, nominal)};
            const double slope = (own[1].passing - own[0].passing) / (x[1] - x[0]);
            const double bend = ((own[2].passing - own[0].passing) / (x[2] - x[0]) - slope) / (x[2] - x[1]);
            passing[0][sample] += x[0] * (bend * x[1] - slope);
            passing[1][sample] = slope - bend * (x[0] + x[1]);
            passing[2][sample] = bend;
        }

        const Samples::Polynomial ofAll = samples.through(all);
        const std::array ofPassing{samples.through(passing[0]), samples.through(passing[1]),
                                   samples.through(passing[2])};
        const std::size_t before = found_.shares.size();
        double sum = 0;
        for (int step = 0; step < block.count(); ++step) {
            const double x = samples.abscissa(step);
            const Bounded mass = ofAll(x);
            Bounded pass = ofPassing[0](x);
            if (dropout > 0) {
                const int total = map_.totalOf(block.begin + step);
                const double stray = strayOf(total, total);
                const double bend = ofPassing[2](x).value;
                pass.value += stray * (ofPassing[1](x).value + stray * bend);
                // The next term is smaller than the last by a factor of the order of the evaluable n2.
                pass.error += std::abs(bend) * kShortBlock / ((1 - dropout) * (total - scheme_.n1()));
            }
            addShare(block.begin + step, mass.value, pass.value);
            sum += mass.value;
            error += std::max(mass.error, pass.error);
        }
        error = std::max(error, 2 * (std::abs(sum - whole.all) - whole.error));
        if (error <= budget)
            addError(block, error);
        else
            found_.shares.resize(before);
        return error <= budget;
    }

    const InterimMap& map_;
    const TwoStageScheme& scheme_;
    int step_ = scheme_.layout().sequences(); ///< from one rung to the next
    PlaneIntegral& integral_;
    Depth depth_;
    const Control& control_;
    SizeDistribution found_;
};

} // namespace

SizeDistribution integrateSizes(const InterimMap& map, PlaneIntegral& integral, double going, double budget,
                                Depth depth, const Control& control) {
    return SizeIntegrator(map, integral, depth, control).run(going, budget);
}

} // namespace beplan::exact
