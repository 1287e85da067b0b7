#include "core/render/reports.h"

#include "core/base/text.h"
#include "core/base/utctime.h"
#include "core/base/version.h"
#include "core/geodesy/crs.h"
#include "core/products/projecttables.h"
#include "core/products/stations/densitystudy.h"
#include "core/products/stations/sphericity.h"
#include "core/products/survey/reviewtables.h"
#include "core/products/survey/tables.h"
#include "core/render/mapsheet.h"
#include "core/render/reportplots.h"
#include "core/render/reportsettings.h"
#include "core/render/reporttables.h"
#include "core/terrain/params.h"

namespace isogal {
namespace {

QString runningHead(const Project& project, const QString& kind)
{
    return project.title() + " — " + kind +
           (project.results->catalogue.isProvisional ? " — " + Text::tr("PROVISIONAL") : QString());
}

/// "34° 19′ 19.8″ N"
QString sexagesimal(double degrees, const QString& positive, const QString& negative)
{
    if (!isKnown(degrees))
        return {};
    const long long tenths = std::llround(std::abs(degrees) * 36'000);
    return QString("%1° %2′ %3″ %4")
        .arg(formatInteger(tenths / 36'000), formatInteger(tenths / 600 % 60).rightJustified(2, u'0'),
             fixed(static_cast<double>(tenths % 600) / 10, 1).rightJustified(4, u'0'),
             degrees < 0 ? negative : positive);
}

QString datumSentence(const Survey& survey)
{
    if (!survey.referenceStation.isEmpty())
        return Text::tr("There is no datum: gravity is relative to station %1.").arg(survey.referenceStation);
    QStringList values;
    for (const NetworkStation& station : survey.stations) {
        if (isKnown(station.datumGravity) && station.isControl())
            values.append(station.name + " = " + fixed(station.datumGravity, 3) +
                          (station.datumSd > 0 ? " ± " + fixed(station.datumSd, 3) : QString()));
    }
    return values.isEmpty() ? Text::tr("Gravity is as given in the station tables.")
                            : Text::tr("Datum, in mGal: %1.").arg(listSome(values, 30));
}

/// A station that only a table of coordinates names has a row in the catalogue, but is no part of the survey.
QString stationsSentence(const Results& results)
{
    const std::vector<CatalogueRow>& rows = results.catalogue.rows;
    const auto unobserved = std::ranges::count_if(rows, [&results](const CatalogueRow& row) {
        return !isKnown(row.gravity) &&
               !std::ranges::binary_search(results.survey.stations, row.station, naturalLess, &NetworkStation::name);
    });
    return unobserved == 0 ? Text::tr("Stations observed: %1.").arg(rows.size())
                           : Text::tr("Stations observed: %1; listed but never observed: %2.")
                                 .arg(formatInteger(std::ssize(rows) - unobserved), formatInteger(unobserved));
}

void writeStanding(Pages& pages, const Project& project)
{
    if (const int open = project.results->openFindings(); open > 0)
        pages.paragraph(Text::tr("The results are provisional. Findings that await a decision: %1.").arg(open), true);
    writeWeakenedChecks(pages, project.inputs.settings);
}

void writeSummary(Pages& pages, const Project& project)
{
    const Results& results = *project.results;
    pages.title(Text::tr("Processing report: %1").arg(project.title()));
    pages.paragraph(
        Text::tr("Made on %1 UTC by Isogal %2 from %3.")
            .arg(formatUtc(utcNow(), u"yyyy-MM-dd HH:mm"), programVersion(), QFileInfo(project.path).fileName()));
    QStringList sentences{stationsSentence(results), datumSentence(results.survey)};
    if (!results.survey.trips.empty())
        sentences.prepend(
            Text::tr("Readings: %1; trips: %2.")
                .arg(formatInteger(results.survey.readings.size()), formatInteger(results.survey.trips.size())));
    pages.paragraph(sentences.join(u' '));
    if (!results.survey.stations.empty())
        pages.paragraph(describeFit(results.survey));
    writeStanding(pages, project);
}

void writeDensity(Pages& pages, const Project& project, Feedback& feedback)
{
    pages.heading(Text::tr("Reduction density"));
    Feedback remarks = Feedback::partOf(feedback);
    try {
        pages.table(densityTable(analyseDensity(project, {}, remarks)));
    } catch (const Error& error) {
        remarks.pass(error);
    }
    pages.paragraph(Text::tr("The anomalies are for %1 kg/m³.").arg(project.inputs.settings.text(param::density)) +
                    u' ' + remarks.warnings().join(u' '));
}

void writeSignatures(Pages& pages)
{
    pages.signatures({Text::tr("Processed by"), Text::tr("Checked by"), Text::tr("Approved by")});
}

void writeMaps(Pages& pages, const Project& project)
{
    for (const QString name : {"bouguer", "terrain", "complete", "sphericity", "change"}) {
        const AnomalyMap* map = project.results->findMap(name);
        if (!map || map->state == AnomalyMap::State::OutOfDate)
            continue;
        const MapScene scene(project.results.get(), *map);
        pages.drawing(mapSheetSize(scene), [&](QPainter& painter) { paintMapSheet(painter, scene, project.title()); });
    }
}

/// Every column that a catalogue may have. The pages leave out those with nothing in them.
Table archivalTable(const Catalogue& catalogue, const Reduction& reduction)
{
    using Row = CatalogueRow;
    TableBuilder table(catalogue.rows);
    table
        .number("number", Text::tr("No."), 0,
                [&](const Row& r) { return static_cast<double>(&r - catalogue.rows.data() + 1); })
        .text("station", Text::tr("Station"), &Row::station)
        .number("northing", Text::tr("Northing, m"), 1, [](const Row& r) { return r.projected.y; })
        .number("easting", Text::tr("Easting, m"), 1, [](const Row& r) { return r.projected.x; })
        .text(
            "latitude", Text::tr("Latitude"),
            [](const Row& r) { return sexagesimal(r.degrees.y, Text::tr("N", "latitude"), Text::tr("S", "latitude")); })
        .text("longitude", Text::tr("Longitude"),
              [](const Row& r) {
                  return sexagesimal(r.degrees.x, Text::tr("E", "longitude"), Text::tr("W", "longitude"));
              })
        .number("height", Text::tr("Height, m"), 2, &Row::height)
        .number("gravity", Text::tr("Observed, mGal"), 3, &Row::gravity)
        .number("sd", Text::tr("Error, mGal"), 3, &Row::sd)
        .number("normal", Text::tr("Normal %1, mGal").arg(reduction.normal.name), 3, &Row::normal)
        .number("free-air", Text::tr("Free-air, mGal"), 3, &Row::freeAir);
    for (std::size_t k = 0; k < catalogue.densities.size(); ++k)
        table.number(formatInteger(k), Text::tr("Bouguer %1, mGal").arg(compact(catalogue.densities[k] / 1000, 3, 2)),
                     3, [k](const Row& r) { return r.bouguerAt[k]; });
    const QString density = compact(reduction.density / 1000, 3, 2);
    return table.number("relative", Text::tr("Relative Bouguer %1, mGal").arg(density), 3, &Row::relativeBouguer)
        .number("terrain", Text::tr("Terrain, mGal"), 3, &Row::terrain)
        .number("complete", Text::tr("Complete %1, mGal").arg(density), 3, &Row::complete)
        .number("relative-complete", Text::tr("Relative complete %1, mGal").arg(density), 3, &Row::relativeComplete)
        .text("note", Text::tr("Note"), &Row::note)
        .take();
}

/// What the columns that are printed rest on.
QString columnNotes(const Catalogue& catalogue, const Reduction& reduction)
{
    QStringList notes;
    if (std::ranges::any_of(catalogue.rows, &Point::isKnown, &CatalogueRow::projected))
        notes.append(Text::tr("Coordinates: %1").arg(Crs(catalogue.mapCrs).name()) + u'.');
    if (hasAnomalies(catalogue))
        notes.append(
            Text::tr("Bouguer anomalies are headed by their density in g/cm³, on a %1, with no terrain correction.")
                .arg(reduction.layerName()));
    if (!catalogue.zeroStation.isEmpty())
        notes.append(Text::tr("Relative anomalies are counted from station %1, since gravity is not absolute.")
                         .arg(catalogue.zeroStation));
    return notes.join(u' ');
}

} // namespace

QByteArray processingReportPdf(const Project& project, Feedback& feedback)
{
    const Results& results = *project.results;
    Pages pages(runningHead(project, Text::tr("processing report")), QPageLayout::Portrait, feedback);
    const auto section = [&pages](const QString& heading, const Table& table) {
        pages.heading(heading);
        pages.table(table);
    };
    writeSummary(pages, project);
    if (!results.survey.trips.empty()) {
        Table meters = metersTable(project);
        std::ranges::find(meters.columns, "estimated_scale_sd", &Column::name)->title = Text::tr("Error of the scale");
        section(Text::tr("Meters"), meters);
    }
    writeStatistics(pages, project);
    writeResiduals(pages, results.survey);
    if (results.findMap(u"complete"))
        writeDensity(pages, project, feedback);
    if (results.findMap(u"sphericity")) {
        const SphericitySummary summary(project);
        section(Text::tr("Spherical minus flat"),
                summary.table().only({"label", "min_mgal", "median_mgal", "max_mgal", "mean_mgal", "sd_mgal"}));
        pages.paragraph(summary.verdict());
    }
    writeChange(pages, project);
    writeFindings(pages, project);
    writeEvidence(pages, results);
    writeDecisions(pages, project);
    section(Text::tr("Edits"), editsTable(project).only({"number", "description"}));
    section(Text::tr("Stations to re-observe"), reobserveTable(results));
    section(Text::tr("Notices"), noticesTable(results.notices).only({"notice"}));
    writeTrips(pages, results);
    writeDriftCurves(pages, results);
    writeSettings(pages, project);
    writeSources(pages, project);
    writeSignatures(pages);
    writeMaps(pages, project);
    return pages.finish();
}

QByteArray cataloguePdf(const Project& project, Feedback& feedback)
{
    const Results& results = *project.results;
    const Reduction reduction(project.inputs.settings);
    Pages pages(runningHead(project, Text::tr("station catalogue")), QPageLayout::Landscape, feedback);
    pages.title(Text::tr("Catalogue of gravity stations: %1").arg(project.title()));
    pages.paragraph(
        QStringList{stationsSentence(results), datumSentence(results.survey), columnNotes(results.catalogue, reduction)}
            .join(u' '));
    if (hasAnomalies(results.catalogue) &&
        (results.findMap(u"complete") || !reduction.conventionName.isEmpty() || reduction.isToEllipsoid))
        pages.paragraph(QString("%1: %2.").arg(results.principalMap().title, results.principalMap().conventions));
    writeStanding(pages, project);
    pages.table(archivalTable(results.catalogue, reduction), {}, Pages::signaturesHeight);
    writeSignatures(pages);
    return pages.finish();
}

} // namespace isogal
