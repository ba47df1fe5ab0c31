#include "core/study/report_settings.h"

namespace beplan {

const Settings<ReportChoices>& reportSettings() {
    static const Settings<ReportChoices> settings = [] {
        Settings<ReportChoices> table;
        const auto addSection = [&table](std::string_view key, const Message& label, const Message& help,
                                         bool ReportChoices::*member) {
            table.add({.field = FieldKey{key}, .label = label, .help = help, .placement = Placement::Main}, member);
        };
        addSection("summary", Message::tr("One-page summary"),
                   Message::tr("The recommendation, the main numbers and the break-even, for a manager."),
                   &ReportChoices::summary);
        addSection("comparison", Message::tr("Comparison in full"),
                   Message::tr("Your notes, the assumptions, all numbers and all warnings."),
                   &ReportChoices::comparison);
        addSection("protocol", Message::tr("Protocol texts"),
                   Message::tr("The statistical-methods text of each design."), &ReportChoices::protocol);
        addSection("evaluations", Message::tr("Evaluation of the real study"),
                   Message::tr("The results of the Evaluation tab, if the study has data."),
                   &ReportChoices::evaluations);
        addSection("methods", Message::tr("Methods of computation"),
                   Message::tr("How each number was obtained, and the sources of the regulators' rules."),
                   &ReportChoices::methods);
        table.add({.field = FieldKey{"every_metric"},
                   .label = Message::tr("Repeat the figures for every metric"),
                   .help = Message::tr("Otherwise a figure of one metric is drawn only for those that drive a size.")},
                  &ReportChoices::everyMetric);
        return table;
    }();
    return settings;
}

namespace {

constexpr std::array kFigureLists{std::pair{"figures", &ReportChoices::figures},
                                  std::pair{"protocol_figures", &ReportChoices::protocolFigures}};

} // namespace

QJsonObject toJson(const ReportChoices& choices) {
    QJsonObject object = toJson(reportSettings(), choices);
    for (const auto& [key, list] : kFigureLists) {
        QJsonArray ids;
        for (const std::string& id : (choices.*list).value_or(std::set<std::string>{}))
            ids.append(QString::fromStdString(id));
        object.insert(key, choices.*list ? QJsonValue(ids) : QJsonValue());
    }
    return object;
}

ReportChoices readReportChoices(const JsonFields& fields) {
    ReportChoices choices;
    fields.read(reportSettings(), choices);
    for (const auto& [key, list] : kFigureLists) {
        const QJsonValue figures = fields[key];
        if (figures.isUndefined() || figures.isNull())
            continue;
        fields.require(key, figures.isArray());
        std::set<std::string>& ids = (choices.*list).emplace();
        for (const auto id : figures.toArray()) {
            fields.require(key, id.isString());
            ids.insert(id.toString().toStdString());
        }
    }
    return choices;
}

} // namespace beplan
