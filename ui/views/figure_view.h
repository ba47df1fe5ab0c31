#pragma once

#include "core/figures/tables.h"
#include "ui/views/result_view.h"

class QLabel;
class QStackedWidget;

namespace beplan::ui {

class FigurePane;
class PageInputs;
class TablePane;

/// A tab with a choice of charts and tables.
class FigureView : public ResultView {
    Q_OBJECT

public:
    FigureView(Workspace& shared, View view, QWidget* parent = nullptr);

private:
    struct Request {
        int page = -1;
        Focus focus;
        Family family = Family::None;
    };

    void refresh(const std::shared_ptr<const StudyResult>& result) override;
    [[nodiscard]] bool offers(const DesignResult& design) const override;
    ChoiceBox* addPartChoice(QHBoxLayout* bar);
    void listParts();
    [[nodiscard]] Focus focus() const;
    ChoiceBox* addFamilyChoice(QHBoxLayout* bar);
    ChoiceBox* addMeasureChoice(QHBoxLayout* bar);
    void followDisplay();
    void showInputs();
    /// Hides those that have nothing to show, and leaves such a one.
    void listPages(const StudyResult& result);
    void startChart(const std::shared_ptr<const StudyResult>& result, const Chart& chart);
    void startTable(const std::shared_ptr<const StudyResult>& result, const Tabulation& table);
    void present(Figure figure, const QString& headline);
    void showMessage(const QString& message);
    void pick(QPointF cell);

    /// The charts come first among the pages. Null for a table.
    [[nodiscard]] const Chart* chartAt(int page) const;
    [[nodiscard]] Page pageAt(int page) const;
    /// That of the display, if the chart on show can draw it.
    [[nodiscard]] Family family() const;

    std::vector<const Chart*> charts_;
    std::vector<const Tabulation*> tables_;
    ChoiceBox* page_;
    ChoiceBox* design_ = nullptr;
    ChoiceBox* part_ = nullptr;
    ChoiceBox* family_ = nullptr;
    ChoiceBox* measure_ = nullptr;
    PageInputs* inputs_;
    QLabel* headline_;
    QStackedWidget* panes_;
    FigurePane* pane_;
    TablePane* table_;
    Request requested_;
};

} // namespace beplan::ui
