#include "core/document/text.h"

#include <QTranslator>

#include <cmath>
#include <utility>

using namespace Qt::StringLiterals;

namespace beplan {
namespace {

thread_local const LanguageScope* currentScope = nullptr;

QLocale withoutGrouping(QLocale locale) {
    locale.setNumberOptions(QLocale::OmitGroupSeparator);
    return locale;
}

QString withPercentSign(const QString& number) {
    // Most languages other than English set the sign off with a no-break space.
    const QLocale::Language language = Text::locale().language();
    return number + (language == QLocale::English || language == QLocale::C ? QStringLiteral("%") : u"\u00a0%"_s);
}

} // namespace

LanguageScope::LanguageScope(const QLocale& locale, const QTranslator* translator)
    : locale_(locale), translator_(translator), outer_(std::exchange(currentScope, this)) {}

LanguageScope::LanguageScope(const LanguageScope* other)
    : translator_(nullptr), outer_(std::exchange(currentScope, other)) {}

const LanguageScope* LanguageScope::current() {
    return currentScope;
}

LanguageScope::~LanguageScope() {
    currentScope = outer_;
}

QString Text::tr(const char* source, const char* disambiguation) {
    // A Message keeps only its source text, so both contexts are looked up here.
    const QString english = QString::fromUtf8(source);
    for (const char* context : {"Text", "Message"}) {
        QString translated;
        if (currentScope == nullptr)
            translated = QCoreApplication::translate(context, source, disambiguation);
        else if (currentScope->translator_ != nullptr)
            translated = currentScope->translator_->translate(context, source, disambiguation);
        if (!translated.isEmpty() && translated != english)
            return translated;
    }
    return QString::fromUtf8(source);
}

QString Text::of(const Message& message) {
    std::vector<std::string> values;
    for (const Message::Argument& argument : message.arguments()) {
        if (const auto* whole = std::get_if<int>(&argument))
            values.push_back(count(*whole).toStdString());
        else if (const auto* real = std::get_if<double>(&argument))
            values.push_back(number(*real).toStdString());
        else if (const auto* share = std::get_if<Percent>(&argument))
            values.push_back(percent(share->fraction).toStdString());
        else
            values.push_back(std::get<std::string>(argument));
    }
    return QString::fromStdString(fillPlaceholders(tr(message.source()).toStdString(), values));
}

QLocale Text::locale() {
    return currentScope != nullptr ? currentScope->locale_ : QLocale();
}

QString Text::count(qint64 value) {
    if (std::abs(value) < 10'000)
        return QString::number(value);
    // Qt 6.4 would write a million in Spanish as 1000.000.
    return QLocale(QLocale::English).toString(value).replace(u',', locale().groupSeparator());
}

QString Text::number(double value, int decimals) {
    const bool roundsToZero = std::abs(value) < 0.5 * std::pow(10.0, -decimals);
    return withoutGrouping(locale()).toString(roundsToZero ? 0.0 : value, 'f', decimals);
}

QString Text::number(double value) {
    if (value == std::round(value) && std::abs(value) < 1e15)
        return number(value, 0);
    // Small numbers are written out: 0.00001, not 1E-05.
    if (std::abs(value) < 1e-4 && std::abs(value) > 1e-13)
        return withoutGrouping(locale()).toString(QString::number(value, 'g', 6).toDouble(), 'f',
                                                  QLocale::FloatingPointShortest);
    return withoutGrouping(locale()).toString(value, 'g', 6);
}

QString Text::percent(double fraction, int decimals) {
    return withPercentSign(number(100 * fraction, decimals));
}

QString Text::percent(double fraction) {
    return withPercentSign(number(100 * fraction));
}

QString Text::alpha(double value) {
    // A level that was typed or published with up to eight decimals is shown whole.
    const bool whole = std::abs(value * 1e8 - std::round(value * 1e8)) < 1e-6;
    return withoutGrouping(locale()).toString(whole ? value : std::floor(value * 1e7) / 1e7, 'g', 8);
}

QString Text::percentRange(double lower, double upper, int decimals) {
    return number(100 * lower, decimals) + u'–' + percent(upper, decimals);
}

QString programVersion() {
    return QStringLiteral(BEPLAN_VERSION);
}

} // namespace beplan
