#pragma once

#include "core/derive/archive.h"

namespace isogal {

class Context;
/// All that results derive from. The engine only hands it to the inputs.
struct Snapshot;

enum class Cost {
    Cheap, ///< one pass over its data, and so worth neither storing nor a placeholder
    Slow
};

struct RuleInfo {
    const char* id;
    /// Raise it whenever the same inputs come to give another result, as when a kernel is corrected. Stored results of
    /// other versions are then made again.
    int version = 1;
    Cost cost = Cost::Cheap;
    bool holdsText = true; ///< its result or its notices are in the user's language
    int spares = 0;        ///< outdated results that the project file keeps, for Context::earlier()
};

/// How the engine compares, stores and weighs results without knowing their type.
struct Codec {
    void (*write)(ArchiveWriter&, const void*) = nullptr;          ///< if null, any new result counts as changed
    std::shared_ptr<const void> (*read)(ArchiveReader&) = nullptr; ///< if null, it is not stored
    QByteArray (*layout)() = nullptr;
    std::function<std::size_t(const void*)> bytes{}; ///< in memory; if unset, by what is written
};

/// What the engine knows of any rule or input. Each is a constant that lives as long as the program.
class AnyRule {
public:
    using Value = std::shared_ptr<const void>;

    Q_DISABLE_COPY_MOVE(AnyRule)

    /// Null if there is none.
    [[nodiscard]] static const AnyRule* find(const QString& id);
    [[nodiscard]] bool isStored() const { return codec.read != nullptr; }
    /// The version together with the layout of a stored result.
    [[nodiscard]] QString edition() const;

    const RuleInfo info;
    const QString id;
    const Codec codec;
    const std::function<Value(Context&, const QString&)> make;        ///< of a rule
    const std::function<Value(const Snapshot&, const QString&)> read; ///< of an input

protected:
    AnyRule(const RuleInfo& ruleInfo, Codec ruleCodec, std::function<Value(Context&, const QString&)> ruleMake,
            std::function<Value(const Snapshot&, const QString&)> inputRead);
    ~AnyRule() = default;
};

template<class T>
struct CodecOf : Codec {
};

/// Makes a result from what it reads through the context, and from nothing else. The argument tells apart the results
/// of one rule, as a file's id or a map's name does.
template<class T>
class Rule : public AnyRule {
public:
    Rule(const RuleInfo& ruleInfo, T (*function)(Context&, const QString&), const CodecOf<T>& ruleCodec = {})
        : AnyRule(ruleInfo, ruleCodec, shared(function), {})
    {
    }
    Rule(const RuleInfo& ruleInfo, T (*function)(Context&), const CodecOf<T>& ruleCodec = {})
        : AnyRule(ruleInfo, ruleCodec,
                  shared([function](Context& context, const QString& /*argument*/) { return function(context); }), {})
    {
    }
    /// An input: a small part of the snapshot, or of the world outside, which is read anew for each evaluation.
    Rule(const char* inputId, T (*function)(const Snapshot&, const QString&), const CodecOf<T>& ruleCodec)
        : AnyRule({inputId}, ruleCodec, {}, shared(function))
    {
    }

private:
    template<class Function>
    static auto shared(Function function)
    {
        return [function](auto& source, const QString& argument) -> Value {
            return std::make_shared<const T>(function(source, argument));
        };
    }
};

template<class T>
struct Archived;

/// A result that equals the last one stops the recomputation.
template<class T>
[[nodiscard]] CodecOf<T> compared()
{
    return {{.write = [](ArchiveWriter& out, const void* value) {
        Archived<T>::write(out, *static_cast<const T*>(value));
    }}};
}

/// Compared, and kept in the project file.
template<class T>
[[nodiscard]] CodecOf<T> stored()
{
    CodecOf<T> codec = compared<T>();
    codec.layout = Archived<T>::layout;
    codec.read = [](ArchiveReader& in) -> AnyRule::Value {
        auto value = std::make_shared<T>();
        Archived<T>::read(in, *value);
        return value;
    };
    return codec;
}

/// For a result whose size in memory counts against the budget, and is not told by its bytes.
template<class T>
[[nodiscard]] CodecOf<T> weighed(std::size_t (*bytes)(const T&), CodecOf<T> codec = {})
{
    codec.bytes = [bytes](const void* value) { return bytes(*static_cast<const T*>(value)); };
    return codec;
}

} // namespace isogal
