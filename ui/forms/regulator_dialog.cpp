#include "ui/forms/regulator_dialog.h"

#include "core/planning/description.h"
#include "core/study/regulator_file.h"
#include "core/study/regulator_settings.h"
#include "ui/base/preferences.h"
#include "ui/base/report_saving.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QMenu>
#include <QPushButton>

namespace beplan::ui {
namespace {

/// One column of a regulator's record.
class RecordForm : public BoundForm {
public:
    RecordForm(StudyDocument& shared, Placement placement, const std::string& id) : BoundForm(shared) {
        const Locator<Regulator> shown = [&id](Study& study) {
            const auto found = std::ranges::find(study.regulators, id, &Regulator::id);
            return found != study.regulators.end() ? &*found : nullptr;
        };
        addSettings(regulatorSettings(), placement, shown);
        if (placement == Placement::Advanced)
            for (const FieldKey key : {FieldKey{"source"}, FieldKey{"date"}})
                addSetting(regulatorSettings()[key], shown);
    }
};

QString regulatorFilter() {
    return RegulatorDialog::tr("BEplan regulator (*.beplan-regulator)");
}

} // namespace

RegulatorDialog::RegulatorDialog(StudyDocument& document, QWidget* parent)
    : QDialog(parent), document_(document), choice_(new ChoiceBox), provenance_(plainLabel()),
      problem_(new NoticeLabel(NoticeLabel::Kind::Error)) {
    setWindowTitle(tr("Regulators' rules"));
    choice_->setObjectName("shownRegulator");
    choice_->setAccessibleName(tr("Regulator"));
    choice_->setToolTip(tr("The regulators of this study"));
    provenance_->setObjectName("provenance");
    problem_->setObjectName("problem");
    auto* columns = new QHBoxLayout;
    columns->setSpacing(24);
    for (const Placement placement : {Placement::Main, Placement::Advanced}) {
        columns->addWidget(forms_.emplace_back(new RecordForm(document, placement, id_)), 1);
        connect(forms_.back(), &BoundForm::typosChanged, this,
                [form = forms_.back()] { form->showProblem(std::nullopt); });
    }
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(choice_);
    layout->addWidget(provenance_);
    layout->addLayout(columns, 1);
    layout->addWidget(problem_);
    layout->addWidget(addButtons());
    resize(900, 600);

    connect(choice_, &QComboBox::activated, this, [this](int index) {
        id_ = document_.study().regulators.at(index).id;
        load(nullptr);
    });
    connect(&document, &StudyDocument::studyChanged, this, &RegulatorDialog::load);
    load(nullptr);
}

QWidget* RegulatorDialog::addButtons() {
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    const auto addButton = [&](const char* name, const QString& text, const QString& help) {
        QPushButton* button = buttons->addButton(text, QDialogButtonBox::ActionRole);
        button->setObjectName(name);
        button->setToolTip(help);
        button->setAutoDefault(false);
        return button;
    };
    needShown_ = {
        addButton("ownCopy", tr("Make an own copy"), tr("Add a copy of this record to the study, which you can edit")),
        addButton("saveRegulator", tr("Save as a file…"), tr("Save this record, to use it in any study"))};
    connect(needShown_[0], &QPushButton::clicked, this,
            [this] { add(ownCopyOf(*shown(), document_.study().regulators)); });
    connect(needShown_[1], &QPushButton::clicked, this, [this] {
        const QString path = askSavePath(this, tr("Save the regulator"), tr("regulator"), {regulatorFilter()});
        if (!path.isEmpty())
            saveFile(path);
    });
    auto* menu = new QMenu(this);
    menu->addAction(tr("From a file…"), this, [this] {
        const QString path =
            QFileDialog::getOpenFileName(this, tr("Open a regulator"), preferences::folder(), regulatorFilter());
        if (!path.isEmpty())
            openFile(path);
    });
    menu->addSeparator();
    for (const Regulator& regulator : regulators())
        menu->addAction(QString::fromStdString(regulator.name), this, [this, &regulator] { add(regulator); })
            ->setObjectName(QString::fromStdString(regulator.id));
    addButton("addRegulator", tr("Add"), tr("Add a regulator to the study"))->setMenu(menu);
    return buttons;
}

void RegulatorDialog::openFile(const QString& path) {
    try {
        add(loadRegulator(path));
    } catch (const InputError& error) {
        problem_->setNotice(Text::of(error.message()));
    }
}

void RegulatorDialog::saveFile(const QString& path) {
    try {
        saveRegulator(*shown(), path);
    } catch (const InputError& error) {
        problem_->setNotice(Text::of(error.message()));
    }
}

void RegulatorDialog::add(const Regulator& regulator) {
    id_ = regulator.id;
    document_.edit(tr("Regulators"), [&regulator](Study& study) { addRegulator(study, regulator); });
    load(nullptr);
}

const Regulator* RegulatorDialog::shown() const {
    const std::vector<Regulator>& listed = document_.study().regulators;
    const auto found = std::ranges::find(listed, id_, &Regulator::id);
    return found != listed.end() ? &*found : nullptr;
}

void RegulatorDialog::load(const void* source) {
    const std::vector<Regulator>& listed = document_.study().regulators;
    if (shown() == nullptr && !listed.empty())
        id_ = listed.front().id;
    const Regulator* regulator = shown();
    choice_->clear();
    choice_->addItems(regulatorNames(document_.study()));
    for (BoundForm* form : forms_) {
        form->load(source);
        form->showProblem(std::nullopt);
        form->setReadOnly(catalogued(id_) != nullptr);
    }
    for (QPushButton* button : needShown_)
        button->setEnabled(regulator != nullptr);
    QStringList about;
    if (regulator != nullptr)
        about += provenanceText(*regulator);
    if (catalogued(id_) != nullptr)
        about += tr("To change these rules, make an own copy.");
    provenance_->setText(about.join(u' '));
    problem_->setNotice({});
    if (regulator == nullptr)
        return;
    choice_->setCurrentIndex(static_cast<int>(regulator - listed.data()));
    try {
        check(*regulator);
    } catch (const InputError& error) {
        problem_->setNotice(Text::of(error.message()));
    }
}

} // namespace beplan::ui
