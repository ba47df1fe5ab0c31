#pragma once

#include "ui/export/figure_export.h"

#include <QDialog>

#include <functional>

class QLabel;

namespace beplan::ui {

class ExportForm;
class FigurePreview;

/// Lets the user set up a figure for print, see the result, and save or copy it, its caption and its data.
class ExportDialog : public QDialog {
    Q_OBJECT

public:
    explicit ExportDialog(Figure figure, QWidget* parent = nullptr);

    [[nodiscard]] ExportOptions options() const;

private:
    void refresh();
    void save(const QString& title, const QStringList& filters, const std::function<void(const QString&)>& write);
    /// Shows `success`, or why the action failed.
    bool attempt(const std::function<void()>& action, const QString& success);
    void showStatus(const QString& text, const QColor& colour);

    Figure figure_;
    ExportForm* form_;
    FigurePreview* preview_;
    QLabel* status_;
    std::vector<QWidget*> figureButtons_;
};

} // namespace beplan::ui
