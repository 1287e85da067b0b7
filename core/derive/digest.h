#pragma once

#include <QByteArrayView>
#include <QString>

#include <memory>

namespace isogal {

/// 128 bits of XXH3. It tells results apart and shows accidents; it is no proof against forgery.
struct Digest {
    quint64 low = 0;
    quint64 high = 0;

    [[nodiscard]] static Digest of(QByteArrayView bytes);
    [[nodiscard]] QString text() const;
    auto operator<=>(const Digest&) const = default;
};

/// The digest of bytes that come in pieces.
class Hasher {
public:
    Hasher();

    void add(QByteArrayView bytes);
    [[nodiscard]] Digest digest() const;

private:
    struct State;
    std::shared_ptr<State> m_state;
};

} // namespace isogal
