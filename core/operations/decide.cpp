#include "core/base/text.h"
#include "core/base/utctime.h"
#include "core/operations/declarations.h"

namespace isogal {
namespace {

/// Stands for the evidence in a decision to repair, so that it holds for no finding that comes back under that id.
constexpr const char* repaired = "repaired";

QString verdictOf(const Decision& decision)
{
    return decision.evidenceKey == QLatin1String(repaired) ? "repair" : decision.isApproval ? "approve" : "overrule";
}

Outcome decide(Project& project, const Arguments& arguments, Feedback& /*feedback*/)
{
    const std::vector<Finding>& findings = project.results->findings;
    const auto finding = std::ranges::find(findings, arguments.text("id").trimmed(), &Finding::id);
    if (finding == findings.end())
        throw Error(Text::tr("The project has no finding %1. They are listed by: export PROJECT findings.")
                        .arg(excerpt(arguments.text("id"))));
    const QString verdict = arguments.text("decision");
    Decision decision = Decision::on(*finding, verdict == u"approve", arguments.text("by").trimmed(),
                                     arguments.text("reason").trimmed(), utcNow());
    if (decision.by.isEmpty() || decision.reason.isEmpty())
        throw UsageError(Text::tr("A decision needs a name and a reason."));
    if (verdict == u"repair") {
        if (finding->repair.empty())
            throw Error(Text::tr("Finding %1 offers no repair. Approve it or overrule it.").arg(finding->id));
        project.inputs.edits.insert(project.inputs.edits.end(), finding->repair.begin(), finding->repair.end());
        decision.evidenceKey = repaired;
        decision.message += u' ' + finding->repairText;
    }
    project.inputs.decisions[finding->id] = decision;
    const QString kind = describe(finding->kind);
    const QString what = QString("%1 (%2)").arg(kind.left(1).toLower() + kind.mid(1),
                                                finding->trip.isEmpty() ? finding->station : finding->trip);
    return {(verdict == u"approve"  ? Text::tr("Approved: %1")
             : verdict == u"repair" ? Text::tr("Repaired: %1")
                                    : Text::tr("Overruled: %1"))
                .arg(what)};
}

} // namespace

void logDecisions(Project& project, const Decisions& before, const QString& operation)
{
    const Decisions& now = project.inputs.decisions;
    for (const auto& [id, old] : before) {
        if (operation == u"undo" && (!now.contains(id) || now.at(id) != old))
            project.decisionLog.push_back(
                {utcNow(), id, "undo", QString(), // nothing says who asked for it
                 Text::tr("Withdraws the decision of %1 at %2 to %3").arg(old.by, isoTime(old.time), verdictOf(old)),
                 old.message});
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
        .access = Operation::Access::Edits,
        .parameters =
            {{.id = "id",
              .label = Text::tr("Finding"),
              .help = Text::tr("Its id."),
              .positional = true,
              .required = true},
             {.id = "decision",
              .label = Text::tr("Decision"),
              .help = Text::tr(
                  "Approve the rejection, overrule it and keep the data, or make the repair that the finding offers."),
              .type = Parameter::Type::OneOf,
              .choices = {{"approve", Text::tr("Approve")},
                          {"overrule", Text::tr("Overrule")},
                          {"repair", Text::tr("Repair")}},
              .positional = true,
              .required = true},
             {.id = "by", .label = Text::tr("Name", "of a person"), .help = Text::tr("Who decides."), .required = true},
             {.id = "reason", .label = Text::tr("Reason"), .help = Text::tr("Why, for the log."), .required = true}},
        .run = decide};
}

} // namespace isogal
