#include "ui/views/evaluation/sample_dialog.h"

#include "core/document/text.h"
#include "core/reports/profile_report.h"
#include "ui/base/form.h"
#include "ui/base/study_document.h"

#include <QDialogButtonBox>
#include <QPushButton>
#include <QVBoxLayout>

namespace beplan::ui {

using analysis::SampleUse;

SampleDialog::SampleDialog(StudyDocument& document, std::size_t stage,
                           std::shared_ptr<const analysis::ProfileSet> profiles, std::vector<SamplePlace> places,
                           QWidget* parent)
    : QDialog(parent), document_(document), stage_(stage), profiles_(std::move(profiles)), places_(std::move(places)),
      sample_(new ChoiceBox), use_(new ChoiceBox), reason_(new QLineEdit),
      problem_(new NoticeLabel(NoticeLabel::Kind::Error)) {
    setWindowTitle(
        tr("A sample of subject %1").arg(QString::fromStdString(profiles_->profiles[places_.front().profile].subject)));
    setAttribute(Qt::WA_DeleteOnClose);
    setMinimumWidth(26 * fontMetrics().height());
    auto* form = new Form;
    form->add({tr("Sample"), tr("Several may lie at one point.")}, sample_);
    form->add({tr("Use"), tr("An excluded sample enters no metric. The fit gives λz, the half-life and AUC0-∞.")}, use_)
        ->setObjectName("sampleUse");
    form->add({tr("Reason"), tr("The report lists it.")}, reason_)->setObjectName("sampleReason");
    for (const auto& [profile, sample] : places_)
        sample_->addItem(tr("%1, at %2 h")
                             .arg(administrationName(profiles_->profiles[profile]),
                                  Text::number(profiles_->profiles[profile].samples[sample].nominal)));
    connect(sample_, &QComboBox::activated, this, &SampleDialog::offerUses);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    buttons->button(QDialogButtonBox::Ok)->setObjectName("acceptSample");
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* page = new QVBoxLayout(this);
    page->addWidget(form);
    page->addWidget(problem_);
    page->addWidget(buttons);
    offerUses();
    reason_->setFocus();
}

void SampleDialog::offerUses() {
    const SamplePlace place = places_.at(sample_->currentIndex());
    const analysis::AnalysedProfile& profile = profiles_->profiles[place.profile];
    const analysis::Sample& sample = profile.samples[place.sample];
    const bool fitted = profile.exposure && profile.exposure->fit() &&
                        std::ranges::any_of(profile.exposure->fit()->points, [&](std::size_t at) {
                            return profile.exposure->curve()[at].sample == place.sample;
                        });
    const bool fittable = profile.exposure && sample.value > 0 && sample.time >= profile.exposure->peak().time;
    // The first is what a click most likely means.
    std::vector uses{SampleUse::Excluded};
    if (fittable)
        uses.insert(uses.begin(), fitted ? SampleUse::OutOfFit : SampleUse::InFit);
    if (sample.use != SampleUse::AsFound)
        uses.insert(uses.begin(), SampleUse::AsFound);
    use_->clear();
    for (const SampleUse use : uses)
        use_->addItem(sampleUseName(use), static_cast<int>(use));
    reason_->setText(QString::fromStdString(sample.reason));
}

void SampleDialog::accept() {
    const SamplePlace place = places_.at(sample_->currentIndex());
    const analysis::AnalysedProfile& profile = profiles_->profiles[place.profile];
    const analysis::SampleChoice choice{profile.key, profile.samples[place.sample].nominal,
                                        static_cast<SampleUse>(use_->currentData().toInt()),
                                        reason_->text().trimmed().toStdString()};
    if (choice.reason.empty() && choice.use != SampleUse::AsFound) {
        problem_->setNotice(tr("Give the reason; the report must state it."));
        return;
    }
    document_.editTrial(use_->currentText(), [&](Trial& trial) {
        // The data may have been undone meanwhile.
        if (stage_ >= trial.data.size())
            return;
        std::vector<analysis::SampleChoice>& choices = trial.data[stage_].options.samples;
        std::erase_if(choices, [&choice](const analysis::SampleChoice& one) {
            return one.profile == choice.profile && one.time == choice.time;
        });
        if (choice.use != SampleUse::AsFound)
            choices.push_back(choice);
    });
    QDialog::accept();
}

} // namespace beplan::ui
