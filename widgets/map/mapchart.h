#pragma once

#include "core/products/layers/mapstudies.h"

#include <QWidget>

class QBoxLayout;

namespace isogal {

/// What the charts by the map are about.
struct MapSubject {
    std::shared_ptr<const Results> results = std::make_shared<const Results>();
    std::vector<NamedField> fields{};
    std::shared_ptr<const Table> samples = std::make_shared<const Table>(); ///< the fields at the map's points
    NamedField lead{};                                                      ///< its data is null if there is none
    std::vector<Point> profile{};
    std::vector<Point> area{};
    QString station{};
};

/// One tab under the map, or beside it.
class MapChart : public QWidget {
    Q_OBJECT

public:
    /// The command that writes what the chart shows.
    struct Export {
        QString operation{}; ///< empty if there is nothing to write
        Arguments arguments{};
        QString fileFilter{};
    };

    MapChart(const QString& name, const QString& title);

    virtual void present(const MapSubject& subject) = 0;
    [[nodiscard]] virtual Export exported(const MapSubject& subject) const = 0;
    /// Puts the chart's controls beneath it, for a place that is tall and narrow.
    void setUpright(bool isUpright);

Q_SIGNALS:
    /// A place to mark on the map; missing for none.
    void pointedAt(isogal::Point place);
    void layerEdited(const QString& name, const QString& assignment);
    void tripRequested(const QString& trip, const QString& meter);

protected:
    /// The layout for a picture and its controls.
    [[nodiscard]] QBoxLayout* makeRow();

private:
    QBoxLayout* m_row = nullptr;
};

/// In the order of their tabs.
[[nodiscard]] std::vector<MapChart*> makeFieldCharts();
[[nodiscard]] std::vector<MapChart*> makeStationCharts();

} // namespace isogal
