#pragma once

#include "ui/base/study_document.h"

#include <QWidget>

class QCheckBox;
class QGridLayout;
class QPushButton;

namespace beplan::ui {

/// A tick for each regulator in force, and for each replaced or own one that the study has, or has had in this window.
class RegulatorTicks : public QWidget {
    Q_OBJECT

public:
    explicit RegulatorTicks(StudyDocument& document, QWidget* parent = nullptr);

    void load(const Study& study);

private:
    struct Tick {
        Regulator regulator;
        QCheckBox* box;
    };

    void addTick(const Regulator& regulator);
    void toggle(std::size_t tick, bool ticked);

    StudyDocument& document_;
    QGridLayout* grid_;
    std::vector<Tick> ticks_;
    std::size_t inForce_ = 0;
};

} // namespace beplan::ui
