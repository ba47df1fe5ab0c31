#include "ui/views/page_inputs.h"

#include "core/document/text.h"
#include "core/figures/tables.h"
#include "core/study/settings.h"
#include "ui/forms/setting_edit.h"

#include <QBoxLayout>

using namespace Qt::StringLiterals;

namespace beplan::ui {
namespace {

QString listedValuesText(const std::vector<double>& values, Quantity quantity) {
    QStringList words;
    for (const double value : values)
        words += Text::number(quantity == Quantity::Whole ? value : 100 * value);
    return words.join(u"  "_s);
}

} // namespace

PageInputs::PageInputs(StudyDocument& document, QWidget* parent)
    : QWidget(parent), document_(document), typo_(new NoticeLabel(NoticeLabel::Kind::Error)) {
    auto* line = new QHBoxLayout;
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addLayout(line);
    layout->addWidget(typo_);
    for (const Field field :
         {Field::TableSizes, Field::TableCvs, Field::TableRatios, Field::TableTargets, Field::PowerFloor}) {
        const Setting<Study>& setting = studySettings()[field];
        const Entry entry{&setting, new QLabel(Text::of(setting.label)), new SettingEdit(setting, setting)};
        entry.label->setBuddy(entry.edit);
        entry.edit->setObjectName(QString::fromUtf8(field.key.data(), std::ssize(field.key)));
        entry.edit->setAccessibleName(entry.label->text());
        entry.edit->setToolTip(Text::of(setting.help));
        entry.edit->setMaximumWidth(fontMetrics().averageCharWidth() * (field == Field::PowerFloor ? 12 : 44));
        line->addWidget(entry.label);
        line->addWidget(entry.edit, field == Field::TableCvs ? 30 : 20);
        connect(entry.edit, &QLineEdit::textEdited, this, [this, entry] { commit(entry); });
        entries_.push_back(entry);
    }
    line->addStretch(1);
    connect(&document, &StudyDocument::studyChanged, this, &PageInputs::load);
    load(nullptr);
}

void PageInputs::showFields(const std::vector<Field>& fields) {
    bool any = false;
    for (const Entry& entry : entries_) {
        const bool wanted = std::ranges::count(fields, entry.setting->field) > 0;
        entry.label->setVisible(wanted);
        entry.edit->setVisible(wanted);
        any = any || wanted;
    }
    setVisible(any);
}

void PageInputs::showDefaults(const StudyResult& result, Focus focus) {
    for (const Entry& entry : entries_) {
        try {
            entry.edit->setPlaceholderText(
                listedValuesText(valuesOf(entry.setting->field, result, focus), entry.setting->quantity));
        } catch (const InputError&) {
            entry.edit->setPlaceholderText({}); // the page itself says what is wrong
        }
    }
}

void PageInputs::load(const void* source) {
    for (const Entry& entry : entries_) {
        if (entry.edit == source)
            continue;
        const SettingValue value = entry.setting->get(document_.study());
        if (const auto* list = std::get_if<std::vector<double>>(&value))
            entry.edit->setText(listedValuesText(*list, entry.setting->quantity));
        else
            entry.edit->setSetting(value);
    }
    typo_->setNotice({});
}

void PageInputs::commit(const Entry& entry) {
    try {
        const SettingValue value = entry.edit->setting();
        typo_->setNotice({});
        document_.edit(
            entry.label->text(), [&](Study& study) { entry.setting->edit(study, value); }, entry.edit);
    } catch (const InputError& error) {
        const bool isList = entry.setting->kind == SettingType::Kind::Numbers;
        typo_->setNotice(
            tr("%1: %2").arg(entry.label->text(), Text::of(isList ? entry.setting->help : error.message())));
    }
}

} // namespace beplan::ui
