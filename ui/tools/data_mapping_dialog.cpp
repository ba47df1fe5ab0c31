#include "ui/tools/data_mapping_dialog.h"

#include "core/document/text.h"
#include "ui/charts/table_view.h"
#include "ui/tools/data_mapping_form.h"
#include "ui/tools/data_omissions_panel.h"
#include "ui/tools/data_preview_tables.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QPushButton>
#include <QScreen>
#include <QScrollArea>
#include <QTabWidget>

using namespace Qt::StringLiterals;

namespace beplan::ui {

DataMappingDialog::DataMappingDialog(JobRunner& jobs, const QString& name,
                                     std::shared_ptr<const analysis::Workbook> workbook, analysis::ReadOptions options,
                                     analysis::MetricScope scope, QWidget* parent, analysis::ProfileRequest request)
    : QDialog(parent), jobs_(jobs), workbook_(std::move(workbook)), options_(std::move(options)), scope_(scope),
      request_(std::move(request)), form_(new DataMappingForm(options_, scope)),
      omissions_(new DataOmissionsPanel(options_)), questions_(new NoticeLabel(NoticeLabel::Kind::Warning)),
      tabs_(new QTabWidget), asRead_(new TableView), asSaved_(new TableView), status_(plainLabel()) {
    setWindowTitle(name.isEmpty() ? tr("How to read the pasted cells") : tr("How to read %1").arg(name));
    setAttribute(Qt::WA_DeleteOnClose);
    resize(QSize(1180, 680).boundedTo(screen()->availableSize() - QSize(20, 60)));
    auto* scroller = new QScrollArea;
    scroller->setWidget(form_);
    scroller->setWidgetResizable(true);
    scroller->setFrameShape(QFrame::NoFrame);
    scroller->setFocusPolicy(Qt::NoFocus);
    scroller->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    scroller->setFixedWidth(std::max(360, 21 * fontMetrics().height()));
    questions_->setObjectName("question");
    asRead_->setObjectName("asRead");
    asRead_->setAccessibleName(tr("As it will be read"));
    asSaved_->setAccessibleName(tr("As it is in the file"));
    tabs_->addTab(asRead_, asRead_->accessibleName());
    tabs_->addTab(asSaved_, asSaved_->accessibleName());
    connect(form_, &DataMappingForm::answered, this, &DataMappingDialog::reread);
    connect(omissions_, &DataOmissionsPanel::changed, this, &DataMappingDialog::reread);
    connect(asRead_, &QTableView::clicked, this, [this](const QModelIndex& cell) { offerRow(cell.row()); });

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    accept_ = buttons->button(QDialogButtonBox::Ok);
    accept_->setObjectName("acceptMapping");
    accept_->setToolTip(tr("Read the data in this way"));
    buttons->button(QDialogButtonBox::Cancel)->setToolTip(tr("Discard these answers"));
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    auto* right = new QVBoxLayout;
    right->addWidget(questions_);
    right->addWidget(tabs_, 1);
    right->addWidget(status_);
    auto* columns = new QHBoxLayout;
    columns->setSpacing(16);
    columns->addWidget(scroller);
    columns->addLayout(right, 1);
    auto* page = new QVBoxLayout(this);
    page->addLayout(columns, 1);
    page->addWidget(omissions_);
    page->addWidget(buttons);
    reread();
}

void DataMappingDialog::accept() {
    // An exclusion that was typed but not yet added is shown first, and not lost.
    if (!omissions_->addTypedExclusion())
        QDialog::accept();
}

void DataMappingDialog::reread() {
    constexpr int kPreviewRows = 1000;
    accept_->setEnabled(false);
    const auto fail = [this](const JobFailure& failure) { questions_->setNotice(failure.text); };
    try {
        form_->readNumbers();
    } catch (const InputError&) {
        jobs_.cancel(this);
        fail(JobFailure::current());
        return;
    }
    jobs_.start(
        this,
        [workbook = workbook_, options = options_, scope = scope_, request = request_](const JobContext&) {
            return analysis::inspectDataset(*workbook, options, request, scope, kPreviewRows);
        },
        [this](analysis::DataPreview preview) { showPreview(std::move(preview)); }, fail);
}

void DataMappingDialog::showPreview(analysis::DataPreview preview) {
    const bool first = preview_.fileColumns.empty();
    // A question about columns is answered from the file's own headers.
    const auto needsFile = [](const analysis::DataPreview& one) {
        return one.readRows.empty() || one.asks(Field::DataColumns);
    };
    if (first || needsFile(preview) != needsFile(preview_))
        tabs_->setCurrentWidget(needsFile(preview) ? asSaved_ : asRead_);
    preview_ = std::move(preview);
    form_->offer(preview_);
    omissions_->offer(preview_);
    asRead_->setTable(tableAsRead(preview_));
    asSaved_->setTable(tableAsSaved(preview_));
    if (first)
        form_->focusQuestion();

    constexpr qsizetype kMostQuestions = 6;
    QStringList questions;
    for (const InputError& problem : preview_.problems)
        if (questions.size() < kMostQuestions)
            questions += (preview_.problems.size() > 1 ? u"• "_s : QString()) + Text::of(problem.message());
    questions_->setNotice(questions.join(u'\n'));

    QStringList status;
    if (preview_.problems.empty())
        status += tr("Subjects with values: %1. Values left out: %2.")
                      .arg(Text::count(preview_.subjectCount), Text::count(preview_.omittedValues));
    if (std::ssize(preview_.firstRows) < preview_.rowCount)
        status += tr("Rows shown: %1 of %2.")
                      .arg(Text::count(std::ssize(preview_.firstRows)), Text::count(preview_.rowCount));
    for (const Message& note : preview_.notes)
        status += Text::of(note);
    status_->setText(status.join(u' '));
    status_->setVisible(!status.isEmpty());
    // A fault of the file is reported by the evaluation, and these answers are kept meanwhile.
    accept_->setEnabled(!preview_.hasQuestion());
}

void DataMappingDialog::offerRow(int index) {
    if (index >= 0 && index < std::ssize(preview_.readRows))
        omissions_->propose(preview_.readRows[index]);
}

} // namespace beplan::ui
