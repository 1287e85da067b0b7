#include "tests/support/suite.h"

#include <QApplication>

int main(int argc, char** argv)
{
    qputenv("QT_QPA_PLATFORM", qEnvironmentVariable("ISOGAL_TEST_PLATFORM", "offscreen").toLatin1());
    const QApplication application(argc, argv);
    return isogal::test::runSuites();
}
