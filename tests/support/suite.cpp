#include "tests/support/suite.h"

#include <QApplication>
#include <QSettings>
#include <QTemporaryDir>

#include <clocale>
#include <map>

namespace isogal::test {
namespace {

auto& suites()
{
    static std::map<QString, std::function<std::unique_ptr<QObject>()>> all;
    return all;
}

} // namespace

bool registerSuite(const char* file, std::function<std::unique_ptr<QObject>()> make)
{
    return suites().emplace(QFileInfo(file).baseName(), std::move(make)).second;
}

QString realData(const QString& path)
{
    return qEnvironmentVariable("ISOGAL_DATA", ISOGAL_SOURCE_DIR "/../shared/data") + u'/' + path;
}

QString fixture(const QString& path)
{
    return ISOGAL_SOURCE_DIR "/tests/fixtures/" + path;
}

} // namespace isogal::test

/// isogal_tests [SUITE [Qt Test's own options]]
int main(int argc, char** argv)
{
    qputenv("QT_QPA_PLATFORM", qEnvironmentVariable("ISOGAL_TEST_PLATFORM", "offscreen").toLatin1());
    QApplication application(argc, argv);
    std::setlocale(LC_NUMERIC, "C");
    QApplication::setOrganizationName("Isogal tests");
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    const QTemporaryDir settings;
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, settings.path());

    QStringList arguments = QApplication::arguments();
    const QString wanted = arguments.size() > 1 ? arguments.takeAt(1) : QString();
    int ran = 0;
    int failures = 0;
    for (const auto& [name, make] : isogal::test::suites()) {
        if (wanted.isEmpty() ? name.startsWith("tst_") : name == wanted) {
            failures += QTest::qExec(make().get(), arguments);
            ++ran;
        }
    }
    return ran > 0 && failures == 0 ? 0 : 1;
}
