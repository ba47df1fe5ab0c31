#include "ui/window/presentation_bar.h"

#include "core/document/text.h"
#include "core/planning/description.h"
#include "ui/charts/app_style.h"

#include <QBoxLayout>
#include <QLabel>
#include <QSlider>

using namespace Qt::StringLiterals;

namespace beplan::ui {

void PresentationBar::Dial::place(int lowest, int value, int highest) const {
    const QSignalBlocker quiet(slider);
    slider->setRange(std::min(lowest, value), std::max(highest, value));
    slider->setValue(value);
}

void PresentationBar::Dial::setText(const QString& title, const QString& value) const {
    constexpr qsizetype kLongestTitle = 44;
    label->setText((title.size() > kLongestTitle ? title.left(kLongestTitle) + u'…' : title) + u": "_s + value);
    slider->setAccessibleName(title);
}

PresentationBar::PresentationBar(QWidget* parent) : QWidget(parent) {
    QFont large;
    large = magnified(large, 1.6);
    setFont(large);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, 0, 0);
    row->setSpacing(30);
    cv_ = addDial(row, "cvSlider", 3, [this](int percent) { whatIf_.cv = percent / 100.0; });
    ratio_ = addDial(row, "ratioSlider", 4, [this](int percent) { whatIf_.ratio = percent / 100.0; });
    size_ = addDial(row, "sizeSlider", 6, [this](int steps) { whatIf_.size = steps * sizeStep_; });
}

PresentationBar::Dial PresentationBar::addDial(QHBoxLayout* row, const char* name, int share,
                                               const std::function<void(int)>& take) {
    const Dial dial{new QLabel, new QSlider(Qt::Horizontal)};
    dial.label->setTextFormat(Qt::PlainText);
    dial.label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    dial.slider->setObjectName(name);
    dial.slider->setAccessibleName(tr("What if?"));
    dial.slider->setToolTip(tr("Shows what would happen; the study stays as it is"));
    dial.slider->setPageStep(5);
    dial.slider->setFocusPolicy(Qt::TabFocus); // after a drag the arrow keys still turn the slides
    auto* column = new QVBoxLayout;
    column->setSpacing(2);
    column->addWidget(dial.label);
    column->addWidget(dial.slider);
    row->addLayout(column, share);
    connect(dial.slider, &QSlider::valueChanged, this, [this, take](int value) {
        take(value);
        showLabels();
        emit changed();
    });
    connect(dial.slider, &QSlider::sliderReleased, this, &PresentationBar::changed);
    return dial;
}

void PresentationBar::reset(const Study& study, std::size_t design) {
    study_ = study;
    whatIf_ = {.design = design};
    const auto percent = [](double fraction) { return qRound(std::clamp(100 * fraction, 0.0, 1e3)); };
    const Scenario& scenario = study.metrics.front().scenario;
    cv_.place(5, percent(scenario.cv), 100);
    ratio_.place(81, percent(scenario.ratio), 124);
    const Design& chosen = study.designs.at(design).design;
    sizeStep_ = std::max(2, chosen.layout.sequenceCount());
    showSize(chosen.subjects.total);
}

void PresentationBar::showSize(int size) {
    if (whatIf_.size || size_.slider->isSliderDown())
        return;
    ownSize_ = size;
    const int steps = std::min(size, 1'000'000) / sizeStep_;
    size_.place((11 + sizeStep_) / sizeStep_, steps, std::max(120 / sizeStep_, 2 * steps));
    showLabels();
}

void PresentationBar::setSizeMatters(bool matters) {
    size_.label->setEnabled(matters);
    size_.slider->setEnabled(matters);
}

bool PresentationBar::isDragged() const {
    return cv_.slider->isSliderDown() || ratio_.slider->isSliderDown() || size_.slider->isSliderDown();
}

void PresentationBar::showLabels() {
    const Metric& metric = study_.metrics.front();
    const QString which = study_.metrics.size() > 1 ? u", "_s + metric.name() : QString();
    cv_.setText(tr("CV") + which, Text::percent(whatIf_.cv.value_or(metric.scenario.cv)));
    ratio_.setText(tr("True ratio") + which, Text::percent(whatIf_.ratio.value_or(metric.scenario.ratio)));
    const Candidate& chosen = study_.designs.at(whatIf_.design);
    const QString name = chosen.name.trimmed().isEmpty() ? methodName(study_, chosen) : chosen.name;
    size_.setText((chosen.design.staging ? u"n1, "_s : u"n, "_s) + name, Text::count(whatIf_.size.value_or(ownSize_)));
}

} // namespace beplan::ui
