#pragma once

#include "ui/base/form.h"
#include "ui/base/study_document.h"

namespace beplan::ui {

/// Chooses the design by which the data are evaluated: one of the study's, or a method as it was published. Until one
/// is chosen, it shows the design that is selected in the form.
class ProtocolDesignBox : public ChoiceBox {
    Q_OBJECT

public:
    explicit ProtocolDesignBox(StudyDocument& document, QWidget* parent = nullptr);

private:
    void load();
    void choose(int index);

    StudyDocument& document_;
};

} // namespace beplan::ui
