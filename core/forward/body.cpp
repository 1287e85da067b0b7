#include "core/forward/body.h"

#include "core/base/error.h"
#include "core/base/params.h"
#include "core/base/text.h"
#include "core/field/params.h"
#include "core/field/sources/params.h"
#include "core/field/transforms/params.h"
#include "core/field/transforms/resampling.h"
#include "core/forward/params.h"
#include "core/forward/places.h"
#include "core/forward/sums.h"
#include "core/forward/surroundings.h"
#include "core/geodesy/crs.h"
#include "core/terrain/params.h"

namespace isogal {
namespace {

using BodyKind = BodySpec::Kind;

/// The index of the corner that "x3" or "z3" names.
std::optional<std::size_t> cornerIndex(const QString& id, std::size_t count)
{
    const std::size_t number = id.mid(1).toULongLong();
    const bool isCorner = (id.startsWith(u'x') || id.startsWith(u'z')) && number >= 1 && number <= count;
    return isCorner ? std::optional(number - 1) : std::nullopt;
}

template<class Shape>
std::vector<double> shapeEffects(const Shape& shape, std::span<const Vector3> places, FieldComponent component,
                                 bool isOnSphere, Feedback& feedback)
{
    return atPlaces(
        places,
        [&](const Vector3& at) {
            return effectAt(shape, at, component) + (isOnSphere ? sphericityAt(shape, at, component) : 0);
        },
        feedback);
}

std::vector<Vector3> inDegrees(std::span<const Vector3> places, const Crs& map)
{
    std::vector<Point> points;
    std::vector<double> heights;
    for (const Vector3& place : places) {
        points.push_back({place.x, place.y});
        heights.push_back(place.z);
    }
    return placesOf(map.convert(points, map.geographic()), heights);
}

bool isSameLattice(const GridShape& a, const GridShape& b)
{
    return a.columns == b.columns && a.rows == b.rows && distance(a.origin, b.origin) < 1e-6 * a.stepX &&
           distance(a.node(a.columns, a.rows), b.node(b.columns, b.rows)) < 1e-6 * a.stepX;
}

} // namespace

Body::Body(BodySpec spec, QString crs, const GridSource& grids, const HorizonSource& horizons)
    : m_spec(std::move(spec)), m_crs(std::move(crs))
{
    for (const Parameter& parameter : bodyParameters(kind())) {
        if (parameter.type == Parameter::Type::Number && parameter.id != param::extend &&
            m_spec.options.has(parameter.id))
            m_numbers[parameter.id] = m_spec.options.number(parameter.id);
    }
    m_line = pointsFromText(m_spec.options[param::line]);
    m_corners = pointsFromText(m_spec.options[param::points]);
    // A ring may be given closed.
    if (m_corners.size() > 1 && m_corners.front() == m_corners.back())
        m_corners.pop_back();
    readGrids(grids, horizons);
    requireSound();
}

void Body::readGrids(const GridSource& grids, const HorizonSource& horizons)
{
    const Grid* lattice = nullptr;
    for (const ParamName& option : bodyHorizonOptions() + bodyFileOptions()) {
        if (!m_spec.options.has(option))
            continue;
        const QString id = option.contains(u'-') ? option.section(u'-', 0, 0) : QString("top");
        const bool isHorizon = bodyHorizonOptions().contains(option);
        std::shared_ptr<const Grid> given;
        try {
            if (m_grids.contains(id))
                throw Error("conflicting-options", Text::tr("a surface is either a grid or a horizon."));
            if (isHorizon && !horizons)
                throw Error("needs-project", Text::tr("a horizon needs a project."));
            if (isHorizon) {
                const Horizon horizon = horizons(m_spec.options.text(option));
                given = std::make_shared<const Grid>(horizon.heights);
                m_horizons[id] = {horizon.datum, horizon.depthError};
            } else {
                given = grids(m_spec.options.text(option), m_spec.options[param::crs]);
            }
        } catch (const Error& error) {
            throw Error("invalid-body", Text::tr("The body %1: %2").arg(quoted(name()), error.message()));
        }
        Grid grid =
            !lattice || isSameLattice(given->shape, lattice->shape) ? *given : resampled(*given, lattice->shape);
        if (!isHorizon && id != param::density && m_spec.options[param::surfaces] == u"depths")
            std::ranges::transform(grid.values, grid.values.begin(), std::negate());
        m_grids[id] = std::make_shared<const Grid>(std::move(grid));
        lattice = lattice ? lattice : m_grids[id].get();
    }
}

BodySpec Body::spec() const
{
    BodySpec spec = m_spec;
    for (const auto& [id, value] : m_numbers)
        spec.options.set(ParamName(id), compact(value, kind() == BodyKind::Tesseroid ? 9 : 4));
    if (kind() == BodyKind::Polygon)
        spec.options.set(param::points, pointsToText(m_corners));
    return spec;
}

QStringList Body::numberIds() const
{
    QStringList ids;
    for (const Parameter& parameter : bodyParameters(kind())) {
        if (m_numbers.contains(parameter.id))
            ids.append(parameter.id);
    }
    for (std::size_t k = 1; k <= m_corners.size(); ++k)
        ids << u'x' + formatInteger(k) << u'z' + formatInteger(k);
    return ids;
}

double Body::number(const QString& id) const
{
    if (const auto corner = cornerIndex(id, m_corners.size()))
        return id.startsWith(u'x') ? m_corners[*corner].x : m_corners[*corner].y;
    const auto found = m_numbers.find(id);
    return found == m_numbers.end() ? missing : found->second;
}

void Body::setNumber(const QString& id, double value)
{
    if (const auto corner = cornerIndex(id, m_corners.size()))
        (id.startsWith(u'x') ? m_corners[*corner].x : m_corners[*corner].y) = value;
    else
        m_numbers[id] = value;
}

std::vector<double> Body::depthErrors() const
{
    std::vector<double> errors;
    for (const auto& [id, horizon] : m_horizons)
        errors.push_back(horizon.second);
    return errors;
}

Body Body::withHorizonsMoved(double errors) const
{
    Body moved = *this;
    for (const auto& [id, horizon] : m_horizons) {
        const auto [datum, error] = horizon;
        Grid grid = *m_grids.at(id);
        double sum = 0;
        for (const double height : grid.values)
            sum += knownOr(datum - height, 0);
        const double scale =
            1 + errors * knownOr(error, 0) * static_cast<double>(std::ranges::count_if(grid.values, isKnown)) / sum;
        for (double& height : grid.values)
            height = datum - scale * (datum - height);
        moved.m_grids[id] = std::make_shared<const Grid>(std::move(grid));
    }
    return moved;
}

QString Body::polygonFault() const
{
    if (m_line.size() != 2 || m_line[0] == m_line[1])
        return Text::tr("its line needs two different points.");
    if (m_corners.size() < 3)
        return Text::tr("a polygon needs three or more corners.");
    if (const auto twin = std::ranges::adjacent_find(m_corners); twin != m_corners.end())
        return Text::tr("its corner %1 is given twice.").arg(twin - m_corners.begin() + 1);
    if (const auto sides = crossingSides(m_corners))
        return Text::tr("its outline crosses itself: the side after corner %1 meets the side after corner %2.")
            .arg(formatInteger(sides->first + 1), formatInteger(sides->second + 1));
    return signedArea(m_corners) == 0 ? Text::tr("its corners lie on one line.") : QString();
}

QString Body::surfacesFault() const
{
    if (kind() == BodyKind::Contact && !m_grids.contains("top"))
        return Text::tr("give either file or horizon.");
    for (const ParamName& id : ParamNames{param::top, param::bottom, param::density}) {
        if ((kind() == BodyKind::Layer || id == param::density) && m_grids.contains(id) == m_numbers.contains(id))
            return Text::tr("give either %1 or %1-file.").arg(id);
    }
    if (m_grids.empty())
        return Text::tr("a layer needs a grid for its top, its bottom or its density. Without one, use a prism.");
    const Stratum body = stratum();
    std::size_t filled = 0;
    std::size_t crossed = 0;
    std::size_t worst = 0;
    const auto excess = [&body](std::size_t k) { return knownOr(body.bottoms[k] - body.tops[k], -HUGE_VAL); };
    for (std::size_t k = 0; k < body.tops.size(); ++k) {
        filled += isKnown(body.bottoms[k] + body.tops[k] + body.densities[k]) ? 1 : 0;
        // Surfaces that pinch out may differ by their rounding.
        crossed += excess(k) > 0.001 ? 1 : 0;
        worst = excess(k) > excess(worst) ? k : worst;
    }
    if (filled == 0)
        return Text::tr("its grids have no cell in common.");
    if (crossed == 0 || kind() == BodyKind::Contact)
        return {};
    const auto [row, column] = std::lldiv(static_cast<long long>(worst), body.shape.columns);
    const Point place = body.shape.node(static_cast<double>(column), static_cast<double>(row));
    return Text::tr("its surfaces cross: the bottom is above the top in %1 of %2 cells, by up to %3 m at E %4, N %5.")
               .arg(formatInteger(crossed), formatInteger(filled), compact(excess(worst), 3), fixed(place.x, 0),
                    fixed(place.y, 0)) +
           (crossed == filled ? Text::tr(" Check whether the grids hold heights or depths.") : QString());
}

QString Body::fault() const
{
    if (kind() == BodyKind::Polygon)
        return polygonFault();
    if (number(param::bottom) >= number(param::top))
        return Text::tr("its bottom, at %1 m, is not below its top, at %2 m. Both are heights, positive up.")
            .arg(compact(number(param::bottom), 2), compact(number(param::top), 2));
    if (number(param::west) >= number(param::east) || number(param::south) >= number(param::north))
        return Text::tr("its west must be less than its east, and its south than its north.");
    if (number(param::radius) <= knownOr(number(param::innerRadius), 0) || number(param::innerRadius) < 0)
        return Text::tr("its radius must be above 0, and above any inner radius.");
    if (kind() == BodyKind::Tesseroid && number(param::east) - number(param::west) > 360)
        return Text::tr("it is more than 360° wide.");
    if (kind() == BodyKind::Tesseroid && m_crs.isEmpty())
        return Text::tr("a spherical prism needs a coordinate system, and the map is in local metres.");
    return kind() >= BodyKind::Layer ? surfacesFault() : QString();
}

void Body::requireSound() const
{
    if (const QString cause = fault(); !cause.isEmpty())
        throw Error("invalid-body", Text::tr("The body %1: %2").arg(quoted(name()), cause));
}

SectionPolygon Body::polygon() const
{
    const double length = distance(m_line[0], m_line[1]);
    return {m_line[0],
            {(m_line[1].x - m_line[0].x) / length, (m_line[1].y - m_line[0].y) / length},
            m_corners,
            number(param::density)};
}

Prism Body::prism() const
{
    return {{number(param::west), number(param::east), number(param::south), number(param::north)},
            number(param::bottom),
            number(param::top),
            number(param::density)};
}

Cylinder Body::cylinder() const
{
    return {{number(param::easting), number(param::northing)},
            number(param::radius),
            number(param::innerRadius),
            number(param::bottom),
            number(param::top),
            number(param::density)};
}

Ball Body::ball() const
{
    return {{number(param::easting), number(param::northing), number(param::height)},
            number(param::radius),
            number(param::density)};
}

Tesseroid Body::tesseroid() const
{
    const Prism box = prism();
    return {box.plan, box.bottom, box.top, knownOr(number(param::bottomDensity), box.density), box.density};
}

Stratum Body::stratum() const
{
    const GridShape& shape = m_grids.begin()->second->shape;
    const auto values = [&](const QString& id) {
        return m_grids.contains(id) ? m_grids.at(id)->values : std::vector(shape.size(), number(id));
    };
    return {shape, values(kind() == BodyKind::Contact ? param::level : param::bottom), values(param::top),
            values(param::density)};
}

std::vector<double> Body::effectsAt(std::span<const Vector3> places, FieldComponent component, bool isOnSphere,
                                    Feedback& feedback) const
{
    switch (kind()) {
    case BodyKind::Polygon:
        return shapeEffects(polygon(), places, component, isOnSphere, feedback);
    case BodyKind::Cylinder:
        return shapeEffects(cylinder(), places, component, isOnSphere, feedback);
    case BodyKind::Sphere:
        return shapeEffects(ball(), places, component, isOnSphere, feedback);
    case BodyKind::Tesseroid:
        return tesseroidEffects(
            std::array{tesseroid()}, inDegrees(places, Crs(m_crs)), component,
            isOnSphere ? chosen<TesseroidMethod>(quadratureParameter().choices, m_spec.options[param::method])
                       : TesseroidMethod::Flat,
            feedback);
    case BodyKind::Layer:
    case BodyKind::Contact: {
        const Stratum own = stratum();
        std::vector<double> sums = own.effectsAt(places, component, isOnSphere, feedback);
        const double reach = knownOr(m_spec.options[param::extend], m_horizons.empty() ? 0 : polygonSphericityReach);
        for (const Stratum& part : reach > 0 ? surroundingsOf(own, reach) : std::vector<Stratum>())
            std::ranges::transform(sums, part.effectsAt(places, component, isOnSphere, feedback), sums.begin(),
                                   std::plus());
        return sums;
    }
    case BodyKind::Prism:
        break;
    }
    const Prism box = prism();
    PrismSet set;
    set.add(box);
    return prismEffects(set, std::span(&box, isOnSphere ? 1 : 0), places, component, feedback);
}

std::vector<double> effectsOf(std::span<const Body> bodies, std::span<const Vector3> places, FieldComponent component,
                              bool isOnSphere, Feedback& feedback)
{
    std::vector<double> sums(places.size());
    for (const Body& body : bodies) {
        feedback.begin(body.name());
        std::ranges::transform(sums, body.effectsAt(places, component, isOnSphere, feedback), sums.begin(),
                               std::plus());
    }
    return sums;
}

} // namespace isogal
