#include "ui/views/recommendation_bar.h"

#include "core/planning/comparison_text.h"
#include "core/reports/verdict.h"
#include "ui/base/form.h"
#include "ui/charts/app_style.h"
#include "ui/charts/plain_text.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace beplan::ui {

Prospect Prospect::of(const StudyResult& result, const Control& control) {
    const std::vector<Alternative> alternatives = alternativesTo(result, control.step(0, 0.3));
    if (alternatives.empty())
        return {breakEvenSentence(result.study, control.step(0.3, 1))};
    QStringList sentences;
    for (const Alternative& alternative : alternatives)
        sentences += sentenceOf(result, alternative);
    return {sentences.front(), sentences.sliced(1).join(u'\n'), actionOf(result, alternatives.front()),
            alternatives.front()};
}

RecommendationBar::RecommendationBar(StudyDocument& document, QWidget* parent)
    : QWidget(parent), headline_(plainLabel()), protocol_(new QPushButton(tr("Its protocol"))),
      secondLine_(new QWidget), change_(plainLabel()), take_(new QPushButton) {
    headline_->setObjectName("recommendation");
    QFont large = magnified(font(), 1.17);
    large.setWeight(QFont::DemiBold);
    headline_->setFont(large);
    protocol_->setObjectName("showProtocol");
    protocol_->setToolTip(tr("Show the protocol text of the recommended design"));
    change_->setObjectName("change");
    take_->setObjectName("takeChange");
    take_->setAccessibleName(tr("Follow this up"));
    take_->setToolTip(take_->accessibleName());
    forgetProspect();

    auto* first = new QHBoxLayout;
    first->addWidget(headline_, 1);
    first->addWidget(protocol_, 0, Qt::AlignTop);
    auto* second = new QHBoxLayout(secondLine_);
    second->setContentsMargins(0, 0, 0, 0);
    second->addWidget(change_, 1);
    second->addWidget(take_, 0, Qt::AlignTop);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(3);
    column->addLayout(first);
    column->addWidget(secondLine_);

    connect(protocol_, &QPushButton::clicked, this, [this, &document] {
        document.setDisplay({View::Protocol, document.display().chart, winner_.value_or(0)});
    });
    connect(take_, &QPushButton::clicked, this, [this, &document] {
        if (prospect_.action.isEmpty())
            document.setDisplay({View::Compare, {"break-even"}, document.display().design});
        else
            document.edit(prospect_.action, [this](Study& study) { prospect_.alternative.value().applyTo(study); });
    });
    // What was found for an earlier study must not be applied to this one.
    connect(&document, &StudyDocument::studyChanged, this, [this] { take_->setEnabled(false); });
}

void RecommendationBar::showHeadline(const StudyResult& result) {
    winner_ = result.risksAssessed ? recommendedDesign(result) : std::nullopt;
    headline_->setText(result.risksAssessed ? headlineOf(result) : tr("Checking the type I errors…"));
    protocol_->setVisible(winner_.has_value());
}

void RecommendationBar::forgetProspect() {
    change_->setText(tr("Looking for what would change that…"));
    change_->setToolTip({});
    take_->hide();
}

void RecommendationBar::showProspect(Prospect prospect) {
    prospect_ = std::move(prospect);
    change_->setText(prospect_.sentence);
    change_->setToolTip(plainToolTip(prospect_.further));
    take_->setText(prospect_.action.isEmpty() ? tr("Compare") : prospect_.action);
    take_->setToolTip(prospect_.action.isEmpty() ? tr("Show what each design needs at each CV")
                                                 : tr("Change the study so; Undo takes it back"));
    take_->setEnabled(true);
    take_->show();
    secondLine_->setVisible(!prospect_.sentence.isEmpty());
}

} // namespace beplan::ui
