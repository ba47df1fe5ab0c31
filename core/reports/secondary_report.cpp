#include "core/reports/secondary_report.h"

#include "core/planning/description.h"
#include "core/reports/analysis_statistics.h"
#include "core/reports/analysis_wording.h"

using namespace Qt::StringLiterals;

namespace beplan {

namespace {

QString shiftNote(const QString& name, const analysis::Shift& shift) {
    using enum analysis::Shift::Basis;
    QString note =
        (shift.basis == PeriodDifferences
             ? Text::tr("For %1, T − R is the Hodges–Lehmann estimate from the two sequences' half period differences.")
         : shift.basis == Groups
             ? Text::tr("For %1, T − R is the Hodges–Lehmann estimate from the two groups.")
             : Text::tr("For %1, T − R is the Hodges–Lehmann estimate from each subject's mean difference."))
            .arg(name);
    if (!shift.exact)
        note += u' ' + Text::tr("Its interval takes the ranks as normal.");
    if (shift.ties)
        note += u' ' + Text::tr("There are ties, which the interval does not allow for.");
    return note;
}

} // namespace

std::vector<ReportBlock> secondaryBlocks(const std::vector<DescribedMetric>& metrics) {
    Table estimates{
        Text::tr("Secondary metrics, which decide nothing"),
        {Text::tr("Metric"), Text::tr("Quantity"), Text::tr("Estimate"), Text::tr("90% confidence interval")}};
    Table values = emptyDescriptiveTable();
    QStringList notes;
    for (const DescribedMetric& metric : metrics) {
        if (const auto& ratio = metric.ratio)
            estimates.rows.push_back({textCell(metric.name), textCell(u"T/R"_s), textCell(roundedPercent(ratio->ratio)),
                                      textCell(roundedRange(ratio->interval.lower, ratio->interval.upper))});
        else if (const auto& shift = metric.shift) {
            estimates.rows.push_back({textCell(metric.name), textCell(u"T − R"_s),
                                      textCell(Text::number(shift->estimate, 3)),
                                      textCell(shift->interval ? Text::tr("%1 to %2")
                                                                     .arg(Text::number(shift->interval->lower, 3),
                                                                          Text::number(shift->interval->upper, 3))
                                                               : u"–"_s)});
            notes += shiftNote(metric.name, *shift);
        }
        if (metric.problem)
            notes += Text::tr("%1: %2").arg(metric.name, Text::of(*metric.problem));
        if (metric.test)
            values.rows.push_back(descriptiveRow(metric.name + u": T"_s, *metric.test));
        if (metric.reference)
            values.rows.push_back(descriptiveRow(metric.name + u": R"_s, *metric.reference));
    }
    std::vector<ReportBlock> blocks;
    if (!estimates.rows.empty())
        blocks.emplace_back(std::move(estimates));
    if (!notes.isEmpty())
        blocks.emplace_back(Paragraph{notes.join(u' '), ParagraphKind::Note});
    if (!values.rows.empty())
        blocks.emplace_back(std::move(values));
    return blocks;
}

} // namespace beplan
