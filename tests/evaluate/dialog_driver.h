#pragma once
// Works the real dialog as a user does, through its controls.

#include "tests/support/testing.h"
#include "ui/base/document_view.h"
#include "ui/tools/data_mapping_dialog.h"
#include "ui/tools/evaluate_dialog.h"

#include <QApplication>
#include <QClipboard>
#include <QPushButton>

namespace beplan::testing {

inline QString samplePath(const QString& name) {
    return BEPLAN_SOURCE_DIR "/tests/data/analysis/" + name;
}

inline QString sampleText(const QString& name) {
    QFile file(samplePath(name));
    if (!file.open(QIODevice::ReadOnly))
        qFatal("There is no sample %s", qPrintable(name));
    return QString::fromUtf8(file.readAll());
}

class DialogDriver {
public:
    explicit DialogDriver(const Study& study = openingExample()) {
        workspace.document.reset({study});
        dialog = std::make_unique<ui::EvaluateDialog>(workspace, nullptr);
        dialog->show();
        settle();
    }

    /// Returns once no job is left.
    void settle() {
        while (!workspace.jobs.isIdle())
            QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
        QCoreApplication::processEvents();
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    }

    /// By its object name, or by "parent/child".
    template <class Widget>
    Widget& find(const QString& path) const {
        QObject* found = dialog.get();
        for (const QString& name : path.split(u'/'))
            if (found = found->findChild<QWidget*>(name); found == nullptr)
                qFatal("There is no control %s", qPrintable(path));
        return dynamic_cast<Widget&>(*found);
    }

    void choose(const QString& name, const QString& entry) {
        auto& box = find<QComboBox>(name);
        const int index = box.findText(entry, Qt::MatchStartsWith);
        if (index < 0 || !box.isVisible())
            qFatal("%s does not offer %s", qPrintable(name), qPrintable(entry));
        box.setCurrentIndex(index);
        emit box.activated(index);
        settle();
    }

    void chooseMethod(const std::string& id) {
        const std::vector<Method> all = methods();
        auto& box = find<QComboBox>("design");
        box.setCurrentIndex(box.count() - static_cast<int>(all.end() - std::ranges::find(all, id, &Method::id)));
        emit box.activated(box.currentIndex());
        settle();
    }

    void type(const QString& name, const QString& text) {
        auto& edit = find<QLineEdit>(name);
        edit.selectAll();
        QTest::keyClicks(&edit, text);
        settle();
    }

    void press(const QString& name) {
        QTest::keyClick(&find<QAbstractButton>(name), Qt::Key_Space);
        settle();
    }

    void pressEnter() {
        QTest::keyClick(&find<QLineEdit>("cv1"), Qt::Key_Return);
        settle();
    }

    void open(const QString& sample) {
        dialog->openFile(samplePath(sample));
        settle();
    }

    void paste(const QString& slot, const QString& cells) {
        QApplication::clipboard()->setText(cells);
        press(slot + "/paste");
    }

    [[nodiscard]] bool isAsking() const { return dialog->findChild<ui::DataMappingDialog*>() != nullptr; }
    [[nodiscard]] bool hasResult() const { return find<QPushButton>("useCv").isEnabled(); }

    /// All text in sight: the labels and the result.
    [[nodiscard]] QString shown() const {
        QStringList texts;
        for (const QLabel* label : dialog->findChildren<QLabel*>())
            if (label->isVisible())
                texts += label->text();
        return (texts << dialog->findChild<ui::DocumentView*>()->toPlainText()).join(u'\n');
    }

    ui::Workspace workspace;
    std::unique_ptr<ui::EvaluateDialog> dialog;
};

} // namespace beplan::testing

#define CHECK_SHOWN(driver, words) QVERIFY2((driver).shown().contains(words), qPrintable((driver).shown()))
