#include "tests/support/suite.h"

#include <QCoreApplication>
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

int runSuites()
{
    std::setlocale(LC_NUMERIC, "C");
    QCoreApplication::setOrganizationName("Isogal tests");
    QCoreApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    const QTemporaryDir settings;
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, settings.path());

    QStringList arguments = QCoreApplication::arguments();
    const QString wanted = arguments.size() > 1 ? arguments.takeAt(1) : QString();
    int ran = 0;
    int failures = 0;
    for (const auto& [name, make] : suites()) {
        if (wanted.isEmpty() ? name.startsWith("tst_") : name == wanted) {
            failures += QTest::qExec(make().get(), arguments);
            ++ran;
        }
    }
    return ran > 0 && failures == 0 ? 0 : 1;
}

} // namespace isogal::test
