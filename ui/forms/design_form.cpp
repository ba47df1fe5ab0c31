#include "ui/forms/design_forms.h"

#include "core/study/settings.h"

namespace beplan::ui {

DesignForm::DesignForm(StudyDocument& shared, QWidget* parent) : BoundForm(shared, parent) {
    const Locator<Candidate> selected = [this](Study& study) { return &design(study); };
    name_ = static_cast<QLineEdit*>(addSetting(designSettings()[FieldKey{"name"}], selected));
    name_->setObjectName("designName");
    name_->setPlaceholderText(tr("automatic"));
    addMethod();
    addLayout();
    addSettings(designSettings(), Placement::Main, selected);
}

void DesignForm::focusName() {
    name_->setFocus();
    name_->selectAll();
}

void DesignForm::addMethod() {
    const std::vector<Method> known = methods();
    QStringList labels;
    for (const Method& method : known)
        labels += Text::of(method.label);
    addChoice(
        {tr("Method"),
         tr("What each regulator provides, a single-stage criterion, or a published two-stage design. Editing a "
            "published design under Advanced makes it a custom one."),
         {Field::Method}},
        labels << tr("Custom two-stage design"),
        [this, known](Study& study) {
            return static_cast<int>(std::ranges::find(known, methodIdOf(design(study).plan), &Method::id) -
                                    known.begin());
        },
        [this, known](Study& study, int index) {
            if (index < std::ssize(known) || !design(study).plan.staging)
                chooseMethod(study, design(study), index < std::ssize(known) ? known[index].id : "potvin-b");
        })
        ->setObjectName("method");
}

void DesignForm::addLayout() {
    const Setting<Candidate>& setting = designSettings()[Field::Layout];
    const QString help = Text::of(setting.help);
    const auto choose = [this, &setting](Study& study, const std::string& name) { setting.edit(design(study), name); };
    QStringList labels;
    for (const NamedLayout& named : namedLayouts())
        labels += Text::of(named.description);
    when([this](Study& study) { return !design(study).plan.staging; });
    addChoice(
        {Text::of(setting.label), help}, labels << tr("Other sequences"),
        [this](Study& study) {
            return static_cast<int>(std::ranges::find(namedLayouts(), design(study).plan.layout, &NamedLayout::layout) -
                                    namedLayouts().begin());
        },
        [choose](Study& study, int index) {
            choose(study, index < std::ssize(namedLayouts()) ? namedLayouts()[index].name : "TRRT|RTTR");
        })
        ->setObjectName("layout");
    addText(
        {tr("Sequences"), help, {Field::Layout}},
        [this](Study& study) { return QString::fromStdString(design(study).plan.layout.joinedSequences()); },
        [choose](Study& study, const QString& text) { choose(study, text.toStdString()); })
        ->setObjectName("sequences");
    when([this](Study& study) { return design(study).plan.staging.has_value(); });
    addChoice(
        {Text::of(setting.label),
         tr("Both stages are 2×2 crossovers, or both have two parallel groups."),
         {Field::Layout}},
        {tr("2×2 crossover"), tr("Parallel groups")},
        [this](Study& study) { return static_cast<int>(design(study).plan.groups()); },
        [choose](Study& study, int index) { choose(study, index == 0 ? "2x2" : "parallel"); })
        ->setObjectName("groups");
    when({});
}

AdvancedDesignForm::AdvancedDesignForm(StudyDocument& shared, QWidget* parent) : BoundForm(shared, parent) {
    addSettings(designSettings(), Placement::Advanced,
                [this](Study& study) { return &study.designs[document.display().design]; });
}

} // namespace beplan::ui
