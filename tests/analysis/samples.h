#pragma once
// The synthetic studies in tests/data/analysis. reference_values.R there prints the values that the tests quote from R.

#include "core/data/data_reader.h"
#include "tests/support/testing.h"

#include <QFile>

namespace beplan::testing {

inline QByteArray sampleBytes(const QString& name) {
    QFile file(BEPLAN_SOURCE_DIR "/tests/data/analysis/" + name);
    if (!file.open(QIODevice::ReadOnly))
        qFatal("There is no sample %s", qPrintable(name));
    return file.readAll();
}

inline analysis::SubjectData readBytes(const QByteArray& bytes, const analysis::ReadOptions& options = {}) {
    return analysis::readSubjectData(analysis::parseWorkbook(bytes.toStdString()), options);
}

inline analysis::SubjectData sampleData(const QString& name) {
    return readBytes(sampleBytes(name), {.metric = "Cmax"});
}

/// The message of the InputError that `action` throws for `field`; empty if it throws none, or for another field.
template <class Action>
QString refusal(Field field, const Action& action) {
    try {
        action();
    } catch (const InputError& error) {
        if (error.field() == field)
            return QString::fromUtf8(error.what());
        qWarning("Refused for another field: %s", error.what());
    }
    return {};
}

} // namespace beplan::testing

#define CHECK_REFUSED(expression, field, words)                                                                        \
    do {                                                                                                               \
        const QString refusalText = beplan::testing::refusal(field, [&] { static_cast<void>(expression); });           \
        QVERIFY2(refusalText.contains(words), qPrintable("The refusal is: " + refusalText));                           \
    } while (false)
