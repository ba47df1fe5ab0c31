#include "core/document/typed_number.h"

#include "core/document/text.h"

#include <QRegularExpression>

#include <cmath>

using namespace Qt::StringLiterals;

namespace beplan {

std::optional<double> parseNumber(const QString& text, Magnitude magnitude, Field field) {
    static const QRegularExpression grouped(
        uR"(^[-+]?[1-9]\d{0,2}([.,'’ \x{a0}\x{202f}])\d{3}(\1\d{3})*((?!\1)[.,]\d*)?$)"_s);
    QString typed = text.trimmed().replace(u'−', u'-');
    if (const QRegularExpressionMatch match = grouped.match(typed); match.hasMatch()) {
        const QString mark = match.captured(1);
        const bool twoReadings = (mark == u"." || mark == u",") && !match.hasCaptured(2) && !match.hasCaptured(3);
        const bool asDecimals = twoReadings && mark == Text::locale().decimalPoint();
        if (twoReadings && asDecimals == (magnitude == Magnitude::Large))
            throw InputError(
                field,
                Message::tr("“%1” can be read in two ways. Type %2 for the larger number, or %3 for the smaller.")
                    .with(typed.toStdString(), QString(typed).remove(mark).toStdString(), typed.toStdString() + '0'));
        if (!asDecimals)
            typed.remove(mark);
    }
    bool ok = false;
    const double value = typed.replace(u',', u'.').toDouble(&ok);
    return ok && std::isfinite(value) ? std::optional(value) : std::nullopt;
}

} // namespace beplan
