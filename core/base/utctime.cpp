#include "core/base/utctime.h"

#include "core/base/units.h"

#include <QDateTime>

namespace isogal {
namespace {

QDateTime toDateTime(double time)
{
    return QDateTime::fromMSecsSinceEpoch(std::llround(time * 1000), Qt::UTC);
}

} // namespace

double utcSeconds(QDate date, double secondsOfDay)
{
    return static_cast<double>(QDate(1970, 1, 1).daysTo(date)) * secondsPerDay + secondsOfDay;
}

double utcNow()
{
    return static_cast<double>(QDateTime::currentSecsSinceEpoch());
}

QString isoTime(double time)
{
    if (!isKnown(time))
        return {};
    const QDateTime moment = toDateTime(time);
    return moment.toString(moment.time().msec() == 0 ? Qt::ISODate : Qt::ISODateWithMs);
}

QString formatUtc(double time, QStringView format)
{
    return toDateTime(time).toString(format);
}

} // namespace isogal
