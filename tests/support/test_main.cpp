// Runs one test file's class: PROGRAM NAME_test [QtTest options].
#include "tests/support/testing.h"

#include <QFileInfo>
#include <QStandardPaths>
#ifdef QT_WIDGETS_LIB
#include <QApplication>
#endif

#include <cstdio>
#include <map>

namespace beplan::testing {
namespace {

std::map<QString, TestFactory>& registry() {
    static std::map<QString, TestFactory> tests;
    return tests;
}

} // namespace

bool registerTest(const char* file, TestFactory factory) {
    return registry().emplace(QFileInfo(QString::fromUtf8(file)).baseName(), std::move(factory)).second;
}

} // namespace beplan::testing

int main(int argc, char** argv) {
    // On Windows, QtTest would otherwise report to a debugger when its output is a pipe.
    qputenv("QT_FORCE_STDERR_LOGGING", "1");
    // The tests can answer only Qt's own file dialogs.
    QCoreApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
#ifdef QT_WIDGETS_LIB
    const QApplication application(argc, argv);
#else
    const QCoreApplication application(argc, argv);
#endif
    QStandardPaths::setTestModeEnabled(true);
    QCoreApplication::setOrganizationName("BEplan tests");
    QLocale::setDefault(QLocale(QLocale::English, QLocale::UnitedKingdom));
    QStringList arguments = QCoreApplication::arguments();
    const auto& tests = beplan::testing::registry();
    const auto test = tests.find(arguments.value(1));
    if (test == tests.end()) {
        std::fputs("Name one of these tests:\n", stderr);
        for (const auto& entry : tests)
            std::fprintf(stderr, "  %s\n", qPrintable(entry.first));
        return 2;
    }
    arguments.removeAt(1);
    QCoreApplication::setApplicationName(test->first);
    return QTest::qExec(test->second().get(), arguments);
}
