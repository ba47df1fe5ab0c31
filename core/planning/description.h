#pragma once
// Short names and phrases for designs, scenarios and numbers, shared by the tables, captions and texts.

#include "core/planning/results.h"

namespace beplan {

/// "EMA, FDA and WHO"
QString listPhrase(const QStringList& items);
QStringList regulatorNames(const Study& study);
QStringList metricNames(const Study& study);
/// "Cmax, EMA": those of the two of which the study has several. Empty if it has one of each.
QString focusPhrase(const Study& study, std::size_t metric, std::size_t regulator);
/// Which part a chart or table is about, or which metric it varies in the whole study. Empty for a study of one part.
QString lensSentence(const Study& study, Focus focus);
/// "Cmax under EMA": the metric that needs the most subjects, and the regulator if they differ. May be empty.
QString driverPhrase(const Study& study, const DesignResult& design);
/// The metric, with the regulators that judge it so unless all do.
QString testName(const DesignResult& design, const MetricResult& metric);
/// "0.5", or each pair's where they differ.
QString correlationPhrase(const Study& study);
/// Its source, its date and how well it is confirmed, in a sentence or two.
QString provenanceText(const Regulator& regulator);
QString criterionName(Criterion criterion);
QString componentName(Component component);
QString powerMethodName(PowerMethod method);
/// "TRTR|RTRT", or "parallel groups"
QString layoutName(const Layout& layout);
/// "Modified Potvin B (Molins)", "Potvin B, custom", "Adjusted ABEL"
QString methodName(const Plan& plan, const std::string& origin);
/// After the rules that the study's regulators apply: "Adjusted ABEL/RSABE".
QString methodName(const Protocol& protocol, const std::string& origin);
QString methodName(const Study& study, const Candidate& candidate);
/// The user's name for it, or its method and size. A size that is still to be found is left out.
QString displayName(const Study& study, const Candidate& candidate, std::optional<int> size = std::nullopt);

QString displayName(const Protocol& protocol, const Candidate& candidate);

/// "CV 30%" or "CVwR 30%, CVwT 40%"
QString cvPhrase(const Scenario& scenario);
/// "True CV" or "True CVwR"
QString trueCvLabel(const Scenario& scenario);
/// What is held while that CV is varied: "The test's variance is 2.22 times the reference's". Nothing if they are
/// equal.
QStringList heldVarianceRatio(const Scenario& scenario);
/// That a type I error is the highest over the study's ratios of the variances.
QString worstRatioSentence(const Study& study);
/// An axis's label, with the metric that it varies where the whole study has several.
QString variedLabel(const QString& label, const Study& study, Focus focus);
/// "CV 30%, true ratio 95%"
QString scenarioPhrase(const Scenario& scenario);
/// What that appends for further test products.
QString otherRatiosPhrase(const Scenario& scenario);
/// "94.12%" for α = 0.0294: that of the α which is printed beside it.
QString confidenceLevel(double alpha);
QString limitsPhrase(Limits limits, int decimals = 2);
/// "Bioequivalence", or what a one-sided limit shows in its place.
QString claimName(Limits limits);

/// For each band, "CVwR up to 24%: α = 0.05".
QStringList alphaTableLines(const AlphaTable& table);

/// "83.9%", with its standard error if it was simulated.
QString powerText(const Probability& power);
/// "0.0502", with its standard error if it was simulated.
QString errorText(const Probability& error);
/// A worst type I error as managers read it: "8.0%", or "5.04%" where only the second decimal shows an inflation.
QString riskText(double nominal, const Probability& error);
/// "Numerical error below 0.001", however it was computed.
QString precisionPhrase(const Probability& probability);
/// "a cap of 120 subjects", and whatever else ends or limits a two-stage study; nothing for one stage.
QStringList limitingSettings(const Design& design);
/// "Exact; error below 2e-06" or "1,000,000 simulated studies, seed 1; standard error 0.0004"
QString enginePhrase(const Probability& probability);

/// "CVs of 5–100% and ratios of the test's variance to the reference's of 0.5 to 2": what its worst case was taken
/// over.
QString coveragePhrase(const Plan& plan, double assumedCv);
/// "0.0502 at CV 23%"; without the CV where the error has no peak.
QString worstCasePhrase(const Plan& plan, const WorstCase& worst);
QString worstCasePhrase(const MetricResult& metric);

Cell textCell(const QString& text);
Cell countCell(int count);
Cell numberCell(double value, int decimals);
/// "24 / 36 / 70"
Cell percentilesCell(const Characteristics& result);
Cell powerCell(const Probability& power);
Cell errorCell(const Probability& error);

/// "modified release, at steady state with doses every 12 h"
QString productPhrase(Release release, const ProfileRules& rules);

} // namespace beplan
