#include "app/document.h"

#include "core/operations/params.h"
#include "core/store/store.h"

namespace isogal {
namespace {

/// So that the next opening need not make them again. A project that was only looked at is not written to.
void keepLayersOf(const Project& project)
{
    try {
        Feedback discardedFeedback;
        saveLayerResults(project, discardedFeedback);
    } catch (const Error&) {
        // Only time is lost.
    }
}

} // namespace

Document::~Document()
{
    cancel();
    m_worker.waitForDone();
    if (m_isChangedHere)
        keepLayersOf(m_project);
}

void Document::open(const QString& path)
{
    Q_EMIT aboutToLeave();
    enqueue({[path](const Project& /*current*/, Feedback& feedback) {
        Project project = loadProject(path, feedback);
        project.allowsDrafts = true;
        project.update(Effort::Draft, feedback);
        return Outcome{.summary = tr("Opened %1").arg(path), .project = std::move(project)};
    }});
}

void Document::create(const QString& path)
{
    Q_EMIT aboutToLeave();
    enqueue({[path](const Project& /*current*/, Feedback& feedback) {
        Project project;
        project.path = QFileInfo(path).absoluteFilePath();
        project.update(Effort::Quick, feedback);
        saveProject(project, feedback);
        return Outcome{.summary = tr("Created %1").arg(path), .project = project};
    }});
}

void Document::close()
{
    Q_EMIT aboutToLeave();
    enqueue({[](const Project& /*current*/, Feedback& /*feedback*/) { return Outcome{.project = Project()}; }});
}

void Document::run(const Operation& operation, const Arguments& arguments, const QString& pathIfNone)
{
    const auto work = [&operation, arguments, pathIfNone](const Project& current, Feedback& feedback) {
        if (!current.path.isEmpty() || operation.access == Operation::Access::None)
            return runOperation(operation, current, arguments, feedback);
        if (operation.access != Operation::Access::Creates)
            throw Error("no-project-open", tr("No project is open."));
        QDir().mkpath(QFileInfo(pathIfNone).absolutePath());
        Outcome outcome = runOperation(operation, projectFor(operation, pathIfNone, feedback), arguments, feedback);
        outcome.summary = tr("%1 into the new project %2").arg(outcome.summary, pathIfNone);
        return outcome;
    };
    if (operation.id == u"demo" || operation.id == u"copy")
        Q_EMIT aboutToLeave();
    enqueue({work, {operation.id, arguments}});
}

void Document::cancel()
{
    m_waiting.clear();
    if (m_feedback)
        m_feedback->cancel();
}

void Document::enqueue(Job job)
{
    m_waiting.push_back(std::move(job));
    if (!isBusy()) {
        startNext();
        Q_EMIT busyChanged(true);
    }
}

void Document::startNext()
{
    m_feedback = std::make_unique<Feedback>([this](const QString& stage, int percent) {
        QMetaObject::invokeMethod(
            this, [this, stage, percent] { Q_EMIT progressed(stage, percent); }, Qt::QueuedConnection);
    });
    m_worker.start([this, job = std::move(m_waiting.front()), snapshot = m_project, isChangedHere = m_isChangedHere,
                    feedback = m_feedback.get()] {
        Outcome outcome;
        Failure failure = job.context;
        try {
            outcome = job.work(snapshot, *feedback);
            // Here, so that the window's thread finds them at hand. It is too late to cancel.
            if (outcome.project)
                static_cast<void>(outcome.project->results.get());
            if (outcome.project && outcome.project->path != snapshot.path && isChangedHere)
                keepLayersOf(snapshot);
        } catch (const Cancelled&) {
            outcome.summary = tr("Cancelled; nothing was changed");
            failure.arguments = {};
        } catch (const std::exception& exception) {
            const Error error = asError(exception);
            failure.message = error.message();
            failure.answers = error.answers();
            failure.id = error.id();
            outcome = {};
        }
        QMetaObject::invokeMethod(
            this, [this, outcome = std::move(outcome), failure] { complete(outcome, failure); }, Qt::QueuedConnection);
    });
    m_waiting.pop_front();
}

void Document::lock()
{
    const LockAttempt attempt = m_project.path.isEmpty() ? LockAttempt() : tryToLock(m_project.path);
    m_lock = attempt.lock;
    m_project.whyReadOnly = attempt.whyReadOnly;
}

void Document::complete(Outcome outcome, const Failure& failure)
{
    if (outcome.project) {
        const bool isOther = outcome.project->path != m_project.path;
        m_isChangedHere = !failure.operation.isEmpty() && outcome.project->whyReadOnly.isEmpty();
        m_project = std::move(*outcome.project);
        m_project.allowsDrafts = true;
        lock();
        Q_EMIT projectChanged(isOther);
    }
    if (failure.message.isEmpty())
        Q_EMIT finished(outcome.summary, m_feedback->notices());
    else
        Q_EMIT failed(failure);

    if (failure.message.isEmpty() && !outcome.project && failure.arguments.has(param::output))
        Q_EMIT wrote(failure.arguments[param::output]);
    if (outcome.table && !findOperation(failure.operation)->writesProject())
        Q_EMIT tabulated(failure.operation, outcome.summary, *outcome.table);
    // What follows a project that would not open was meant for that project, not for the one that is still here.
    if (!failure.message.isEmpty() && failure.operation.isEmpty())
        m_waiting.clear();
    if (!m_waiting.empty())
        return startNext();
    m_feedback.reset();
    Q_EMIT busyChanged(false);
}

} // namespace isogal
