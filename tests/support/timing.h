#pragma once

#include "core/base/statistics.h"

#include <QElapsedTimer>

#include <functional>

namespace isogal::test {

/// @param work  gets the number of the run
inline double medianSeconds(int runs, const std::function<void(int)>& work)
{
    std::vector<double> times;
    for (int run = 0; run < runs; ++run) {
        QElapsedTimer timer;
        timer.start();
        work(run);
        times.push_back(static_cast<double>(timer.nsecsElapsed()) / 1e9);
    }
    return median(times);
}

} // namespace isogal::test
