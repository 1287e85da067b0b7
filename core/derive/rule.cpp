#include "core/derive/rule.h"

#include <QHash>

namespace isogal {
namespace {

QHash<QString, const AnyRule*>& rulesById()
{
    static QHash<QString, const AnyRule*> all;
    return all;
}

} // namespace

AnyRule::AnyRule(const RuleInfo& ruleInfo, Codec ruleCodec, std::function<Value(Context&, const QString&)> ruleMake,
                 std::function<Value(const Snapshot&, const QString&)> inputRead)
    : info(ruleInfo), id(ruleInfo.id), codec(std::move(ruleCodec)), make(std::move(ruleMake)),
      read(std::move(inputRead))
{
    if (std::exchange(rulesById()[id], this))
        qFatal("Two rules have the id %s.", info.id);
}

const AnyRule* AnyRule::find(const QString& id)
{
    return std::as_const(rulesById()).value(id);
}

QString AnyRule::edition() const
{
    return QString::number(info.version) + (isStored() ? u'-' + Digest::of(codec.layout()).text().left(8) : QString());
}

} // namespace isogal
