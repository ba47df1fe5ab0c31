#include "core/reports/analysis_omissions.h"

#include "core/document/text.h"
#include "core/planning/description.h"

#include <QHash>

using namespace Qt::StringLiterals;

namespace beplan {
namespace {

constexpr qsizetype kMostListed = 200;

/// Items under their reasons, in the order in which the reasons first appear.
class ReasonList {
public:
    void add(const QString& item, const Message& reason) {
        const QString text = Text::of(reason);
        if (!items_.contains(text))
            reasons_ += text;
        items_[text] += item;
    }

    [[nodiscard]] Table table(const QString& title, const QString& itemHeader) const {
        Table listed{title, {itemHeader, Text::tr("Reason")}};
        QStringList rest;
        for (const QString& reason : reasons_) {
            if (std::ssize(listed.rows) < kMostListed)
                listed.rows.push_back({shortened(items_[reason]), textCell(reason)});
            else
                rest += items_[reason];
        }
        if (!rest.isEmpty())
            listed.rows.push_back({shortened(rest), textCell(Text::tr("Further reasons."))});
        return listed;
    }

private:
    static Cell shortened(const QStringList& items) {
        const QString first = items.mid(0, kMostListed).join(u", "_s);
        return textCell(items.size() > kMostListed
                            ? Text::tr("%1 and %2 more").arg(first, Text::count(items.size() - kMostListed))
                            : first);
    }

    QStringList reasons_;
    QHash<QString, QStringList> items_;
};

} // namespace

Table exclusionsTable(const std::vector<analysis::Exclusion>& exclusions) {
    ReasonList list;
    for (const analysis::Exclusion& exclusion : exclusions)
        list.add(QString::fromStdString(exclusion.subject), exclusion.reason);
    return list.table(Text::tr("Subjects left out"), Text::tr("Subjects"));
}

Table skippedRowsTable(const std::vector<analysis::SkippedRow>& rows) {
    ReasonList list;
    for (const analysis::SkippedRow& skipped : rows)
        list.add(QString::number(skipped.row), skipped.reason);
    return list.table(Text::tr("Rows skipped"), Text::tr("Rows"));
}

} // namespace beplan
