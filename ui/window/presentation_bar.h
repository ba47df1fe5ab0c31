#pragma once

#include "ui/base/study_document.h"

#include <QWidget>

class QHBoxLayout;

namespace beplan::ui {

/// Sliders for the CV, the true ratio and the designs' size, in large type, for showing a study to a room.
class PresentationBar : public QWidget {
    Q_OBJECT

public:
    explicit PresentationBar(StudyDocument& document, QWidget* parent = nullptr);

signals:
    void leaveRequested();

private:
    struct Scale {
        const char* name;
        int lowest;
        int highest;
        std::function<int()> value;
        std::function<QString()> label;
        std::function<void(Study&, int)> set;
    };

    void addSlider(QHBoxLayout* row, const QString& title, const Scale& scale);

    StudyDocument& document_;
};

} // namespace beplan::ui
