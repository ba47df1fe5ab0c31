#include "core/document/formula.h"

#include <QRegularExpression>

namespace beplan {

std::vector<TextRun> runsOf(const QString& text) {
    static const QRegularExpression kSubscript(QStringLiteral(
        R"((?<![\p{L}\d_])(?:(?:CV|[sσ]²?)(w[RT])|df(R)|[μµ]([RT])|(?:[αndzpv]|s²?|SS|SE|df)([12]))(?![\p{L}\d_]))"));
    std::vector<TextRun> runs;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : kSubscript.globalMatch(text)) {
        const qsizetype start = match.capturedStart(match.lastCapturedIndex());
        runs.push_back({text.sliced(done, start - done)});
        runs.push_back({match.captured(match.lastCapturedIndex()), true});
        done = match.capturedEnd();
    }
    if (done < text.size())
        runs.push_back({text.sliced(done)});
    return runs;
}

} // namespace beplan
