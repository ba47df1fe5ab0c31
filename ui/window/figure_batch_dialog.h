#pragma once

#include "ui/base/form.h"
#include "ui/base/workspace.h"
#include "ui/export/batch_export.h"

#include <QDialog>

class QCheckBox;
class QTreeWidget;

namespace beplan::ui {

/// Which of the study's figures to write, as what, and under which names.
class FigureBatchDialog : public QDialog {
    Q_OBJECT

public:
    FigureBatchDialog(Workspace& workspace, const QString& studyName, QWidget* parent);

    void accept() override;

private:
    QLayout* makeChartList();
    QLayout* makeFileChoices(const QString& studyName);
    [[nodiscard]] FigureBatch batch() const;
    [[nodiscard]] QStringList chosenCharts() const;
    /// What keeps the figures from being written; empty if nothing.
    [[nodiscard]] QString obstacle() const;
    void preview();

    Workspace& workspace_;
    QTreeWidget* charts_;
    QLineEdit* folder_;
    QLineEdit* prefix_;
    QLabel* example_;
    NoticeLabel* problem_;
    QPushButton* export_ = nullptr;
    std::vector<std::pair<FigureFile, QCheckBox*>> files_;
};

} // namespace beplan::ui
