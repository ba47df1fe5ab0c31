#include "ui/forms/design_forms.h"

#include "core/catalogue/frameworks.h"
#include "core/results/description.h"
#include "core/study/methods.h"

namespace beplan::ui {

DesignForm::DesignForm(StudyDocument& shared, QWidget* parent) : BoundForm(shared, parent) {
    name_ = addText(
        {tr("Name"), tr("Your own name for this design. Leave it empty to name it after its method and size.")},
        [this](Study& study) { return design(study).name; },
        [this](Study& study, const QString& name) { design(study).name = name; });
    name_->setObjectName("name");
    name_->setPlaceholderText(tr("automatic"));
    addMethod();
    addLayout();
    addSize();
    whenFixed([](const Plan& plan) { return plan.rule.usesReference(); });
    addChoice<AlphaPolicy>(
        {tr("Adjust alpha"),
         tr("Scaling inflates the type I error near the switching CV. Adjusting for the worst case controls it "
            "at every CV; adjusting at the assumed CV costs less power, but controls it only there."),
         {Field::Alpha}},
        {{AlphaPolicy::Given, tr("No: as given")},
         {AlphaPolicy::WorstCase, tr("For the worst case")},
         {AlphaPolicy::AtCv, tr("At the assumed CV")},
         {AlphaPolicy::AtObservedCv, tr("At the observed CV")}},
        [this](Study & study) -> auto& { return fixed(study).policy; })
        ->setObjectName("alphaPolicy");
}

void DesignForm::focusName() {
    name_->setFocus();
    name_->selectAll();
}

void DesignForm::addMethod() {
    const std::vector<Method> known = methods();
    QStringList labels;
    for (const Method& method : known)
        labels += method.label;
    addChoice(
        {tr("Method"),
         tr("A single-stage criterion, or a published two-stage design. Editing a published design under Advanced "
            "makes it a custom one."),
         {Field::Method}},
        labels << tr("Custom two-stage design"),
        [this, known](Study& study) {
            return static_cast<int>(std::ranges::find(known, methodIdOf(design(study).plan), &Method::id) -
                                    known.begin());
        },
        [this, known](Study& study, int index) {
            Candidate& candidate = design(study);
            const bool custom = index == std::ssize(known);
            if (custom && candidate.plan.staging)
                return;
            const std::string id = custom ? "potvin-b" : known[index].id;
            // The regulator's constants go with its own criterion only.
            const auto& ownRule = study.regulator.scaledRule;
            Plan plan = planForMethod(id, nullptr);
            if (!plan.staging && ownRule && ownRule->criterion == plan.rule.criterion)
                plan.rule = *ownRule;
            const Layout layout = candidate.plan.layout;
            if (!plan.staging &&
                (!plan.rule.usesReference() ||
                 (layout.replicates('R') && (layout.replicates('T') || !plan.rule.comparesVariances()))))
                plan.layout = layout;
            const Framework* framework = findFramework(id);
            candidate.plan =
                framework != nullptr && framework->n1 ? plan : withSubjects(plan, {candidate.plan.subjects.total});
            candidate.origin = framework != nullptr ? id : "";
            candidate.sizedForPower = candidate.sizedForPower && !plan.staging;
        })
        ->setObjectName("method");
}

void DesignForm::addLayout() {
    const QString help =
        tr("The sequences of test (T) and reference (R). Scaling needs a layout that gives the reference twice.");
    const auto setSequences = [this](Study& study, const Layout& layout) {
        Plan& plan = design(study).plan;
        if (layout.sequenceCount() != plan.layout.sequenceCount())
            plan = withSubjects(plan, {plan.subjects.total});
        beplan::setLayout(plan, layout);
    };
    QStringList labels;
    for (const NamedLayout& named : namedLayouts())
        labels += Text::of(named.description);
    whenFixed({});
    addChoice(
        {tr("Layout"), help}, labels << tr("Other sequences"),
        [this](Study& study) {
            return static_cast<int>(std::ranges::find(namedLayouts(), fixed(study).layout, &NamedLayout::layout) -
                                    namedLayouts().begin());
        },
        [setSequences](Study& study, int index) {
            setSequences(study, index < std::ssize(namedLayouts()) ? namedLayouts()[index].layout
                                                                   : Layout::parse("TRRT|RTTR"));
        })
        ->setObjectName("layout");
    addText(
        {tr("Sequences"), help, {Field::Layout}},
        [this](Study& study) { return QString::fromStdString(fixed(study).layout.joinedSequences()); },
        [setSequences](Study& study, const QString& text) { setSequences(study, Layout::parse(text.toStdString())); })
        ->setObjectName("sequences");
    whenTwoStage({});
    addChoice(
        {tr("Layout"), tr("Both stages are 2×2 crossovers, or both have two parallel groups."), {Field::Layout}},
        {tr("2×2 crossover"), tr("Parallel groups")},
        [this](Study& study) { return static_cast<int>(fixed(study).groups()); },
        [this](Study& study, int index) { fixed(study).layout = index == 0 ? Layout{} : Layout::parallelGroups(); })
        ->setObjectName("groups");
    when([this](const Study&) { return document.selectedDesign().plan.layout.parallel(); });
    addChoice<ParallelTest>(
        {tr("Test"),
         tr("Welch's test allows the groups different variances. The ANOVA has a term for the stage; in one stage it "
            "is the t-test."),
         {Field::Test}},
        {{ParallelTest::Welch, tr("Welch's test")},
         {ParallelTest::Student, tr("t-test")},
         {ParallelTest::Anova, tr("ANOVA")}},
        [this](Study & study) -> auto& { return fixed(study).test; });
}

void DesignForm::addSize() {
    const auto get = [this](Study& study) { return design(study).plan.subjects.total; };
    const auto set = [this](Study& study, std::optional<double> total) {
        Subjects subjects;
        assign(subjects.total, total);
        design(study).plan = withSubjects(design(study).plan, subjects);
        design(study).sizedForPower = false;
    };
    whenTwoStage({});
    addNumber({tr("Stage 1 (n1)"),
               tr("Evaluable subjects in stage 1: the total over both sequences, not the number in each."),
               {Field::N1}},
              Unit::Whole, get, set)
        ->setObjectName("n1");
    whenFixed([this](const Plan&) { return !document.selectedDesign().sizedForPower; });
    addNumber({tr("Subjects (n)"),
               tr("Evaluable subjects: the total over all sequences, not the number in each."),
               {Field::N}},
              Unit::Whole, get, set)
        ->setObjectName("n");
    whenFixed({});
    addCheck(
        {tr("Size it for the target power"), tr("Finds the smallest size in equal sequences that reaches the target "
                                                "power in each metric, and the regulator's minimum.")},
        [this](Study& study) { return design(study).sizedForPower; },
        [this](Study& study, bool on) { design(study).sizedForPower = on; })
        ->setObjectName("sized");
}

} // namespace beplan::ui
