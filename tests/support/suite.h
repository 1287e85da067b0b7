#pragma once

#include "core/base/notice.h"

#include <QTest>

#include <functional>

namespace isogal::test {

/// Lets the runner find a suite by the name of its file.
bool registerSuite(const char* file, std::function<std::unique_ptr<QObject>()> make);

/// For the command line [SUITE [Qt Test's own options]]. Returns the exit status.
[[nodiscard]] int runSuites();

/// A path under the real data, which lie outside the repository: in $ISOGAL_DATA, or else ../shared/data.
[[nodiscard]] QString realData(const QString& path = {});
/// A path under tests/fixtures.
[[nodiscard]] QString fixture(const QString& path);

/// A line for each, which ends with its id in brackets.
[[nodiscard]] inline QString withIds(const Notices& notices)
{
    QString text;
    for (const Notice& notice : notices)
        text += notice.text + " [" + notice.id + "]\n";
    return text;
}

} // namespace isogal::test

#define ISOGAL_TEST(Suite) const bool has##Suite = registerSuite(__FILE__, [] { return std::make_unique<Suite>(); });

/// Skips the test without the real data, or fails it if $ISOGAL_REQUIRE_DATA is set.
#define REQUIRE_REAL_DATA()                                                                                            \
    do {                                                                                                               \
        if (!QFileInfo::exists(realData("field"))) {                                                                   \
            if (!qEnvironmentVariableIsEmpty("ISOGAL_REQUIRE_DATA"))                                                   \
                QFAIL("The real data are required and absent; set ISOGAL_DATA to their folder.");                      \
            QSKIP("The real data are absent; set ISOGAL_DATA to their folder.");                                       \
        }                                                                                                              \
    } while (false)

/// Fails on a missing value too.
#define CHECK_NEAR(actual, expected, tolerance)                                                                        \
    do {                                                                                                               \
        const double checkedValue = (actual);                                                                          \
        const double wantedValue = (expected);                                                                         \
        QVERIFY2(std::abs(checkedValue - wantedValue) <= (tolerance),                                                  \
                 qPrintable(QString::asprintf("%s is %.10g, not %.10g", #actual, checkedValue, wantedValue)));         \
    } while (false)

/// For errors and notices as the tests' helpers give them, each followed by its id in brackets.
#define CHECK_ID(text, id) CHECK_SAYS(text, "[" id "]")

#define CHECK_SAYS(text, part)                                                                                         \
    do {                                                                                                               \
        const QString checkedText = QString() + (text);                                                                \
        QVERIFY2(checkedText.contains(part), qPrintable(checkedText));                                                 \
    } while (false)
