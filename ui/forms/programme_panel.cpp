#include "ui/forms/programme_panel.h"

#include "core/document/text.h"
#include "ui/base/report_saving.h"
#include "ui/forms/budget_form.h"

#include <QGridLayout>
#include <QPushButton>

namespace beplan::ui {
namespace {

Study* wholeStudy(Study& study) {
    return &study;
}

class PlaceForm : public BoundForm {
public:
    explicit PlaceForm(StudyDocument& shared) : BoundForm(shared) {
        for (const Setting<Study>& setting : placeSettings())
            if (setting.placement == Placement::Main || setting.placement == Placement::OptionOnly)
                addSetting(setting, wholeStudy);
        addStart();
        addSetting(placeSettings()[kRatioCorrelationField], [this](Study& study) {
            const Programme& programme = document.programme();
            return document.shown() != programme.firstPivotal() && document.shown() != programme.pilot() ? &study
                                                                                                         : nullptr;
        });
    }

private:
    void addStart() {
        const Setting<Study>& setting = placeSettings()[kAfterField];
        when([this](Study& study) {
            return study.place.purpose != Purpose::Pilot && document.programme().studies.size() > 1;
        });
        auto* box = add({Text::of(setting.label), Text::of(setting.help), {kAfterField}}, new ChoiceBox);
        box->setObjectName("after");
        bind(box, [this, box](Study& study) {
            const Programme& programme = document.programme();
            box->clear();
            box->addItem(programme.pilot() ? ProgrammePanel::tr("After the pilot") : ProgrammePanel::tr("At once"));
            for (std::size_t other = 0; other < programme.studies.size(); ++other)
                if (other != document.shown() && other != programme.pilot())
                    box->addItem(ProgrammePanel::tr("If %1 has passed").arg(programme.nameOf(other)),
                                 programme.studies[other].study.place.id);
            box->setCurrentIndex(std::max(0, box->findData(study.place.after.value_or(-1))));
        });
        connect(box, &QComboBox::activated, this, [this, box](int index) {
            const std::optional<int> after = index > 0 ? std::optional(box->itemData(index).toInt()) : std::nullopt;
            commit(
                box, [after](Study& study) { study.place.after = after; }, false);
        });
        when({});
    }
};

class StakesForm : public BoundForm {
public:
    explicit StakesForm(StudyDocument& shared) : BoundForm(shared) {
        addSettings(placeSettings(), Placement::Advanced, wholeStudy);
    }
};

} // namespace

ProgrammePanel::ProgrammePanel(StudyDocument& document, QWidget* parent)
    : QScrollArea(parent),
      document_(document), forms_{new PlaceForm(document), new StakesForm(document), new BudgetForm(document)} {
    auto* page = new QWidget;
    auto* column = new QVBoxLayout(page);
    column->setContentsMargins(12, 6, 8, 2);
    column->setSpacing(4);
    column->addWidget(sectionHeading(tr("Add a study")));
    column->addLayout(studyButtons());
    column->addWidget(sectionHeading(tr("This study")));
    column->addWidget(forms_[0]);
    column->addWidget(sectionHeading(tr("All studies")));
    column->addWidget(forms_[1]);
    column->addWidget(forms_[2]);
    column->addStretch(1);
    alignLabels({forms_.begin(), forms_.end()});
    setWidget(page);
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);

    const auto load = [this](const void* source) {
        for (BoundForm* form : forms_)
            form->load(source);
        showProblems();
    };

    connect(&document, &StudyDocument::programmeChanged, this, load);
    for (const BoundForm* form : forms_) {
        connect(form, &BoundForm::typosChanged, this, &ProgrammePanel::showProblems);
        connect(form, &BoundForm::typosChanged, this, &ProgrammePanel::typosChanged);
    }
    load(nullptr);
}

QLayout* ProgrammePanel::studyButtons() {
    auto* grid = new QGridLayout;
    grid->setSpacing(4);
    const auto addButton = [this, grid](const char* name, const QString& text, const QString& help,
                                        const std::function<std::size_t(Programme&)>& change) {
        QPushButton* button = namedButton(name, text, help, [this, help, change] {
            try {
                document_.editProgramme(help, change);
            } catch (const InputError& error) {
                ui::showProblem(window(), help, Text::of(error.message()));
            }
        });
        const int place = grid->count();
        grid->addWidget(button, place / 2, place % 2);
        return button;
    };
    const auto adding = [](FurtherStudy kind) {
        return [kind](Programme& programme) { return addStudy(programme, kind); };
    };
    QPushButton* pilot = addButton("addPilot", tr("Pilot"), tr("Add a pilot"), adding(FurtherStudy::Pilot));
    addButton("addFed", tr("Fed"), tr("Add a fed study"), adding(FurtherStudy::Fed));
    addButton("addSteadyState", tr("Steady state"), tr("Add a study at steady state"),
              adding(FurtherStudy::SteadyState));
    addButton("addStrength", tr("Further strength"), tr("Add a study of a further strength"),
              adding(FurtherStudy::Strength));
    QPushButton* remove =
        addButton("removeStudy", tr("Remove this study"), tr("Remove the study"), [this](Programme& programme) {
            removeStudy(programme, document_.shown());
            return std::min(document_.shown(), programme.studies.size() - 1);
        });
    const auto follow = [this, pilot, remove] {
        pilot->setEnabled(!document_.programme().pilot());
        remove->setVisible(document_.programme().studies.size() > 1);
    };
    connect(&document_, &StudyDocument::programmeChanged, this, follow);
    QMetaObject::invokeMethod(this, follow, Qt::QueuedConnection);
    return grid;
}

void ProgrammePanel::setProblem(const std::optional<JobFailure>& problem) {
    problem_ = problem;
    showProblems();
}

bool ProgrammePanel::hasTypo() const {
    return std::ranges::any_of(forms_, &BoundForm::hasTypo);
}

void ProgrammePanel::showProblems() {
    for (BoundForm* form : forms_)
        form->showProblem(problem_);
}

} // namespace beplan::ui
