#include "tests/fuzz/targets.h"
#include "tests/support/suite.h"
#include "tests/support/workspace.h"

namespace isogal::test {

/// Replays the fuzzers' seeds, and the inputs with which they found a fault.
class TestFuzzCorpus : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void inputsAreReadOrRefused_data()
    {
        QTest::addColumn<QString>("target");
        for (const QString& target : fuzzTargets())
            QTest::newRow(qPrintable(target)) << target;
    }

    void inputsAreReadOrRefused()
    {
        QFETCH(QString, target);
        int read = 0;
        for (const QFileInfo& input : QDir(fixture("../fuzz/corpus/" + target)).entryInfoList(QDir::Files))
            read += fuzz(target, contentOf(input.filePath())) ? 1 : 0;
        // Seeds that are all refused would leave the fuzzer at the door.
        QCOMPARE_GT(read, 0);
    }
};

ISOGAL_TEST(TestFuzzCorpus)

} // namespace isogal::test

#include "tst_fuzzcorpus.moc"
