#include "core/figures/family_figure.h"

#include "core/document/text.h"
#include "core/figures/tables.h"
#include "core/planning/comparison_text.h"

using namespace Qt::StringLiterals;

namespace beplan {
namespace {

/// Every design with this n or n1, and its α settled for that.
StudyResult withSize(const StudyResult& result, int size, const Control& control) {
    Study study = result.study;
    const QStringList names = unsizedNames(study);
    for (std::size_t index = 0; index < study.designs.size(); ++index) {
        Candidate& candidate = study.designs[index];
        candidate.name = names[static_cast<qsizetype>(index)];
        candidate.design.subjects = {size};
        candidate.sizedForPower = false;
    }
    return assess(study, control);
}

/// The designs keep their sizes and their α. Of the result, only the scenarios are brought up to date.
StudyResult withTruth(StudyResult result, std::size_t metric, const Scenario& truth) {
    result.study.metrics[metric].scenario = truth;
    for (DesignResult& design : result.designs) {
        design.protocol.terms.metrics[metric].assumed = truth;
        for (RegulatorResult& regulator : design.regulators)
            regulator.metrics[metric].scenario =
                design.protocol.truthOf(design.protocol.part(metric, regulator.index), design.protocol.assumed());
    }

    return result;
}

QString memberName(const ChartInput& input, double value, SeriesStyle style) {
    if (input.family != Family::Size)
        return (input.family == Family::Cv ? Text::tr("CV %1") : Text::tr("Ratio %1")).arg(Text::percent(value));
    const auto design = std::ranges::find(input.study().designs, style, &Candidate::style);
    const bool staged = design != input.study().designs.end() && design->design.staging;
    return (staged ? u"n1 = "_s : u"n = "_s) + Text::number(value);
}

void keepSharedGuides(std::vector<Guide>& guides, const std::vector<Guide>& others) {
    std::erase_if(guides, [&others](const Guide& guide) {
        return std::ranges::count(others, guide.position, &Guide::position) == 0;
    });
}

} // namespace

Figure familyFigure(const Chart& chart, const ChartInput& input) {
    const std::size_t metric = input.focus.metric;
    const Scenario& assumed = input.study().metrics[metric].scenario;
    const std::vector<double> values =
        valuesOf(fieldOf(input.family).value(), input.result, {0, metric, 0, Lens::OnePart});
    const auto count = static_cast<double>(values.size());
    std::optional<Figure> family;
    for (std::size_t index = 0; index < values.size(); ++index) {
        const double value = values[index];
        const Control control = input.control.step(index / count, (index + 1) / count);
        const StudyResult result =
            input.family == Family::Size
                ? withSize(input.result, static_cast<int>(value), control.quiet())
                : withTruth(input.result, metric,
                            input.family == Family::Cv ? assumed.withCv(value) : assumed.withRatio(value));
        Figure member = chart.build({result, input.focus, control, input.partial, input.family});
        if (!family) {
            family = member;
            family->markers.clear();
            std::get<LinePlot>(family->plot).curves.clear();
            if (family->beneath)
                family->beneath->plot.curves.clear();
        }
        const auto adopt = [&](LinePlot& into, LinePlot& from) {
            for (Curve& curve : from.curves)
                if (curve.kind == CurveKind::Main) {
                    curve.member = memberName(input, value, curve.style);
                    into.curves.push_back(std::move(curve));
                }
            std::ranges::stable_sort(into.curves, {}, [](const Curve& curve) { return curve.style.index; });
        };
        adopt(std::get<LinePlot>(family->plot), std::get<LinePlot>(member.plot));
        if (family->beneath)
            adopt(family->beneath->plot, member.beneath.value().plot);
        keepSharedGuides(family->guides, member.guides);
    }
    return family.value();
}

} // namespace beplan
