#pragma once

#include <QProcess>

namespace beplan::testing {

struct ProgramRun {
    /// -1 if the program did not start, or crashed.
    int status = -1;
    QString out;
    QString err;
};

/// Runs one of the built programs to its end.
inline ProgramRun runProgram(const QString& name, const QStringList& arguments,
                             const QProcessEnvironment& environment = QProcessEnvironment::systemEnvironment(),
                             const QString& folder = {}) {
    QProcess process;
    process.setProcessEnvironment(environment);
    process.setWorkingDirectory(folder);
    process.start(BEPLAN_BINARY_DIR "/" + name, arguments);
    const bool exited = process.waitForFinished(-1) && process.exitStatus() == QProcess::NormalExit;
    return {exited ? process.exitCode() : -1, QString::fromUtf8(process.readAllStandardOutput()),
            QString::fromUtf8(process.readAllStandardError())};
}

} // namespace beplan::testing
