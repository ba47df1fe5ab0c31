#include "ui/tools/data_preview_tables.h"

#include "core/data/vocabulary.h"
#include "core/document/text.h"
#include "ui/tools/data_mapping_form.h"

#include <QLocale>

using namespace Qt::StringLiterals;

namespace beplan::ui {
namespace {

Cell previewCell(const std::string& text) {
    return {QString::fromStdString(analysis::excerpt(text))};
}

Cell previewValueCell(const analysis::PreviewValue& value) {
    if (value.omission)
        return {value.text.empty() ? u"–"_s : u"(%1)"_s.arg(previewCell(value.text).text)};
    if (!value.number)
        return previewCell(value.text);
    QLocale locale;
    locale.setNumberOptions(QLocale::OmitGroupSeparator);
    return {locale.toString(*value.number, 'g', 9), value.number};
}

} // namespace

Table tableAsRead(const analysis::DataPreview& preview) {
    using analysis::ColumnRole;
    using Row = analysis::PreviewRow;
    const auto any = [&preview](const auto& has) { return std::ranges::any_of(preview.readRows, has); };
    const analysis::PerRole<std::function<std::string(const Row&)>> entries{
        {&Row::subject,
         [](const Row& row) { return row.period ? std::to_string(*row.period) : ""; },
         &Row::sequence,
         &Row::treatment,
         [](const Row& row) { return std::to_string(row.stage + 1); },
         {},
         {},
         &Row::group,
         {}}};
    std::vector<ColumnRole> roles{ColumnRole::Subject, ColumnRole::Sequence, ColumnRole::Period, ColumnRole::Treatment};
    if (preview.columns[ColumnRole::Stage])
        roles.insert(roles.begin() + 1, ColumnRole::Stage);
    if (any([](const Row& row) { return !row.group.empty(); }))
        roles.insert(roles.begin() + 1, ColumnRole::Group);

    Table table{Text::tr("Preview"), {Text::tr("Row")}};
    for (const ColumnRole role : roles)
        table.header += DataMappingForm::roleName(role);
    for (const std::string& metric : preview.shownMetrics)
        table.header += previewCell(metric).text;
    if (preview.omittedValues > 0)
        table.header += Text::tr("Left out");
    for (const Row& row : preview.readRows) {
        std::vector<Cell>& cells = table.rows.emplace_back();
        cells.push_back({QString::number(row.row)});
        for (const ColumnRole role : roles)
            cells.push_back(previewCell(entries[role](row)));
        QStringList reasons;
        for (const analysis::PreviewValue& value : row.values) {
            cells.push_back(previewValueCell(value));
            if (value.omission)
                reasons += Text::of(*value.omission);
        }
        reasons.removeDuplicates();
        if (preview.omittedValues > 0)
            cells.push_back({reasons.join(u' '), std::nullopt, false, reasons.join(u' ')});
    }
    return table;
}

Table tableAsSaved(const analysis::DataPreview& preview) {
    const auto width = static_cast<int>(preview.fileColumns.size());
    Table table{Text::tr("Preview"), {Text::tr("Row")}};
    for (int column = 0; column < width; ++column) {
        QString title = DataMappingForm::columnTitle(preview, column);
        for (const analysis::ColumnRole role : analysis::kColumnRoles)
            if (const QString name = DataMappingForm::roleName(role);
                preview.columns[role] == column && title.compare(name, Qt::CaseInsensitive) != 0)
                title = u"%1 (%2)"_s.arg(title, name);
        table.header += title;
    }
    for (const analysis::Row& row : preview.firstRows) {
        std::vector<Cell>& cells = table.rows.emplace_back();
        cells.push_back({QString::number(row.number)});
        for (int column = 0; column < width; ++column)
            cells.push_back(previewCell(row.at(column).text));
    }
    return table;
}

} // namespace beplan::ui
