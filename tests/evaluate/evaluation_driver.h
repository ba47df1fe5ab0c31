#pragma once
// Works the Evaluation tab of the real window as a user does, through its controls.

#include "tests/support/testing.h"
#include "tests/support/window_driver.h"
#include "ui/base/document_view.h"
#include "ui/tools/data_mapping_dialog.h"

#include <QApplication>
#include <QClipboard>
#include <QFileDialog>
#include <QMimeData>
#include <QTimer>

namespace beplan::testing {

inline QString samplePath(const QString& name) {
    return BEPLAN_SOURCE_DIR "/tests/data/analysis/" + name;
}

inline QString textOfFile(const QString& path) {
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        qFatal("There is no file %s", qPrintable(path));
    return QString::fromUtf8(file.readAll());
}

inline QString sampleText(const QString& name) {
    return textOfFile(samplePath(name));
}

/// With one design, which is quick to plan.
inline Study smallStudy(Study study = {.metrics = {{MetricKind::Cmax}}}) {
    if (study.designs.empty())
        addDesign(study, {});
    return study;
}

class EvaluationDriver : public WindowDriver {
public:
    explicit EvaluationDriver(const Study& study = smallStudy())
        : WindowDriver(SavedStudy{study, {View::Evaluation}}) {}

    /// For when the window asks which protocol to freeze; otherwise it is the selected design.
    void chooseMethod(const char* id) { method_ = id; }

    /// These freeze the protocol if the window asks for that.
    void click(const char* button, const QObject* within = nullptr) {
        WindowDriver::click(button, within);
        freezeIfAsked();
    }

    /// Confirms the amendment that is on show.
    void amend(const QString& reason) {
        type("amendmentReason", reason);
        WindowDriver::click("confirmProtocol");
    }

    void drop(const QString& path) {
        QMimeData content;
        content.setUrls({QUrl::fromLocalFile(path)});
        QDragEnterEvent enter({}, Qt::CopyAction, &content, Qt::LeftButton, {});
        QDropEvent dropped({}, Qt::CopyAction, &content, Qt::LeftButton, {});
        QCoreApplication::sendEvent(&window, &enter);
        QCoreApplication::sendEvent(&window, &dropped);
        settle();
        freezeIfAsked();
    }

    void paste(const char* button, const QString& cells) {
        QApplication::clipboard()->setText(cells);
        click(button);
    }

    void showPage(const QString& name) {
        auto* pages = find<QTabWidget>("evaluationPages");
        for (int page = 0; page < pages->count(); ++page)
            if (pages->tabText(page) == name)
                pages->setCurrentIndex(page);
    }

    /// Answers the next file dialog.
    void nameNextFile(const QString& path) {
        auto* watch = new QTimer(&window);
        QObject::connect(watch, &QTimer::timeout, watch, [watch, path] {
            if (auto* dialog = qobject_cast<QFileDialog*>(QApplication::activeModalWidget())) {
                watch->stop();
                dialog->findChild<QLineEdit*>("fileNameEdit")->setText(path);
                static_cast<QDialog*>(dialog)->accept();
            }
        });
        watch->start(1);
    }

    [[nodiscard]] bool isAsking() const {
        return std::ranges::any_of(window.findChildren<ui::DataMappingDialog*>(), &QWidget::isVisible);
    }
    [[nodiscard]] bool hasResult() const { return find<QAbstractButton>("exportResults")->isEnabled(); }

    /// The labels in sight, and the text of the result's pages.
    [[nodiscard]] QString shown() const {
        QString text = visibleText();
        for (const auto* page : window.findChild<QWidget*>("evaluationPages")->findChildren<ui::DocumentView*>())
            text += page->toPlainText() + u'\n';
        return text;
    }

private:
    void freezeIfAsked() {
        if (!std::ranges::any_of(window.findChildren<QLineEdit*>("trialTitle"), &QWidget::isVisible))
            return;
        if (!method_.isEmpty())
            choose("protocolDesign", find<QComboBox>("protocolDesign")->findData(method_));
        WindowDriver::click("confirmProtocol");
    }

    QString method_;
};

} // namespace beplan::testing

#define CHECK_SHOWN(driver, words) QVERIFY2((driver).shown().contains(words), qPrintable((driver).shown()))
