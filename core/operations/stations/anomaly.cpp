#include "core/base/text.h"
#include "core/io/files.h"
#include "core/io/tables/positions.h"
#include "core/io/tables/readoptions.h"
#include "core/io/tables/unitdoubts.h"
#include "core/operations/common.h"
#include "core/operations/declarations.h"
#include "core/operations/stations/params.h"
#include "core/reduction/convention.h"

namespace isogal {
namespace {

std::vector<Point> degreesOf(const InputTable& input, const Positions& positions)
{
    if (positions.degrees.empty() && positions.crs.isLocal())
        throw Error("crs-missing", input.headerOrigin(),
                    Text::tr("normal gravity needs the latitude. Say what easting and northing are, as "
                             "in --crs EPSG:32610."));
    return positions.degrees.empty() ? toDegrees(positions.projected, positions.crs) : positions.degrees;
}

Outcome addAnomalies(Project& /*unused*/, const Arguments& arguments, Feedback& feedback)
{
    const QString path = arguments[param::stations];
    const InputTable input(path, readFile(path), arguments, feedback);
    const Positions positions = readPositions(input, feedback);
    const std::vector<Point> degrees = degreesOf(input, positions);
    input.require(Field::Height);
    input.require(Field::Gravity);
    const std::vector<double> heights = readHeights(input, positions);
    const std::vector<double> gravity = readGravity(input, Field::Gravity);

    const Reduction reduction(underConvention(arguments, reductionParameters()));
    const std::vector<double> seaLevel = reduction.seaLevelAt(degrees);
    std::vector<double> normal;
    std::vector<double> freeAir;
    std::vector<double> bouguer;
    for (std::size_t row = 0; row < input.rowCount(); ++row) {
        const Anomalies anomalies =
            computeAnomalies(gravity[row], degrees[row].y, heights[row] + seaLevel[row], reduction);
        normal.push_back(anomalies.normal);
        freeAir.push_back(anomalies.freeAir);
        bouguer.push_back(anomalies.bouguer);
    }
    warnOfRows(
        input, "rows-without-anomaly", Text::tr("lines that lack a position, height or gravity, and get no anomaly"),
        [&](std::size_t row) { return !isKnown(bouguer[row]); }, feedback);
    warnOfRows(
        input, "rows-not-absolute",
        Text::tr("lines whose gravity is not absolute (near 980 000 mGal), so that their anomalies are meaningless"),
        [&](std::size_t row) { return isKnown(gravity[row]) && !isAbsoluteGravity(gravity[row]); }, feedback);

    Table table = input.toTable();
    addGravityColumn(table, "normal_mgal", std::move(normal), feedback);
    addGravityColumn(table, "free_air_mgal", std::move(freeAir), feedback);
    addGravityColumn(table, "bouguer_mgal", std::move(bouguer), feedback);
    Outcome outcome = deliver({"anomalies", std::move(table)}, arguments);
    if (!reduction.conventionName.isEmpty())
        outcome.summary = (reduction.description() + ". " + outcome.summary).trimmed();
    return outcome;
}

} // namespace

Operation anomalyOperation()
{
    return {.id = "anomaly",
            .title = Text::tr("Anomalies of a table"),
            .help = Text::tr(
                "Adds normal gravity and the free-air and Bouguer anomalies, without terrain, to a station table."),
            .topic = "methods.md#anomalies",
            .menu = {.section = Menu::ReduceFiles, .place = 1},
            .parameters = Parameters{inputFile(param::stations, Text::tr("Stations"),
                                               Text::tr("A table with positions, heights and observed gravity.")),
                                     tableOutput()} +
                          reductionParameters() + tableParameters(),
            .run = addAnomalies};
}

} // namespace isogal
