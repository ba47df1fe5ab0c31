#include "ui/forms/design_forms.h"

#include "core/study/settings.h"

#include <QStandardItemModel>

#include <map>

namespace beplan::ui {
namespace {

/// The groups of the list of methods, in their order.
enum class Shelf { RegulatorsOwn, Criterion, Reestimating, Futility, Combination, Parallel, FixedStages };

Shelf shelfOf(const Method& method) {
    const Framework* framework = findFramework(method.id);
    if (framework == nullptr)
        return method.group == MethodGroup::RegulatorsOwn ? Shelf::RegulatorsOwn : Shelf::Criterion;
    const Staging& staging = framework->plan.staging.value();
    if (framework->plan.layout.parallel())
        return Shelf::Parallel;
    if (staging.combines())
        return Shelf::Combination;
    if (!staging.reestimates())
        return Shelf::FixedStages;
    return staging.futilityCi || staging.futilityPe ? Shelf::Futility : Shelf::Reestimating;
}

QString headingOf(Shelf shelf) {
    const std::array headings{DesignForm::tr("One stage, as each regulator provides"),
                              DesignForm::tr("One stage, with a named criterion"),
                              DesignForm::tr("Two stages, with a re-estimated size"),
                              DesignForm::tr("Two stages, with a stop for futility"),
                              DesignForm::tr("Two stages, with a combination test"),
                              DesignForm::tr("Two stages, in parallel groups"),
                              DesignForm::tr("Two stages of fixed sizes")};
    return headings.at(static_cast<std::size_t>(shelf));
}

void addListHeading(QComboBox& box, const QString& text) {
    auto* item = new QStandardItem(text);
    item->setFlags(Qt::NoItemFlags);
    QFont font = box.font();
    font.setWeight(QFont::Bold);
    item->setFont(font);
    item->setBackground(QColor(128, 128, 128, 40));
    static_cast<QStandardItemModel*>(box.model())->appendRow(item);
}

} // namespace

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
    // The names are long, and explain themselves.
    beginLine({1});
    auto* box = add({tr("Method"),
                     tr("What each regulator provides, a single-stage criterion, or a published two-stage design. "
                        "Editing a published design under Advanced makes it a custom one."),
                     {Field::Method}},
                    new ChoiceBox);
    endLine();
    box->setObjectName("method");
    std::map<Shelf, std::vector<Method>> shelves;
    for (const Method& method : methods())
        shelves[shelfOf(method)].push_back(method);
    for (const auto& [shelf, members] : shelves) {
        addListHeading(*box, headingOf(shelf));
        for (const Method& method : members)
            box->addItem(Text::of(method.label), QString::fromStdString(method.id));
    }
    addListHeading(*box, tr("Two stages, with settings of your own"));
    box->addItem(tr("Custom two-stage design"));
    bind(box, [this, box](Study& study) {
        const std::string id = methodIdOf(design(study).design);
        box->setCurrentIndex(id.empty() ? box->count() - 1 : box->findData(QString::fromStdString(id)));
    });
    connect(box, &QComboBox::activated, this, [this, box](int index) {
        const std::string id = box->itemData(index).toString().toStdString();
        const auto choose = [&](Study& study) {
            if (!id.empty() || !design(study).design.staging)
                chooseMethod(study, design(study), id.empty() ? "potvin-b" : id);
        };
        commit(box, choose, false);
    });
}

void DesignForm::addLayout() {
    const Setting<Candidate>& setting = designSettings()[Field::Layout];
    const QString help = Text::of(setting.help);
    const auto choose = [this, &setting](Study& study, const std::string& name) { setting.edit(design(study), name); };
    QStringList labels;
    for (const NamedLayout& named : namedLayouts())
        labels += Text::of(named.description);
    addChoice(
        {Text::of(setting.label), help}, labels << tr("Other sequences"),
        [this](Study& study) {
            return static_cast<int>(
                std::ranges::find(namedLayouts(), design(study).design.layout, &NamedLayout::layout) -
                namedLayouts().begin());
        },
        [choose](Study& study, int index) {
            choose(study, index < std::ssize(namedLayouts()) ? namedLayouts()[index].name : "TRRT|RTTR");
        })
        ->setObjectName("layout");
    addText(
        {tr("Sequences"), help, {Field::Layout}},
        [this](Study& study) { return QString::fromStdString(design(study).design.layout.joinedSequences()); },
        [choose](Study& study, const QString& text) { choose(study, text.toStdString()); })
        ->setObjectName("sequences");
}

AdvancedDesignForm::AdvancedDesignForm(StudyDocument& shared, QWidget* parent) : BoundForm(shared, parent) {
    addSettings(designSettings(), Placement::Advanced,
                [this](Study& study) { return &study.designs[document.display().design]; });
}

} // namespace beplan::ui
