#include "core/data/metric_names.h"

#include "core/data/number_text.h"
#include "core/data/vocabulary.h"

#include <algorithm>
#include <regex>

namespace beplan::analysis {

namespace {

constexpr std::size_t kLongestName = 100;

bool mentions(std::string_view text, std::string_view part) {
    return text.find(part) != std::string_view::npos;
}

bool namesArea(const std::string& key) {
    return mentions(key, "auc") || key.starts_with("abc");
}

bool namesTrough(const std::string& key) {
    return mentions(key, "cmin") || mentions(key, "trough") || isOneOf(key, "ctau cssmin csstau cthrough cvalle");
}

/// Shares, ratios and values for each unit of dose.
bool isDerivedFromExposure(std::string_view name) {
    const std::string key = metricKey(name);
    const std::string written = labelKey(name.substr(0, name.find_first_of("([")));
    return mentions(written, "%") || written.ends_with("_d") || written.ends_with("/d") || mentions(written, "_d_") ||
           (mentions(key, "cmax") && namesArea(key)) || key.find("auc") != key.rfind("auc") ||
           std::ranges::any_of(std::array{"extrap", "pext", "aucpe", "aucpbe", "ratio", "dose", "norm", "resid",
                                          "percent", "pct", "coverage", "tcmax", "timeto", "timeof"},
                               [&key](const char* part) { return mentions(key, part); }) ||
           isOneOf(key, "cmaxd cmaxdn cmind auclstd aucifod aucifpd auctaud aucalld aucintd auclastdn aucinfobsdn");
}

} // namespace

std::string metricKey(std::string_view name) {
    std::string plain(name.substr(0, kLongestName));
    // Brackets hold a unit, unless they hold an area's bounds.
    if (const std::size_t open = plain.find_first_of("([");
        open != std::string::npos &&
        (mentions(labelKey(plain.substr(open, 4)), "tau") || plain.find_first_of("0123456789", open) == open + 1 ||
         plain.substr(open + 1).starts_with("τ") || plain.substr(open + 1).starts_with("inf") ||
         plain.substr(open + 1).starts_with("∞")))
        plain.erase(open, 1);
    std::string key = bareWord(plain);
    for (const auto& [sign, word] : {std::pair<std::string_view, const char*>{"τ", "tau"},
                                     {"∞", "inf"},
                                     {"λ", "lambda"},
                                     {"–", ""},
                                     {"1⁄2", "12"}})
        if (const std::size_t at = key.find(sign); at != std::string::npos)
            key.replace(at, sign.size(), word);
    return key.size() > 4 && key.ends_with("ss") ? key.substr(0, key.size() - 2) : key;
}

bool isExposureMetric(std::string_view name) {
    const std::string key = metricKey(name);
    return mentions(key, "cmax") || namesArea(key) || namesTrough(key);
}

bool isSecondaryMetric(std::string_view name) {
    return isSamplingTime(name) || (isExposureMetric(name) && isDerivedFromExposure(name)) ||
           isOneOf(metricKey(name),
                   "thalf t12 halflife hl hllambdaz lamzhl kel ke lambdaz lamz lamzll lamzul lamznpt lambdaznpoints "
                   "lambdaztimefirst lambdaztimelast rsq r2 r2adj rsqadjusted rsquared adjrsquared spanratio clastpred "
                   "clastobs clst");
}

bool isSamplingTime(std::string_view name) {
    return isOneOf(metricKey(name), "tmax tmin tlag tlast tlst tfirst");
}

bool extrapolates(std::string_view name) {
    const std::string key = metricKey(name);
    return mentions(key, "inf") || mentions(key, "ifo") || mentions(key, "ifp") || key == "auci";
}

std::optional<Interval> boundsOfArea(std::string_view name) {
    static const std::regex pattern(
        R"((?:auc|abc)[ _(\[]*(\d+(?:[.,]\d+)?) ?h? ?(?:-|–|_|to|\.\.) ?(\d+(?:[.,]\d+)?|t(?!au)|last))");
    const std::string written = labelKey(name.substr(0, kLongestName));
    std::smatch found;
    if (!std::regex_search(written, found, pattern))
        return std::nullopt;
    const auto hours = [](const std::string& text) {
        return numberIn({text}, mentions(text, ",") ? DecimalMark::Comma : DecimalMark::Point).value_or(kInfinity);
    };
    const Interval bounds{hours(found[1]), hours(found[2])};
    return bounds.width() > 0 && bounds != Interval{0, kInfinity} ? std::optional(bounds) : std::nullopt;
}

std::optional<MetricKind> metricKindOf(std::string_view name, std::span<const std::string> others) {
    const std::string key = metricKey(name);
    if (!isExposureMetric(name) || isSecondaryMetric(name))
        return std::nullopt;
    if (!namesArea(key))
        return mentions(key, "cmax") ? MetricKind::Cmax : MetricKind::Trough;
    const std::optional<Interval> bounds = boundsOfArea(name);
    // An area that is cut off at 72 h stands for the whole.
    constexpr double kTruncation = 72;
    const auto isLonger = [&](const std::string& other) {
        return namesArea(metricKey(other)) && !isSecondaryMetric(other) && !extrapolates(other) &&
               boundsOfArea(other).value_or(Interval{}).upper > bounds->upper;
    };
    const bool partial =
        mentions(key, "pauc") || mentions(key, "partial") ||
        (bounds && (bounds->lower > 0 || (bounds->upper < kTruncation && std::ranges::any_of(others, isLonger))));
    return partial ? MetricKind::PartialAuc : MetricKind::Auc;
}

} // namespace beplan::analysis
