#pragma once

#include "ui/base/study_document.h"

#include <QFrame>

namespace beplan::ui {

/// Offers the suggestions while a study has no design but the one that it began with.
class StartBanner : public QFrame {
    Q_OBJECT

public:
    explicit StartBanner(StudyDocument& document, QWidget* parent = nullptr);

signals:
    void suggestionsRequested();

private:
    bool offered_ = false; ///< the study is new, and the offer has not been turned down
};

} // namespace beplan::ui
