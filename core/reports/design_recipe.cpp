#include "core/reports/design_recipe.h"

#include "core/document/text.h"
#include "core/planning/description.h"
#include "core/study/settings.h"

using namespace Qt::StringLiterals;

namespace beplan {
namespace {

QString fromView(std::string_view text) {
    return QString::fromUtf8(text.data(), std::ssize(text));
}

RecipeStep stepOf(const Setting<Candidate>& setting, const SettingValue& value) {
    QStringList shown;
    QStringList words;
    const auto addNumber = [&](double number) {
        const bool isPercentage = setting.quantity == Quantity::Fraction || setting.quantity == Quantity::Share;
        shown += isPercentage ? Text::percent(number) : Text::number(number);
        words += QString::number(number, 'g', QLocale::FloatingPointShortest);
    };
    if (const auto* number = std::get_if<double>(&value)) {
        addNumber(*number);
    } else if (const auto* numbers = std::get_if<std::vector<double>>(&value)) {
        std::ranges::for_each(*numbers, addNumber);
    } else if (const auto* word = std::get_if<std::string>(&value)) {
        const auto choice = static_cast<std::size_t>(std::ranges::find(setting.names, *word) - setting.names.begin());
        words += QString::fromStdString(*word);
        shown += choice < setting.choices.size() ? Text::of(setting.choices[choice]) : words.front();
    } else if (std::holds_alternative<None>(value)) {
        shown += setting.none ? Text::of(*setting.none) : Text::tr("none");
        words += fromView(setting.noneWord);
    } else {
        shown += Text::tr("yes");
    }
    return {Text::of(setting.label), shown.join(u"; "_s),
            (fromView(setting.option) + u' ' + words.join(u',')).trimmed()};
}

} // namespace

std::vector<RecipeStep> recipeOf(const Study& study, const Candidate& candidate) {
    const Design& design = candidate.design;
    const std::string id = design.staging ? candidate.origin : methodIdOf(design);
    const std::vector<Method> known = methods();
    const Method& method = known.at(std::ranges::find(known, id, &Method::id) - known.begin());
    std::vector<RecipeStep> steps{{Text::tr("Method"), Text::of(method.label), "--method " + fromView(id)}};

    Candidate entered;
    chooseMethod(study, entered, id);
    const Settings<Candidate>& settings = designSettings();
    if (!design.staging) {
        const Setting<Candidate>& layout = settings[Field::Layout];
        steps.push_back(stepOf(layout, layout.get(candidate)));
        steps.back().value = layoutName(design.layout);
        entered.design.layout = design.layout;
    }
    const Setting<Candidate>& size = settings[design.staging ? Field::N1 : Field::N];
    steps.push_back({Text::of(size.label), Text::count(design.subjects.total),
                     (design.staging ? "--n1 " : "--n ") + QString::number(design.subjects.total)});
    for (const Setting<Candidate>& setting : settings) {
        if (setting.option.empty() || setting.placement == Placement::OptionOnly || !setting.appliesTo(candidate))
            continue;
        if (const SettingValue value = setting.get(candidate); value != setting.get(entered)) {
            setting.edit(entered, value);
            steps.push_back(stepOf(setting, value));
        }
    }
    return steps;
}

} // namespace beplan
