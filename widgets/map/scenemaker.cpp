#include "widgets/map/scenemaker.h"

namespace isogal {
namespace {

std::pair<SceneMaker::Made, LayerBuilder::Cache> derive(const SceneMaker::Request& request, LayerBuilder::Cache earlier,
                                                        Effort effort, Feedback& feedback)
{
    Project project = *request.project;
    project.inputs.layers = request.layers;
    LayerBuilder builder(project, feedback, std::move(earlier), effort);
    SceneMaker::Made made{MapScene(project, builder, request.alsoWanted), {}, true};
    if (request.needsFields)
        made.fields = profiledFields(project, builder, feedback);
    made.isComplete = !builder.hasDeferred();
    return {made, builder.cache()};
}

} // namespace

SceneMaker::SceneMaker(std::function<void(const Made&)> show, std::function<void(const QString&)> fail)
    : m_show(std::move(show)), m_fail(std::move(fail))
{
    // Most layers come sooner than this, and hiding them would only flicker.
    m_patience.setInterval(250);
    m_patience.setSingleShot(true);
    QObject::connect(&m_patience, &QTimer::timeout, [this] { m_show(m_partial); });
}

void SceneMaker::make(const Request& request)
{
    Feedback unheard;
    auto [made, used] = derive(request, cache(), Effort::Quick, unheard);
    const bool isFirst = m_recent.empty();
    remember(used);
    m_job.cancel();
    m_patience.stop();
    if (made.isComplete || isFirst)
        m_show(made);
    if (made.isComplete)
        return;
    m_partial = std::move(made);
    m_patience.start();
    m_job.start(workFor(request), m_fail);
}

void SceneMaker::preview(const Request& request)
{
    m_job.follow(workFor(request), m_fail);
}

std::function<BackgroundJob::Delivery(Feedback&)> SceneMaker::workFor(const Request& request)
{
    return [this, request, earlier = cache()](Feedback& feedback) {
        return [this, result = derive(request, earlier, Effort::Full, feedback)] {
            m_patience.stop();
            remember(result.second);
            m_show(result.first);
        };
    };
}

LayerBuilder::Cache SceneMaker::cache() const
{
    LayerBuilder::Cache all;
    for (const SharedLayer& layer : m_recent)
        all.insert(layer->key, layer);
    return all;
}

void SceneMaker::remember(const LayerBuilder::Cache& used)
{
    // Enough to show a hidden layer again, or to undo, without deriving it anew.
    constexpr std::size_t mostSpare = 24;
    constexpr std::size_t mostSpareNodes = 20'000'000;
    std::size_t count = 0;
    std::size_t nodes = 0;
    std::erase_if(m_recent, [&](const SharedLayer& layer) {
        if (used.contains(layer->key))
            return true;
        nodes += layer->field ? layer->field->grid().values.size() : 0;
        return ++count > mostSpare || nodes > mostSpareNodes;
    });
    m_recent.insert(m_recent.begin(), used.begin(), used.end());
}

} // namespace isogal
