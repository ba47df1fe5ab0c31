#pragma once

#include "core/reports/talk.h"

#include <QWidget>

class QHBoxLayout;
class QLabel;
class QSlider;

namespace beplan::ui {

/// Sliders for the CV, the true ratio and one design's size, in large type. They suppose; they never edit a study.
class PresentationBar : public QWidget {
    Q_OBJECT

public:
    explicit PresentationBar(QWidget* parent = nullptr);

    /// Puts the sliders at the study's own values.
    void reset(const Study& study, std::size_t design);
    /// A design that is sized for power has its size only once that is found.
    void showSize(int size);
    void setSizeMatters(bool matters);
    [[nodiscard]] const WhatIf& whatIf() const { return whatIf_; }
    [[nodiscard]] bool isDragged() const;

signals:
    /// A slider has moved, or has been let go.
    void changed();

private:
    struct Dial {
        QLabel* label = nullptr;
        QSlider* slider = nullptr;

        void place(int lowest, int value, int highest) const;
        void setText(const QString& title, const QString& value) const;
    };

    Dial addDial(QHBoxLayout* row, const char* name, int share, const std::function<void(int)>& take);
    void showLabels();

    Study study_;
    WhatIf whatIf_;
    int ownSize_ = 0;
    int sizeStep_ = 2;
    Dial cv_;
    Dial ratio_;
    Dial size_;
};

} // namespace beplan::ui
