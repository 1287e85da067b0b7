#include "tests/support/suite.h"

#include <QGuiApplication>

int main(int argc, char** argv)
{
    qputenv("QT_QPA_PLATFORM", qEnvironmentVariable("ISOGAL_TEST_PLATFORM", "offscreen").toLatin1());
    const QGuiApplication application(argc, argv);
    return isogal::test::runSuites();
}
