#pragma once
// Drives the real window as a user would.

#include "ui/charts/figure_pane.h"
#include "ui/charts/table_view.h"
#include "ui/views/overview_view.h"
#include "ui/window/main_window.h"

#include <QAbstractButton>
#include <QAction>
#include <QComboBox>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QTabWidget>
#include <QTest>
#include <QTimer>

namespace beplan::testing {

inline QByteArray bytesOf(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

class WindowDriver {
public:
    WindowDriver() : WindowDriver(std::nullopt) {}
    explicit WindowDriver(const std::optional<SavedStudy>& saved) {
        if (saved)
            document().reset(*saved);
        window.resize(1366, 738);
        window.show();
        settle();
    }

    /// The first visible one of that name; or, for what is not a widget, the first.
    template <class Object>
    Object* find(const char* name = nullptr, const QObject* within = nullptr) const {
        for (Object* found : (within != nullptr ? within : &window)->findChildren<Object*>(QString::fromLatin1(name)))
            if (const auto* widget = qobject_cast<const QWidget*>(found); widget == nullptr || widget->isVisible())
                return found;
        throw std::logic_error(std::string("nothing visible is named ") +
                               (name != nullptr ? name : typeid(Object).name()));
    }

    /// Waits until all background work has ended.
    void settle() {
        QCoreApplication::processEvents();
        do {
            if (!QTest::qWaitFor([this] { return window.workspace().jobs.isIdle(); }, 600'000))
                throw std::runtime_error("the window's jobs did not end");
            QCoreApplication::processEvents();
        } while (!window.workspace().jobs.isIdle());
    }

    /// Waits also for the Overview's charts and break-even, which follow after a pause.
    void completeOverview() {
        const auto* view = find<ui::OverviewView>();
        if (!QTest::qWaitFor([view] { return view->isComplete(); }, 600'000))
            throw std::runtime_error("the Overview was not completed");
        settle();
    }

    /// Replaces a field's text, key by key, without waiting for the results.
    void typeQuickly(const char* field, const QString& text, const QObject* within = nullptr) const {
        auto* edit = find<QLineEdit>(field, within);
        edit->selectAll();
        if (text.isEmpty())
            QTest::keyClick(edit, Qt::Key_Backspace);
        QTest::keyClicks(edit, text);
    }

    void type(const char* field, const QString& text, const QObject* within = nullptr) {
        typeQuickly(field, text, within);
        settle();
    }

    void choose(const char* field, int index, const QObject* within = nullptr) {
        auto* box = find<QComboBox>(field, within);
        box->setCurrentIndex(index);
        emit box->activated(box->currentIndex());
        settle();
    }

    void choose(const char* field, const QString& start, const QObject* within = nullptr) {
        const int index = find<QComboBox>(field, within)->findText(start, Qt::MatchStartsWith);
        if (index < 0)
            throw std::logic_error("no such entry: " + start.toStdString());
        choose(field, index, within);
    }

    void click(const char* button, const QObject* within = nullptr) {
        find<QAbstractButton>(button, within)->click();
        settle();
    }

    void trigger(const char* action) {
        find<QAction>(action)->trigger();
        settle();
    }

    void show(View view, const char* chart = "power-by-cv", std::size_t design = 0) {
        document().setDisplay({view, {chart}, design});
        settle();
    }

    /// A new study whose one design follows each regulator's basic rule.
    void beginWithBasicDesign() {
        Study study;
        addDesign(study, basicDesign(study));
        document().reset({study});
        settle();
    }

    /// Answers the next file dialog, as the user would.
    static void willSaveAs(const QString& path) {
        QTimer::singleShot(0, [path] {
            auto* dialog = qobject_cast<QFileDialog*>(QApplication::activeModalWidget());
            QVERIFY(dialog != nullptr);
            dialog->findChild<QLineEdit*>("fileNameEdit")->setText(path);
            static_cast<QDialog*>(dialog)->accept();
        });
    }

    ui::StudyDocument& document() { return window.workspace().document; }
    const StudyResult& result() { return *window.workspace().results.result(); }
    [[nodiscard]] const Figure& figure() const { return find<ui::FigurePane>()->figure(); }

    /// The overview's cell in the row with this label, after unfolding the table.
    [[nodiscard]] Cell overview(const QString& label, std::size_t design) const {
        find<QAbstractButton>("allNumbers")->setChecked(true);
        for (const std::vector<Cell>& row : find<ui::TableView>("overviewTable")->table().rows)
            if (row.front().text == label)
                return row.at(design + 1);
        throw std::logic_error("no such row: " + label.toStdString());
    }

    [[nodiscard]] QString visibleText() const {
        QString text;
        for (const QLabel* label : window.findChildren<QLabel*>())
            if (label->isVisible())
                text += label->text() + u'\n';
        return text;
    }

    ui::MainWindow window;
};

} // namespace beplan::testing
