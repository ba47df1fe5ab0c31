#include "ui/forms/design_list.h"

#include "core/document/text.h"
#include "core/planning/description.h"
#include "core/study/settings.h"
#include "ui/charts/plain_text.h"
#include "ui/charts/theme.h"

#include <QAction>
#include <QBoxLayout>
#include <QCheckBox>
#include <QListWidget>
#include <QStyle>
#include <QToolButton>

namespace beplan::ui {

DesignList::DesignList(Workspace& workspace, QWidget* parent)
    : QWidget(parent), workspace_(workspace), automatic_(new QCheckBox), list_(new QListWidget),
      add_(new QAction(tr("&Add design"), this)), duplicate_(new QAction(tr("&Duplicate design"), this)),
      rename_(new QAction(tr("Re&name design"), this)), remove_(new QAction(tr("Re&move design"), this)) {
    list_->setObjectName("designs");
    list_->setAccessibleName(tr("Designs"));
    list_->setToolTip(tr("The designs that are compared. Select one to edit it below."));
    list_->setIconSize({28, 14});
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list_->setTextElideMode(Qt::ElideMiddle);

    auto* buttons = new QHBoxLayout;
    buttons->setSpacing(3);
    const auto addButton = [&](QAction* action, const char* name, const QString& label, const QKeySequence& keys) {
        action->setObjectName(name);
        action->setIconText(label);
        action->setToolTip(action->text().remove(u'&'));
        action->setShortcut(keys);
        auto* button = new QToolButton;
        button->setDefaultAction(action);
        button->setAccessibleName(action->toolTip());
        button->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
        buttons->addWidget(button);
    };
    addButton(add_, "addDesign", tr("Add"), Qt::CTRL | Qt::SHIFT | Qt::Key_N);
    addButton(duplicate_, "duplicateDesign", tr("Duplicate"), Qt::CTRL | Qt::Key_D);
    addButton(rename_, "renameDesign", tr("Rename"), Qt::Key_F2);
    addButton(remove_, "removeDesign", tr("Remove"), QKeySequence::Delete);
    remove_->setShortcutContext(Qt::WidgetShortcut);
    list_->addAction(remove_);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(4);
    const Setting<Study>& chooser = studySettings()[kChooserField];
    automatic_->setObjectName("automaticDesigns");
    automatic_->setText(Text::of(chooser.label));
    automatic_->setAccessibleName(automatic_->text());
    automatic_->setToolTip(Text::of(chooser.help));
    layout->addWidget(automatic_);
    connect(automatic_, &QCheckBox::clicked, this, [this](bool ticked) {
        workspace_.document.edit(automatic_->text(), [ticked](Study& study) {
            study.designsBy = ticked ? Chooser::Program : Chooser::User;
        });
    });
    // Above the list, so that they stay where they are as it grows.
    layout->addLayout(buttons);
    layout->addWidget(list_);

    StudyDocument& document = workspace.document;
    connect(add_, &QAction::triggered, this, [&document] { document.appendDesign(basicDesign(document.study())); });
    connect(duplicate_, &QAction::triggered, this,
            [&document] { document.appendDesign(Candidate(document.selectedDesign())); });
    connect(rename_, &QAction::triggered, this, &DesignList::renameRequested);
    connect(remove_, &QAction::triggered, this, [&document] {
        const auto index = static_cast<std::ptrdiff_t>(document.display().design);
        document.edit(tr("Remove design"),
                      [index](Study& study) { study.designs.erase(study.designs.begin() + index); });
    });
    connect(list_, &QListWidget::currentRowChanged, this, [&document](int row) {
        if (row >= 0)
            document.setDisplay({document.display().view, document.display().chart, static_cast<std::size_t>(row),
                                 document.display().family});
    });
    connect(&document, &StudyDocument::studyChanged, this, &DesignList::load);
    connect(&document, &StudyDocument::displayChanged, this, &DesignList::load);
    connect(&workspace.results, &LiveResults::stateChanged, this, &DesignList::load);
    load();
}

void DesignList::load() {
    const std::vector<Candidate>& designs = workspace_.document.study().designs;
    const LiveResults& results = workspace_.results;
    const bool named = results.isCurrent() && results.result()->study.designs == designs;
    automatic_->setChecked(workspace_.document.study().designsBy == Chooser::Program);
    const auto count = static_cast<int>(designs.size());
    const QSignalBlocker quiet(list_);
    while (list_->count() > count)
        delete list_->takeItem(count);
    for (int row = 0; row < count; ++row) {
        QListWidgetItem* item = row < list_->count() ? list_->item(row) : new QListWidgetItem(list_);
        item->setText(named ? results.result()->designs[row].name
                            : displayName(workspace_.document.study(), designs[row]));
        const bool wrong = results.problem() && results.problem()->design == static_cast<std::size_t>(row);
        item->setIcon(wrong ? style()->standardIcon(QStyle::SP_MessageBoxWarning) : seriesIcon(designs[row].style));
        item->setToolTip(plainToolTip(wrong ? results.problem()->text : item->text()));
    }
    list_->setCurrentRow(static_cast<int>(workspace_.document.display().design));
    list_->setFixedHeight(std::max(3, count) * list_->sizeHintForRow(0) + 2 * list_->frameWidth() + 2);
    add_->setEnabled(designs.size() < kMaxDesigns);
    duplicate_->setEnabled(designs.size() < kMaxDesigns);
    remove_->setEnabled(count > 1);
}

} // namespace beplan::ui
