#pragma once

#include <QTest>

#include <cmath>
#include <functional>
#include <memory>

namespace beplan::testing {

using TestFactory = std::function<std::unique_ptr<QObject>()>;

/// Files a test class under the name of its source file, which is how CTest asks for it.
bool registerTest(const char* file, TestFactory factory);

} // namespace beplan::testing

#define BEPLAN_TEST(Class)                                                                                             \
    static const bool registered##Class =                                                                              \
        beplan::testing::registerTest(__FILE__, [] { return std::make_unique<Class>(); })

/// Fails unless |actual − expected| ≤ tolerance; NaN fails.
#define CHECK_NEAR(actual, expected, tolerance)                                                                        \
    do {                                                                                                               \
        const double checkedActual = (actual);                                                                         \
        const double checkedExpected = (expected);                                                                     \
        const double checkedTolerance = (tolerance);                                                                   \
        QVERIFY2(std::abs(checkedActual - checkedExpected) <= checkedTolerance,                                        \
                 qPrintable(QString::asprintf("%s is %.10g, expected %.10g within %.3g", #actual, checkedActual,       \
                                              checkedExpected, checkedTolerance)));                                    \
    } while (false)
