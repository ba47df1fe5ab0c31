#pragma once

#include "core/document/report.h"

#include <QTextBrowser>

namespace beplan::ui {

/// A report's text and tables on screen, from where they can be copied into a word processor. Figures are left out.
class DocumentView : public QTextBrowser {
    Q_OBJECT

public:
    explicit DocumentView(QWidget* parent = nullptr);

    void setBlocks(const std::vector<ReportBlock>& blocks);
    void copyAll();
};

} // namespace beplan::ui
