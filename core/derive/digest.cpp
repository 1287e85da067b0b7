#include "core/derive/digest.h"

#define XXH_INLINE_ALL
#include <xxhash.h>

namespace isogal {

Digest Digest::of(QByteArrayView bytes)
{
    const XXH128_hash_t hash = XXH3_128bits(bytes.data(), bytes.size());
    return {hash.low64, hash.high64};
}

QString Digest::text() const
{
    return QString::asprintf("%016llx%016llx", high, low);
}

struct Hasher::State {
    XXH3_state_t hash;
};

Hasher::Hasher() : m_state(std::make_shared<State>())
{
    XXH3_128bits_reset(&m_state->hash);
}

void Hasher::add(QByteArrayView bytes)
{
    XXH3_128bits_update(&m_state->hash, bytes.data(), bytes.size());
}

Digest Hasher::digest() const
{
    const XXH128_hash_t hash = XXH3_128bits_digest(&m_state->hash);
    return {hash.low64, hash.high64};
}

} // namespace isogal
