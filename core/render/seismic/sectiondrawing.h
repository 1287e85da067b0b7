#pragma once

#include "core/render/seismic/sectionpicture.h"
#include "core/seismic/structure/tracking.h"
class QPainter;

namespace isogal {

/// What is drawn over a section.
struct SectionMarks {
    struct Horizon {
        QString name;
        QColor colour;
        std::vector<double> positions;
        std::vector<HorizonPick> picks;
        std::vector<Point> ticks{}; ///< the crossing lines' picks, in ms
    };

    /// A crossing line, a fault or a well.
    struct Post {
        double position;
        QString label;
        QColor colour;
    };

    std::vector<Horizon> horizons{};
    std::vector<Post> posts{};
};

/// A part of a section, and where it is drawn.
struct SectionFrame {
    [[nodiscard]] QPointF toCanvas(Point place) const
    {
        return {area.left() + (place.x - view.west) / view.width() * area.width(),
                area.top() + (place.y - view.south) / view.height() * area.height()};
    }

    QRectF area;
    Extent view;
    double pixelsPerUnit = 1;
};

void paintSection(QPainter& painter, const SectionPicture& picture, const SectionFrame& frame);
void paintSectionMarks(QPainter& painter, const SectionMarks& marks, const SectionFrame& frame);

/// Whether the picture has a colour bar, or for RGB its spectrum with the three bands.
[[nodiscard]] bool hasLegend(const SectionPicture& picture);
void paintSectionLegend(QPainter& painter, const SectionPicture& picture, const QRectF& area, const QColor& ink);

/// One or more sections on the same axes, with all that is said of them.
struct SectionDrawing {
    struct Panel {
        QString title;
        std::shared_ptr<const SectionPicture> picture;
    };

    /// As PNG, SVG or PDF. Needs a QGuiApplication.
    void writeTo(const QString& path) const;

    std::vector<Panel> panels{};
    SectionMarks marks{};
    QString title{};
    QString caption{};
    QString acrossTitle{};
    QString downTitle{};
    std::vector<int> cmps{}; ///< of the traces; empty if those are in the file's order
};

} // namespace isogal
