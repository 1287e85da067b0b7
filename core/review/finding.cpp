#include "core/review/finding.h"

#include "core/base/text.h"
#include "core/base/utctime.h"

#include <QCryptographicHash>

namespace isogal {
namespace {

QString digest(const QByteArray& text, int length)
{
    return QString::fromLatin1(QCryptographicHash::hash(text, QCryptographicHash::Sha256).left(length / 2).toHex());
}

} // namespace

const QStringList& findingKindIds()
{
    static const QStringList ids{"reading",     "tare",   "station",  "dial",    "clock", "drift",
                                 "unclosed",    "long",   "unsteady", "tie",     "datum", "empty",
                                 "unconnected", "height", "misfit",   "listing", "mistie"};
    return ids;
}

QString idOf(Finding::State state)
{
    return QStringList{"open", "approved", "overruled"}[static_cast<int>(state)];
}

QString describe(Finding::Kind kind)
{
    const QStringList texts{Text::tr("Bad reading"),
                            Text::tr("Tare"),
                            Text::tr("Mistyped station"),
                            Text::tr("Wrong dial value"),
                            Text::tr("Wrong clock"),
                            Text::tr("Drift over the limit"),
                            Text::tr("Trip not closed"),
                            Text::tr("Trip too long"),
                            Text::tr("Unsteady trip"),
                            Text::tr("Bad tie"),
                            Text::tr("Datum disagrees"),
                            Text::tr("Trip without readings"),
                            Text::tr("Unconnected part"),
                            Text::tr("Height far from the DEM"),
                            Text::tr("Misfits its neighbours"),
                            Text::tr("Listed twice"),
                            Text::tr("Seismic mis-tie")};
    return texts[static_cast<int>(kind)];
}

Finding findingOn(const Survey& survey, std::size_t trip, Finding::Kind kind)
{
    return {.kind = kind,
            .trips = {trip},
            .trip = survey.trips[trip].name,
            .meter = survey.trips[trip].meter,
            .unit = Unit::milliGal};
}

QString findingIdOf(const QByteArray& subject)
{
    // The letter keeps a spreadsheet from taking an id such as 123e4567 for a number.
    return u'F' + digest(subject, 8);
}

void identify(Finding& finding, const QString& subject, const QString& data)
{
    finding.id = findingIdOf(subject.toUtf8());
    finding.evidenceKey = digest(data.toUtf8(), 16);
}

void identify(Finding& finding, const Survey& survey, std::size_t first, std::size_t end, const QString& aspect)
{
    const Edit place = editOf(Edit::Kind::SetAside, survey, first, first + 1);
    QString data;
    for (const ReducedReading& reading : std::span(survey.readings).subspan(first, end - first))
        data += fixed(reading.writtenTime, 3) + u' ' + fixed(reading.gravity, 6) + u'\n';
    identify(finding,
             QStringList{aspect, place.meter, place.trip, fixed(place.from, 3), formatInteger(place.skip)}.join(u'\n'),
             data);
}

void addAlias(Finding& finding, const QString& subject, const QString& data)
{
    Finding renamed;
    identify(renamed, subject, data);
    finding.aliases.push_back({renamed.id, renamed.evidenceKey});
}

void identifyByName(Finding& finding, const QString& prefix, const QStringList& formerNames, const QString& data)
{
    const QStringList names = formerNames + QStringList{finding.station};
    identify(finding, prefix + names.first(), data);
    for (qsizetype i = 1; i < names.size(); ++i)
        addAlias(finding, prefix + names[i], data);
}

void rejectDatum(Finding& finding, const NetworkStation& station)
{
    finding.station = station.name;
    finding.remedy = {{.kind = Edit::Kind::DropDatum, .station = station.name}};
    identifyByName(finding, "datum ", station.formerDatumNames, fixed(station.datumGravity, 6));
}

void rejectTrip(Finding& finding, const Survey& survey)
{
    const Trip& trip = survey.trips[finding.trips.front()];
    finding.remedy = editsOf(Edit::Kind::SetAside, survey, trip.firstReading, trip.endReading);
    finding.remedyText = Text::tr("Rejects the whole trip.");
    identify(finding, survey, trip.firstReading, trip.endReading, findingKindIds()[static_cast<int>(finding.kind)]);
}

void retimeTrips(Finding& finding, const Survey& survey, double hours, const QString& aspect)
{
    for (const std::size_t index : finding.trips) {
        const Trip& trip = survey.trips[index];
        for (Edit& edit : editsOf(Edit::Kind::Retime, survey, trip.firstReading, trip.endReading)) {
            edit.value = hours;
            finding.remedy.push_back(edit);
        }
    }
    finding.remedyText = Text::tr("Shifts the times and computes the tide again; rejects nothing.");
    const Trip& first = survey.trips[finding.trips.front()];
    identify(finding, survey, first.firstReading, first.endReading, aspect);
}

Evidence readingsEvidence(std::span<const ReducedReading> readings)
{
    Evidence evidence{Text::tr("Reading, mGal")};
    const QString* previous = nullptr;
    for (const ReducedReading& reading : readings) {
        const bool isNewStation = !previous || *previous != reading.station;
        evidence.marks.push_back({reading.time, knownOr(reading.reduced, reading.gravity), missing,
                                  isNewStation ? reading.station : QString(), reading.isExcluded});
        previous = &reading.station;
    }
    return evidence;
}

QString clockOf(double time)
{
    return Text::tr("%1 UTC").arg(formatUtc(time, u"HH:mm"));
}

} // namespace isogal
