#pragma once

#include "core/base/feedback.h"
#include "core/base/parameter.h"
#include "core/derive/engine.h"

namespace isogal {

/// Thrown in place of running a slow rule, where only cheap ones may run.
class Deferred : public std::exception {};

using UnsavedValues = std::vector<AnyRule::Value>;

/// What results are asked of.
struct Request {
    std::shared_ptr<Engine> engine;
    std::shared_ptr<const Snapshot> snapshot;
    Effort effort = Effort::Quick;
    Cost dearest = Cost::Slow; ///< of the rules that may run
    /// The stored bytes with that digest; empty if there are none.
    std::function<QByteArray(const Digest&)> load{};
    /// While it lives, it keeps the new values of stored rules from the budget's reach, for a save that is to follow.
    std::weak_ptr<UnsavedValues> unsaved{};
};

/// Gives the results for one snapshot. Within a rule it also records what the rule reads. One thread uses it.
class Context {
public:
    /// For a view, an operation or an export. The feedback must outlive it.
    Context(Request request, Feedback& feedback);
    ~Context();
    Q_DISABLE_COPY_MOVE(Context)

    /// Throws the rule's Error, if it had one.
    template<class T>
    [[nodiscard]] std::shared_ptr<const T> share(const Rule<T>& rule, const QString& argument = {})
    {
        return std::static_pointer_cast<const T>(valueOf(rule, argument));
    }
    /// The same, valid for as long as this context.
    template<class T>
    [[nodiscard]] const T& get(const Rule<T>& rule, const QString& argument = {})
    {
        return *static_cast<const T*>(m_held.emplace_back(valueOf(rule, argument)).get());
    }
    // Each brings the result up to date, but does not load a stored value.
    [[nodiscard]] Digest digestOf(const AnyRule& rule, const QString& argument = {});
    [[nodiscard]] Notices noticesOf(const AnyRule& rule, const QString& argument = {});

    /// A set of options, on which a rule depends only for the values that it reads.
    /// @param each  gives one of them, for the argument "OWNER ID"
    [[nodiscard]] Arguments observed(const Rule<Arguments>& all, const Rule<QStringList>& each, const QString& owner);

    /// Whether the request allows no more than that effort. If so, the rule's result will serve no request for more.
    [[nodiscard]] bool settlesFor(Effort effort);

    /// Results of other snapshots that are still at hand, the latest first. They are no dependency, so a rule may take
    /// from them only what it would compute itself, unless it settles for less.
    /// @param argument  none for those of any argument
    template<class T>
    [[nodiscard]] std::vector<std::shared_ptr<const T>> earlier(const Rule<T>& rule,
                                                                const std::optional<QString>& argument)
    {
        std::vector<std::shared_ptr<const T>> values;
        for (const AnyRule::Value& value : earlierValues(rule, argument))
            values.push_back(std::static_pointer_cast<const T>(value));
        return values;
    }

    /// Enters a result that was made elsewhere, as by an older format. The function must read what the rule would.
    template<class T>
    void adopt(const Rule<T>& rule, const QString& argument, const std::function<T(Context&)>& make, bool isOnlyHint)
    {
        adoptValue(
            rule, argument, [&make](Context& own) { return std::make_shared<const T>(make(own)); }, isOnlyHint);
    }

    /// Of the stored results found to hold so far, makes again those that are missing or fail their checksum.
    void checkStored();

    /// A rule's own, whose notices stay with its result.
    [[nodiscard]] Feedback& feedback() const { return m_feedback; }
    /// All that has been found to hold so far.
    [[nodiscard]] std::vector<SharedDerivation> derivations() const;
    /// What the project file is to hold of one of those; empty if its value is gone.
    [[nodiscard]] QByteArray bytesOf(const Derivation& derivation);

private:
    class Evaluation;
    class ReadOptions;

    Context(std::shared_ptr<Evaluation> evaluation, Feedback& feedback, Effort effort, Derivation* running);

    [[nodiscard]] AnyRule::Value valueOf(const AnyRule& rule, const QString& argument);
    [[nodiscard]] std::vector<AnyRule::Value> earlierValues(const AnyRule& rule,
                                                            const std::optional<QString>& argument);
    void adoptValue(const AnyRule& rule, const QString& argument, const std::function<AnyRule::Value(Context&)>& make,
                    bool isOnlyHint);
    [[nodiscard]] SharedDerivation depend(const AnyRule& rule, const QString& argument, bool isOnNotices);
    void record(const Dependency& dependency);
    /// Makes dependencies of the options that were read since the last call.
    void collectOptions(bool isLast);

    std::shared_ptr<Evaluation> m_evaluation;
    Feedback& m_feedback;
    Effort m_effort;
    Derivation* m_running; ///< null outside a rule
    std::vector<AnyRule::Value> m_held;
    std::vector<std::shared_ptr<ReadOptions>> m_options;
};

} // namespace isogal
