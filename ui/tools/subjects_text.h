#pragma once
// A number of subjects as it is typed: "24", or by sequence "13; 11".

#include "core/design/layout.h"

#include <QRegularExpression>
#include <QStringList>

namespace beplan::ui {

inline QString typedSubjects(const Subjects& subjects) {
    QStringList sizes;
    for (const int size : subjects.perSequence)
        sizes += QString::number(size);
    return sizes.isEmpty() ? QString::number(subjects.total) : sizes.join(QStringLiteral("; "));
}

/// Throws InputError(Field::N).
inline Subjects parseSubjects(const QString& text) {
    static const QRegularExpression pattern(QStringLiteral(R"(^\s*[1-9]\d{0,6}(\s*[,;+/ ]\s*[1-9]\d{0,6}){0,99}\s*$)"));
    static const QRegularExpression separator(QStringLiteral(R"(\D+)"));
    if (!pattern.match(text).hasMatch())
        throw InputError(Field::N, Message::tr("Enter a total such as 24, or each sequence's size, such as “13; 11”."));
    std::vector<int> sizes;
    for (const QString& size : text.split(separator, Qt::SkipEmptyParts))
        sizes.push_back(size.toInt());
    return sizes.size() == 1 ? Subjects{sizes.front()} : Subjects::ofSequences(sizes);
}

} // namespace beplan::ui
