#include "core/planning/curves.h"

#include "core/planning/performance.h"
#include "core/planning/sizing.h"
#include "core/planning/sweep.h"

namespace beplan {
namespace {

double mapValue(const Performance& performance, std::size_t metric, double cv, MapQuantity quantity,
                const Control& control) {
    if (quantity == MapQuantity::TypeOneError || quantity == MapQuantity::ConsumerRisk)
        return performance
            .errorAt(cv, quantity == MapQuantity::TypeOneError ? NullLimit::Upper : NullLimit::ConsumerRisk, control)
            .value;
    Truth truth = performance.protocol().assumed();
    truth[metric] = truth[metric].withCv(cv);
    if (quantity == MapQuantity::Power)
        return performance.prospects(truth, control).power.value;
    const Characteristics sizes = performance.sizes(truth, control);
    return quantity == MapQuantity::MeanN ? sizes.meanN() : sizes.stage2();
}

void fillColumns(std::size_t count, const std::function<Protocol(std::size_t)>& protocolAt, std::size_t metric,
                 MapQuantity quantity, const std::vector<double>& cvs, const EngineSettings& settings,
                 const Control& control, const ColumnSink& sink) {
    parallelFor(count, control, [&](std::size_t column) {
        std::vector<double> values;
        try {
            const Performance performance(protocolAt(column), settings, control);
            for (const double cv : cvs)
                values.push_back(mapValue(performance, metric, cv, quantity, control.quiet()));
        } catch (const InputError&) {
            return; // the design does not allow this size
        }
        sink(column, values);
    });
}

} // namespace

std::vector<std::optional<Prospects>> prospectsAlong(const Varied& varied, CurveAxis axis,
                                                     const std::vector<double>& xs, const EngineSettings& settings,
                                                     const Control& control) {
    const Control quiet = control.quiet();
    if (axis == CurveAxis::Size)
        return sweep(xs, control, [&](double n) {
            return Performance(varied.protocol.resized({static_cast<int>(n)}), settings, quiet).prospects(quiet);
        });
    const Performance performance(varied.protocol, settings, control);
    const Scenario assumed = varied.assumed();
    return sweep(xs, control, [&](double x) {
        const Scenario truth = axis == CurveAxis::Ratio ? assumed.withRatio(x)
                               : x == assumed.cv        ? assumed
                                                        : assumed.withCv(x);
        return performance.prospects(varied.protocol.assumedBut(varied.metric, truth), quiet);
    });
}

std::vector<std::optional<Probability>> errorsAlong(const Protocol& protocol, const std::vector<double>& cvs,
                                                    NullLimit limit, const EngineSettings& settings,
                                                    const Control& control) {
    const Performance performance(protocol, settings, control);
    return sweep(cvs, control, [&](double cv) { return performance.errorAt(cv, limit, control.quiet()); });
}

Engine engineOf(const Varied& varied, MapQuantity quantity, const EngineSettings& settings, const Control& control) {
    const Performance performance(varied.protocol, settings, control);
    if (quantity != MapQuantity::TypeOneError && quantity != MapQuantity::ConsumerRisk)
        return performance.engine();
    for (const Part* part : performance.protocol().tests())
        for (const double ratio : coveredRatios(part->plan))
            if (settings.engine == Engine::Simulation ||
                !performance.evaluatorOf(*part).canBeExact(Scenario::ofReferenceCv(Scenario().cv, ratio)))
                return Engine::Simulation;
    return Engine::Exact;
}

void computeMap(const Varied& varied, MapQuantity quantity, const std::vector<double>& sizes,
                const std::vector<double>& cvs, const EngineSettings& settings, const Control& control,
                const ColumnSink& sink) {
    const auto resized = [&](std::size_t column) { return varied.protocol.resized({static_cast<int>(sizes[column])}); };
    fillColumns(sizes.size(), resized, varied.metric, quantity, cvs, settings, control, sink);
}

void computeErrorsByVarianceRatio(const Protocol& protocol, const std::vector<double>& ratios,
                                  const std::vector<double>& cvs, const EngineSettings& settings,
                                  const Control& control, const ColumnSink& sink) {
    const Protocol asPlanned = settled(protocol, control).runWith(protocol.design().subjects);
    const auto atRatio = [&](std::size_t column) {
        Protocol other = asPlanned;
        for (Part& part : other.parts)
            part.plan = atVarianceRatio(part.plan, ratios[column]);
        return other;
    };
    fillColumns(ratios.size(), atRatio, 0, MapQuantity::TypeOneError, cvs, settings, control, sink);
}

Protocol underPolicy(const Protocol& protocol, AlphaPolicy policy, const Control& control) {
    Terms terms = protocol.terms;
    terms.design = withAlpha(terms.design, terms.design.nominalAlpha);
    terms.design.alphaRule.policy = policy;
    return settled(protocolOf(std::move(terms)), control);
}

} // namespace beplan
