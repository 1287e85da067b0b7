#pragma once

#include "core/base/notice.h"
#include "core/derive/rule.h"

#include <QHash>
#include <QSet>

#include <exception>
#include <mutex>
#include <optional>

namespace isogal {

/// How much work a request may do.
enum class Effort {
    Draft, ///< as Quick, and after a small edit grids by the method chosen before it
    Quick, ///< leaves a large grid or terrain job out of date
    Full
};

/// One thing that a rule read, as it was then.
struct Dependency {
    const AnyRule* rule;
    QString argument;
    Digest digest;
    bool isOnNotices; ///< and not on the value
};

/// One run of a rule. It holds for any snapshot in which its dependencies have the same digests.
struct Derivation {
    /// Names the run by its rule and all that it read.
    [[nodiscard]] Digest identity() const;
    /// All but the value, for the project file.
    [[nodiscard]] QByteArray encoded() const;
    /// Nothing if the bytes are damaged, or any rule has since changed.
    [[nodiscard]] static std::optional<Derivation> decoded(QByteArrayView bytes);

    const AnyRule* rule = nullptr;
    QString argument{};
    std::vector<Dependency> dependencies{}; ///< in the order of reading
    Effort goodFor = Effort::Full;          ///< a request with more effort would get a better result
    bool isOnlyHint = false;                ///< its dependencies are unknown, so it serves Context::earlier() alone
    Digest digest{};
    Notices notices{};
    std::exception_ptr failure{}; ///< an Error in place of the value
};

using SharedDerivation = std::shared_ptr<const Derivation>;

/// Remembers derivations and their values for all snapshots of one project. Any thread may use it.
class Engine {
public:
    static constexpr std::size_t usualBudget = 320 << 20;

    /// @param budget  bytes of values to hold on to; the least recently used are let go first
    explicit Engine(std::size_t budget = usualBudget) : m_budget(budget) {}

    /// The best first: by effort, then the latest.
    [[nodiscard]] std::vector<SharedDerivation> candidates(const AnyRule& rule, const QString& argument) const;
    /// Of any argument, the latest first.
    [[nodiscard]] std::vector<SharedDerivation> candidates(const AnyRule& rule) const;
    /// Takes the place of any with the same identity. The value may be null.
    void add(const SharedDerivation& derivation, const AnyRule::Value& value, std::size_t bytes);
    /// Marks it as the latest.
    void touch(const Derivation& derivation);
    /// Null unless it is in memory.
    [[nodiscard]] AnyRule::Value valueOf(const Derivation& derivation);

    /// These and all that they rest on, as far as it is known, with the spares that rules ask for.
    [[nodiscard]] std::vector<SharedDerivation> closureOf(std::vector<SharedDerivation> roots) const;

    /// What the file holds under that digest has failed it, and is to be written again.
    void markDamaged(const QString& digest);
    [[nodiscard]] QSet<QString> damaged() const;
    [[nodiscard]] std::size_t bytesHeld() const;

private:
    using Key = std::pair<const AnyRule*, QString>;
    struct Slot {
        SharedDerivation derivation;
        Digest identity;
        AnyRule::Value held;
        std::weak_ptr<const void> shared; ///< a value that was let go lives on while anything shows it
        std::size_t bytes;
        quint64 lastUse;
    };

    [[nodiscard]] Slot* slotOf(const Derivation& derivation);
    void enforceBudget();

    mutable std::mutex m_mutex;
    QHash<Key, std::vector<Slot>> m_slots;
    QSet<QString> m_damaged;
    std::size_t m_budget;
    quint64 m_clock = 0;
};

} // namespace isogal
