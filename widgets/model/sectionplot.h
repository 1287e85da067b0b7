#pragma once

#include "widgets/common/plot.h"
#include "widgets/model/sectionpainter.h"

namespace isogal {

/// Observed, computed and residual curves over the bodies, which the user draws and drags.
class SectionPlot : public Plot {
public:
    struct Callbacks {
        std::function<void(const QString& body)> pick;
        std::function<void(const Body& body)> change;
        /// The shape has no options if the drawing was given up.
        std::function<void(BodySpec::Kind kind, const Arguments& shape)> draw;
        std::function<void(const QString& message)> refuse;
        std::function<void(Point onMap, const QString& readOut)> hover;
    };

    /// What stands above and below the section on paper.
    struct Lettering {
        QString title;
        QString subtitle;
        QString notes;
    };

    explicit SectionPlot(Callbacks callbacks);

    /// The scene must have a section.
    void setScene(std::shared_ptr<const SectionScene> scene);
    void select(const QString& body);
    /// The next gesture draws a body of this kind; nothing gives up whatever is under way.
    void arm(std::optional<BodySpec::Kind> kind);
    /// Lets the curves follow a density that is not saved yet.
    void previewDensity(const QString& body, double density);
    void showAll();
    /// Veils what is on show while its successor is being computed.
    void setStale(bool isStale);
    /// As PNG, SVG or PDF. Throws Error.
    void writeTo(const QString& path, const Lettering& lettering);

    /// Of a distance and a height.
    [[nodiscard]] QPointF pixelOf(Point place) const;
    /// The background's level at which the residual would average 0; missing if nothing is observed.
    [[nodiscard]] double matchingLevel() const;
    /// The curve as it is drawn.
    [[nodiscard]] const std::vector<double>& computed() const { return m_computed; }

protected:
    void applyPalette() override;
    void clicked(QPointF /*position*/) override {}
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    struct Drag {
        std::size_t body;
        Body before;
        std::optional<BodyHandle> handle; ///< nothing moves the body as a whole
        QPointF start;
        bool hasMoved = false;
    };

    [[nodiscard]] Point placeOf(QPointF pixel) const;
    [[nodiscard]] std::optional<std::size_t> indexOf(const QString& body) const;
    [[nodiscard]] std::optional<BodyHandle> handleAt(QPointF pixel) const;
    void paintGround(QPainter& painter) const;
    void showBody(std::size_t index, const Body& body);
    void showResiduals(bool areShown);
    void showCurves();
    void commit(std::size_t index, const Body& before);
    void finishDrawing();

    Callbacks m_callbacks;
    std::shared_ptr<const SectionScene> m_scene;
    std::shared_ptr<const SectionScene> m_waiting; ///< for the end of a drag
    SectionPainter m_painter;
    QCPAxisRect* m_residuals;
    QCPAxisRect* m_ground;
    std::array<QCPGraph*, 4> m_graphs{}; ///< observed, computed, the selected body's, residual
    QString m_selected;

    std::vector<Body> m_bodies; ///< with any edit that is not saved yet, as are these two
    std::vector<std::vector<double>> m_effects;
    std::vector<double> m_computed;
    std::vector<double> m_misfits;                             ///< where there is an observed value
    std::map<std::size_t, std::vector<double>> m_sphericities; ///< of the saved bodies, which a drag hardly changes

    std::optional<Drag> m_drag;
    std::optional<BodySpec::Kind> m_drawing;
    std::vector<Point> m_drawn;
    Point m_cursor;
    bool m_showsAll = true;
    bool m_isStale = false;
};

} // namespace isogal
