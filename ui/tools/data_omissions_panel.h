#pragma once

#include "core/data/data_preview.h"
#include "ui/base/form.h"

class QListWidget;
class QPushButton;

namespace beplan::ui {

/// Adds, lists and removes the filters on a file's rows, and the exclusions of subjects or periods with their reasons.
class DataOmissionsPanel : public QWidget {
    Q_OBJECT

public:
    /// Edits `options`, which must outlive the panel.
    explicit DataOmissionsPanel(analysis::ReadOptions& options);

    void offer(const analysis::DataPreview& preview);
    /// Selects the row's subject for an exclusion.
    void propose(const analysis::PreviewRow& row);
    /// Adds the exclusion if its subject and reason are given, and tells whether it did.
    bool addTypedExclusion();

signals:
    void changed();

private:
    void offerEntries();
    void addFilter();
    void removeSelected();
    void showList();
    void enableButtons();

    analysis::ReadOptions& options_;
    std::vector<analysis::PreviewColumn> fileColumns_;
    ChoiceBox* column_;
    ChoiceBox* entry_;
    QPushButton* filter_;
    ChoiceBox* subject_;
    ChoiceBox* period_;
    QLineEdit* reason_;
    QPushButton* exclude_;
    QListWidget* list_;
    QPushButton* remove_;
};

} // namespace beplan::ui
