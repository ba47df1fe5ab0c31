#include "ui/views/evaluation/profiles_page.h"

#include "core/document/atomic_file.h"
#include "core/document/table_file.h"
#include "core/reports/profile_report.h"
#include "ui/base/form.h"
#include "ui/base/preferences.h"
#include "ui/base/report_saving.h"
#include "ui/base/study_document.h"
#include "ui/base/workspace.h"
#include "ui/charts/figure_pane.h"
#include "ui/charts/table_view.h"
#include "ui/export/export_dialog.h"
#include "ui/views/evaluation/sample_dialog.h"

#include <QDir>
#include <QFileDialog>
#include <QGridLayout>
#include <QListWidget>
#include <QPushButton>

using namespace Qt::StringLiterals;

namespace beplan::ui {

ProfilesPage::ProfilesPage(StudyDocument& document, QWidget* parent)
    : QWidget(parent), document_(document),
      list_(new QListWidget), panes_{exportableFigurePane(), exportableFigurePane()}, table_(new TableView) {
    list_->setObjectName("profileList");
    list_->setAccessibleName(tr("Subjects"));
    list_->setToolTip(tr("The arrow keys step through the subjects; those with a finding come first"));
    list_->setUniformItemSizes(true);
    list_->setFixedWidth(7 * fontMetrics().height());
    table_->setObjectName("profileTable");
    table_->setAccessibleName(tr("Parameters and findings"));
    table_->fitHeightToRows(true);
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(0, 6, 0, 0);
    grid->addWidget(list_, 0, 0);
    for (const ConcentrationScale scale : {ConcentrationScale::Linear, ConcentrationScale::Logarithmic}) {
        FigurePane* pane = panes_.at(static_cast<std::size_t>(scale));
        pane->setObjectName(scale == ConcentrationScale::Linear ? "linearProfiles" : "logarithmicProfiles");
        connect(pane, &FigurePane::pointPicked, this, [this, scale](QPointF point) { editSampleAt(scale, point); });
        grid->addWidget(pane, 0, static_cast<int>(scale) + 1);
        grid->setColumnStretch(static_cast<int>(scale) + 1, 1);
    }
    grid->addWidget(namedButton("exportParameters", tr("Parameters…"),
                                tr("Save every profile's parameters as XLSX or CSV"), [this] { exportParameters(); }),
                    1, 0, Qt::AlignTop);
    grid->addWidget(table_, 1, 1, 1, 2);
    grid->setRowStretch(0, 1);
    setFocusProxy(list_);
    connect(list_, &QListWidget::currentRowChanged, this, &ProfilesPage::showCurrent);
}

const ProfilesPage::Entry* ProfilesPage::current() const {
    const int row = list_->currentRow();
    return row >= 0 && row < std::ssize(entries_) ? &entries_[row] : nullptr;
}

void ProfilesPage::setProfiles(std::vector<std::shared_ptr<const analysis::ProfileSet>> stages) {
    const QString shown =
        list_->currentItem() != nullptr ? list_->currentItem()->data(Qt::UserRole).toString() : QString();
    stages_ = std::move(stages);
    entries_.clear();
    for (std::size_t stage = 0; stage < stages_.size(); ++stage) {
        if (!stages_[stage])
            continue;
        entries_.push_back({stage});
        for (SubjectProfiles& subject : profilesBySubject(*stages_[stage]))
            entries_.push_back({stage, std::move(subject)});
    }
    std::ranges::stable_sort(entries_, {}, [](const Entry& entry) {
        return !entry.subject ? 0 : entry.subject->flagged ? 1 : 2;
    });
    {
        const QSignalBlocker quiet(list_);
        list_->clear();
        for (const Entry& entry : entries_) {
            const QString name = entry.subject        ? tr("Subject %1").arg(entry.subject->subject)
                                 : stages_.size() > 1 ? tr("Means, stage %1").arg(entry.stage + 1)
                                                      : tr("Means");
            auto* item = new QListWidgetItem(entry.subject && entry.subject->flagged ? u"⚠ "_s + name : name, list_);
            item->setData(Qt::UserRole, name);
            if (name == shown || list_->count() == 1)
                list_->setCurrentItem(item);
        }
    }
    showCurrent();
}

void ProfilesPage::showCurrent() {
    const Entry* entry = current();
    if (entry == nullptr)
        return;
    const analysis::ProfileSet& set = *stages_[entry->stage];
    for (const ConcentrationScale scale : {ConcentrationScale::Linear, ConcentrationScale::Logarithmic}) {
        Figure figure =
            entry->subject ? subjectProfilesFigure(set, *entry->subject, scale) : meanProfilesFigure(set, scale);
        if (entry->subject && scale == ConcentrationScale::Linear)
            figure.caption = tr("Click a sample to exclude it, or to change the fit.");
        FigurePane* pane = panes_.at(static_cast<std::size_t>(scale));
        pane->setPickable(entry->subject.has_value());
        pane->setFigure(std::move(figure));
    }
    Table table = entry->subject ? briefParameterTable(set, entry->subject->profiles) : findingsTable(set);
    if (!entry->subject) {
        std::erase_if(table.rows, [](const std::vector<Cell>& row) { return row[1].value == 0; });
        if (table.rows.empty())
            table = {{}, {table.title}, {{Cell{tr("No check has found anything.")}}}};
    }
    table_->setTable(std::move(table));
}

void ProfilesPage::editSampleAt(ConcentrationScale scale, QPointF point) {
    const Entry* entry = current();
    if (entry == nullptr || !entry->subject)
        return;
    const analysis::ProfileSet& set = *stages_[entry->stage];
    if (const std::vector<SamplePlace> places = samplesAt(set, *entry->subject, scale, point); !places.empty())
        (new SampleDialog(document_, entry->stage, stages_[entry->stage], places, this))->open();
}

void ProfilesPage::exportParameters() {
    const QString title = tr("Save the parameters");
    const QString path =
        QFileDialog::getSaveFileName(this, title, QDir(preferences::folder()).filePath(tr("parameters") + u".xlsx"_s),
                                     u"XLSX (*.xlsx);;CSV (*.csv)"_s);
    if (path.isEmpty())
        return;
    Table all;
    for (const auto& stage : stages_) {
        if (!stage)
            continue;
        Table own = parameterTable(*stage);
        own.rows.insert(own.rows.begin(), all.rows.begin(), all.rows.end());
        all = std::move(own);
    }
    try {
        exportTable(all, withSuffix(path, {u"xlsx"_s, u"csv"_s}, u"xlsx"_s));
        preferences::noteFolderOf(path);
    } catch (const InputError& error) {
        showProblem(this, title, Text::of(error.message()));
    }
}

} // namespace beplan::ui
