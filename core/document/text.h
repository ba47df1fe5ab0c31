#pragma once

#include "core/input/message.h"

#include <QCoreApplication>
#include <QLocale>
#include <QString>

#include <optional>

class QTranslator;

namespace beplan {

/// Words and numbers for people, in the application's language or in that of the thread's LanguageScope.
/// Fill placeholders with one call, arg(a, b, c): chained calls would read a "%1" in the user's text.
class Text {
    BEPLAN_TRANSLATION_CONTEXT(Text)

public:
    static QString tr(const char* source, const char* disambiguation = nullptr);
    static QString of(const Message& message);
    static QLocale locale();

    static QString count(qint64 value);
    static QString number(double value, int decimals);
    /// Up to six significant digits, without trailing zeros.
    static QString number(double value);
    static QString percent(double fraction, int decimals);
    static QString percent(double fraction);
    /// A significance level. One that follows from a formula is rounded down, so that the printed one is safe to use.
    static QString alpha(double value);
    /// "80.00–125.00%"
    static QString percentRange(double lower, double upper, int decimals = 2);
};

/// While it lives, Text speaks this language on this thread. A null translator means English.
class LanguageScope {
public:
    LanguageScope(const QLocale& locale, const QTranslator* translator);
    /// That of another thread, which lives longer; null for the application's.
    explicit LanguageScope(const LanguageScope* other);
    /// This thread's, or null.
    static const LanguageScope* current();
    ~LanguageScope();
    Q_DISABLE_COPY_MOVE(LanguageScope)

private:
    friend class Text;
    QLocale locale_;
    const QTranslator* translator_;
    const LanguageScope* outer_;
};

QString programVersion();

} // namespace beplan
