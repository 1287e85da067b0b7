#include "core/project/terrainrun.h"

#include <QDataStream>
#include <QIODevice>

namespace isogal {
namespace {

constexpr auto streamVersion = QDataStream::Qt_6_0;
constexpr std::array storedNumbers{&TerrainEffect::rock,        &TerrainEffect::water,    &TerrainEffect::error,
                                   &TerrainEffect::demHeight,   &TerrainEffect::demRange, &TerrainEffect::coverage,
                                   &TerrainEffect::voidDistance};

} // namespace

TerrainRun::Key TerrainRun::keyOf(Point place, double height, bool isInDegrees)
{
    const double perUnit = isInDegrees ? 1e8 : 1e3;
    return {std::llround(place.x * perUnit), std::llround(place.y * perUnit), std::llround(height * 1e3)};
}

QByteArray TerrainRun::encoded() const
{
    QByteArray bytes;
    QDataStream stream(&bytes, QIODevice::WriteOnly);
    stream.setVersion(streamVersion);
    stream << notices << reachNotices;
    for (const auto& [key, effect] : effects) {
        stream << key[0] << key[1] << key[2];
        for (const auto number : storedNumbers)
            stream << effect.*number;
        stream << effect.dem << effect.voidDem;
    }
    return bytes;
}

bool TerrainRun::decode(const QByteArray& bytes)
{
    QDataStream stream(bytes);
    stream.setVersion(streamVersion);
    // Qt would reserve as many entries as the bytes claim.
    for (QStringList* list : {&notices, &reachNotices}) {
        quint32 count = 0;
        for (stream >> count; count > 0 && stream.status() == QDataStream::Ok; --count)
            stream >> list->emplace_back();
    }
    while (!stream.atEnd() && stream.status() == QDataStream::Ok) {
        Key key{};
        TerrainEffect effect;
        stream >> key[0] >> key[1] >> key[2];
        for (const auto number : storedNumbers)
            stream >> effect.*number;
        stream >> effect.dem >> effect.voidDem;
        effects.emplace_hint(effects.end(), key, std::move(effect));
    }
    return stream.status() == QDataStream::Ok;
}

} // namespace isogal
