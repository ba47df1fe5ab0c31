#include "ui/window/presentation_bar.h"

#include "core/document/text.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QSlider>

namespace beplan::ui {

PresentationBar::PresentationBar(StudyDocument& document, QWidget* parent) : QWidget(parent), document_(document) {
    QFont large;
    large.setPointSizeF(1.6 * large.pointSizeF());
    setFont(large);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(20, 4, 20, 8);
    row->setSpacing(30);
    const auto scenario = [this] { return document_.study().metrics.front().scenario; };
    const auto size = [this] { return document_.selectedDesign().plan.subjects.total; };
    addSlider(row, tr("CV"),
              {"cvSlider", 5, 100, [scenario] { return qRound(std::clamp(100 * scenario().cv, 0.0, 1e3)); },
               [scenario] { return Text::percent(scenario().cv); },
               [](Study& study, int percent) {
                   study.metrics.front().scenario = study.metrics.front().scenario.withCv(percent / 100.0);
               }});
    addSlider(row, tr("True T/R ratio"),
              {"ratioSlider", 75, 133, [scenario] { return qRound(std::clamp(100 * scenario().ratio, 0.0, 1e3)); },
               [scenario] { return Text::percent(scenario().ratio); },
               [](Study& study, int percent) { study.metrics.front().scenario.ratio = percent / 100.0; }});
    addSlider(row, tr("n1 or n, all designs"),
              {"sizeSlider", 6, 60, [size] { return size() / 2; }, [size] { return Text::count(size()); },
               [](Study& study, int half) {
                   for (Candidate& design : study.designs)
                       if (!design.sizedForPower)
                           design.plan = withSubjects(design.plan, {2 * half});
               }});
    auto* leave = new QPushButton(tr("Leave"));
    leave->setToolTip(tr("Leave the presentation mode (Esc)"));
    row->addWidget(leave);
    connect(leave, &QPushButton::clicked, this, &PresentationBar::leaveRequested);
}

void PresentationBar::addSlider(QHBoxLayout* row, const QString& title, const Scale& scale) {
    auto* label = new QLabel;
    auto* slider = new QSlider(Qt::Horizontal);
    slider->setObjectName(scale.name);
    slider->setAccessibleName(title);
    slider->setToolTip(title);
    slider->setRange(scale.lowest, scale.highest);
    slider->setPageStep(5);
    label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* column = new QVBoxLayout;
    column->setSpacing(2);
    column->addWidget(label);
    column->addWidget(slider);
    row->addLayout(column, 1);

    const auto load = [=] {
        const QSignalBlocker quiet(slider);
        slider->setValue(scale.value());
        label->setText(title + u": "_qs + scale.label());
    };
    connect(slider, &QSlider::valueChanged, this, [this, slider, title, scale](int value) {
        document_.edit(
            title, [&](Study& study) { scale.set(study, value); }, slider);
    });
    connect(&document_, &StudyDocument::studyChanged, this, load);
    connect(&document_, &StudyDocument::displayChanged, this, load);
    load();
}

} // namespace beplan::ui
