#pragma once

#include "core/reports/profile_figures.h"

#include <QWidget>

#include <array>
#include <memory>

class QListWidget;

namespace beplan::ui {

class FigurePane;
class StudyDocument;
class TableView;

/// The mean curves, and each subject's profiles with the flagged ones first. A click on a sample changes its use.
class ProfilesPage : public QWidget {
    Q_OBJECT

public:
    explicit ProfilesPage(StudyDocument& document, QWidget* parent = nullptr);

    /// One for each stage; null for one without concentrations. The subject on show stays.
    void setProfiles(std::vector<std::shared_ptr<const analysis::ProfileSet>> stages);
    [[nodiscard]] bool isEmpty() const { return entries_.empty(); }

private:
    struct Entry {
        std::size_t stage = 0;
        std::optional<SubjectProfiles> subject; ///< none for the means
    };

    [[nodiscard]] const Entry* current() const;
    void showCurrent();
    void editSampleAt(ConcentrationScale scale, QPointF point);
    void exportParameters();

    StudyDocument& document_;
    QListWidget* list_;
    std::array<FigurePane*, 2> panes_; ///< by ConcentrationScale
    TableView* table_;
    std::vector<std::shared_ptr<const analysis::ProfileSet>> stages_;
    std::vector<Entry> entries_;
};

} // namespace beplan::ui
