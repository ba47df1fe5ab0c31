#pragma once
// Text that is never read as markup.

#include <QFont>
#include <QRectF>
#include <QStringList>

class QPainter;

namespace beplan::ui {

/// Plain text broken into lines at word boundaries, or within a word that is too long.
class TextBlock {
public:
    TextBlock() = default;
    TextBlock(const QString& text, const QFont& font, double maximumWidth = 1e6);

    [[nodiscard]] double width() const { return width_; }
    [[nodiscard]] double height() const { return lineHeight_ * static_cast<double>(lines_.size()); }
    [[nodiscard]] QSizeF size() const { return {width(), height()}; }
    [[nodiscard]] double lineHeight() const { return lineHeight_; }
    [[nodiscard]] qsizetype lineCount() const { return lines_.size(); }
    [[nodiscard]] TextBlock mid(qsizetype firstLine, qsizetype count) const;

    /// Draws the subscripts of the field's symbols as such. Its lines then end a little short of their width.
    void lowerSubscripts() { subscripts_ = true; }
    void draw(QPainter& painter, const QRectF& box, Qt::Alignment alignment, const QColor& colour) const;

private:
    struct Line {
        QString text;
        double width = 0;
    };
    QList<Line> lines_;
    QFont font_;
    double width_ = 0;
    double lineHeight_ = 0;
    bool subscripts_ = false;
};

/// `text` as the content of an HTML or XML element or attribute, without the characters that XML forbids.
QString escapeMarkup(const QString& text);
/// The same for HTML, with the subscripts of the field's symbols.
QString formulaMarkup(const QString& text);
/// A tooltip that shows `text` as it is, wrapped.
QString plainToolTip(const QString& text);

} // namespace beplan::ui
