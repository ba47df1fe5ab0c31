#include "core/data/sample_text.h"

#include "core/data/header_words.h"
#include "core/data/number_text.h"
#include "core/data/vocabulary.h"

#include <chrono>
#include <regex>

namespace beplan::analysis {

namespace {

constexpr std::size_t kLongestTime = 60;

/// No time has thousands in groups.
std::optional<double> plainTime(const std::string& text) {
    return numberIn({text}, text.find(',') != std::string::npos ? DecimalMark::Comma : DecimalMark::Point);
}

} // namespace

std::optional<double> hoursOfUnit(std::string_view text) {
    for (const std::string_view word : headerWords(text)) {
        const std::string key = bareWord(word);
        if (isOneOf(key, "h hr hrs hour hours std stunde stunden hora horas"))
            return 1;
        if (isOneOf(key, "m min mins minute minutes minuten minuto minutos"))
            return 1.0 / 60;
        if (isOneOf(key, "d day days tag tage dia dias"))
            return 24;
    }
    return std::nullopt;
}

std::optional<double> elapsedHours(const Cell& cell, double unit) {
    if (cell.kind != Cell::Kind::Date)
        if (const std::optional<double> number = plainTime(cell.text))
            return *number * unit;
    if (cell.text.size() > kLongestTime)
        return std::nullopt;
    if (const std::optional<ClockTime> clock = clockTimeOf(cell))
        return clock->dated ? std::nullopt : std::optional(clock->hours);
    const std::string written = labelKey(cell.text);
    static const std::regex part(R"((\d+(?:[.,]\d+)?) ?([a-zí]*))");
    const bool before = written.starts_with('-') || written.find("pre") != std::string::npos ||
                        written.find("before") != std::string::npos || written.starts_with("vor");
    std::optional<double> hours;
    for (auto found = std::sregex_iterator(written.begin(), written.end(), part); found != std::sregex_iterator();
         ++found) {
        const std::optional<double> own = hoursOfUnit((*found)[2].str());
        const std::optional<double> number = plainTime((*found)[1]);
        if (!own || !number)
            return std::nullopt;
        hours = hours.value_or(0) + *number * *own;
    }
    return before ? std::optional(0 - hours.value_or(0)) : hours;
}

std::optional<ClockTime> clockTimeOf(const Cell& cell) {
    // A spreadsheet counts days from 1900, and SAS seconds from 1960.
    constexpr double kFirstSerialDate = 1000;
    constexpr double kFirstSasMoment = 1e8;
    if (const std::optional<double> number = numberIn({cell.text}, DecimalMark::Point)) {
        if (cell.kind == Cell::Kind::Date)
            return ClockTime{std::round(86400 * *number) / 3600, *number > kFirstSerialDate};
        return *number > kFirstSasMoment ? std::optional(ClockTime{*number / 3600, true}) : std::nullopt;
    }
    static const std::regex pattern(
        R"((?:(\d{4})-(\d\d)-(\d\d)[T ]|PT)?(\d{1,3})[:H](\d\d)(?:[:M](\d\d)(?:\.\d+)?S?)? ?([AaPp][Mm])?)");
    std::smatch found;
    if (cell.text.size() > kLongestTime || !std::regex_match(cell.text, found, pattern))
        return std::nullopt;
    const auto number = [&found](std::size_t part) { return found[part].matched ? std::stoi(found[part]) : 0; };
    const int hour = found[7].matched ? number(4) % 12 + (labelKey(found[7].str()) == "pm" ? 12 : 0) : number(4);
    ClockTime time{hour + number(5) / 60.0 + number(6) / 3600.0, found[1].matched};
    const std::chrono::year_month_day date = std::chrono::year(number(1)) / number(2) / number(3);
    if (number(5) > 59 || (time.dated && !date.ok()))
        return std::nullopt;
    if (time.dated)
        time.hours += 24.0 * static_cast<double>(std::chrono::sys_days(date).time_since_epoch().count());
    return time;
}

bool meansBelowLimit(std::string_view text) {
    const std::string word = bareWord(text);
    return text.starts_with('<')
               ? !meansMissing(text)
               : text.starts_with("≤") || word.starts_with("blq") || word.starts_with("bql") ||
                     word.starts_with("bloq") || word.starts_with("blloq") || word.starts_with("below") ||
                     isOneOf(
                         word,
                         "lloq loq llq lq lod blod bld bdl nq notdetected notdetectable notquantifiable notquantified "
                         "undetectable ubg nn nichtnachweisbar nodetectado nodetectable nocuantificable");
}

bool isNd(std::string_view text) {
    return bareWord(text) == "nd";
}

bool meansNoSample(std::string_view text) {
    return meansNoValue(text) ||
           isOneOf(bareWord(text),
                   "ns nos nosample notsampled notcollected nottaken notanalysed notanalyzed notreceived noresult m ms "
                   "mis miss missed missingsample lost isv ins qns is keineprobe sinmuestra");
}

} // namespace beplan::analysis
