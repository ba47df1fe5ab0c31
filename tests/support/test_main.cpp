// Runs one test file's class: PROGRAM NAME_test [QtTest options].
#include "tests/support/testing.h"

#include <QFileInfo>
#include <QStandardPaths>
#ifdef QT_WIDGETS_LIB
#include <QApplication>
#endif

#include <atomic>
#include <cstdio>
#include <map>

namespace beplan::testing {
namespace {

std::map<QString, TestFactory>& registry() {
    static std::map<QString, TestFactory> tests;
    return tests;
}

QtMessageHandler logMessage = nullptr;
std::atomic<int> warnings = 0;

/// Any warning of Qt's fails the test, unless it only says what a platform without a screen cannot do.
void countWarning(QtMsgType type, const QMessageLogContext& context, const QString& text) {
    if (text.startsWith(u"This plugin does not support") || text.startsWith(u"QStandardPaths: "))
        return;
    if (type == QtWarningMsg || type == QtCriticalMsg)
        ++warnings;
    logMessage(type, context, text);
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
    const std::unique_ptr<QObject> cases = test->second();
    std::vector<QByteArray> words;
    std::vector<char*> pointers;
    words.reserve(arguments.size());
    for (const QString& argument : arguments)
        pointers.push_back(words.emplace_back(argument.toLocal8Bit()).data());
    QTest::qInit(cases.get(), static_cast<int>(pointers.size()), pointers.data());
    beplan::testing::logMessage = qInstallMessageHandler(beplan::testing::countWarning);
    const int failures = QTest::qRun();
    QTest::qCleanup();
    if (beplan::testing::warnings > 0)
        std::fputs("FAIL: Qt gave a warning\n", stderr);
    return failures + beplan::testing::warnings > 0 ? 1 : 0;
}
