#include "core/reports/profile_figures.h"

#include "core/data/vocabulary.h"
#include "core/document/text.h"

#include <algorithm>
#include <map>
#include <unordered_map>

using namespace Qt::StringLiterals;

namespace beplan {

namespace {

/// Zero has no place on a logarithmic axis.
QPointF drawnAt(double time, double value, ConcentrationScale scale) {
    return {time, scale == ConcentrationScale::Linear ? value : value > 0 ? std::log10(value) : qQNaN()};
}

/// As it enters the metrics, or else as it was measured.
QPointF drawnAt(const analysis::AnalysedProfile& profile, std::size_t sample, ConcentrationScale scale) {
    if (profile.exposure)
        for (const analysis::CurvePoint& point : profile.exposure->curve())
            if (point.sample == sample)
                return drawnAt(point.time, point.value, scale);
    const analysis::Sample& measured = profile.samples[sample];
    return measured.use == analysis::SampleUse::Excluded && measured.lack != analysis::NoValue::Missing
               ? drawnAt(std::max(0.0, measured.time), measured.value, scale)
               : QPointF(0, qQNaN());
}

SeriesStyle styleOfProduct(std::optional<analysis::Treatment> meaning) {
    return {meaning == analysis::Treatment::Test ? 0 : meaning == analysis::Treatment::Reference ? 1 : 2};
}

Figure profileFrame(const analysis::ProfileSet& set, const QString& id, const QString& title,
                    ConcentrationScale scale) {
    const bool linear = scale == ConcentrationScale::Linear;
    const QString name = set.rules.substance == Substance::Endogenous ? Text::tr("Concentration above baseline")
                                                                      : Text::tr("Concentration");
    return {.id = id + (linear ? u"-linear"_s : u"-logarithmic"_s),
            .title = linear ? title : Text::tr("%1, logarithmic").arg(title),
            .x = {Text::tr("Time (h)")},
            .y = {.title = set.unit.empty() ? name : u"%1 (%2)"_s.arg(name, QString::fromStdString(set.unit)),
                  .unit = linear ? AxisUnit::Number : AxisUnit::Logarithm}};
}

/// A logarithmic axis ends just above the peak, and not at the next power of ten.
Figure withPlot(Figure figure, LinePlot plot) {
    Interval span{kInfinity, -kInfinity};
    for (const Curve& curve : plot.curves)
        for (const QPointF& point : curve.points)
            if (std::isfinite(point.y()))
                span = {std::min(span.lower, point.y()), std::max(span.upper, point.y())};
    if (figure.y.unit == AxisUnit::Logarithm && !span.empty())
        figure.y.range = {std::floor(span.lower), std::max(span.upper, std::floor(span.lower) + 1) + 0.1};
    figure.plot = std::move(plot);
    return figure;
}

void addFit(LinePlot& plot, Figure& figure, const analysis::Exposure& exposure, SeriesStyle style,
            ConcentrationScale scale) {
    if (!exposure.fit() || scale == ConcentrationScale::Linear)
        return;
    const analysis::TerminalFit& fit = *exposure.fit();
    Curve& line = plot.curves.emplace_back(Curve{Text::tr("Terminal fit"), style, CurveKind::Secondary});
    for (const std::size_t at : fit.points) {
        const analysis::CurvePoint& point = exposure.curve()[at];
        line.points.push_back(drawnAt(point.time, fit.at(point.time), scale));
        figure.markers.push_back({drawnAt(point.time, point.value, scale), MarkerKind::Fitted, {}, style});
    }
}

} // namespace

std::vector<SubjectProfiles> profilesBySubject(const analysis::ProfileSet& set) {
    std::vector<SubjectProfiles> subjects;
    std::unordered_map<std::string, std::size_t> places;
    for (std::size_t at = 0; at < set.profiles.size(); ++at) {
        const analysis::AnalysedProfile& profile = set.profiles[at];
        const auto [place, isNew] = places.try_emplace(analysis::labelKey(profile.subject), subjects.size());
        if (isNew)
            subjects.push_back({QString::fromStdString(profile.subject)});
        SubjectProfiles& subject = subjects[place->second];
        subject.profiles.push_back(at);
        subject.flagged = subject.flagged || profile.findings.any();
    }
    return subjects;
}

QString administrationName(const analysis::AnalysedProfile& profile) {
    const QString treatment = QString::fromStdString(profile.treatment);
    return profile.period.empty() ? treatment
                                  : Text::tr("%1, period %2").arg(treatment, QString::fromStdString(profile.period));
}

Figure meanProfilesFigure(const analysis::ProfileSet& set, ConcentrationScale scale) {
    struct Mean {
        double sum = 0;
        int count = 0;
    };
    std::map<std::pair<int, std::string>, std::map<double, Mean>> products;
    for (const analysis::AnalysedProfile& profile : set.profiles) {
        if (!profile.exposure || profile.excluded)
            continue;
        std::map<double, Mean>& means = products[{styleOfProduct(profile.meaning).index, profile.treatment}];
        for (const analysis::CurvePoint& point : profile.exposure->curve()) {
            Mean& mean = means[point.sample ? std::max(0.0, profile.samples[*point.sample].nominal) : 0];
            mean = {mean.sum + point.value, mean.count + 1};
        }
    }
    Figure figure = profileFrame(set, u"mean-profiles"_s, Text::tr("Mean concentrations"), scale);
    figure.caption = Text::tr("Arithmetic means at the nominal times. Values below the limit count as zero.");
    LinePlot plot;
    for (const auto& [product, means] : products) {
        Curve& curve = plot.curves.emplace_back(Curve{QString::fromStdString(product.second),
                                                      {std::max(product.first, static_cast<int>(plot.curves.size()))}});
        // Without nominal times, most times are a single subject's.
        const int most =
            std::ranges::max_element(means, {}, [](const auto& entry) { return entry.second.count; })->second.count;
        for (const auto& [time, mean] : means)
            if (2 * mean.count >= most)
                curve.points.push_back(drawnAt(time, mean.sum / mean.count, scale));
    }
    return withPlot(std::move(figure), std::move(plot));
}

Figure subjectProfilesFigure(const analysis::ProfileSet& set, const SubjectProfiles& subject,
                             ConcentrationScale scale) {
    Figure figure = profileFrame(set, u"profiles-"_s + QString::number(subject.profiles.front() + 1),
                                 Text::tr("Subject %1").arg(subject.subject), scale);

    LinePlot plot;
    Curve excluded{Text::tr("Excluded"), {7}, CurveKind::Points};
    std::vector<int> taken;
    for (const std::size_t at : subject.profiles) {
        const analysis::AnalysedProfile& profile = set.profiles[at];
        SeriesStyle style = styleOfProduct(profile.meaning);
        while (std::ranges::count(taken, style.index) > 0)
            style.index += 2;
        taken.push_back(style.index);
        Curve samples{administrationName(profile), style, CurveKind::Points};
        for (std::size_t sample = 0; sample < profile.samples.size(); ++sample)
            if (const QPointF point = drawnAt(profile, sample, scale); std::isfinite(point.y()))
                (profile.samples[sample].use == analysis::SampleUse::Excluded ? excluded : samples)
                    .points.push_back(point);
        plot.curves.push_back({samples.name, style, CurveKind::Individual, samples.points});
        plot.curves.push_back(std::move(samples));
        if (profile.exposure)
            addFit(plot, figure, *profile.exposure, style, scale);
    }
    if (!excluded.points.empty())
        plot.curves.push_back(std::move(excluded));
    return withPlot(std::move(figure), std::move(plot));
}

std::vector<SamplePlace> samplesAt(const analysis::ProfileSet& set, const SubjectProfiles& subject,
                                   ConcentrationScale scale, QPointF point) {
    std::vector<SamplePlace> places;
    for (const std::size_t at : subject.profiles)
        for (std::size_t sample = 0; sample < set.profiles[at].samples.size(); ++sample)
            if (drawnAt(set.profiles[at], sample, scale) == point)
                places.push_back({at, sample});
    return places;
}

} // namespace beplan
