#pragma once

#include "core/forward/bodyspec.h"
#include "core/forward/shapes.h"
#include "core/forward/stratum.h"
#include "core/forward/tesseroid.h"

#include <map>

namespace isogal {

/// A body ready to be computed, whose numbers a fit or a drag can change. Copies share their grids.
class Body {
public:
    /// Gives the grid of a file in the map's metres.
    using GridSource = std::function<std::shared_ptr<const Grid>(const QString& file, const QString& crs)>;

    /// A seismic horizon's heights, m.
    struct Horizon {
        Grid heights;
        double datum;
        double depthError; ///< at its mean depth; missing if it is not known
    };
    using HorizonSource = std::function<Horizon(const QString& name)>;

    /// Throws Error, naming the body and the cause, unless it is sound.
    /// @param crs  of the map
    explicit Body(BodySpec spec, QString crs = {}, const GridSource& grids = {}, const HorizonSource& horizons = {});

    [[nodiscard]] const QString& name() const { return m_spec.name; }
    [[nodiscard]] BodySpec::Kind kind() const { return m_spec.kind; }
    [[nodiscard]] const QString& crs() const { return m_crs; }
    /// With the numbers as they now stand.
    [[nodiscard]] BodySpec spec() const;

    /// The options that are numbers, and a polygon's x1, z1 and so on.
    [[nodiscard]] QStringList numberIds() const;
    /// Missing if the body has no such number.
    [[nodiscard]] double number(const QString& id) const;
    void setNumber(const QString& id, double value);
    void setCorners(std::vector<Point> corners) { m_corners = std::move(corners); }

    /// Of each of its seismic horizons, m.
    [[nodiscard]] std::vector<double> depthErrors() const;
    /// With its horizons deeper by that many times their errors, in proportion to depth, as a wrong velocity makes
    /// them.
    [[nodiscard]] Body withHorizonsMoved(double errors) const;

    /// Why it cannot exist; empty if it can.
    [[nodiscard]] QString fault() const;
    /// Throws that as an Error.
    void requireSound() const;

    /// Missing where the place is.
    [[nodiscard]] std::vector<double> effectsAt(std::span<const Vector3> places, FieldComponent component,
                                                bool isOnSphere, Feedback& feedback) const;

    // Each is for a body of its own kind.
    [[nodiscard]] SectionPolygon polygon() const;
    [[nodiscard]] Prism prism() const;
    [[nodiscard]] Cylinder cylinder() const;
    [[nodiscard]] Ball ball() const;
    [[nodiscard]] Tesseroid tesseroid() const;
    [[nodiscard]] Stratum stratum() const;

private:
    void readGrids(const GridSource& grids, const HorizonSource& horizons);
    [[nodiscard]] QString polygonFault() const;
    [[nodiscard]] QString surfacesFault() const;

    BodySpec m_spec;
    QString m_crs;
    std::map<QString, double> m_numbers;
    std::vector<Point> m_line;
    std::vector<Point> m_corners;
    std::map<QString, std::shared_ptr<const Grid>> m_grids;  ///< by the number that each stands for, on one lattice
    std::map<QString, std::pair<double, double>> m_horizons; ///< likewise: the datum and the depth error
};

/// The sum of the bodies' effects.
[[nodiscard]] std::vector<double> effectsOf(std::span<const Body> bodies, std::span<const Vector3> places,
                                            FieldComponent component, bool isOnSphere, Feedback& feedback);

} // namespace isogal
