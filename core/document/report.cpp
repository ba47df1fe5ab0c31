#include "core/document/report.h"

#include "core/document/text.h"

#include <QDate>

namespace beplan {

Report emptyReport(const QString& title) {
    return {title, u"BEplan "_qs + programVersion() + u" · "_qs + QDate::currentDate().toString(Qt::ISODate),
            Text::locale()};
}

} // namespace beplan
