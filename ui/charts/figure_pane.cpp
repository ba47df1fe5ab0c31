#include "ui/charts/figure_pane.h"

#include "ui/charts/chart_view.h"
#include "ui/charts/print.h"
#include "ui/charts/table_text.h"
#include "ui/charts/table_view.h"

#include <QBoxLayout>
#include <QButtonGroup>
#include <QContextMenuEvent>
#include <QLabel>
#include <QMenu>
#include <QStackedWidget>
#include <QToolButton>

namespace beplan::ui {
namespace {

QLabel* paneLabel(const char* name, QPalette::ColorRole role) {
    auto* label = new QLabel;
    label->setObjectName(name);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setForegroundRole(role);
    return label;
}

} // namespace

FigurePane::FigurePane(QWidget* parent)
    : QWidget(parent), chart_(new ChartView), table_(new TableView),
      message_(paneLabel("message", QPalette::PlaceholderText)), pages_(new QStackedWidget),
      readout_(paneLabel("readout", QPalette::WindowText)), caption_(paneLabel("caption", QPalette::PlaceholderText)),
      buttons_(new QWidget) {
    message_->setAlignment(Qt::AlignCenter);
    message_->setMargin(24);
    message_->setFrameShape(QFrame::StyledPanel);
    message_->setBackgroundRole(QPalette::Base);
    message_->setAutoFillBackground(true);
    pages_->addWidget(chart_);
    pages_->addWidget(table_);
    pages_->addWidget(message_);
    // The readout has room for two lines whatever it says, so that pointing never moves the chart.
    readout_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    caption_->setTextInteractionFlags(Qt::TextSelectableByMouse);

    auto* row = new QHBoxLayout(buttons_);
    row->setContentsMargins({});
    row->setSpacing(0);
    const auto addButton = [row](const char* name, const QString& text, const QString& description) {
        auto* button = new QToolButton;
        button->setObjectName(name);
        button->setText(text);
        button->setAccessibleName(text);
        button->setToolTip(description);
        button->setFocusPolicy(Qt::TabFocus);
        button->setMinimumWidth(button->sizeHint().width() + 12);
        row->addWidget(button);
        return button;
    };
    QToolButton* chartButton = addButton("showChart", tr("Chart"), tr("Show the chart"));
    tableButton_ = addButton("showTable", tr("Table"), tr("Show the numbers behind the chart"));
    auto* views = new QButtonGroup(this);
    for (QToolButton* button : {chartButton, tableButton_}) {
        button->setCheckable(true);
        views->addButton(button);
    }
    chartButton->setChecked(true);
    row->addSpacing(12);
    QToolButton* copyButton = addButton("copy", tr("Copy"), tr("Copy the chart as a picture, or the table as text"));
    row->addSpacing(4);
    QToolButton* exportButton = addButton("export", tr("Export…"), tr("Save the figure or its data as a file"));

    auto* bar = new QHBoxLayout;
    bar->setSpacing(12);
    bar->addWidget(readout_, 1);
    bar->addWidget(buttons_);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    layout->addWidget(pages_, 1);
    layout->addLayout(bar);
    layout->addWidget(caption_);

    connect(tableButton_, &QToolButton::toggled, this, &FigurePane::showCurrentPage);
    connect(copyButton, &QToolButton::clicked, this,
            [this] { tableButton_->isChecked() ? copyNumbers() : copyChart(); });
    connect(exportButton, &QToolButton::clicked, this, &FigurePane::exportRequested);
    connect(chart_, &ChartView::readoutChanged, readout_, &QLabel::setText);
    connect(chart_, &ChartView::pointPicked, this, &FigurePane::pointPicked);
    readout_->setFixedHeight(2 * readout_->fontMetrics().lineSpacing());
    showCurrentPage();
}

void FigurePane::setFigure(Figure figure) {
    caption_->setText(figure.caption);
    chart_->setFigure(std::move(figure));
    tableIsCurrent_ = false;
    setMessage({});
}

const Figure& FigurePane::figure() const {
    return chart_->figure();
}

Figure FigurePane::shownFigure() const {
    return chart_->shownFigure();
}

void FigurePane::setMessage(const QString& message) {
    message_->setText(message);
    showCurrentPage();
}

void FigurePane::setPickable(bool pickable) {
    chart_->setPickable(pickable);
}

void FigurePane::showCurrentPage() {
    const bool hasFigure = message_->text().isEmpty();
    buttons_->setEnabled(hasFigure);
    caption_->setVisible(hasFigure && !caption_->text().isEmpty());
    if (hasFigure && !tableButton_->isChecked()) {
        pages_->setCurrentWidget(chart_);
        return;
    }
    readout_->clear();
    if (!hasFigure) {
        pages_->setCurrentWidget(message_);
        return;
    }
    if (!std::exchange(tableIsCurrent_, true))
        table_->setTable(tableOf(figure()));
    pages_->setCurrentWidget(table_);
}

void FigurePane::contextMenuEvent(QContextMenuEvent* event) {
    if (pages_->currentWidget() != chart_) {
        event->ignore();
        return;
    }
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addAction(tr("Copy as a &picture"), this, &FigurePane::copyChart);
    menu->addAction(tr("Copy the &numbers"), this, &FigurePane::copyNumbers);
    menu->addAction(tr("&Export…"), this, &FigurePane::exportRequested);
    menu->addSeparator();
    menu->addAction(tr("Show the &whole chart"), chart_, &ChartView::resetView)->setEnabled(chart_->isAdjusted());
    menu->popup(event->globalPos());
}

void FigurePane::copyChart() {
    const Figure shown = shownFigure();
    copyPicture(imageOf(pictureOf(shown, printSizeMm(shown)), 300));
    readout_->setText(tr("Copied to the clipboard."));
}

void FigurePane::copyNumbers() {
    copyTable(tableOf(figure()));
    readout_->setText(tr("Copied to the clipboard."));
}

} // namespace beplan::ui
