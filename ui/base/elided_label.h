#pragma once

#include <QLabel>

namespace beplan::ui {

/// One line of plain text, cut short where it has no room. Its tooltip has all of it.
class ElidedLabel : public QLabel {
public:
    explicit ElidedLabel(Qt::TextElideMode mode = Qt::ElideRight, QWidget* parent = nullptr);
    void setLine(const QString& text);

private:
    void paintEvent(QPaintEvent* event) override;

    Qt::TextElideMode mode_;
};

} // namespace beplan::ui
