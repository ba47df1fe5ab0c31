#pragma once

// A protocol made ready for the engines. Its α is settled once, and stays whatever the truth.

#include "core/design/knowledge.h"
#include "core/design/sampled_study.h"
#include "core/planning/prospects.h"
#include "core/protocol/demand.h"
#include "core/search/expected_power.h"

namespace beplan {

/// Immutable, so threads may share one. A part must be one of protocol(), or of the protocol that it was made from.
class Performance {
public:
    /// Throws InputError, placed in its metric.
    Performance(Protocol protocol, const EngineSettings& settings, const Control& control = {});

    /// With every α settled.
    [[nodiscard]] const Protocol& protocol() const { return protocol_; }
    [[nodiscard]] const Evaluator& evaluatorOf(const Part& part) const;
    /// The same for other assumptions, which must leave every part's plan as it is.
    void assume(Terms terms) { protocol_.terms = std::move(terms); }

    [[nodiscard]] Prospects prospects(const Truth& truth, const Control& control = {}) const;
    [[nodiscard]] Prospects prospects(const Control& control = {}) const {
        return prospects(protocol_.assumed(), control);
    }
    /// Quicker, for when only the branches and the distribution of N are read.
    [[nodiscard]] Characteristics sizes(const Truth& truth, const Control& control = {}) const;
    /// Averaged over what is not known. Without any uncertainty they are the prospects as assumed.
    [[nodiscard]] Prospects expected(const Uncertainties& uncertainties, const Control& control = {}) const;
    /// The chance of success that no size exceeds.
    [[nodiscard]] Probability ceiling(const Uncertainties& uncertainties) const;
    /// All that one study for all regulators must pass.
    [[nodiscard]] std::vector<JointTest> allTests(const Uncertainties& uncertainties) const;
    /// Some hundreds of whole studies under the assumptions, as one of the distinct parts sees them.
    [[nodiscard]] std::vector<SampledStudy> sample(const Part& shown) const;
    /// Exact if one part makes the study, and that is.
    [[nodiscard]] Engine engine() const;

    enum class Products { One, AllThatMustPass };
    /// Passing one regulator's parts, in the study that is run. Its tests are that regulator's metrics.
    [[nodiscard]] JointResult under(std::size_t regulator, const Truth& truth, Products products,
                                    const Control& control = {}) const;
    /// The same with this part's metric on its limit.
    [[nodiscard]] JointResult onLimitOf(const Part& part, const Truth& truth, const Control& control = {}) const;

    /// The highest type I error of any part, and at any covered ratio of the variances, whose true CV is this one.
    [[nodiscard]] Probability errorAt(double cv, NullLimit limit = NullLimit::Upper, const Control& control = {}) const;
    /// A part's highest type I error over all that its coverage leaves unknown.
    [[nodiscard]] WorstCase worstOf(const Part& part, const Control& control = {}) const;
    [[nodiscard]] WorstError worstError(const Control& control = {}) const;

private:
    [[nodiscard]] std::vector<JointTest> testsOf(const std::vector<const Part*>& parts, const Truth& truth,
                                                 Products products) const;
    [[nodiscard]] std::vector<JointTest> uncertainTests(const std::vector<const Part*>& parts,
                                                        const Uncertainties& uncertainties) const;
    [[nodiscard]] JointResult under(std::size_t regulator, std::vector<JointTest> tests, const Truth& truth,
                                    const Control& control) const;
    [[nodiscard]] std::vector<const Part*> partsAround(std::size_t regulator) const;
    [[nodiscard]] WorstCase worstBesideOthers(const Part& part, WorstCase alone, const Control& control) const;

    Protocol protocol_;
    std::vector<Evaluator> evaluators_;
};

/// Whatever the study's settings, the exact engine where that applies, with a tolerance that cannot hide an inflation.
WorstError worstErrorOf(const Protocol& protocol, EngineSettings settings, const Control& control = {});

} // namespace beplan
