#pragma once

#include <QString>

#include <vector>

namespace beplan {

struct TextRun {
    QString text;
    bool subscript = false;
};

/// Plain text, cut where a symbol of the field has a subscript: s²wR, CVwT, α1, n2. No character is added or lost.
std::vector<TextRun> runsOf(const QString& text);

} // namespace beplan
