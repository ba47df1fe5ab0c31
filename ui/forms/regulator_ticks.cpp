#include "ui/forms/regulator_ticks.h"

#include "core/planning/description.h"
#include "ui/charts/plain_text.h"
#include "ui/forms/regulator_dialog.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QToolButton>

using namespace Qt::StringLiterals;

namespace beplan::ui {
namespace {

constexpr int kTickColumns = 3;

void labelTick(QCheckBox& box, const Regulator& regulator) {
    box.setText(QString::fromStdString(regulator.name).replace(u'&', u"&&"_s));
    box.setAccessibleName(QString::fromStdString(regulator.name));
    box.setToolTip(plainToolTip(provenanceText(regulator)));
}

} // namespace

RegulatorTicks::RegulatorTicks(StudyDocument& document, QWidget* parent)
    : QWidget(parent), document_(document), grid_(new QGridLayout(this)) {
    grid_->setContentsMargins(0, 0, 0, 0);
    grid_->setVerticalSpacing(0);
    inForce_ = std::ranges::count(regulators(), false, [](const Regulator& one) { return isReplaced(one.id); });
    for (const Regulator& regulator : regulators())
        if (!isReplaced(regulator.id))
            addTick(regulator);
    auto* rules = new QToolButton;
    rules->setObjectName("regulatorRules");
    rules->setText(tr("Their rules…"));
    rules->setAccessibleName(rules->text());
    rules->setToolTip(
        tr("See each regulator's rules and their source, add a replaced one, or make, save and open your own"));
    const auto place = static_cast<int>(inForce_);
    grid_->addWidget(rules, place / kTickColumns, place % kTickColumns);
    connect(rules, &QToolButton::clicked, this, [this] {
        auto* dialog = new RegulatorDialog(document_, window());
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        dialog->open();
    });
}

void RegulatorTicks::addTick(const Regulator& regulator) {
    auto* box = new QCheckBox;
    box->setObjectName(QString::fromStdString(regulator.id));
    labelTick(*box, regulator);
    const auto place = static_cast<int>(ticks_.size());
    if (ticks_.size() < inForce_) {
        grid_->addWidget(box, place / kTickColumns, place % kTickColumns);
    } else {
        box->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        grid_->addWidget(box, grid_->rowCount(), 0, 1, kTickColumns);
    }
    connect(box, &QCheckBox::clicked, this, [this, place](bool ticked) { toggle(place, ticked); });
    ticks_.push_back({regulator, box});
}

void RegulatorTicks::load(const Study& study) {
    for (const Regulator& regulator : study.regulators)
        if (std::ranges::none_of(ticks_, [&](const Tick& tick) { return tick.regulator.id == regulator.id; }))
            addTick(regulator);
    for (Tick& tick : ticks_) {
        const auto listed = std::ranges::find(study.regulators, tick.regulator.id, &Regulator::id);
        const bool ticked = listed != study.regulators.end();
        const Regulator* current = catalogued(tick.regulator.id);
        const Regulator& shown = ticked ? *listed : current != nullptr ? *current : tick.regulator;
        tick.box->setChecked(ticked);
        if (shown == tick.regulator)
            continue;
        tick.regulator = shown;
        labelTick(*tick.box, shown);
    }
}

void RegulatorTicks::toggle(std::size_t tick, bool ticked) {
    document_.edit(tr("Regulators"), [regulator = ticks_[tick].regulator, ticked](Study& study) {
        if (ticked)
            addRegulator(study, regulator);
        else
            std::erase_if(study.regulators, [&](const Regulator& one) { return one.id == regulator.id; });
    });
}

} // namespace beplan::ui
