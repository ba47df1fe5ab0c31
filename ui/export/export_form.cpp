#include "ui/export/export_form.h"

#include "ui/charts/axis_scale.h"
#include "ui/charts/print.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QSettings>
#include <QSpinBox>

namespace beplan::ui {
namespace {

constexpr auto kPresetKey = "figurePreset";
constexpr int kOneColumn = 3;

void describeControl(QWidget* control, const QString& id, const QString& name, const QString& toolTip) {
    control->setObjectName(id);
    control->setAccessibleName(name);
    control->setToolTip(toolTip);
}

void addPairRow(QFormLayout& form, const QString& text, QWidget* first, QChar between, QWidget* second) {
    auto* row = new QHBoxLayout;
    row->setSpacing(6);
    row->addWidget(first, 1);
    row->addWidget(new QLabel(between));
    row->addWidget(second, 1);
    auto* label = new QLabel(text);
    label->setBuddy(first);
    form.addRow(label, row);
}

} // namespace

ExportForm::ExportForm(const Figure& figure, QWidget* parent)
    : QWidget(parent), form_(new QFormLayout(this)), preset_(new QComboBox), width_(new QDoubleSpinBox),
      height_(new QDoubleSpinBox), dpi_(new QSpinBox), title_(new QLineEdit(figure.title)), colours_(new QComboBox) {
    form_->setContentsMargins({});
    form_->setSpacing(8);
    addSizeRows(figure);

    describeControl(dpi_, "dpi", tr("Resolution"), tr("Of PNG files and the clipboard; SVG and PDF need none"));
    dpi_->setRange(qRound(kExportDpi.lower), qRound(kExportDpi.upper));
    dpi_->setSingleStep(50);
    dpi_->setSuffix(tr(" dpi"));
    dpi_->setValue(ExportOptions().dpi);
    form_->addRow(tr("&Resolution:"), dpi_);

    describeControl(colours_, "colours", tr("Colours"), tr("In greyscale, dashes and hatching tell the parts apart"));
    colours_->addItem(tr("Colour"), QVariant::fromValue(ColourMode::Colour));
    colours_->addItem(tr("Greyscale"), QVariant::fromValue(ColourMode::Greyscale));
    form_->addRow(tr("C&olours:"), colours_);

    describeControl(title_, "title", tr("Title"), tr("Leave it empty for a figure without a title"));
    title_->setPlaceholderText(tr("No title"));
    title_->setClearButtonEnabled(true);
    title_->setMaxLength(500);
    title_->setCursorPosition(0);
    form_->addRow(tr("&Title:"), title_);

    if (!std::holds_alternative<Flowchart>(figure.plot)) {
        const PlotRanges ranges = rangesOf(figure);
        x_ = addRangeRows(Qt::Horizontal, figure.x, ranges.x);
        if (!std::holds_alternative<IntervalPlot>(figure.plot))
            y_ = addRangeRows(Qt::Vertical, figure.y, ranges.y);
    }
    connect(dpi_, &QSpinBox::valueChanged, this, &ExportForm::changed);
    connect(colours_, &QComboBox::currentIndexChanged, this, &ExportForm::changed);
    connect(title_, &QLineEdit::textChanged, this, &ExportForm::changed);
}

void ExportForm::addSizeRows(const Figure& figure) {
    describeControl(preset_, "preset", tr("Preset"), tr("The usual sizes for journals, documents and slides"));
    preset_->addItem(tr("A4 page, text width"), printSizeMm(figure, 160));
    preset_->addItem(tr("US Letter page, text width"), printSizeMm(figure, 165));
    preset_->addItem(tr("A4 page, landscape"), QSizeF(247, 150));
    preset_->addItem(tr("Journal, one column"), printSizeMm(figure, 85));
    preset_->addItem(tr("Journal, one and a half columns"), printSizeMm(figure, 130));
    preset_->addItem(tr("Journal, two columns"), printSizeMm(figure, 175));
    preset_->addItem(tr("Slide, 16:9"), QSizeF(160, 90));
    preset_->addItem(tr("Custom"));
    form_->addRow(tr("&Preset:"), preset_);

    describeControl(width_, "width", tr("Width"), tr("The width of the figure"));
    describeControl(height_, "height", tr("Height"), tr("The height of the figure"));
    for (QDoubleSpinBox* side : {width_, height_}) {
        side->setRange(kExportSizeMm.lower, kExportSizeMm.upper);
        side->setDecimals(1);
        side->setSuffix(tr(" mm"));
        connect(side, &QDoubleSpinBox::valueChanged, this, [this] {
            preset_->setCurrentIndex(preset_->count() - 1);
            emit changed();
        });
    }
    addPairRow(*form_, tr("Si&ze:"), width_, u'×', height_);

    const auto applyPreset = [this] {
        const QSizeF size = preset_->currentData().toSizeF();
        if (!size.isValid())
            return;
        const QSignalBlocker quietWidth(width_);
        const QSignalBlocker quietHeight(height_);
        width_->setValue(size.width());
        height_->setValue(size.height());
        emit changed();
    };
    // A journal sets the title in the caption.
    const auto titleFor = [title = figure.title](int preset) { return preset == kOneColumn ? QString() : title; };
    connect(preset_, &QComboBox::currentIndexChanged, this,
            [this, applyPreset, titleFor, last = 0](int preset) mutable {
                if (preset + 1 == preset_->count())
                    return;
                if (title_->text() == titleFor(std::exchange(last, preset)))
                    title_->setText(titleFor(preset));
                QSettings().setValue(kPresetKey, preset);
                applyPreset();
            });
    preset_->setCurrentIndex(std::clamp(QSettings().value(kPresetKey).toInt(), 0, preset_->count() - 2));
    applyPreset();
}

ExportForm::RangeFields ExportForm::addRangeRows(Qt::Orientation orientation, const Axis& axis, Interval range) {
    const bool x = orientation == Qt::Horizontal;
    const bool percent = axis.unit == AxisUnit::Percent;
    const RangeFields fields{new QCheckBox(tr("Automatic range")), new QDoubleSpinBox, new QDoubleSpinBox,
                             percent ? 100.0 : 1.0};
    const QString id = x ? "x" : "y";
    describeControl(fields.automatic, id + "Automatic",
                    x ? tr("Automatic range of the x axis") : tr("Automatic range of the y axis"),
                    tr("Use the range that the chart has on screen"));
    describeControl(fields.lower, id + "Lower", x ? tr("Lower end of the x axis") : tr("Lower end of the y axis"),
                    tr("Where the axis starts"));
    describeControl(fields.upper, id + "Upper", x ? tr("Upper end of the x axis") : tr("Upper end of the y axis"),
                    tr("Where the axis ends"));
    fields.automatic->setChecked(true);
    for (QDoubleSpinBox* end : {fields.lower, fields.upper}) {
        end->setRange(-1e6, 1e6);
        end->setDecimals(axis.unit == AxisUnit::Number ? 4 : percent ? 2 : 1);
        end->setSingleStep(fields.factor * AxisScale::over(range, axis.unit, 14).step);
        end->setSuffix(percent ? "%" : "");
        end->setValue(fields.factor * (end == fields.lower ? range.lower : range.upper));
        end->setEnabled(false);
        connect(fields.automatic, &QCheckBox::toggled, end, &QWidget::setDisabled);
        connect(end, &QDoubleSpinBox::valueChanged, this, &ExportForm::changed);
    }
    connect(fields.automatic, &QCheckBox::toggled, this, &ExportForm::changed);
    form_->addRow(x ? tr("&X axis:") : tr("&Y axis:"), fields.automatic);
    addPairRow(*form_, {}, fields.lower, u'–', fields.upper);
    return fields;
}

std::optional<Interval> ExportForm::RangeFields::range() const {
    if (automatic == nullptr || automatic->isChecked())
        return {};
    return Interval{lower->value() / factor, upper->value() / factor};
}

ExportOptions ExportForm::options() const {
    return {.sizeMm = QSizeF(width_->value(), height_->value()),
            .dpi = dpi_->value(),
            .title = title_->text(),
            .xRange = x_.range(),
            .yRange = y_.range(),
            .colours = colours_->currentData().value<ColourMode>()};
}

} // namespace beplan::ui
