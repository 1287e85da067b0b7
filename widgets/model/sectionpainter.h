#pragma once

#include "widgets/model/sectionscene.h"

#include <QImage>
#include <QTransform>

class QPainter;

namespace isogal {

/// Draws the lower half of the Model view: the ground, the bodies, and what has been found beneath the profile.
class SectionPainter {
public:
    /// What changes from one frame to the next.
    struct Frame {
        QTransform toPixels; ///< from distance and height
        QRectF area;
        QColor ink;
        QColor paper;
        QString selected;
    };

    void setScene(std::shared_ptr<const SectionScene> scene);
    /// Shows a body as it is being dragged.
    void setBody(std::size_t index, const Body& body);

    /// The distances and heights that take in the line, the ground and the bodies.
    [[nodiscard]] Extent extent() const;
    /// The topmost body there.
    [[nodiscard]] std::optional<std::size_t> bodyAt(Point place) const;
    [[nodiscard]] const std::vector<Outline>& outlinesOf(std::size_t index) const { return m_bodies[index].outlines; }

    void paint(QPainter& painter, const Frame& frame) const;
    void paintColourBar(QPainter& painter, const QRectF& area, const QColor& ink) const;

private:
    struct Drawn {
        QString name;
        double density;
        bool isFaulty;
        std::vector<Outline> outlines;
        std::vector<BodyHandle> handles;
    };

    // Each adds the boxes of its labels to those that are taken.
    void paintField(QPainter& painter, const Frame& frame, std::vector<QRectF>& taken) const;
    void paintSurface(QPainter& painter, const Frame& frame, std::vector<QRectF>& taken) const;
    void paintBody(QPainter& painter, const Frame& frame, const Drawn& body, std::vector<QRectF>& taken) const;
    void paintDepths(QPainter& painter, const Frame& frame, std::vector<QRectF>& taken) const;

    std::shared_ptr<const SectionScene> m_scene;
    std::vector<Drawn> m_bodies;
    ColourScale m_colours;
    QImage m_field;
};

} // namespace isogal
