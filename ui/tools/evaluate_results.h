#pragma once

#include "core/document/report.h"

#include <QTabWidget>

namespace beplan::ui {

class DocumentView;
class FigurePane;

/// An evaluation's text and tables, and each of its figures on a tab of its own.
class EvaluationTabs : public QTabWidget {
    Q_OBJECT

public:
    explicit EvaluationTabs(QWidget* parent = nullptr);

    void setBlocks(const std::vector<ReportBlock>& blocks);

private:
    DocumentView* text_;
    FigurePane* interval_;
    FigurePane* path_;
};

} // namespace beplan::ui
