#include "core/review/mistyping.h"

#include "core/base/text.h"

namespace isogal {

bool areAlike(const QString& first, const QString& second)
{
    const QString lowerFirst = first.toLower();
    const QString lowerSecond = second.toLower();
    QStringView a(lowerFirst);
    QStringView b(lowerSecond);
    while (!a.isEmpty() && !b.isEmpty() && a.front() == b.front()) {
        a = a.sliced(1);
        b = b.sliced(1);
    }
    while (!a.isEmpty() && !b.isEmpty() && a.back() == b.back()) {
        a.chop(1);
        b.chop(1);
    }
    return (a.size() <= 1 && b.size() <= 1) || (a.size() == 2 && b.size() == 2 && a[0] == b[1] && a[1] == b[0]);
}

void offerRelabelling(Finding& finding, const Survey& survey, const Occupation& occupation, const QString& name)
{
    finding.kind = Finding::Kind::Station;
    finding.repair = editsOf(Edit::Kind::Relabel, survey, occupation.firstReading, occupation.endReading);
    for (Edit& edit : finding.repair)
        edit.text = name;
    finding.repairText = Text::tr("Renames this occupation to %1.").arg(name);
}

std::vector<Finding> findMisspeltStations(const ScreeningAdjustment& model, const Survey& survey, const FieldData& data)
{
    std::multimap<double, std::size_t> bases;
    for (std::size_t i = 0; i < survey.stations.size(); ++i) {
        if (isKnown(model.gravityOf(i)) && data.places.contains(survey.stations[i].name))
            bases.emplace(model.gravityOf(i), i);
    }
    std::vector<Finding> findings;
    for (std::size_t i = 0; i < survey.occupations.size() && !bases.empty(); ++i) {
        const Occupation& occupation = survey.occupations[i];
        const NetworkStation& station = survey.stations[occupation.station];
        const double value = occupation.isUsed() && !station.isControl() && !data.places.contains(station.name)
                                 ? model.gravityFrom(i)
                                 : missing;
        const double tolerance = 5 * occupation.sd * model.scale();
        for (auto base = isKnown(value) ? bases.lower_bound(value - tolerance) : bases.end();
             base != bases.end() && base->first < value + tolerance; ++base) {
            const QString& name = survey.stations[base->second].name;
            if (!areAlike(name, station.name))
                continue;
            Finding& finding = findings.emplace_back(findingOn(survey, occupation.trip, Finding::Kind::Station));
            finding.station = station.name;
            finding.value = value - base->first;
            finding.limit = tolerance;
            finding.isCertain = false;
            finding.message = Text::tr("Station %1 has no coordinates and was read once, at %2. Its name and gravity "
                                       "both match station %3.")
                                  .arg(station.name, clockOf(occupation.time), name);
            finding.evidence = readingsEvidence(survey.readingsOf(survey.trips[occupation.trip]));
            finding.remedy = editsOf(Edit::Kind::SetAside, survey, occupation.firstReading, occupation.endReading);
            finding.remedyText = Text::tr("Rejects this one occupation.");
            offerRelabelling(finding, survey, occupation, name);
            identify(finding, survey, occupation.firstReading, occupation.endReading);
            break;
        }
    }
    return findings;
}

} // namespace isogal
