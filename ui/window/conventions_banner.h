#pragma once

#include "ui/base/study_document.h"

#include <QFrame>

namespace beplan::ui {

/// Says where a file of BEplan 1 is computed as it was then, and offers today's conventions.
class ConventionsBanner : public QFrame {
    Q_OBJECT

public:
    explicit ConventionsBanner(StudyDocument& document, QWidget* parent = nullptr);

private:
    bool declined_ = false;
};

} // namespace beplan::ui
