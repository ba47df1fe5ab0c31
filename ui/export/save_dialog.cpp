#include "ui/export/save_dialog.h"

#include "core/document/atomic_file.h"

#include <QFileDialog>
#include <QMessageBox>

using namespace Qt::StringLiterals;

namespace beplan::ui {
namespace {

struct SaveDialog {
    Q_DECLARE_TR_FUNCTIONS(SaveDialog)
};

QString suffixOfFilter(const QString& filter) {
    return filter.section(u"*."_s, -1).section(u')', 0, 0);
}

} // namespace

QString chooseSavePath(QWidget* parent, const SaveRequest& request) {
    QStringList suffixes;
    for (const QString& filter : request.filters)
        suffixes << suffixOfFilter(filter);
    QFileDialog dialog(parent, request.title, request.folder);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(request.filters);
    // The dialog adds the suffix to a name without a dot, and then asks itself before that file is replaced.
    dialog.setDefaultSuffix(suffixes.front());
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog,
                     [&dialog](const QString& filter) { dialog.setDefaultSuffix(suffixOfFilter(filter)); });
    // With a suffix, since another filter replaces whatever follows the last dot.
    QString path = withSuffix(request.suggestedName, suffixes, suffixes.front());
    for (;;) {
        dialog.selectFile(path);
        if (dialog.exec() != QDialog::Accepted)
            return {};
        const QString typed = dialog.selectedFiles().value(0);
        path = withSuffix(typed, suffixes, suffixOfFilter(dialog.selectedNameFilter()));
        if (path == typed || mayReplace(parent, {path}))
            return path;
    }
}

bool mayReplace(QWidget* parent, const QStringList& paths) {
    constexpr qsizetype kMostListed = 12;
    QStringList names;
    for (const QString& path : paths) {
        if (QFileInfo::exists(path))
            names << QFileInfo(path).fileName();
    }
    if (names.isEmpty())
        return true;
    if (names.size() > kMostListed)
        names = names.first(kMostListed) << u"…"_s;
    QMessageBox box(
        QMessageBox::Warning, SaveDialog::tr("Replace files"),
        SaveDialog::tr("The folder already holds:\n%1\n\nDo you want to replace that?").arg(names.join(u'\n')),
        QMessageBox::Yes | QMessageBox::No, parent);
    box.setTextFormat(Qt::PlainText);
    box.setDefaultButton(QMessageBox::No);
    return box.exec() == QMessageBox::Yes;
}

} // namespace beplan::ui
