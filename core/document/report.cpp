#include "core/document/report.h"

#include "core/document/text.h"

#include <QDate>

using namespace Qt::StringLiterals;

namespace beplan {

Report emptyReport(const QString& title) {
    return {title, u"BEplan "_s + programVersion() + u" · "_s + QDate::currentDate().toString(Qt::ISODate),
            Text::locale()};
}

} // namespace beplan
