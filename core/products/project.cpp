#include "core/products/project.h"

#include "core/document/inputsjson.h"
#include "core/document/params.h"
#include "core/document/references.h"
#include "core/document/reprojection.h"
#include "core/io/files.h"
#include "core/products/layers/layertypes.h"

#include <mutex>

namespace isogal {
namespace {

thread_local Feedback* reportedTo = nullptr;

} // namespace

LazyResults::Reporting::Reporting(Feedback& feedback) : m_outer(std::exchange(reportedTo, &feedback)) {}

LazyResults::Reporting::~Reporting()
{
    reportedTo = m_outer;
}

struct LazyResults::State {
    Request request;
    std::mutex mutex;
    std::shared_ptr<const Results> results;
};

LazyResults::LazyResults() : m_state(std::make_shared<State>())
{
    m_state->results = std::make_shared<const Results>();
}

LazyResults::LazyResults(Request request) : m_state(std::make_shared<State>())
{
    m_state->request = std::move(request);
}

const std::shared_ptr<const Results>& LazyResults::get() const
{
    const std::scoped_lock lock(m_state->mutex);
    if (!m_state->results) {
        Feedback discardedFeedback;
        Context context(m_state->request, reportedTo ? *reportedTo : discardedFeedback);
        m_state->results = std::make_shared<const Results>(context);
    }
    return m_state->results;
}

Project::Project()
{
    inputs.layers = defaultLayers();
    bindReferences(inputs);
}

QString Project::title() const
{
    return inputs.settings.has(param::title) ? inputs.settings[param::title] : QFileInfo(path).completeBaseName();
}

Step Project::stepTo(const Inputs& state, const QString& stepTitle) const
{
    const QString json = toJson(state, folder());
    return {stepTitle, json, checksumOf(json.toUtf8()), state.storedFiles()};
}

Inputs Project::inputsOf(const Step& step) const
{
    return inputsFromJson(step.inputs, folder(), layerTypes(), defaultLayers());
}

Request Project::request(Effort effort) const
{
    Snapshot snapshot{inputs, files};
    bindReferences(snapshot.inputs);
    return {engine, std::make_shared<const Snapshot>(std::move(snapshot)), effort, Cost::Slow, loadResult, unsaved};
}

Context Project::context(Feedback& feedback, Cost dearest) const
{
    Request wanted = request(allowsDrafts ? Effort::Draft : Effort::Quick);
    wanted.dearest = dearest;
    return {std::move(wanted), feedback};
}

void Project::followMapSystem(Feedback& feedback)
{
    const MapSystem now = *context(feedback).share(rule::mapSystem);
    if (now.crs != m_mapSystem.crs && distance(now.anchor, m_mapSystem.anchor) < 0.01)
        relabelSystem(inputs, m_mapSystem.crs, now.crs);
    bringOntoMap(inputs, now.crs, now.anchor, feedback);
    m_mapSystem = now;
}

void Project::update(Effort effort, Feedback& feedback)
{
    bindReferences(inputs);
    Context updating(request(effort), feedback);
    static_cast<void>(updating.digestOf(rule::notices));
    if (effort == Effort::Full)
        updating.checkStored();
    results = LazyResults(request(std::min(effort, Effort::Quick)));
}

void Project::updateLater()
{
    results = LazyResults(request(allowsDrafts ? Effort::Draft : Effort::Quick));
}

} // namespace isogal
