#include "core/derive/engine.h"

#include "core/derive/members.h"

#include <set>

namespace isogal {
namespace {

void writeCause(ArchiveWriter& out, const Derivation& derivation)
{
    out.text(derivation.rule->id);
    out.text(derivation.rule->edition());
    out.text(derivation.argument);
    archive(out, derivation.goodFor);
    archive(out, derivation.isOnlyHint);
    out.count(derivation.dependencies.size());
    for (const Dependency& dependency : derivation.dependencies) {
        out.text(dependency.rule->id);
        out.text(dependency.argument);
        archive(out, dependency.digest);
        archive(out, dependency.isOnNotices);
    }
}

const AnyRule* readRule(ArchiveReader& in)
{
    const AnyRule* rule = AnyRule::find(in.text());
    if (!rule)
        throw DamagedArchive();
    return rule;
}

bool isComplete(const Derivation& derivation)
{
    return derivation.goodFor == Effort::Full && !derivation.failure;
}

} // namespace

Digest Derivation::identity() const
{
    Hasher hasher;
    ArchiveWriter out([&hasher](QByteArrayView bytes) { hasher.add(bytes); });
    writeCause(out, *this);
    archive(out, isOnlyHint ? digest : Digest());
    out.flush();
    return hasher.digest();
}

QByteArray Derivation::encoded() const
{
    QByteArray bytes;
    ArchiveWriter out([&bytes](QByteArrayView more) { bytes.append(more); });
    writeCause(out, *this);
    archive(out, digest);
    archive(out, notices);
    out.flush();
    return bytes;
}

std::optional<Derivation> Derivation::decoded(QByteArrayView bytes)
{
    try {
        ArchiveReader in(bytes);
        Derivation derivation{readRule(in)};
        if (in.text() != derivation.rule->edition())
            return std::nullopt;
        derivation.argument = in.text();
        derivation.goodFor = unarchive<Effort>(in);
        derivation.isOnlyHint = unarchive<bool>(in);
        for (std::size_t left = in.length(); left > 0; --left)
            derivation.dependencies.push_back({readRule(in), in.text(), unarchive<Digest>(in), unarchive<bool>(in)});
        derivation.digest = unarchive<Digest>(in);
        derivation.notices = unarchive<Notices>(in);
        return derivation;
    } catch (const DamagedArchive&) {
        return std::nullopt;
    }
}

std::vector<SharedDerivation> Engine::candidates(const AnyRule& rule, const QString& argument) const
{
    const std::scoped_lock lock(m_mutex);
    std::vector<Slot> own = m_slots.value({&rule, argument});
    std::ranges::sort(own, std::greater(),
                      [](const Slot& slot) { return std::pair(slot.derivation->goodFor, slot.lastUse); });
    std::vector<SharedDerivation> found(own.size());
    std::ranges::transform(own, found.begin(), &Slot::derivation);
    return found;
}

std::vector<SharedDerivation> Engine::candidates(const AnyRule& rule) const
{
    const std::scoped_lock lock(m_mutex);
    std::vector<Slot> own;
    for (auto it = m_slots.begin(); it != m_slots.end(); ++it) {
        if (it.key().first == &rule)
            own.insert(own.end(), it->begin(), it->end());
    }
    std::ranges::sort(own, std::greater(), &Slot::lastUse);
    std::vector<SharedDerivation> found(own.size());
    std::ranges::transform(own, found.begin(), &Slot::derivation);
    return found;
}

void Engine::add(const SharedDerivation& derivation, const AnyRule::Value& value, std::size_t bytes)
{
    // Enough for a few steps of undo. Drafts and failures must not push out a result that took minutes.
    constexpr std::ptrdiff_t mostOfEachKind = 4;
    const Digest identity = derivation->identity();
    const std::scoped_lock lock(m_mutex);
    std::vector<Slot>& own = m_slots[{derivation->rule, derivation->argument}];
    std::erase_if(own, [&identity](const Slot& slot) { return slot.identity == identity; });
    const auto isRival = [&](const Slot& slot) { return isComplete(*slot.derivation) == isComplete(*derivation); };
    if (std::ranges::count_if(own, isRival) >= mostOfEachKind)
        own.erase(std::ranges::min_element(own, {},
                                           [&](const Slot& slot) { return std::pair(!isRival(slot), slot.lastUse); }));
    own.push_back({derivation, identity, value, value, bytes, ++m_clock});
    if (value)
        enforceBudget();
}

Engine::Slot* Engine::slotOf(const Derivation& derivation)
{
    const auto own = m_slots.find({derivation.rule, derivation.argument});
    if (own == m_slots.end())
        return nullptr;
    const auto found = std::ranges::find(*own, &derivation, [](const Slot& slot) { return slot.derivation.get(); });
    return found == own->end() ? nullptr : &*found;
}

void Engine::touch(const Derivation& derivation)
{
    const std::scoped_lock lock(m_mutex);
    if (Slot* slot = slotOf(derivation))
        slot->lastUse = ++m_clock;
}

AnyRule::Value Engine::valueOf(const Derivation& derivation)
{
    const std::scoped_lock lock(m_mutex);
    const Slot* slot = slotOf(derivation);
    return slot ? slot->shared.lock() : nullptr;
}

void Engine::enforceBudget()
{
    std::vector<Slot*> holding;
    std::size_t bytes = 0;
    for (std::vector<Slot>& own : m_slots) {
        for (Slot& slot : own) {
            if (slot.held)
                bytes += holding.emplace_back(&slot)->bytes;
        }
    }
    if (bytes > m_budget)
        std::ranges::sort(holding, {}, &Slot::lastUse);
    // The latest stays, whatever its size.
    for (std::size_t k = 0; bytes > m_budget && k + 1 < holding.size(); ++k) {
        holding[k]->held.reset();
        bytes -= holding[k]->bytes;
    }
    // A dragged slider leaves a derivation for each of its positions.
    constexpr quint64 longestIdle = 200'000;
    m_slots.removeIf([this](const auto& entry) {
        return std::ranges::all_of(entry.value(), [this](const Slot& slot) {
            return slot.derivation->rule->info.spares == 0 && slot.shared.expired() &&
                   m_clock - slot.lastUse > longestIdle;
        });
    });
}

std::vector<SharedDerivation> Engine::closureOf(std::vector<SharedDerivation> roots) const
{
    std::vector<SharedDerivation> found;
    std::set<const Derivation*> seen;
    std::set<Key> keys;
    const auto take = [&](const SharedDerivation& derivation) {
        if (!derivation->rule->make || !seen.insert(derivation.get()).second)
            return false;
        keys.emplace(derivation->rule, derivation->argument);
        found.push_back(derivation);
        return true;
    };
    std::ranges::for_each(roots, take);
    // The list grows as it is walked.
    for (std::size_t next = 0; next < found.size();) {
        for (const Dependency& dependency : found[next++]->dependencies) {
            if (keys.contains({dependency.rule, dependency.argument}))
                continue;
            const std::vector<SharedDerivation> all = candidates(*dependency.rule, dependency.argument);
            if (const auto same = std::ranges::find_if(
                    all, [&](const auto& one) { return dependency.isOnNotices || one->digest == dependency.digest; });
                same != all.end())
                take(*same);
        }
    }
    // An undo is to bring back a result that an edit has left out of date.
    std::set<const AnyRule*> rules;
    for (const SharedDerivation& derivation : std::vector(found)) {
        rules.insert(derivation->rule);
        if (const auto all = candidates(*derivation->rule, derivation->argument);
            derivation->goodFor != Effort::Full && !all.empty() && isComplete(*all.front()))
            take(all.front());
    }
    {
        const std::scoped_lock lock(m_mutex);
        for (auto it = m_slots.keyBegin(); it != m_slots.keyEnd(); ++it)
            rules.insert(it->first);
    }
    for (const AnyRule* rule : rules) {
        int left = rule->info.spares;
        for (const SharedDerivation& spare : left > 0 ? candidates(*rule) : std::vector<SharedDerivation>())
            left -= left > 0 && isComplete(*spare) && take(spare) ? 1 : 0;
    }
    std::erase_if(found, [](const SharedDerivation& derivation) { return derivation->failure != nullptr; });
    return found;
}

void Engine::markDamaged(const QString& digest)
{
    const std::scoped_lock lock(m_mutex);
    m_damaged.insert(digest);
}

QSet<QString> Engine::damaged() const
{
    const std::scoped_lock lock(m_mutex);
    return m_damaged;
}

std::size_t Engine::bytesHeld() const
{
    const std::scoped_lock lock(m_mutex);
    std::size_t bytes = 0;
    for (const std::vector<Slot>& own : m_slots) {
        for (const Slot& slot : own)
            bytes += slot.held ? slot.bytes : 0;
    }
    return bytes;
}

} // namespace isogal
