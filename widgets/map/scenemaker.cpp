#include "widgets/map/scenemaker.h"

namespace isogal {
namespace {

SceneMaker::Made derive(const SceneMaker::Request& request, Cost dearest, Feedback& feedback)
{
    // What is made from a layer follows it while it is dragged.
    Project project = *request.project;
    project.inputs.layers = request.layers;
    Context context = project.context(feedback, dearest);
    SceneMaker::Made made{MapScene(project, context, request.alsoWanted)};
    try {
        if (request.needsFields) {
            made.fields = profiledFields(project, context, feedback);
            made.samples = std::make_shared<const Table>(
                pointSamples(project, context, dataSetOf(made.scene.map().name), made.fields));
        }
    } catch (const Deferred&) {
        made.scene.isComplete = false;
    }
    return made;
}

} // namespace

SceneMaker::SceneMaker(std::function<void(const Made&)> show, std::function<void(const QString&)> fail)
    : m_show(std::move(show)), m_fail(std::move(fail))
{
    // Most layers come sooner than this, and hiding them would only flicker.
    m_busyDelay.setInterval(250);
    m_busyDelay.setSingleShot(true);
    QObject::connect(&m_busyDelay, &QTimer::timeout, [this] { m_show(m_partial); });
}

void SceneMaker::make(const Request& request)
{
    m_job.cancel();
    m_busyDelay.stop();
    m_quickJob.start(
        [this, request](Feedback& feedback) {
            return [this, request, made = derive(request, Cost::Cheap, feedback)] {
                const bool isOtherProject =
                    std::exchange(m_shownProject, request.project->path) != request.project->path;
                if (made.scene.isComplete || isOtherProject)
                    show(made);
                if (made.scene.isComplete)
                    return;
                m_partial = made;
                m_busyDelay.start();
                m_job.start(workFor(request), m_fail);
            };
        },
        m_fail);
}

void SceneMaker::preview(const Request& request)
{
    m_quickJob.cancel();
    m_job.follow(workFor(request), m_fail);
}

std::function<BackgroundJob::Delivery(Feedback&)> SceneMaker::workFor(const Request& request)
{
    return [this, request](Feedback& feedback) {
        return [this, made = derive(request, Cost::Slow, feedback)] { show(made); };
    };
}

void SceneMaker::show(const Made& made)
{
    m_busyDelay.stop();
    m_partial = {};
    m_show(made);
}

} // namespace isogal
