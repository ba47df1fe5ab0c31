#include "ui/views/evaluation/protocol_design_box.h"

#include "core/document/text.h"
#include "core/planning/description.h"
#include "ui/charts/theme.h"

namespace beplan::ui {

ProtocolDesignBox::ProtocolDesignBox(StudyDocument& document, QWidget* parent)
    : ChoiceBox(parent), document_(document) {
    setObjectName("protocolDesign");
    setAccessibleName(tr("Design of the protocol"));
    setToolTip(tr("The method of the protocol: one of this study's designs with its settings, or a method as it was "
                  "published."));
    setIconSize({28, 14});
    connect(&document, &StudyDocument::studyChanged, this, &ProtocolDesignBox::load);
    connect(&document, &StudyDocument::displayChanged, this, &ProtocolDesignBox::load);
    connect(&document, &StudyDocument::trialChanged, this, &ProtocolDesignBox::load, Qt::QueuedConnection);
    connect(this, &QComboBox::activated, this, &ProtocolDesignBox::choose);
    load();
}

void ProtocolDesignBox::load() {
    const Study& study = document_.study();
    const Trial& trial = document_.trial();
    const Candidate& chosen = trial.design ? *trial.design : document_.selectedDesign();
    const bool planned = !trial.design || trial.followsPlan;
    clear();
    int current = -1;
    for (const Candidate& design : study.designs) {
        if (planned && current < 0 && design.style == chosen.style)
            current = count();
        addItem(seriesIcon(design.style), displayName(study, design));
    }
    insertSeparator(count());
    for (const Method& method : methods()) {
        Trial published;
        choosePublishedMethod(published, method.id);
        published.design->plan.layout = chosen.plan.layout;
        if (current < 0 && published.design == chosen)
            current = count();
        addItem(Text::of(method.label), QString::fromStdString(method.id));
    }
    if (current < 0) {
        current = count();
        addItem(tr("%1 (no longer among the designs)").arg(displayName(study, chosen)));
    }
    setCurrentIndex(current);
}

void ProtocolDesignBox::choose(int index) {
    const std::vector<Candidate>& designs = document_.study().designs;
    const std::string method = itemData(index).toString().toStdString();
    document_.editTrial(tr("Design of the protocol"), [&](Trial& trial) {
        if (index < std::ssize(designs))
            choosePlannedDesign(trial, designs[index]);
        else if (!method.empty())
            choosePublishedMethod(trial, method);
    });
}

} // namespace beplan::ui
