#include "core/io/meters/cg5notes.h"

#include "core/base/text.h"
#include "core/io/tables/textfile.h"

namespace isogal {
namespace {

struct Setup {
    QString station{};
    double sensorHeight = missing;
};

Setup parseNote(const QString& text)
{
    constexpr double tallestSetup = 300; // cm
    const QList<QStringView> words = splitAtBlanks(text);
    const auto isHeight = [](QStringView word) { return std::abs(toNumber(word).value_or(HUGE_VAL)) <= tallestSetup; };
    qsizetype nameWords = words.size();
    while (nameWords > 1 && words.size() - nameWords < 2 && isHeight(words[nameWords - 1]))
        --nameWords;
    // "Base 2" is a name: no meter's top is 2 cm above the ground, and the height above the ground comes first.
    while (nameWords < words.size() && *toNumber(words[nameWords]) < 100 * cg5SensorBelowTop)
        ++nameWords;
    if (words.isEmpty())
        return {};
    const QString name = QStringView(words.first().begin(), words[nameWords - 1].end()).toString();
    return {name, nameWords < words.size() ? *toNumber(words.last()) / 100 - cg5SensorBelowTop : missing};
}

bool isAirPressure(const QString& text)
{
    const double hectopascals = toNumber(text).value_or(0);
    return hectopascals >= 500 && hectopascals <= 1100;
}

void nameByPosition(std::span<Reading> readings, Feedback& feedback)
{
    constexpr double samePlace = 15 / 111e3; // degrees of latitude in 15 m, the wander of a plain GPS
    std::vector<const Reading*> places;
    for (Reading& reading : readings) {
        if (!reading.station.isEmpty())
            continue;
        const Point at = reading.position;
        const auto isNear = [at](const Reading* place) {
            const double east = (place->position.x - at.x) * std::cos(at.y * radiansPerDegree);
            return std::hypot(east, place->position.y - at.y) < samePlace;
        };
        if (const auto found = std::ranges::find_if(places, isNear); found != places.end()) {
            reading.station = (*found)->station;
            continue;
        }
        reading.station =
            fixed(std::abs(at.y), 5) + (at.y < 0 ? u'S' : u'N') + fixed(std::abs(at.x), 5) + (at.x < 0 ? u'W' : u'E');
        places.push_back(&reading);
    }
    if (!places.empty())
        feedback.inform(
            "stations-named-by-position",
            places.front()->origin.says(Text::tr("no note names the station, so such readings are named by their "
                                                 "GPS position, and those within 15 m are one station.")));
}

} // namespace

void nameFromNotes(std::span<Reading> readings, std::span<const Cg5Note> notes, Feedback& feedback)
{
    const bool haveHeights =
        std::ranges::any_of(notes, [](const Cg5Note& note) { return isKnown(parseNote(note.text).sensorHeight); });
    Setup current;
    auto note = notes.begin();
    for (std::size_t i = 0; i < readings.size(); ++i) {
        const bool needsName = readings[i].station.isEmpty();
        bool isSettled = false;
        for (; note != notes.end() && note->nextReading == i; ++note) {
            const Setup setup = parseNote(note->text);
            const bool hasHeight = isKnown(setup.sensorHeight);
            if (!needsName || setup.station.isEmpty() || (haveHeights && isAirPressure(note->text)) ||
                (isSettled && !hasHeight))
                continue;
            current = setup;
            isSettled = hasHeight;
        }
        if (needsName) {
            readings[i].station = current.station;
            readings[i].sensorHeight = current.sensorHeight;
        }
    }
    nameByPosition(readings, feedback);
}

} // namespace isogal
