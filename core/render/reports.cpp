#include "core/render/reports.h"

#include "core/base/text.h"
#include "core/base/utctime.h"
#include "core/base/version.h"
#include "core/geodesy/crs.h"
#include "core/project/densitystudy.h"
#include "core/project/reviewtables.h"
#include "core/project/settings.h"
#include "core/project/sphericity.h"
#include "core/project/tables.h"
#include "core/render/mapsheet.h"
#include "core/render/pages.h"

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
        .arg(whole(tenths / 36'000), whole(tenths / 600 % 60).rightJustified(2, u'0'),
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

void writeSummary(Pages& pages, const Project& project)
{
    const Results& results = *project.results;
    pages.title(Text::tr("Processing report: %1").arg(project.title()));
    pages.paragraph(
        Text::tr("Made on %1 UTC by Isogal %2 from %3.")
            .arg(formatUtc(utcNow(), u"yyyy-MM-dd HH:mm"), programVersion(), QFileInfo(project.path).fileName()));
    pages.paragraph(Text::tr("Readings: %1; trips: %2; stations: %3.")
                        .arg(whole(results.survey.readings.size()), whole(results.survey.trips.size()),
                             whole(results.catalogue.rows.size())) +
                    u' ' + datumSentence(results.survey));
    pages.paragraph(describeFit(results.survey));
    if (results.openFindings() > 0)
        pages.paragraph(
            Text::tr("The results are provisional. Findings that await a decision: %1.").arg(results.openFindings()),
            true);
}

void writeDensity(Pages& pages, const Project& project, Feedback& feedback)
{
    pages.heading(Text::tr("Reduction density"));
    Feedback remarks = Feedback::partOf(feedback);
    try {
        pages.table(densityTable(analyseDensity(project, {}, remarks)));
    } catch (const Error& error) {
        remarks.warn(error.message());
    }
    pages.paragraph(Text::tr("The anomalies are for %1 kg/m³.").arg(project.inputs.settings.text("density")) + u' ' +
                    remarks.warnings().join(u' '));
}

QString valueForPeople(const Parameter& setting, const QString& value)
{
    if (setting.type == Parameter::Type::Flag)
        return value == u"on" ? Text::tr("on", "switch") : Text::tr("off", "switch");
    const auto choice = std::ranges::find(setting.choices, value, &Choice::id);
    return choice != setting.choices.end() ? choice->label : value + u' ' + setting.unit;
}

Table settingsForPeople(const Project& project)
{
    const Arguments& settings = project.inputs.settings;
    Parameters given = settingParameters();
    std::erase_if(given, [&settings](const Parameter& p) { return !settings.has(p.id); });
    return TableBuilder(given)
        .text("label", Text::tr("Setting"), &Parameter::label)
        .text("value", Text::tr("Value"),
              [&settings](const Parameter& p) { return valueForPeople(p, settings.text(p.id)); })
        .text("key", Text::tr("Key"), &Parameter::id)
        .take();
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
    section(Text::tr("Meters"), metersTable(project));
    section(Text::tr("Statistics and error budget"),
            statisticsTable(project).only({"label", "value", "unit", "remark"}));
    if (results.findMap(u"complete"))
        writeDensity(pages, project, feedback);
    if (results.findMap(u"sphericity")) {
        const SphericitySummary summary(project);
        section(Text::tr("Spherical minus flat"),
                summary.table().only({"label", "min_mgal", "median_mgal", "max_mgal", "mean_mgal", "sd_mgal"}));
        pages.paragraph(summary.verdict());
    }
    section(Text::tr("Findings"), findingsTable(project).only({"id", "trip", "effect_mgal", "state", "message"}));
    section(Text::tr("Decisions"), decisionsTable(project));
    section(Text::tr("Edits"), editsTable(project).only({"number", "description"}));
    section(Text::tr("Stations to re-observe"), reobserveTable(results));
    section(Text::tr("Notices"), noticesTable(project));
    section(Text::tr("Trips"),
            tripsTable(results.survey)
                .only({"trip", "start_utc", "occupations", "drift_mgal_h", "rms_mgal", "redundancy", "state"}));
    section(Text::tr("Settings"), settingsForPeople(project));
    section(Text::tr("Files"), sourcesTable(project).only({"file", "content"}));
    for (const QString name : {"bouguer", "terrain", "complete", "sphericity", "change"}) {
        const AnomalyMap* map = results.findMap(name);
        if (!map || map->state == AnomalyMap::State::OutOfDate)
            continue;
        const MapScene scene(project.results, *map);
        pages.drawing(mapSheetSize(scene), [&](QPainter& painter) { paintMapSheet(painter, scene, project.title()); });
    }
    return pages.finish();
}

QByteArray cataloguePdf(const Project& project, Feedback& feedback)
{
    using Row = CatalogueRow;
    const Catalogue& catalogue = project.results->catalogue;
    const Reduction reduction(project.inputs.settings);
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
        table.number(whole(k), Text::tr("Bouguer %1, mGal").arg(compact(catalogue.densities[k] / 1000, 3, 2)), 3,
                     [k](const Row& r) { return r.bouguerAt[k]; });
    const AnomalyMap* complete = project.results->findMap(u"complete");
    if (complete)
        table.number("terrain", Text::tr("Terrain, mGal"), 3, &Row::terrain)
            .number("complete", Text::tr("Complete %1, mGal").arg(compact(reduction.density / 1000, 3, 2)), 3,
                    &Row::complete);
    table.text("note", Text::tr("Note"), &Row::note);

    Pages pages(runningHead(project, Text::tr("station catalogue")), QPageLayout::Landscape, feedback);
    pages.title(Text::tr("Catalogue of gravity stations: %1").arg(project.title()));
    pages.paragraph(datumSentence(project.results->survey) + u' ' +
                    Text::tr("Coordinates: %1. Bouguer anomalies are headed by their density in g/cm³, on a %2, with "
                             "no terrain correction.")
                        .arg(Crs(catalogue.mapCrs).name(), reduction.layerName()));
    if (complete || !reduction.conventionName.isEmpty() || reduction.isToEllipsoid)
        pages.paragraph(
            QString("%1: %2.").arg(project.results->principalMap().title, project.results->principalMap().conventions));
    pages.table(table.take());
    return pages.finish();
}

} // namespace isogal
