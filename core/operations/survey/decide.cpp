#include "core/base/text.h"
#include "core/base/utctime.h"
#include "core/operations/declarations.h"
#include "core/operations/params.h"

namespace isogal {
namespace {

QString verdictOf(const Decision& decision)
{
    return decision.isRepair() ? "repair" : decision.isApproval ? "approve" : "overrule";
}

QString withdrawalOf(const Decision& decision)
{
    return (decision.isRepair()   ? Text::tr("Withdraws the decision of %1 at %2 to repair")
            : decision.isApproval ? Text::tr("Withdraws the decision of %1 at %2 to approve")
                                  : Text::tr("Withdraws the decision of %1 at %2 to overrule"))
        .arg(decision.by, isoTime(decision.time));
}

/// Returns what was decided on, in a few words.
QString decideOn(const QString& id, const Findings& findings, Project& project, const Arguments& arguments)
{
    const auto finding = std::ranges::find(findings, id, &Finding::id);
    if (finding == findings.end())
        throw Error(
            "unknown-finding",
            Text::tr("The project has no finding %1. They are listed by: export PROJECT findings.").arg(quoted(id)));
    const QString verdict = arguments[param::decision];
    Decision decision = Decision::on(*finding, verdict == u"approve", arguments[param::by].trimmed(),
                                     arguments[param::reason].trimmed(), utcNow());
    if (decision.by.isEmpty() || decision.reason.isEmpty())
        throw UsageError("missing-argument", Text::tr("A decision needs a name and a reason."));
    if (verdict == u"repair") {
        if (finding->repair.empty())
            throw Error("no-repair",
                        Text::tr("Finding %1 offers no repair. Approve it or overrule it.").arg(finding->id));
        project.inputs.edits.insert(project.inputs.edits.end(), finding->repair.begin(), finding->repair.end());
        decision.evidenceKey = Decision::repairKey;
        decision.message += u' ' + finding->repairText;
    }
    project.inputs.decisions[finding->id] = decision;
    const QString kind = describe(finding->kind);
    return QString("%1 (%2)").arg(kind.left(1).toLower() + kind.mid(1),
                                  finding->trip.isEmpty() ? finding->station : finding->trip);
}

Outcome decide(Project& project, const Arguments& arguments, Feedback& feedback)
{
    QStringList ids = arguments[param::id].remove(u' ').split(u',');
    ids.removeDuplicates();
    const QString verdict = arguments[param::decision];
    if (ids.size() > 1 && verdict == u"repair")
        throw UsageError("conflicting-options",
                         Text::tr("Repair one finding at a time, since each repair can change the others."));
    const std::shared_ptr<const Findings> findings = project.context(feedback).share(rule::findings);
    QStringList what;
    for (const QString& id : std::as_const(ids))
        what.append(decideOn(id, *findings, project, arguments));
    return {(verdict == u"approve"  ? Text::tr("Approved: %1")
             : verdict == u"repair" ? Text::tr("Repaired: %1")
                                    : Text::tr("Overruled: %1"))
                .arg(listSome(what, 2))};
}

} // namespace

void logDecisions(Project& project, const Decisions& before, const QString& operation)
{
    const Decisions& now = project.inputs.decisions;
    for (const auto& [id, old] : before) {
        if (operation == u"undo" && (!now.contains(id) || now.at(id) != old))
            project.decisionLog.push_back({utcNow(), id, "undo", QString(), // nothing says who asked for it
                                           withdrawalOf(old), old.message});
    }
    for (const auto& [id, decision] : now) {
        if (!before.contains(id) || before.at(id) != decision)
            project.decisionLog.push_back({utcNow(), id, verdictOf(decision), decision.by,
                                           operation == u"decide"
                                               ? decision.reason
                                               : Text::tr("%1 (restored by %2)").arg(decision.reason, operation),
                                           decision.message});
    }
}

Operation decideOperation()
{
    return {
        .id = "decide",
        .title = Text::tr("Decide on a finding"),
        .help = Text::tr("Records a decision on a finding, and updates the results."),
        .topic = "review.md#decisions",
        .dialog = Operation::Dialog::None,
        .access = Operation::Access::Edits,
        .parameters =
            {{.id = param::id,
              .label = Text::tr("Finding"),
              .help = Text::tr("Its id, or several with commas between them."),
              .positional = true,
              .required = true},
             {.id = param::decision,
              .label = Text::tr("Decision"),
              .help = Text::tr(
                  "Approve the rejection, overrule it and keep the data, or make the repair that the finding offers."),
              .type = Parameter::Type::OneOf,
              .choices = {{"approve", Text::tr("Approve")},
                          {"overrule", Text::tr("Overrule")},
                          {"repair", Text::tr("Repair")}},
              .positional = true,
              .required = true},
             {.id = param::by,
              .label = Text::tr("Name", "of a person"),
              .help = Text::tr("Who decides."),
              .required = true},
             {.id = param::reason,
              .label = Text::tr("Reason"),
              .help = Text::tr("Why, for the log."),
              .required = true}},
        .run = decide};
}

} // namespace isogal
