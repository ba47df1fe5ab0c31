#include "ui/window/figure_batch_dialog.h"

#include "core/figures/charts.h"
#include "ui/base/preferences.h"
#include "ui/base/report_saving.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QDialogButtonBox>
#include <QDir>
#include <QFileDialog>
#include <QPushButton>
#include <QRegularExpression>
#include <QTreeWidget>

using namespace Qt::StringLiterals;

namespace beplan::ui {

FigureBatchDialog::FigureBatchDialog(Workspace& workspace, const QString& studyName, QWidget* parent)
    : QDialog(parent), workspace_(workspace), charts_(new QTreeWidget), folder_(new QLineEdit), prefix_(new QLineEdit),
      example_(plainLabel()), problem_(new NoticeLabel(NoticeLabel::Kind::Error)) {
    setWindowTitle(tr("Export figures"));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    export_ = buttons->addButton(tr("Export"), QDialogButtonBox::AcceptRole);
    export_->setObjectName("export");
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* columns = new QHBoxLayout;
    columns->setSpacing(18);
    columns->addLayout(makeChartList(), 1);
    columns->addLayout(makeFileChoices(studyName), 1);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(columns, 1);
    layout->addWidget(problem_);
    layout->addWidget(buttons);
    resize(820, 500);
    preview();
}

QLayout* FigureBatchDialog::makeChartList() {
    charts_->setObjectName("charts");
    charts_->setAccessibleName(tr("Charts"));
    charts_->setToolTip(tr("Each is written for every design, metric and regulator that it depends on"));
    charts_->setHeaderHidden(true);
    charts_->setRootIsDecorated(false);
    charts_->setItemsExpandable(false);
    auto* all = new QTreeWidgetItem(charts_, {tr("All charts")});
    all->setFlags(all->flags() | Qt::ItemIsAutoTristate);
    for (const Chart& chart : charts()) {
        auto* item = new QTreeWidgetItem(all, {Text::of(chart.name)});
        item->setData(0, Qt::UserRole, chart.stem());
        item->setCheckState(0, chart.inReport ? Qt::Checked : Qt::Unchecked);
    }
    all->setExpanded(true);
    connect(charts_, &QTreeWidget::itemChanged, this, &FigureBatchDialog::preview);
    auto* column = new QVBoxLayout;
    column->addWidget(charts_);
    return column;
}

QLayout* FigureBatchDialog::makeFileChoices(const QString& studyName) {
    auto* column = new QVBoxLayout;
    column->setSpacing(6);
    const auto addFile = [&](FigureFile file, const char* name, const QString& text) {
        auto* tick = new QCheckBox(text);
        tick->setObjectName(name);
        tick->setChecked(file == FigureFile::Png);
        connect(tick, &QCheckBox::toggled, this, &FigureBatchDialog::preview);
        column->addWidget(files_.emplace_back(file, tick).second);
    };
    addFile(FigureFile::Png, "png", tr("Picture (PNG)"));
    addFile(FigureFile::Svg, "svg", tr("Drawing (SVG)"));
    addFile(FigureFile::Pdf, "pdf", tr("Document (PDF)"));
    addFile(FigureFile::Data, "csv", tr("Its numbers (CSV)"));
    addFile(FigureFile::Caption, "caption", tr("Its caption (text)"));
    const auto addText = [&](QLineEdit* edit, const char* name, const QString& label, const QString& text) {
        edit->setObjectName(name);
        edit->setAccessibleName(label);
        edit->setText(text);
        connect(edit, &QLineEdit::textChanged, this, &FigureBatchDialog::preview);
        auto* row = new QHBoxLayout;
        row->addWidget(edit, 1);
        column->addSpacing(12);
        column->addWidget(new QLabel(label));
        column->addLayout(row);
        return row;
    };
    auto* browse = new QPushButton(tr("Choose…"));
    browse->setAutoDefault(false);
    connect(browse, &QPushButton::clicked, this, [this] {
        if (const QString chosen = QFileDialog::getExistingDirectory(this, tr("Folder"), folder_->text());
            !chosen.isEmpty())
            folder_->setText(QDir::toNativeSeparators(chosen));
    });
    addText(folder_, "folder", tr("Folder"), QDir::toNativeSeparators(preferences::folder()))->addWidget(browse);
    addText(prefix_, "prefix", tr("The names start with"), studyName);
    example_->setObjectName("example");
    column->addWidget(example_);
    column->addStretch();
    return column;
}

FigureBatch FigureBatchDialog::batch() const {
    FigureBatch chosen{QDir::fromNativeSeparators(folder_->text().trimmed()), prefix_->text().trimmed(), {}};
    for (const auto& [file, tick] : files_)
        if (tick->isChecked())
            chosen.files.push_back(file);
    return chosen;
}

QStringList FigureBatchDialog::chosenCharts() const {
    QStringList ids;
    const QTreeWidgetItem* all = charts_->topLevelItem(0);
    for (int row = 0; row < all->childCount(); ++row)
        if (all->child(row)->checkState(0) == Qt::Checked)
            ids += all->child(row)->data(0, Qt::UserRole).toString();
    return ids;
}

QString FigureBatchDialog::obstacle() const {
    static const QRegularExpression forbidden(uR"([\\/:*?"<>|])"_s);
    const FigureBatch chosen = batch();
    if (chosenCharts().isEmpty() || chosen.files.empty())
        return tr("Tick at least one chart and one kind of file.");
    if (!QDir::isAbsolutePath(chosen.folder))
        return tr("Folder: choose one, or give its whole path.");
    if (const QRegularExpressionMatch found = forbidden.match(chosen.prefix); found.hasMatch())
        return tr("A file's name cannot contain %1; leave it out.").arg(found.captured());
    return {};
}

void FigureBatchDialog::preview() {
    const QString problem = obstacle();
    problem_->setNotice(problem);
    export_->setEnabled(problem.isEmpty());
    example_->clear();
    if (const FigureBatch chosen = batch(); problem.isEmpty())
        example_->setText(tr("For example: %1")
                              .arg(QFileInfo(chosen.pathOf(chosenCharts().front(), chosen.files.front())).fileName()));
}

void FigureBatchDialog::accept() {
    if (!obstacle().isEmpty())
        return;
    const FigureBatch chosen = batch();
    preferences::noteFolderOf(chosen.pathOf(chosenCharts().front(), chosen.files.front()));
    writeFigures(parentWidget(), workspace_.jobs, chosen,
                 [study = workspace_.document.study(), ids = chosenCharts()](const Control& control) {
                     const auto wanted = [&ids](const Chart& chart, Focus) { return ids.contains(chart.stem()); };
                     return figuresWhere(assess(study, control.quiet()), wanted, control);
                 });
    QDialog::accept();
}

} // namespace beplan::ui
