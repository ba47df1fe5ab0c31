#include "ui/export/export_dialog.h"

#include "core/document/atomic_file.h"
#include "core/document/table_file.h"
#include "core/document/text.h"
#include "ui/charts/print.h"
#include "ui/export/export_form.h"
#include "ui/export/save_dialog.h"

#include <QApplication>
#include <QBoxLayout>
#include <QClipboard>
#include <QDir>
#include <QFileInfo>
#include <QLabel>
#include <QPainter>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QSettings>

namespace beplan::ui {

/// The figure as a sheet of paper, as large as there is room for.
class FigurePreview : public QWidget {
public:
    void setSheet(const Figure& figure, ExportOptions options) {
        constexpr double kLongerSide = 1600; // pixels
        const QSizeF sizeMm = options.sizeMm.value_or(printSizeMm(figure));
        options.dpi = qRound(kLongerSide * kMmPerInch / std::max(sizeMm.width(), sizeMm.height()));
        sheet_ = figureImage(figure, options);
        update();
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        painter.fillRect(rect(), blend(palette().color(QPalette::Window), Qt::black, 0.14));
        QRect box(QPoint(), sheet_.size().scaled(size() - QSize(28, 28), Qt::KeepAspectRatio));
        box.moveCenter(rect().center());
        painter.fillRect(box.translated(2, 2), QColor(0, 0, 0, 50));
        painter.drawImage(
            box, sheet_.scaled(box.size() * devicePixelRatio(), Qt::IgnoreAspectRatio, Qt::SmoothTransformation));
    }

private:
    QImage sheet_;
};

ExportDialog::ExportDialog(Figure figure, QWidget* parent)
    : QDialog(parent), figure_(std::move(figure)), form_(new ExportForm(figure_)), preview_(new FigurePreview),
      status_(new QLabel) {
    setWindowTitle(tr("Export Figure"));
    preview_->setObjectName("preview");
    preview_->setMinimumSize(420, 300);
    preview_->setAccessibleName(tr("Preview"));
    preview_->setToolTip(tr("The figure as it will be saved"));
    status_->setObjectName("status");
    status_->setTextFormat(Qt::PlainText);
    status_->setWordWrap(true);
    status_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);

    auto* caption = new QPlainTextEdit;
    caption->setPlainText(figure_.caption);
    caption->setReadOnly(true);
    caption->setTabChangesFocus(true);
    caption->setTextInteractionFlags(Qt::TextSelectableByMouse | Qt::TextSelectableByKeyboard);
    caption->setAccessibleName(tr("Caption"));
    caption->setToolTip(tr("States the assumptions behind the figure"));
    caption->setMinimumHeight(3 * fontMetrics().lineSpacing());
    auto* captionLabel = new QLabel(tr("Captio&n:"));
    captionLabel->setBuddy(caption);

    auto* buttons = new QHBoxLayout;
    const auto addButton = [&](const char* id, const QString& text, const QString& toolTip, auto action) {
        auto* button = new QPushButton(text);
        button->setObjectName(id);
        button->setAccessibleName(QString(text).remove(u'&'));
        button->setToolTip(toolTip);
        connect(button, &QPushButton::clicked, this, action);
        buttons->addWidget(button);
        return button;
    };
    addButton("copyCaption", tr("Copy C&aption"), tr("Copy the caption as text"), [this] {
        attempt([this] { QApplication::clipboard()->setText(figure_.caption); },
                tr("The caption is on the clipboard."));
    });
    QPushButton* copy =
        addButton("copyFigure", tr("&Copy Figure"), tr("Copy a picture to paste into a document"), [this] {
            attempt([this] { copyFigure(figure_, options()); }, tr("The figure is on the clipboard."));
        });
    buttons->addStretch();
    addButton("saveData", tr("Save &Data…"), tr("Save the numbers behind the figure as XLSX or CSV"), [this] {
        save(tr("Save Data"), {tr("Excel workbook (*.xlsx)"), tr("Comma-separated values (*.csv)")},
             [this](const QString& path) { exportTable(tableOf(figure_), path); });
    });
    QPushButton* saveFigure =
        addButton("saveFigure", tr("&Save Figure…"), tr("Save the figure as PDF, SVG or PNG"), [this] {
            save(tr("Save Figure"), {tr("PDF document (*.pdf)"), tr("SVG drawing (*.svg)"), tr("PNG picture (*.png)")},
                 [this](const QString& path) { exportFigure(figure_, options(), path); });
        });
    addButton("close", tr("Close"), tr("Close this window"), &QDialog::reject);
    figureButtons_ = {copy, saveFigure};

    auto* left = new QVBoxLayout;
    left->setSpacing(8);
    left->addWidget(form_);
    left->addWidget(captionLabel);
    left->addWidget(caption, 1);
    auto* columns = new QHBoxLayout;
    columns->setSpacing(16);
    columns->addLayout(left);
    columns->addWidget(preview_, 1);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(columns, 1);
    layout->addWidget(status_);
    layout->addLayout(buttons);
    saveFigure->setDefault(true);
    resize(1060, 580);

    connect(form_, &ExportForm::changed, this, &ExportDialog::refresh);
    refresh();
}

ExportOptions ExportDialog::options() const {
    return form_->options();
}

void ExportDialog::refresh() {
    const ExportOptions chosen = options();
    const QSize pixels = (chosen.sizeMm.value_or(QSizeF()) * chosen.dpi / kMmPerInch).toSize();
    const bool valid = attempt([&] { preview_->setSheet(figure_, chosen); },
                               tr("As PNG: %1 × %2 pixels. PDF and SVG stay sharp at any size.")
                                   .arg(Text::count(pixels.width()), Text::count(pixels.height())));
    for (QWidget* button : figureButtons_)
        button->setEnabled(valid);
}

void ExportDialog::save(const QString& title, const QStringList& filters,
                        const std::function<void(const QString&)>& write) {
    constexpr auto kFolderKey = "export/folder";
    QSettings settings;
    const QString path = chooseSavePath(this, {title, settings.value(kFolderKey).toString(), figure_.id, filters});
    if (path.isEmpty())
        return;
    if (attempt([&] { write(path); }, tr("Saved as “%1”.").arg(QDir::toNativeSeparators(path))))
        settings.setValue(kFolderKey, QFileInfo(path).path());
}

bool ExportDialog::attempt(const std::function<void()>& action, const QString& success) {
    try {
        action();
        showStatus(success, mutedTextColour());
        return true;
    } catch (const InputError& error) {
        showStatus(Text::of(error.message()), errorTextColour());
        return false;
    }
}

void ExportDialog::showStatus(const QString& text, const QColor& colour) {
    QPalette ink;
    ink.setColor(QPalette::WindowText, colour);
    status_->setPalette(ink);
    status_->setText(text);
}

} // namespace beplan::ui
