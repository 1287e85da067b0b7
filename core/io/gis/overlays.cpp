#include "core/io/gis/overlays.h"

#include "core/base/error.h"
#include "core/base/parallel.h"
#include "core/base/params.h"
#include "core/base/text.h"
#include "core/field/transforms/resampling.h"
#include "core/geodesy/crs.h"
#include "core/io/files.h"
#include "core/io/gis/gridfile.h"
#include "core/io/gis/rasterreader.h"

#include <gdal_priv.h>
#include <ogrsf_frmts.h>

namespace isogal {
namespace {

// Only plain local formats: others can point GDAL at the network.
constexpr std::array<const char*, 4> imageDrivers{"GTiff", "PNG", "JPEG", nullptr};
constexpr std::array<const char*, 7> vectorDrivers{"GPKG", "ESRI Shapefile", "GeoJSON", "KML", "GPX", "DXF", nullptr};
constexpr int mostPixelsAcross = 4096;

Dataset openAs(const QString& path, unsigned kind, const char* const* drivers)
{
    return Dataset(GDALDataset::Open(QFileInfo(path).absoluteFilePath().toUtf8().constData(), kind, drivers));
}

QString systemOf(const OGRSpatialReference* stated, const QString& path, const QString& assumedCrs,
                 const QString& mapCrs, Feedback& feedback)
{
    if (const QString own = horizontalSystemOf(stated); !own.isEmpty())
        return own;
    if (assumedCrs.isEmpty() && !mapCrs.isEmpty())
        feedback.warn("layer-crs-assumed",
                      Origin{path}.says(Text::tr("it states no coordinate system, and is taken to be in the map's.")));
    return assumedCrs.isEmpty() || assumedCrs == u"local" ? mapCrs : assumedCrs;
}

void addFigures(const OGRGeometry& geometry, const QString& label, std::vector<Feature>& figures)
{
    const OGRwkbGeometryType type = wkbFlatten(geometry.getGeometryType());
    if (geometry.IsEmpty())
        return;
    if (type == wkbPoint) {
        figures.push_back({{{geometry.toPoint()->getX(), geometry.toPoint()->getY()}}, label});
    } else if (type == wkbLineString) {
        Feature& figure = figures.emplace_back(Feature{{}, label});
        for (const OGRPoint& point : *geometry.toLineString())
            figure.points.push_back({point.getX(), point.getY()});
    } else if (type == wkbPolygon || type == wkbTriangle) {
        for (const OGRLinearRing* ring : *geometry.toPolygon())
            addFigures(*ring, ring == geometry.toPolygon()->getExteriorRing() ? label : QString(), figures);
    } else if (OGR_GT_IsSubClassOf(type, wkbGeometryCollection) != 0) {
        for (const OGRGeometry* part : *geometry.toGeometryCollection())
            addFigures(*part, label, figures);
    } else if (geometry.hasCurveGeometry()) {
        addFigures(*OGRGeometryUniquePtr(geometry.getLinearGeometry()), label, figures);
    }
}

void convertFigures(std::span<Feature> figures, const Crs& from, const Crs& to)
{
    std::vector<Point> points;
    for (const Feature& figure : figures)
        points.insert(points.end(), figure.points.begin(), figure.points.end());
    points = from.convert(points, to);
    auto next = points.begin();
    for (Feature& figure : figures) {
        for (Point& point : figure.points)
            point = *next++;
        figure.extent.include(figure.points);
    }
}

QImage pixelsOf(GDALDataset& dataset, const GdalScope& gdal)
{
    const QSize full(dataset.GetRasterXSize(), dataset.GetRasterYSize());
    const QSize size =
        full.scaled(full.boundedTo({mostPixelsAcross, mostPixelsAcross}), Qt::KeepAspectRatio).expandedTo({1, 1});
    QImage image(size, QImage::Format_RGBA8888);
    GDALRasterBand* first = dataset.GetRasterBand(1);
    for (int channel = 0; channel < 4; ++channel) {
        GDALRasterBand* band = channel == 3                    ? first->GetMaskBand()
                               : dataset.GetRasterCount() >= 3 ? dataset.GetRasterBand(channel + 1)
                                                               : first;
        gdal.check(band->RasterIO(GF_Read, 0, 0, full.width(), full.height(), image.bits() + channel, size.width(),
                                  size.height(), GDT_Byte, 4, image.bytesPerLine()) == CE_None);
    }
    if (const GDALColorTable* table = first->GetColorTable()) {
        for (uchar* pixel = image.bits(); pixel < image.bits() + image.sizeInBytes(); pixel += 4) {
            if (const GDALColorEntry* entry = table->GetColorEntry(pixel[0]))
                std::ranges::transform(
                    std::array{entry->c1, entry->c2, entry->c3, std::min<short>(entry->c4, pixel[3])}, pixel,
                    [](short value) { return static_cast<uchar>(value); });
        }
    }
    return image.convertToFormat(QImage::Format_ARGB32_Premultiplied);
}

} // namespace

OverlayKind overlayKindOf(const QString& path)
{
    static_cast<void>(readFileStart(path, 1));
    const GdalScope gdal(path);
    if (const Dataset image = openAs(path, GDAL_OF_RASTER, imageDrivers.data());
        image && image->GetRasterCount() > 0 && image->GetRasterBand(1)->GetRasterDataType() == GDT_Byte)
        return OverlayKind::Image;
    if (const Dataset vectors = openAs(path, GDAL_OF_VECTOR, vectorDrivers.data());
        vectors && vectors->GetLayerCount() > 0)
        return OverlayKind::Vector;
    if (isGridFile(path))
        return OverlayKind::Grid;
    throw Error("unknown-file-format", Origin{path},
                Text::tr("this is no grid, image or vector file. Overlays may be GeoTIFF, netCDF, Surfer, PNG or "
                         "JPEG with a world file, GeoPackage, Shapefile, GeoJSON, KML, GPX or DXF."));
}

std::vector<Feature> readFigures(const QString& path, const QString& labelField, const QString& assumedCrs,
                                 const QString& mapCrs, Feedback& feedback)
{
    static_cast<void>(readFileStart(path, 1));
    const GdalScope gdal(path);
    const Dataset dataset = openAs(path, GDAL_OF_VECTOR | GDAL_OF_VERBOSE_ERROR, vectorDrivers.data());
    gdal.check(dataset != nullptr);
    QString fallback = assumedCrs;
    if (const QString companion = path.chopped(suffixOf(path).size()) + "prj";
        fallback.isEmpty() && suffixOf(path) == u"dxf" && QFileInfo::exists(companion))
        fallback = QString::fromUtf8(readFile(companion));
    std::vector<Feature> figures;
    bool hasLabels = labelField.isEmpty();
    for (OGRLayer* layer : dataset->GetLayers()) {
        const std::size_t first = figures.size();
        const int field = layer->GetLayerDefn()->GetFieldIndex(labelField.toUtf8().constData());
        hasLabels = hasLabels || field >= 0;
        for (const OGRFeatureUniquePtr& feature : *layer) {
            feedback.throwIfCancelled();
            if (const OGRGeometry* geometry = feature->GetGeometryRef())
                addFigures(*geometry, field < 0 ? QString() : QString::fromUtf8(feature->GetFieldAsString(field)),
                           figures);
        }
        gdal.check();
        if (figures.size() > first)
            convertFigures(std::span(figures).subspan(first),
                           Crs(systemOf(layer->GetSpatialRef(), path, fallback, mapCrs, feedback)), Crs(mapCrs));
    }
    if (!hasLabels)
        feedback.warn("label-field-missing",
                      Origin{path}.says(Text::tr("there is no field %1 to label by.").arg(quoted(labelField))));
    if (const auto lost = std::erase_if(
            figures, [](const Feature& figure) { return !std::ranges::all_of(figure.points, &Point::isKnown); });
        lost > 0)
        feedback.warn(
            "features-beyond-projection",
            Origin{path}.says(Text::tr("%1 figures lie beyond the reach of the map's projection.").arg(lost)));
    if (figures.empty())
        throw Error("file-empty", Origin{path}, Text::tr("the file holds no points, lines or polygons."));
    return figures;
}

PlacedImage readImage(const QString& path, const QString& assumedCrs, const QString& mapCrs, Feedback& feedback)
{
    static_cast<void>(readFileStart(path, 1));
    const GdalScope gdal(path);
    const Dataset dataset = openAs(path, GDAL_OF_RASTER | GDAL_OF_VERBOSE_ERROR, imageDrivers.data());
    gdal.check(dataset != nullptr && dataset->GetRasterCount() > 0);
    std::array<double, 6> a{};
    if (dataset->GetGeoTransform(a.data()) != CE_None)
        throw Error("not-georeferenced", Origin{path},
                    Text::tr("the image does not say where it lies. It needs a world file beside it."));
    const QImage source = pixelsOf(*dataset, gdal);
    const QTransform toGround = QTransform::fromScale(1.0 * dataset->GetRasterXSize() / source.width(),
                                                      1.0 * dataset->GetRasterYSize() / source.height()) *
                                QTransform(a[1], a[4], a[2], a[5], a[0], a[3]);
    const QRectF bounds = toGround.mapRect(QRectF(source.rect()));
    const Grid header{{{bounds.left(), bounds.top()},
                       bounds.width() / source.width(),
                       bounds.height() / source.height(),
                       source.width() + 1,
                       source.height() + 1},
                      {},
                      systemOf(dataset->GetSpatialRef(), path, assumedCrs, mapCrs, feedback)};
    const GridShape shape = shapeIn(header, mapCrs, mostPixelsAcross);
    const NodeMapping mapping = NodeMapping::between(shape, mapCrs, header.crs, bounds.center().x());
    // Qt would take the tiny determinant of pixels in degrees for 0.
    constexpr double enlargement = 1e6;
    const QTransform toPixels = QTransform::fromScale(enlargement, enlargement) *
                                (toGround * QTransform::fromScale(enlargement, enlargement)).inverted();
    PlacedImage placed{QImage(shape.columns, shape.rows, source.format()), shape.cellExtent()};
    auto* pixels = reinterpret_cast<QRgb*>(placed.image.bits());
    parallelFor(shape.rows, [&](std::size_t index) {
        const int row = static_cast<int>(index);
        for (int column = 0; column < shape.columns; ++column) {
            const Point place = mapping.at(column, row);
            const QPointF at = toPixels.map(QPointF(place.x, place.y));
            const bool isInside = at.x() >= 0 && at.y() >= 0 && at.x() < source.width() && at.y() < source.height();
            pixels[shape.index(column, shape.rows - 1 - row)] =
                isInside ? reinterpret_cast<const QRgb*>(
                               source.constScanLine(static_cast<int>(at.y())))[static_cast<int>(at.x())]
                         : 0;
        }
    });
    return placed;
}

Grid readPlacedGrid(const QString& path, const QString& assumedCrs, bool needsValues)
{
    Grid grid = needsValues ? readGrid(path) : readGridHeader(path);
    if (needsValues && std::ranges::none_of(grid.values, isKnown))
        throw Error("grid-blank", Origin{path}, Text::tr("every node of the grid is blank."));
    if (assumedCrs == u"local")
        return grid;
    if (!grid.crs.isEmpty() && !assumedCrs.isEmpty() && !Crs(grid.crs).isSame(Crs(assumedCrs)))
        throw Error("crs-mismatch", Origin{path},
                    Text::tr("the file states %1, which is not the system given.").arg(Crs(grid.crs).name()));
    if (grid.crs.isEmpty())
        grid.crs = !assumedCrs.isEmpty()                   ? Crs(assumedCrs).definition()
                   : RasterReader(path).hasAxesInDegrees() ? "EPSG:4326"
                                                           : "";
    const Extent nodes = grid.shape.nodeExtent();
    constexpr double coarsestInDegrees = 0.25;
    if (grid.crs.isEmpty() && grid.shape.stepX <= coarsestInDegrees && nodes.west >= -360 && nodes.east <= 360 &&
        nodes.south >= -90 && nodes.north <= 90)
        throw Error("crs-missing", Origin{path},
                    Text::tr("the grid states no coordinate system, and its cell of %1 looks like degrees.")
                        .arg(compact(grid.shape.stepX)),
                    {{Text::tr("Degrees, WGS 84"), param::crs, {"EPSG:4326"}},
                     {Text::tr("Local metres"), param::crs, {"local"}}});
    return grid;
}

} // namespace isogal
