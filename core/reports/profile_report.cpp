#include "core/reports/profile_report.h"

#include "core/planning/description.h"
#include "core/reports/analysis_statistics.h"
#include "core/trial/profile_findings.h"

#include <algorithm>
#include <numeric>
#include <set>

using namespace Qt::StringLiterals;

namespace beplan {

namespace {

using analysis::AnalysedProfile;
using analysis::Parameter;
using analysis::ProfileSet;

/// A report lists no more; the export has them all.
constexpr std::size_t kMostListedSubjects = 200;
constexpr std::size_t kColumnsOnPage = 8;

QString headerOf(const Parameter& parameter, const std::string& unit) {
    using enum analysis::Dimension;
    const QString own = QString::fromStdString(unit);
    const QString units = parameter.dimension == Time                      ? u"h"_s
                          : parameter.dimension == Rate                    ? u"1/h"_s
                          : parameter.dimension == Number || own.isEmpty() ? QString()
                          : parameter.dimension == Area                    ? u"h·"_s + own
                                                                           : own;
    const QString name = QString::fromStdString(parameter.name);
    return units.isEmpty() ? name : u"%1 (%2)"_s.arg(name, units);
}

Cell valueCell(std::optional<double> value) {
    return value ? Cell{Text::number(QString::number(*value, 'g', 5).toDouble()), value} : Cell{};
}

Table tableOfProfiles(const ProfileSet& set, const QString& title, std::span<const std::size_t> profiles) {
    Table table{title, {Text::tr("Subject"), Text::tr("Period"), Text::tr("Treatment")}};
    for (const std::size_t at : profiles) {
        const AnalysedProfile& profile = set.profiles[at];
        table.rows.emplace_back();
        for (const std::string* text : {&profile.subject, &profile.period, &profile.treatment})
            table.rows.back().push_back(textCell(QString::fromStdString(*text)));
    }
    return table;
}

template <class CellOf>
void addColumn(Table& table, const QString& header, const ProfileSet& set, std::span<const std::size_t> profiles,
               const CellOf& cellOf) {
    table.header += header;
    for (std::size_t row = 0; row < profiles.size(); ++row)
        table.rows[row].push_back(cellOf(set.profiles[profiles[row]]));
}

void addParameters(Table& table, const ProfileSet& set, std::span<const std::size_t> profiles,
                   const std::function<bool(const Parameter&)>& wanted) {
    for (std::size_t at = 0; at < set.parameters.size(); ++at)
        if (wanted(set.parameters[at]))
            addColumn(table, headerOf(set.parameters[at], set.unit), set, profiles,
                      [at](const AnalysedProfile& profile) { return valueCell(profile.values[at]); });
}

Cell remarksOn(const AnalysedProfile& profile) {
    QStringList remarks;
    if (profile.excluded)
        remarks += Text::tr("Excluded");
    for (const analysis::Finding finding : analysis::kFindings)
        if (profile.has(finding))
            remarks += findingName(finding);
    return textCell(remarks.join(u"; "_s));
}

bool describesFit(const Parameter& parameter) {
    return parameter.key.starts_with("lambda_z") || parameter.key == "r2_adjusted" || parameter.key == "half_life" ||
           parameter.key == "auc_extrapolated";
}

Table choicesTable(const ProfileSet& set) {
    Table table{
        Text::tr("Choices about single samples"),
        {Text::tr("Subject"), Text::tr("Profile"), Text::tr("Time (h)"), Text::tr("Choice"), Text::tr("Reason")}};
    for (const AnalysedProfile& profile : set.profiles)
        for (const analysis::Sample& sample : profile.samples)
            if (sample.use != analysis::SampleUse::AsFound && table.rows.size() < 5 * kMostListedSubjects)
                table.rows.push_back({textCell(QString::fromStdString(profile.subject)),
                                      textCell(administrationName(profile)), valueCell(sample.nominal),
                                      textCell(sampleUseName(sample.use)),
                                      textCell(QString::fromStdString(sample.reason))});
    return table;
}

Cell sampleCell(const analysis::Sample& sample) {
    Cell cell = !sample.lack ? valueCell(sample.value)
                             : textCell(sample.lack == analysis::NoValue::BelowLimit ? u"BLQ"_s : u"–"_s);
    if (sample.use == analysis::SampleUse::Excluded)
        cell.text = u'(' + cell.text + u')';
    return cell;
}

/// A column for each nominal time or, where each profile has times of its own, for each sample in turn.
void addConcentrationTables(std::vector<ReportBlock>& blocks, const ProfileSet& set,
                            std::span<const std::size_t> profiles) {
    std::set<double> distinct;
    std::size_t longest = 0;
    for (const std::size_t at : profiles) {
        longest = std::max(longest, set.profiles[at].samples.size());
        for (const analysis::Sample& sample : set.profiles[at].samples)
            distinct.insert(sample.nominal);
    }
    const std::vector<double> times(distinct.begin(), distinct.end());
    const bool shared = times.size() <= 2 * longest;
    for (std::size_t column = 0; column < (shared ? times.size() : longest); ++column) {
        if (column % kColumnsOnPage == 0)
            blocks.emplace_back(tableOfProfiles(
                set,
                set.unit.empty() ? Text::tr("Concentrations")
                                 : u"%1 (%2)"_s.arg(Text::tr("Concentrations"), QString::fromStdString(set.unit)),
                profiles));
        addColumn(std::get<Table>(blocks.back()),
                  shared ? Text::number(times[column]) + u" h"_s
                         : Text::tr("Sample %1").arg(Text::count(static_cast<qint64>(column) + 1)),
                  set, profiles, [&](const AnalysedProfile& profile) {
                      if (!shared)
                          return column < profile.samples.size()
                                     ? textCell(u"%1 h: %2"_s.arg(Text::number(profile.samples[column].time),
                                                                  sampleCell(profile.samples[column]).text))
                                     : Cell{};
                      const auto sample = std::ranges::find(profile.samples, times[column], &analysis::Sample::nominal);
                      return sample != profile.samples.end() ? sampleCell(*sample) : Cell{};
                  });
    }
    blocks.emplace_back(Paragraph{Text::tr("BLQ is below the limit of quantification, a dash is a missing sample, and "
                                           "a value in brackets is excluded."),
                                  ParagraphKind::Note});
}

} // namespace

QString profileRulesText(const ProfileRules& rules) {
    QStringList sentences{
        Text::tr(
            "The metrics come from a non-compartmental analysis at the actual sampling times, with the pre-dose sample "
            "at time 0. A value below the limit of quantification counts as zero, and a missing sample is left out."),
        rules.trapezoids == Trapezoids::Linear ? Text::tr("Areas are linear trapezoids.")
                                               : Text::tr("Areas are linear trapezoids, and logarithmic ones where the "
                                                          "concentration falls and stays above zero.")};
    if (rules.substance == Substance::Endogenous)
        sentences +=
            Text::tr("Each period's mean pre-dose value is subtracted, and what is then negative is set to zero.");
    sentences +=
        rules.atSteadyState()
            ? Text::tr(
                  "AUCτ and Cτ are taken at exactly τ; Cmax and Cmin are the observations within the dosing interval.")
            : Text::tr("AUC0-t ends at the last positive value, and AUC0-∞ adds that value over λz.");
    sentences += Text::tr(
        "λz is fitted to the last three or more positive values after tmax: as many as give an adjusted R² within "
        "0.0001 of the best. A poor fit excludes nothing, and any other choice of points is reported with its reason.");
    return sentences.join(u' ');
}

Table parameterTable(const ProfileSet& set) {
    std::vector<std::size_t> all(set.profiles.size());
    std::iota(all.begin(), all.end(), 0);
    Table table = tableOfProfiles(set, Text::tr("Pharmacokinetic parameters"), all);
    if (std::ranges::any_of(set.profiles, [](const AnalysedProfile& one) { return !one.analyte.empty(); }))
        addColumn(table, Text::tr("Analyte"), set, all,
                  [](const AnalysedProfile& one) { return textCell(QString::fromStdString(one.analyte)); });
    addParameters(table, set, all, [](const Parameter&) { return true; });
    addColumn(table, Text::tr("Remarks"), set, all, remarksOn);
    return table;
}

Table briefParameterTable(const ProfileSet& set, std::span<const std::size_t> profiles) {
    Table table = tableOfProfiles(set, {}, profiles);
    addParameters(table, set, profiles, [](const Parameter& one) {
        return one.use == Parameter::Use::Judged || one.key == "tmax" || one.key == "half_life" ||
               one.key == "r2_adjusted";
    });
    addColumn(table, Text::tr("Remarks"), set, profiles, remarksOn);
    return table;
}

Table findingsTable(const ProfileSet& set) {
    constexpr qsizetype kMostNamed = 12;
    Table table{Text::tr("Checks on %1 profiles").arg(Text::count(set.measured())),
                {Text::tr("Check"), Text::tr("Profiles"), Text::tr("Subjects")}};
    for (const analysis::Finding finding : findingsUnder(set.rules)) {
        QStringList subjects;
        for (const AnalysedProfile& profile : set.profiles)
            if (profile.has(finding))
                subjects += QString::fromStdString(profile.subject);
        subjects.removeDuplicates();
        const QString first = subjects.mid(0, kMostNamed).join(u", "_s);
        table.rows.push_back(
            {textCell(findingName(finding)), countCell(set.count(finding)),
             textCell(subjects.size() > kMostNamed
                          ? Text::tr("%1 and %2 more").arg(first, Text::count(subjects.size() - kMostNamed))
                          : first)});
    }
    return table;
}

QString sampleUseName(analysis::SampleUse use) {
    return QStringList{Text::tr("As the rules say"), Text::tr("Taken into the fit"), Text::tr("Taken out of the fit"),
                       Text::tr("Excluded")}
        .at(static_cast<int>(use));
}

std::vector<ReportBlock> profileSummaryBlocks(const ProfileSet& set) {
    std::vector<ReportBlock> blocks{Paragraph{profileRulesText(set.rules)},
                                    meanProfilesFigure(set, ConcentrationScale::Linear),
                                    meanProfilesFigure(set, ConcentrationScale::Logarithmic), findingsTable(set)};
    if (Table choices = choicesTable(set); choices.rows.empty())
        blocks.emplace_back(Paragraph{Text::tr("No sample was excluded, and no fit was changed.")});
    else
        blocks.emplace_back(std::move(choices));
    return blocks;
}

std::vector<ReportBlock> profileListingBlocks(const ProfileSet& set) {
    std::vector<SubjectProfiles> subjects = profilesBySubject(set);
    std::vector<ReportBlock> blocks;
    if (subjects.size() > kMostListedSubjects) {
        subjects.resize(kMostListedSubjects);
        blocks.emplace_back(
            Paragraph{Text::tr("The first %1 subjects are listed. The exported parameters have them all.")
                          .arg(Text::count(kMostListedSubjects)),
                      ParagraphKind::Note});
    }
    std::vector<std::size_t> profiles;
    for (const SubjectProfiles& subject : subjects)
        profiles.insert(profiles.end(), subject.profiles.begin(), subject.profiles.end());
    Table metrics = tableOfProfiles(set, Text::tr("Pharmacokinetic parameters"), profiles);
    addParameters(metrics, set, profiles,
                  [](const Parameter& one) { return one.use != Parameter::Use::Diagnostic && !describesFit(one); });
    Table fits = tableOfProfiles(set, Text::tr("Terminal fits"), profiles);
    addParameters(fits, set, profiles, describesFit);
    blocks.insert(blocks.end(), {std::move(metrics), std::move(fits)});
    addConcentrationTables(blocks, set, profiles);
    for (const SubjectProfiles& subject : subjects)
        blocks.emplace_back(FigureRow{{subjectProfilesFigure(set, subject, ConcentrationScale::Linear),
                                       subjectProfilesFigure(set, subject, ConcentrationScale::Logarithmic)}});
    return blocks;
}

} // namespace beplan
