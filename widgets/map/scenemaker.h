#pragma once

#include "core/project/mapstudies.h"
#include "core/render/mapscene.h"
#include "widgets/common/backgroundjob.h"

#include <QTimer>

#include <deque>

namespace isogal {

/// Makes the Map view's scenes: at once where the layers are cheap or at hand, and else on a worker.
class SceneMaker {
public:
    struct Request {
        std::shared_ptr<const Project> project;
        std::vector<LayerSpec> layers; ///< in place of the project's own, while an edit is on its way
        QStringList alsoWanted;
        bool needsFields; ///< for the charts
    };
    struct Made {
        MapScene scene;
        std::vector<NamedField> fields;
        bool isComplete; ///< if not, the layers still being derived are left out
    };

    explicit SceneMaker(std::function<void(const Made&)> show, std::function<void(const QString&)> fail);

    /// A layer that takes long to derive is hidden meanwhile, so that nothing out of date stays on show.
    void make(const Request& request);
    /// For a value that is being dragged: the last picture stays until the next is ready.
    void preview(const Request& request);

private:
    [[nodiscard]] std::function<BackgroundJob::Delivery(Feedback&)> workFor(const Request& request);
    [[nodiscard]] LayerBuilder::Cache cache() const;
    void remember(const LayerBuilder::Cache& used);

    std::function<void(const Made&)> m_show;
    std::function<void(const QString&)> m_fail;
    std::deque<SharedLayer> m_recent; ///< the latest first
    Made m_partial{};
    QTimer m_patience;
    BackgroundJob m_job;
};

} // namespace isogal
