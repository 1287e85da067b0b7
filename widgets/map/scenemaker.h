#pragma once

#include "core/products/layers/mapstudies.h"
#include "core/render/mapscene.h"
#include "widgets/common/backgroundjob.h"

#include <QTimer>

namespace isogal {

/// Makes the Map view's scenes on a worker: first from what is cheap or at hand, and then with the slow layers.
class SceneMaker {
public:
    struct Request {
        std::shared_ptr<const Project> project;
        std::vector<LayerSpec> layers; ///< in place of the project's own, while an edit is on its way
        QStringList alsoWanted;
        bool needsFields; ///< for the charts
    };
    struct Made {
        MapScene scene{};
        std::vector<NamedField> fields{};
        std::shared_ptr<const Table> samples = std::make_shared<const Table>(); ///< of those, at the map's points
    };

    explicit SceneMaker(std::function<void(const Made&)> show, std::function<void(const QString&)> fail);

    /// A layer that takes long to derive is hidden meanwhile, so that nothing out of date stays on show.
    void make(const Request& request);
    /// For a value that is being dragged: the last picture stays until the next is ready.
    void preview(const Request& request);

private:
    [[nodiscard]] std::function<BackgroundJob::Delivery(Feedback&)> workFor(const Request& request);
    void show(const Made& made);

    std::function<void(const Made&)> m_show;
    std::function<void(const QString&)> m_fail;
    QString m_shownProject;
    Made m_partial;
    QTimer m_busyDelay;
    BackgroundJob m_quickJob;
    BackgroundJob m_job;
};

} // namespace isogal
