#include "app/cli/setting_options.h"

#include "core/design/checks.h"
#include "core/document/text.h"
#include "core/study/codecs.h"
#include "core/study/names.h"

#include <deque>
#include <set>

namespace beplan::cli {
namespace {

using Kind = SettingType::Kind;

std::string valueNameOf(const Declaration& declaration, const SettingType& type) {
    std::string name = type.kind == Kind::Flag                   ? ""
                       : type.kind == Kind::Numbers              ? "A,B"
                       : type.kind == Kind::Text                 ? "TEXT"
                       : declaration.quantity == Quantity::Whole ? "N"
                                                                 : "X";
    if (!type.names.empty())
        name.clear();
    for (const std::string& choice : type.names)
        name.append(name.empty() ? "" : "|").append(choice);
    return type.mayBeNone && type.kind != Kind::Choice ? name + '|' + std::string(declaration.noneWord) : name;
}

std::string nameFor(std::string_view option, std::optional<std::size_t> metric) {
    return metric ? "--" + ordinalOf(*metric) + std::string(option.substr(1)) : std::string(option);
}

/// Settings may share an option, each for the words or the designs that it is meant for.
class DeclaredOptions {
public:
    DeclaredOptions() {
        study = declare(studySettings());
        design = declare(designSettings());
        for (std::size_t metric = 1; metric < kMaxMetrics; ++metric)
            metrics = metrics + declare(metricSettings(), metric);
    }

    template <class Matches>
    [[nodiscard]] const OptionInfo& find(Matches matches) const {
        const auto found = std::ranges::find_if(infos_, matches);
        if (found == infos_.end())
            throw std::logic_error("no option is declared for this setting");
        return *found;
    }

    Options study, design, metrics;

private:
    template <class Owner>
    Options declare(const Settings<Owner>& settings, std::optional<std::size_t> metric = std::nullopt) {
        Options options;
        for (const Setting<Owner>& setting : settings) {
            if (setting.option.empty())
                continue;
            const std::string name = nameFor(setting.option, metric);
            const auto known = std::ranges::find(infos_, name, &OptionInfo::name);
            OptionInfo& info =
                known != infos_.end() ? *known : infos_.emplace_back(OptionInfo{.name = name, .metric = metric});
            const auto append = [](std::string& text, const std::string& more, char separator) {
                if (text.find(more) == std::string::npos)
                    text += text.empty() ? more : separator + more;
            };
            append(info.value, valueNameOf(setting, setting), '|');
            append(info.help, setting.help.english(), ' ');
            info.fields.push_back(setting.field);
            info.namesMetrics = setting.field == Field::Limits;
            options = options + Options{info};
        }
        return options;
    }

    std::deque<OptionInfo> infos_;
};

const DeclaredOptions& declared() {
    static const DeclaredOptions options;
    return options;
}

OptionRef optionNamed(const std::string& name) {
    return declared().find([&name](const OptionInfo& info) { return info.name == name; });
}

SettingValue valueOf(const Arguments& arguments, OptionRef option, const Declaration& declaration,
                     const SettingType& type) {
    if (type.kind == Kind::Flag)
        return true;
    if (type.mayBeNone && arguments.is(option, declaration.noneWord))
        return None{};
    if (declaration.field == Field::VarianceRatios)
        if (const std::optional<Interval> span = arguments.span(option, declaration.quantity))
            return std::vector{span->lower, span->upper};
    if (type.kind == Kind::Numbers)
        return arguments.list(option, declaration.quantity);
    if (type.kind != Kind::Number)
        return arguments.text(option);
    return arguments.value(option, declaration.quantity, type.wholeRange);
}

/// "0.8,none" stands for that limit alone; the usual one takes the place of the other.
Sides takeOpenEnd(std::string& ends) {
    const Sides sides = ends.ends_with(",none") ? Sides::Lower : ends.starts_with("none,") ? Sides::Upper : Sides::Both;
    if (sides != Sides::Both)
        ends.replace(sides == Sides::Lower ? ends.size() - 4 : 0, 4, sides == Sides::Lower ? "1.25" : "0.80");
    return sides;
}

template <class Owner>
void readInto(const Arguments& arguments, const Settings<Owner>& settings, Owner& owner,
              std::optional<std::size_t> metric = std::nullopt) {
    std::set<std::string> taken;
    std::map<std::string, std::string> refusals;
    for (const Setting<Owner>& setting : settings) {
        if (setting.option.empty())
            continue;
        const OptionRef option = optionNamed(nameFor(setting.option, metric));
        if (!arguments.has(option) || taken.contains(option->name))
            continue;
        const std::string& word = arguments.text(option);
        const bool isChoice = setting.kind == Kind::Choice;
        const bool knowsWord = !isChoice || std::ranges::count(setting.names, word) > 0;
        if (!setting.appliesTo(owner)) {
            const std::string why = Text::of(setting.scope.otherwise).toStdString();
            if (isChoice && knowsWord)
                throw UsageError(option, why);
            refusals[option->name] = why;
        } else if (!knowsWord) {
            refusals[option->name] = "“" + word + "” is not known; choose one of " + option->value + ".";
        } else {
            setting.edit(owner, valueOf(arguments, option, setting, setting));
            taken.insert(option->name);
        }
    }
    for (const auto& [name, why] : refusals)
        if (!taken.contains(name))
            throw UsageError(optionNamed(name), why);
}

} // namespace

OptionRef::OptionRef(FieldKey setting)
    : info_(&declared().find([setting](const OptionInfo& info) {
          return !info.metric && std::ranges::count(info.fields, Field(setting)) > 0;
      })) {}

Options designOptions() {
    return declared().design;
}

Options studyOptions() {
    return declared().study;
}

Options budgetOptions() {
    Options options;
    for (const Field field : budgetFields())
        if (!studySettings()[field].option.empty())
            options.emplace_back(field);
    return options;
}

Options furtherRangeOptions() {
    Options options = declared().metrics;
    std::erase_if(options, [](OptionRef option) { return !option->name.ends_with("-range"); });
    return options;
}

Options furtherMetricOptions() {
    return declared().metrics - furtherRangeOptions();
}

void readSettings(const Arguments& arguments, Candidate& design) {
    Arguments spelled = arguments;
    if (const auto limits = spelled.given.find(OptionRef(Field::Limits)->name); limits != spelled.given.end())
        if (const Sides sides = takeOpenEnd(limits->second); sides != Sides::Both)
            spelled.given[OptionRef(kSidesField)->name] = nameOf(sides);
    readInto(spelled, designSettings(), design);
}

void readSettings(const Arguments& arguments, Study& study) {
    readInto(arguments, studySettings(), study);
}

void readFurtherMetrics(const Arguments& arguments, Study& study) {
    for (std::size_t index = 1; index < kMaxMetrics; ++index) {
        if (study.metrics.size() == index && (arguments.has(optionNamed(nameFor("--cv", index))) ||
                                              arguments.has(optionNamed(nameFor("--cv-range", index))))) {
            addMetric(study);
            Metric& metric = study.metrics.back();
            metric.scenario = {};
            readInto(arguments, metricSettings(), metric, index);
            continue;
        }
        for (const OptionRef option : declared().metrics)
            if (option->metric == index)
                arguments.refuse(option, "this describes a further metric; give its CV with " +
                                             nameFor("--cv", study.metrics.size()) + ".");
    }
}

std::string ordinalOf(std::size_t metric) {
    return std::array{"first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth"}.at(metric);
}

std::vector<std::pair<std::string, OwnLimits>> metricLimitsOf(const Arguments& arguments) {
    const OptionRef option(Field::Limits);
    std::vector<std::pair<std::string, OwnLimits>> found;
    for (const std::string& word : arguments.words(option)) {
        std::string ends = word.substr(word.rfind('=') + 1);
        const Sides sides = takeOpenEnd(ends);
        const Limits limits =
            Codec<Limits>::read(Arguments{{{option->name, ends}}}.list(option, Quantity::Fraction), Field::Limits);
        checkLimits(Field::Limits, limits);
        found.emplace_back(word.substr(0, word.rfind('=')), OwnLimits{limits, sides});
    }
    return found;
}

} // namespace beplan::cli
