#include "ui/window/start_banner.h"

#include "ui/base/form.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace beplan::ui {

StartBanner::StartBanner(StudyDocument& document, QWidget* parent) : QFrame(parent) {
    setObjectName("startBanner");
    setFrameShape(QFrame::StyledPanel);
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    QLabel* text = plainLabel(tr(
        "A new study. Enter its regulators, CVs and ratios on the left, then let BEplan find the designs that fit."));
    auto* suggest = new QPushButton(tr("Suggest designs…"));
    suggest->setObjectName("startSuggest");
    suggest->setToolTip(tr("List the designs that suit a range of CVs"));
    suggest->setDefault(true);
    QFont bold = font();
    bold.setBold(true);
    text->setFont(bold);
    suggest->setFont(bold);
    auto* decline = new QPushButton(tr("I will choose myself"));
    decline->setToolTip(tr("Hide this offer. The suggestions stay in the Tools menu."));
    auto* line = new QHBoxLayout(this);
    line->addWidget(text, 1);
    line->addWidget(suggest);
    line->addWidget(decline);

    const auto follow = [this, &document] { setVisible(offered_ && awaitsDesign(document.study())); };
    connect(&document, &StudyDocument::replaced, this, [this, &document] { offered_ = document.path().isEmpty(); });
    connect(&document, &StudyDocument::studyChanged, this, follow);
    connect(suggest, &QPushButton::clicked, this, &StartBanner::suggestionsRequested);
    connect(decline, &QPushButton::clicked, this, [this] {
        offered_ = false;
        hide();
    });
    hide();
}

} // namespace beplan::ui
