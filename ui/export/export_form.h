#pragma once

#include "ui/export/figure_export.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QDoubleSpinBox;
class QFormLayout;
class QLineEdit;
class QSpinBox;

namespace beplan::ui {

/// The fields of ExportOptions for one figure.
class ExportForm : public QWidget {
    Q_OBJECT

public:
    explicit ExportForm(const Figure& figure, QWidget* parent = nullptr);

    [[nodiscard]] ExportOptions options() const;

signals:
    void changed();

private:
    struct RangeFields {
        QCheckBox* automatic = nullptr; ///< null if the figure has no such axis
        QDoubleSpinBox* lower = nullptr;
        QDoubleSpinBox* upper = nullptr;
        double factor = 1; ///< from axis units to those shown

        [[nodiscard]] std::optional<Interval> range() const;
    };

    void addSizeRows(const Figure& figure);
    RangeFields addRangeRows(Qt::Orientation orientation, const Axis& axis, Interval range);

    QFormLayout* form_;
    QComboBox* preset_;
    QDoubleSpinBox* width_;
    QDoubleSpinBox* height_;
    QSpinBox* dpi_;
    QLineEdit* title_;
    QComboBox* colours_;
    RangeFields x_;
    RangeFields y_;
};

} // namespace beplan::ui
