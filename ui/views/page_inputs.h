#pragma once

#include "core/planning/results.h"
#include "ui/base/form.h"
#include "ui/base/study_document.h"

namespace beplan::ui {

class SettingEdit;

/// A line of the study's settings that belong to the chart or table on show, such as the CVs that it runs over.
class PageInputs : public QWidget {
    Q_OBJECT

public:
    explicit PageInputs(StudyDocument& document, QWidget* parent = nullptr);

    /// Hides the others. With none it takes no room.
    void showFields(const std::vector<Field>& fields);
    /// Writes into each empty list what it stands for.
    void showDefaults(const StudyResult& result, Focus focus);

private:
    struct Entry {
        const Setting<Study>* setting;
        QLabel* label;
        SettingEdit* edit;
    };

    void load(const void* source);
    void commit(const Entry& entry);

    StudyDocument& document_;
    std::vector<Entry> entries_;
    NoticeLabel* typo_;
};

} // namespace beplan::ui
