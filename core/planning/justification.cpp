#include "core/planning/justification.h"

#include "core/planning/performance.h"
#include "core/planning/sizing.h"
#include "core/planning/sweep.h"

namespace beplan {

Protocol statedProtocol(const Protocol& protocol, const Control& control) {
    Protocol stated = protocol;
    for (const MetricKind kind : requiredKinds(protocol.terms.release, protocol.terms.prespecified.profiles.dosing))
        if (std::ranges::count(protocol.terms.metrics, kind, &ProtocolMetric::kind) == 0)
            stated = withFurtherMetric(stated, {Metric{kind}.name().toStdString(), kind});
    const auto added = std::span(stated.parts).subspan(protocol.parts.size());
    const bool needsCv =
        std::ranges::any_of(added, [](const Part& part) { return part.plan.alphaRule.restsOnAssumedCv(); });
    return added.empty() || needsCv ? protocol : settled(stated, control);
}

std::vector<ErrorColumn> errorsAroundSize(const Protocol& protocol, const Part& part, const std::vector<double>& cvs,
                                          const EngineSettings& settings, const Control& control) {
    const Protocol alone = protocol.only(part);
    const int size = protocol.design().subjects.total;
    const int step = protocol.design().layout.sequenceCount();
    // A table is not made to hold for fewer subjects than it covers.
    const double fewest = part.plan.alphaRule.table && part.plan.alphaRule.coverage.isWide()
                              ? coveredSizes(part.plan).lower
                              : size - 2 * step;
    const std::vector<double> sizes =
        including(including(including({fewest}, std::max<double>(fewest, size - step)), size),
                  std::max(protocol.enrolled(), size + step));
    std::vector<ErrorColumn> columns;
    for (std::optional<ErrorColumn>& column : sweep(sizes, control.quiet(), [&](double total) {
             const Subjects subjects{static_cast<int>(total)};
             const Performance performance(total == size               ? alone
                                           : part.plan.alphaRule.table ? alone.runWith(subjects)
                                                                       : alone.resized(subjects),
                                           settings, control);
             ErrorColumn found{subjects.total, performance.protocol().parts.front().plan.alpha};
             for (const double cv : cvs)
                 found.errors.push_back(performance.errorAt(cv, NullLimit::Upper, control.quiet()));
             return found;
         }))
        if (column)
            columns.push_back(std::move(*column));
    return columns;
}

} // namespace beplan
