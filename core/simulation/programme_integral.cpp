#include "core/simulation/programme_integral.h"

#include <bit>
#include <numeric>

namespace beplan::simulation {
namespace {

/// What becomes of one study at one size, for one candidate.
struct StudyFates {
    Block<float> passes;
    std::vector<Amounts> amounts; ///< one for all points, or one for each

    [[nodiscard]] const Amounts& amountsAt(std::size_t point) const { return amounts[amounts.size() > 1 ? point : 0]; }
};

StudyFates fatesOf(const SizedStudy& study, const std::vector<TrueValues>& truths, QuasiSampler& sampler) {
    const PointValues values = study.outcomes(truths, sampler);
    StudyFates fates{values.study};
    if (!values.staged)
        fates.amounts.push_back(study.amountsOf({}));
    for (std::size_t point = 0; values.staged && point < kBlockSize; ++point)
        fates.amounts.push_back(study.amountsOf(values.staged->interims.at(point)));
    return fates;
}

MetricBlocks independentNormals(std::size_t count, Variates& source) {
    MetricBlocks normals{};
    for (std::size_t metric = 0; metric < count; ++metric)
        source.normals(normals[metric]);
    return normals;
}

/// What a pilot finds at each point.
struct PilotChoice {
    Block<int> candidate{};
    Block<float> distance = blockOf(kInfinityOf<float>); ///< of the chosen one's worst log estimate from zero
    Block<float> factor;                                 ///< its observed standard deviation over the assumed one
};

/// A block of programmes, up to the choice of a pilot.
class DrawnProgrammes {
public:
    DrawnProgrammes(const ProgrammeLaw& law, std::size_t candidates, std::size_t block) : law_(law) {
        QuasiSampler sampler(block);
        const std::size_t metrics = law.studies.front().prior.beliefs().size();
        std::vector<MetricBlocks> ofRatios;
        for (std::size_t candidate = 0; candidate < candidates; ++candidate) {
            ofRatios.push_back(independentNormals(metrics, sampler));
            drawNormals(sampler, Mixing(law.correlations, metrics), errors_.emplace_back());
        }
        shareReference(metrics);

        // The truths take the early coordinates, which are spread best.
        std::vector<std::vector<std::vector<TrueValues>>> truths;
        for (const PivotalStudy& study : law.studies)
            truths.push_back(truthsOf(study, ofRatios, sampler));
        first_ = truths.front();
        atPilotCv_ = sampler;
        sampler.skip();

        for (std::size_t study = 0; study < truths.size(); ++study) {
            const QuasiSampler start = sampler;
            std::vector<StudyFates>& own = fates_.emplace_back();
            for (const SizedStudy& size : law.studies[study].sizes)
                for (const std::vector<TrueValues>& truth : truths[study])
                    own.push_back(fatesOf(size, truth, sampler = start));
        }
    }

    [[nodiscard]] PilotChoice choiceOf(const PilotLaw& pilot) const {
        PilotChoice choice;
        const std::vector<Belief>& beliefs = law_.studies.front().prior.beliefs();
        for (int candidate = 0; candidate < pilot.candidates; ++candidate) {
            Block<float> worst{};
            for (std::size_t metric = 0; metric < beliefs.size(); ++metric)
                eachPoint([&worst, &truth = first_[candidate][metric], &error = errors_[candidate][metric],
                           sd = static_cast<float>(std::sqrt(
                               pilot.varianceFactor * beliefs[metric].scenario.meanVariance()))](std::size_t at) {
                    worst[at] = std::max(worst[at], std::abs(truth.mean[at] + sd * truth.scale[at] * error[at]));
                });
            eachPoint([&, candidate](std::size_t at) {
                choice.candidate[at] = worst[at] < choice.distance[at] ? candidate : choice.candidate[at];
                choice.distance[at] = std::min(worst[at], choice.distance[at]);
            });
        }
        const auto df = static_cast<float>(pilot.df);
        QuasiSampler(atPilotCv_).chiSquares(blockOf(df), choice.factor);
        eachPoint([&factor = choice.factor, &truth = first_.front()[law_.sizingMetric], df](std::size_t at) {
            factor[at] = truth.scale[at] * std::sqrt(factor[at] / df);
        });
        return choice;
    }

    [[nodiscard]] const StudyFates& fatesAt(std::size_t study, std::size_t size, int candidate) const {
        return fates_[study][size * errors_.size() + candidate];
    }

private:
    /// The estimates share the reference, so they correlate at 0.5.
    void shareReference(std::size_t metrics) {
        const Mixing shared({}, errors_.size());
        for (std::size_t candidate = errors_.size(); candidate-- > 1;)
            for (std::size_t metric = 0; metric < metrics; ++metric) {
                Block<float> sum{};
                for (std::size_t other = 0; other <= candidate; ++other)
                    addMultiple(sum, static_cast<float>(shared.lower[candidate][other]), errors_[other][metric]);
                errors_[candidate][metric] = sum;
            }
    }

    /// Of each candidate. Only one of them goes on, so they may share all that is the study's own.
    [[nodiscard]] std::vector<std::vector<TrueValues>>
    truthsOf(const PivotalStudy& study, const std::vector<MetricBlocks>& ofFirst, Variates& source) const {
        const std::size_t metrics = study.prior.beliefs().size();
        const std::size_t tied = std::min(metrics, law_.studies.front().prior.beliefs().size());
        const MetricBlocks own = independentNormals(&study == &law_.studies.front() ? 0 : metrics, source);
        const std::vector<TrueValues> variances = study.prior.drawVariances(source);
        std::vector<std::vector<TrueValues>> truths;
        for (const MetricBlocks& first : ofFirst) {
            MetricBlocks normals = own;
            for (std::size_t metric = 0; metric < tied; ++metric) {
                normals[metric] = {};
                addMultiple(normals[metric], static_cast<float>(study.correlation), first[metric]);
                addMultiple(normals[metric], static_cast<float>(std::sqrt(1 - std::pow(study.correlation, 2))),
                            own[metric]);
            }
            truths.push_back(study.prior.withRatios(variances, normals));
        }
        return truths;
    }

    const ProgrammeLaw& law_;
    std::vector<MetricBlocks> errors_;           ///< of the pilot's estimates, for each candidate
    std::vector<std::vector<TrueValues>> first_; ///< likewise, the truth of the first study
    QuasiSampler atPilotCv_{0};
    std::vector<std::vector<StudyFates>> fates_; ///< by study, and within it by size and then by candidate
};

/// Sums over the points at which a candidate goes on.
struct ProgrammeSums {
    using ByReplicate = std::array<double, kReplicates>;

    explicit ProgrammeSums(const ProgrammeLaw& law)
        : endings(std::ranges::max_element(law.studies, {}, &PivotalStudy::wave)->wave + 2) {
        for (const PivotalStudy& study : law.studies)
            studies.push_back({.sizeShares = std::vector<double>(study.sizes.size())});
    }

    void addPoint(const ProgrammeLaw& law, const DrawnProgrammes& drawn, const PilotChoice& choice, std::size_t point,
                  Amounts spent) {
        double reached = 1;
        for (std::size_t wave = 0; wave + 1 < endings.size(); ++wave) {
            Amounts together;
            double passes = 1;
            for (std::size_t study = 0; study < studies.size(); ++study) {
                if (law.studies[study].wave != wave)
                    continue;
                const std::vector<SizedStudy>& sizes = law.studies[study].sizes;
                const auto size = static_cast<std::size_t>(
                    std::ranges::lower_bound(sizes, choice.factor[point], {}, &SizedStudy::upToFactor) - sizes.begin());
                const StudyFates& fates = drawn.fatesAt(study, size, choice.candidate[point]);
                together.addBeside(fates.amountsAt(point));
                passes *= fates.passes[point];
                studies[study].run += reached;
                studies[study].passes += reached * fates.passes[point];
                studies[study].mean.add(fates.amountsAt(point), reached);
                ++studies[study].sizeShares[size];
            }
            spent.add(together);
            end(wave, reached * (1 - passes), spent);
            reached *= passes;
        }
        end(endings.size() - 1, reached, spent);
        successes[point % kReplicates] += reached;
        ++goes[point % kReplicates];
    }

    void add(const ProgrammeSums& other) {
        const auto addEach = [](auto& own, const auto& more) {
            std::ranges::transform(own, more, own.begin(), std::plus());
        };
        addEach(successes, other.successes);
        addEach(goes, other.goes);
        for (std::size_t index = 0; index < endings.size(); ++index) {
            endings[index].chance += other.endings[index].chance;
            endings[index].spent.add(other.endings[index].spent);
        }
        for (std::size_t index = 0; index < studies.size(); ++index) {
            studies[index].run += other.studies[index].run;
            studies[index].passes += other.studies[index].passes;
            studies[index].mean.add(other.studies[index].mean);
            addEach(studies[index].sizeShares, other.studies[index].sizeShares);
        }
    }

    [[nodiscard]] static Probability shareOf(const ByReplicate& sums, std::int64_t points) {
        ByReplicate weights;
        weights.fill(static_cast<double>(points) / kReplicates);
        return meanOfReplicates(sums, weights, points);
    }

    [[nodiscard]] ProgrammeOdds odds(const PilotLaw& pilot, std::int64_t points) const {
        const auto count = static_cast<double>(points);
        const double going = std::reduce(goes.begin(), goes.end());
        const auto over = [](double sum, double weight) { return weight > 0 ? sum / weight : 0; };
        ProgrammeOdds found{.stopped = {1 - going / count, pilot.amounts}, .success = shareOf(successes, points)};
        for (const ProgrammeOdds::Ending& ending : endings) {
            found.failed.push_back({ending.chance / count});
            found.failed.back().spent.add(ending.spent, over(1, ending.chance));
        }
        found.passed = found.failed.back();
        found.failed.pop_back();
        for (ProgrammeOdds::OfStudy study : studies) {
            for (double& share : study.sizeShares)
                share = over(share, going);
            found.studies.push_back({study.run / count, over(study.passes, study.run), {}, study.sizeShares});
            found.studies.back().mean.add(study.mean, over(1, study.run));
        }
        return found;
    }

    ByReplicate successes{};
    ByReplicate goes{};
    std::vector<ProgrammeOdds::Ending> endings; ///< each wave's failure, and then success
    std::vector<ProgrammeOdds::OfStudy> studies;

private:
    void end(std::size_t ending, double chance, const Amounts& spent) {
        endings[ending].chance += chance;
        endings[ending].spent.add(spent, chance);
    }
};

std::vector<ProgrammeSums> sumsOfBlock(const ProgrammeLaw& law, std::span<const PilotLaw> pilots,
                                       std::span<const double> reaches, std::size_t block) {
    const DrawnProgrammes drawn(law, std::ranges::max(pilots, {}, &PilotLaw::candidates).candidates, block);
    std::vector<ProgrammeSums> all(pilots.size() * reaches.size(), ProgrammeSums(law));
    for (std::size_t pilot = 0; pilot < pilots.size(); ++pilot) {
        const std::span<ProgrammeSums> own = std::span(all).subspan(pilot * reaches.size(), reaches.size());
        const PilotChoice choice = drawn.choiceOf(pilots[pilot]);
        // A point is counted under the strictest bound that it meets, and from there under the laxer ones.
        for (std::size_t point = 0; point < kBlockSize; ++point)
            if (const auto met =
                    std::ranges::count_if(reaches, [&](double reach) { return choice.distance[point] <= reach; }))
                own[met - 1].addPoint(law, drawn, choice, point, pilots[pilot].amounts);
        for (std::size_t bound = own.size(); bound-- > 1;)
            own[bound - 1].add(own[bound]);
    }
    return all;
}

} // namespace

std::vector<ProgrammeOdds> integrateProgramme(const ProgrammeLaw& law, std::span<const PilotLaw> pilots,
                                              std::span<const double> bounds, double error, const Control& control) {
    constexpr std::size_t kFewestBlocks = 16;
    constexpr std::size_t kMostBlocks = 1024;
    std::vector<double> reaches;
    for (const double bound : bounds)
        reaches.push_back(bound > 0 ? -std::log(bound) : kInfinity);

    std::vector<ProgrammeSums> sums(pilots.size() * bounds.size(), ProgrammeSums(law));
    std::size_t blocks = 0;
    const auto points = [&blocks] { return static_cast<std::int64_t>(blocks * kBlockSize); };
    const auto isPrecise = [&](const ProgrammeSums& one) {
        return std::max(ProgrammeSums::shareOf(one.successes, points()).error,
                        ProgrammeSums::shareOf(one.goes, points()).error) <= error;
    };
    // The points are evenly spread at each power of two. Blocks are added in their order, so threads change nothing.
    while (blocks < kMostBlocks && !(std::has_single_bit(blocks) && std::ranges::all_of(sums, isPrecise))) {
        std::vector<std::vector<ProgrammeSums>> batch(kFewestBlocks);
        parallelFor(batch.size(), control.quiet(),
                    [&](std::size_t index) { batch[index] = sumsOfBlock(law, pilots, reaches, blocks + index); });
        for (const std::vector<ProgrammeSums>& more : batch)
            for (std::size_t option = 0; option < sums.size(); ++option)
                sums[option].add(more[option]);
        blocks += batch.size();
    }

    std::vector<ProgrammeOdds> odds;
    for (std::size_t option = 0; option < sums.size(); ++option)
        odds.push_back(sums[option].odds(pilots[option / bounds.size()], points()));
    return odds;
}

} // namespace beplan::simulation
