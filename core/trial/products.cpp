#include "core/trial/products.h"

#include "core/document/text.h"

#include <algorithm>

namespace beplan {

QString nameForProduct(const QString& metric, const std::string& product) {
    return product.empty() ? metric : metric + QStringLiteral(", ") + QString::fromStdString(product);
}

StudyAnalysis ofAllProducts(std::vector<StudyAnalysis> each) {
    using analysis::Decision;
    const Success aim = each.front().rules.design().rule.success;
    const auto first = [&each](Decision decision) {
        return std::ranges::find(each, decision, &StudyAnalysis::decision);
    };
    // The comparison that settles the matter, if one does.
    auto settling =
        aim == Success::Ordered ? each.begin() : first(aim == Success::Any ? Decision::Pass : Decision::Fail);
    settling = settling != each.end() ? settling : first(Decision::Undecided);
    const StudyAnalysis& deciding = settling != each.end() ? *settling : each.front();
    StudyAnalysis all{.regulators = deciding.regulators,
                      .outcome = {deciding.byTests()},
                      .missing = deciding.missing,
                      .doubts = deciding.doubts,
                      .rules = deciding.rules};
    bool reached = true;
    for (StudyAnalysis& one : each) {
        const std::string label = one.parts.front().run.sources.front().data.product;
        all.products.push_back({QString::fromStdString(label), reached ? std::optional(one.decision()) : std::nullopt});
        reached = reached && (aim != Success::Ordered || one.decision() == Decision::Pass);
        for (PartAnalysis& part : one.parts) {
            part.metric += all.metrics.size();
            all.outcome.standings.push_back(part.standing);
            all.parts.push_back(std::move(part));
        }
        for (AnalysedMetric& metric : one.metrics)
            all.metrics.push_back({nameForProduct(metric.name, label), metric.kind, metric.planned});
        all.provisos += one.provisos;
        for (const QString& warning : one.warnings + (&one == &deciding ? QStringList() : one.doubts))
            all.warnings +=
                std::ranges::all_of(each,
                                    [&warning](const StudyAnalysis& other) {
                                        return other.warnings.contains(warning) || other.doubts.contains(warning);
                                    })
                    ? warning
                    : Text::tr("%1: %2").arg(all.products.back().label, warning);
    }
    all.provisos.removeDuplicates();
    all.warnings.removeDuplicates();
    all.warnings.removeIf([&all](const QString& warning) { return all.doubts.contains(warning); });
    return all;
}

} // namespace beplan
