#include "tests/fuzz/targets.h"

#include <QCoreApplication>

#include <cstdint>

// libFuzzer's entry points. ISOGAL_FUZZ names the target.

extern "C" int LLVMFuzzerInitialize(int* /*count*/, char*** arguments)
{
    static int nameOnly = 1;
    static const QCoreApplication application(nameOnly, *arguments);
    if (const QStringList names = isogal::test::fuzzTargets(); !names.contains(qEnvironmentVariable("ISOGAL_FUZZ")))
        qFatal("Set ISOGAL_FUZZ to one of: %s", qPrintable(names.join(u' ')));
    return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size)
{
    static const QString target = qEnvironmentVariable("ISOGAL_FUZZ");
    isogal::test::fuzz(target, QByteArray(reinterpret_cast<const char*>(data), static_cast<qsizetype>(size)));
    return 0;
}
