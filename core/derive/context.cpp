#include "core/derive/context.h"

#include "core/base/text.h"
#include "core/derive/members.h"

#include <QScopeGuard>

namespace isogal {
namespace {

/// The catalogue of each language has its own word for this.
const Rule<QString> languageInput{
    "language", [](const Snapshot&, const QString&) { return Text::tr("en", "the code of this language"); },
    compared<QString>()};

QString nameOf(const AnyRule& rule, const QString& argument)
{
    return argument.isEmpty() ? rule.id : rule.id + u' ' + argument;
}

Digest digestFor(const Derivation& derivation, bool isOfNotices)
{
    return isOfNotices && !derivation.failure ? digestOf(derivation.notices) : derivation.digest;
}

/// Sets the digest, and returns the size in memory.
std::size_t measure(Derivation& derivation, const AnyRule::Value& value)
{
    const Codec& codec = derivation.rule->codec;
    std::size_t written = 0;
    if (codec.write) {
        Hasher hasher;
        ArchiveWriter out([&](QByteArrayView bytes) {
            hasher.add(bytes);
            written += bytes.size();
        });
        codec.write(out, value.get());
        out.flush();
        derivation.digest = hasher.digest();
    } else {
        derivation.digest = derivation.identity();
    }
    return codec.bytes ? codec.bytes(value.get()) : 1000 + 2 * written;
}

} // namespace

class Context::ReadOptions : public Arguments::Observer {
public:
    ReadOptions(const AnyRule& allRule, const AnyRule& eachRule, QString ownerId)
        : all(allRule), each(eachRule), owner(std::move(ownerId))
    {
    }

    void noteRead(const QString& id) override
    {
        const std::scoped_lock lock(m_mutex);
        if (!m_ids.contains(id))
            m_ids.append(id);
    }

    [[nodiscard]] QStringList takeNew()
    {
        const std::scoped_lock lock(m_mutex);
        return m_ids.mid(std::exchange(m_taken, m_ids.size()));
    }

    const AnyRule& all;
    const AnyRule& each;
    const QString owner;

private:
    std::mutex m_mutex;
    QStringList m_ids;
    qsizetype m_taken = 0;
};

/// Finds, for one snapshot, the derivation of each result that holds, and runs a rule where none does.
class Context::Evaluation : public std::enable_shared_from_this<Evaluation> {
public:
    using Key = std::pair<const AnyRule*, QString>;
    using Make = std::function<AnyRule::Value(Context&)>;
    struct Found {
        SharedDerivation derivation;
        AnyRule::Value value{}; ///< of an input, or fresh from its rule
    };

    Evaluation(Request wanted, Feedback& feedback) : request(std::move(wanted)), m_feedback(feedback) {}

    Found resolve(const AnyRule& rule, const QString& argument)
    {
        const Key key{&rule, argument};
        if (const auto known = found.constFind(key); known != found.cend())
            return *known;
        if (rule.read) {
            Derivation input{&rule, argument};
            const AnyRule::Value value = rule.read(*request.snapshot, argument);
            measure(input, value);
            return *found.insert(key, {std::make_shared<const Derivation>(std::move(input)), value});
        }
        refuseCycle(key);
        m_underWay.push_back(key);
        const auto done = qScopeGuard([this] { m_underWay.pop_back(); });
        QString reason;
        for (const SharedDerivation& candidate : request.engine->candidates(rule, argument)) {
            const QString flaw = flawOf(*candidate);
            if (flaw.isEmpty()) {
                request.engine->touch(*candidate);
                return *found.insert(key, {candidate});
            }
            reason = reason.isEmpty() ? flaw : reason;
        }
        return run(key, request.effort, reason.isEmpty() ? Text::tr("there is no result of this version") : reason);
    }

    AnyRule::Value valueOf(const Found& result)
    {
        const Derivation& derivation = *result.derivation;
        if (derivation.failure)
            std::rethrow_exception(derivation.failure);
        if (AnyRule::Value value = result.value ? result.value : recalled(result.derivation))
            return value;
        // With the effort that made it, or others that rest on it would no longer agree with it.
        return valueOf(run({derivation.rule, derivation.argument}, derivation.goodFor,
                           derivation.rule->isStored() ? Text::tr("its stored result is missing or damaged")
                                                       : Text::tr("its result is not stored")));
    }

    /// From memory or the project file; null if it is in neither.
    AnyRule::Value recalled(const SharedDerivation& derivation)
    {
        if (AnyRule::Value value = request.engine->valueOf(*derivation))
            return value;
        const QByteArray bytes = storedBytes(*derivation);
        if (bytes.isEmpty())
            return nullptr;
        try {
            const Codec& codec = derivation->rule->codec;
            ArchiveReader in(bytes);
            AnyRule::Value value = codec.read(in);
            request.engine->add(derivation, value, codec.bytes ? codec.bytes(value.get()) : 2 * bytes.size());
            return value;
        } catch (const DamagedArchive&) {
            return nullptr;
        }
    }

    [[nodiscard]] QByteArray storedBytes(const Derivation& derivation) const
    {
        QByteArray bytes = derivation.rule->isStored() && !derivation.failure && request.load
                               ? request.load(derivation.digest)
                               : QByteArray();
        if (bytes.isEmpty() || Digest::of(bytes) == derivation.digest)
            return bytes;
        request.engine->markDamaged(derivation.digest.text());
        return {};
    }

    Found derive(Derivation derivation, Effort effort, const Make& make)
    {
        const int cyclesBefore = m_cycles;
        Feedback own = Feedback::partOf(m_feedback);
        AnyRule::Value value;
        {
            Context context(shared_from_this(), own, effort, &derivation);
            if (derivation.rule->info.holdsText)
                static_cast<void>(context.digestOf(languageInput));
            try {
                value = make(context);
            } catch (const Error& error) {
                derivation.failure = std::current_exception();
                derivation.digest = isogal::digestOf(error.message());
            }
            context.collectOptions(true);
        }
        derivation.notices = own.notices();
        const std::size_t bytes = value ? measure(derivation, value) : 0;
        const auto shared = std::make_shared<const Derivation>(std::move(derivation));
        // A result that met a cycle depends on where the cycle was entered.
        if (m_cycles == cyclesBefore)
            request.engine->add(shared, value, bytes);
        if (const auto unsaved = request.unsaved.lock(); unsaved && shared->rule->isStored())
            unsaved->push_back(value);
        return {shared, value};
    }

    const Request request;
    QHash<Key, Found> found;

private:
    Found run(const Key& key, Effort effort, const QString& reason)
    {
        const AnyRule& rule = *key.first;
        if (rule.info.cost > request.dearest)
            throw Deferred();
        m_feedback.throwIfCancelled();
        Found result = derive({&rule, key.second}, effort, [&](Context& own) { return rule.make(own, key.second); });
        m_feedback.record({rule.id, key.second, reason, rule.info.cost == Cost::Slow});
        found.insert(key, {result.derivation});
        return result;
    }

    /// Why it does not hold; empty if it does. Dependencies are tried in order, so none is brought up to date that the
    /// rule would not read again.
    QString flawOf(const Derivation& derivation)
    {
        if (derivation.isOnlyHint)
            return Text::tr("the stored result is of an older format");
        if (derivation.goodFor < request.effort)
            return Text::tr("it was a draft, or out of date");
        for (const Dependency& dependency : derivation.dependencies) {
            if (std::ranges::count(m_underWay, Key(dependency.rule, dependency.argument)) > 0 ||
                digestFor(*resolve(*dependency.rule, dependency.argument).derivation, dependency.isOnNotices) !=
                    dependency.digest)
                return Text::tr("%1 has changed").arg(nameOf(*dependency.rule, dependency.argument));
        }
        return {};
    }

    void refuseCycle(const Key& key)
    {
        const auto start = std::ranges::find(m_underWay, key);
        if (start == m_underWay.end())
            return;
        ++m_cycles;
        QStringList names;
        for (auto step = start; step != m_underWay.end(); ++step) {
            if (step->first == key.first)
                names.append(nameOf(*step->first, step->second));
        }
        throw Error("cycle", Text::tr("These are made from each other: %1.").arg(names.join(u", ")));
    }

    Feedback& m_feedback;
    std::vector<Key> m_underWay;
    int m_cycles = 0;
};

Context::Context(Request request, Feedback& feedback)
    : m_evaluation(std::make_shared<Evaluation>(std::move(request), feedback)), m_feedback(feedback),
      m_effort(m_evaluation->request.effort), m_running(nullptr)
{
}

Context::Context(std::shared_ptr<Evaluation> evaluation, Feedback& feedback, Effort effort, Derivation* running)
    : m_evaluation(std::move(evaluation)), m_feedback(feedback), m_effort(effort), m_running(running)
{
}

Context::~Context() = default;

void Context::record(const Dependency& dependency)
{
    const auto isSame = [&dependency](const Dependency& other) {
        return other.rule == dependency.rule && other.isOnNotices == dependency.isOnNotices &&
               other.argument == dependency.argument;
    };
    if (m_running && std::ranges::none_of(m_running->dependencies, isSame))
        m_running->dependencies.push_back(dependency);
}

void Context::collectOptions(bool isLast)
{
    for (const std::shared_ptr<ReadOptions>& read : m_options) {
        // A copy that lives on in the result could be read later, unseen.
        if (isLast && read.use_count() > 1)
            read->noteRead({});
        for (const QString& id : read->takeNew()) {
            const AnyRule& rule = id.isEmpty() ? read->all : read->each;
            const QString argument = id.isEmpty() ? read->owner : read->owner + u' ' + id;
            record({&rule, argument, m_evaluation->resolve(rule, argument).derivation->digest, false});
        }
    }
}

AnyRule::Value Context::valueOf(const AnyRule& rule, const QString& argument)
{
    collectOptions(false);
    const Evaluation::Found result = m_evaluation->resolve(rule, argument);
    // Afterwards, since a value that had to be made again may have another digest.
    const auto recording = qScopeGuard([&] {
        record({&rule, argument, m_evaluation->found.value({&rule, argument}).derivation->digest, false});
    });
    return m_evaluation->valueOf(result);
}

SharedDerivation Context::depend(const AnyRule& rule, const QString& argument, bool isOnNotices)
{
    collectOptions(false);
    SharedDerivation derivation = m_evaluation->resolve(rule, argument).derivation;
    record({&rule, argument, digestFor(*derivation, isOnNotices), isOnNotices});
    if (derivation->failure)
        std::rethrow_exception(derivation->failure);
    return derivation;
}

Digest Context::digestOf(const AnyRule& rule, const QString& argument)
{
    return depend(rule, argument, false)->digest;
}

Notices Context::noticesOf(const AnyRule& rule, const QString& argument)
{
    return depend(rule, argument, true)->notices;
}

Arguments Context::observed(const Rule<Arguments>& all, const Rule<QStringList>& each, const QString& owner)
{
    const auto options = std::static_pointer_cast<const Arguments>(m_evaluation->resolve(all, owner).value);
    return m_running ? options->observedBy(m_options.emplace_back(std::make_shared<ReadOptions>(all, each, owner)))
                     : *options;
}

bool Context::settlesFor(Effort effort)
{
    if (m_effort <= effort && m_running)
        m_running->goodFor = std::min(m_running->goodFor, effort);
    return m_effort <= effort;
}

std::vector<AnyRule::Value> Context::earlierValues(const AnyRule& rule, const std::optional<QString>& argument)
{
    std::vector<AnyRule::Value> values;
    for (const SharedDerivation& derivation : m_evaluation->request.engine->candidates(rule)) {
        if (AnyRule::Value value =
                !argument || derivation->argument == *argument ? m_evaluation->recalled(derivation) : nullptr)
            values.push_back(std::move(value));
    }
    return values;
}

void Context::adoptValue(const AnyRule& rule, const QString& argument,
                         const std::function<AnyRule::Value(Context&)>& make, bool isOnlyHint)
{
    m_evaluation->derive({.rule = &rule, .argument = argument, .isOnlyHint = isOnlyHint}, Effort::Draft, make);
}

void Context::checkStored()
{
    for (const SharedDerivation& derivation : derivations()) {
        if (derivation->rule->isStored() && !derivation->failure &&
            !m_evaluation->request.engine->valueOf(*derivation) && m_evaluation->storedBytes(*derivation).isEmpty())
            static_cast<void>(valueOf(*derivation->rule, derivation->argument));
    }
}

std::vector<SharedDerivation> Context::derivations() const
{
    std::vector<SharedDerivation> all;
    for (const Evaluation::Found& result : std::as_const(m_evaluation->found))
        all.push_back(result.derivation);
    return all;
}

QByteArray Context::bytesOf(const Derivation& derivation)
{
    const AnyRule::Value value = m_evaluation->request.engine->valueOf(derivation);
    if (!value)
        return m_evaluation->storedBytes(derivation);
    QByteArray bytes;
    ArchiveWriter out([&bytes](QByteArrayView more) { bytes.append(more); });
    derivation.rule->codec.write(out, value.get());
    out.flush();
    return bytes;
}

} // namespace isogal
