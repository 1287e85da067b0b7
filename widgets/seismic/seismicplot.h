#pragma once

#include "core/render/seismic/sectiondrawing.h"
#include "widgets/common/plot.h"

namespace isogal {

/// A section on screen, drawn as the exported sheet is. A place in it is a position, and a time in ms or a depth in m.
class SeismicPlot : public Plot {
public:
    /// Any may be left out.
    struct Callbacks {
        /// Returns whether it takes the drag, which otherwise pans.
        std::function<bool(Point, Qt::MouseButton)> press{};
        std::function<void(Point)> drag{};
        std::function<void(Point)> release{};
        std::function<void(Point)> click{};
        std::function<void(Point)> hover{}; ///< missing once the cursor leaves
        std::function<void(QPainter&, const SectionFrame&)> overlay{};
    };

    SeismicPlot();

    void listen(Callbacks callbacks) { m_callbacks = std::move(callbacks); }
    /// Keeps the view if the picture covers the same ground.
    void setPicture(std::shared_ptr<const SectionPicture> picture);
    void setMarks(SectionMarks marks);
    /// An empty title hides that axis's labels.
    void setTitles(const QString& across, const QString& down, const QString& above);
    /// Numbers for the traces, such as CDPs, on the upper axis.
    void numberTraces(std::vector<int> numbers);
    /// Makes the plots pan and zoom together, in time alone or both ways.
    static void link(const std::vector<SeismicPlot*>& plots, bool isBothWays);
    void showAll();
    /// Missing hides the mark.
    void markPosition(double position);
    /// Draws only what the overlay and the mark show.
    void updateOverlay();

    [[nodiscard]] const SectionPicture* picture() const { return m_picture.get(); }
    [[nodiscard]] SectionFrame frame() const;

protected:
    void clicked(QPointF position) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    [[nodiscard]] Point placeOf(QPointF pixel) const;

    Callbacks m_callbacks;
    std::shared_ptr<const SectionPicture> m_picture;
    SectionMarks m_marks;
    double m_marked = missing;
    bool m_isDragging = false;
};

} // namespace isogal
