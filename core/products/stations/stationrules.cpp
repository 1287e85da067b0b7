#include "core/products/stations/stationrules.h"

#include "core/base/text.h"
#include "core/document/params.h"
#include "core/products/stations/sphericity.h"
#include "core/products/stations/stationmembers.h"
#include "core/review/heightchecks.h"
#include "core/review/listingchecks.h"
#include "core/review/misfitchecks.h"
#include "core/terrain/params.h"

namespace isogal {

ISOGAL_MEMBERS(NeighbourMiss, station, value)
ISOGAL_MEMBERS(Misfit, station, value, limit, neighbours)
ISOGAL_MEMBERS(MisfitScreening, misfits)

namespace {

using Records = std::vector<StationRecord>;

/// Apart, so that an edit of the readings stops here.
const Rule<Records> stationRecordsRule{{.id = "station-records", .holdsText = false},
                                       [](Context& context) { return context.get(rule::observations).others.stations; },
                                       compared<Records>()};

struct Listings {
    Records records; ///< those that hold
    Findings findings;
};

Listings chooseListings(Context& context)
{
    Listings listings{context.get(stationRecordsRule), {}};
    listings.findings =
        checkListings(listings.records, settingsIn(context), decisionsOn(Finding::Kind::Listing, context));
    warnOfRoundedListings(listings.records, context.feedback());
    return listings;
}

const Rule<Listings> listingsRule{{.id = "listings"}, chooseListings, weighed<Listings>([](const Listings& listings) {
                                      return listings.records.size() * sizeof(StationRecord);
                                  })};

Findings takeListingFindings(Context& context)
{
    context.feedback().pass(context.noticesOf(listingsRule));
    return context.get(listingsRule).findings;
}

Sites locateSites(Context& context)
{
    return locateStations(context.get(listingsRule).records, settingsIn(context), context.feedback());
}

Findings checkSiteHeights(Context& context)
{
    const Arguments settings = settingsIn(context);
    const std::span<const TerrainEffect> effects = context.get(rule::siteTerrain, earthIdOf(earthOf(settings))).effects;
    return checkHeights(context.get(rule::sites).records,
                        effects.first(settings.has(param::terrainColumn) ? 0 : effects.size()), settings,
                        decisionsOn(Finding::Kind::Height, context), context.feedback());
}

QStringList listRejectedHeights(Context& context)
{
    QStringList stations;
    for (const Finding& finding : context.get(rule::heightFindings))
        stations += finding.isApplied ? finding.lostStations : QStringList();
    return stations;
}

const Rule<QStringList> rejectedHeightsRule{
    {.id = "rejected-heights", .holdsText = false}, listRejectedHeights, compared<QStringList>()};

Catalogue reduceStations(Context& context)
{
    const Arguments settings = settingsIn(context);
    const QStringList& rejected = context.get(rejectedHeightsRule);
    Catalogue catalogue = buildCatalogue(context.get(rule::adjustment), context.get(rule::sites), settings,
                                         context.feedback(), {rejected.begin(), rejected.end()});
    const SiteTerrain& terrain = context.get(rule::siteTerrain, earthIdOf(earthOf(settings)));
    addTerrain(catalogue, terrain, settings[param::density]);
    if (settings[param::sphericity]) {
        const bool isFlat = earthOf(settings) == Earth::Flat;
        const SiteTerrain& other = context.get(rule::siteTerrain, otherEarthIdOf(settings));
        compareEarths(catalogue, isFlat ? terrain : other, isFlat ? other : terrain, settings);
    }
    return catalogue;
}

std::size_t bytesOfCatalogue(const Catalogue& catalogue)
{
    return catalogue.rows.size() * sizeof(CatalogueRow);
}

/// What findings say of stations.
struct Doubts {
    explicit Doubts(const Findings& findings)
    {
        for (const Finding& finding : findings) {
            const bool isOpen = finding.state == Finding::State::Open;
            beyondTare.unite({finding.doubtedStations.begin(), finding.doubtedStations.end()});
            if (finding.kind == Finding::Kind::Height && isOpen)
                offDem.unite({finding.lostStations.begin(), finding.lostStations.end()});
            if (finding.kind == Finding::Kind::Listing && isOpen)
                listedTwice.insert(finding.station);
            if (finding.kind == Finding::Kind::Misfit)
                misfits.insert(finding.station, &finding);
        }
    }

    [[nodiscard]] bool explainMisfitOf(const QString& station) const
    {
        return offDem.contains(station) || beyondTare.contains(station);
    }

    void noteOn(CatalogueRow& row) const
    {
        if (listedTwice.contains(row.station))
            addNote(row, Text::tr("listed with other coordinates too"));
        if (beyondTare.contains(row.station))
            addNote(row, Text::tr("may lie beyond a tare"));
        if (offDem.contains(row.station))
            addNote(row, Text::tr("height far from the DEM"));
        row.isDoubted = explainMisfitOf(row.station);
        if (const Finding* misfit = misfits.value(row.station)) {
            row.isOffMap = misfit->isApplied;
            row.isDoubted = misfit->state == Finding::State::Open;
            if (row.isOffMap || row.isDoubted)
                addNote(row, row.isOffMap ? Text::tr("left off the maps") : Text::tr("misfits its neighbours"));
        }
    }

    QSet<QString> beyondTare;
    QSet<QString> offDem;
    QSet<QString> listedTwice;
    QHash<QString, const Finding*> misfits;
};

/// The complete anomaly where it is current, since without terrain a station in a gorge rightly misfits.
std::vector<MappedStation> stationsToJudge(Context& context)
{
    const Catalogue& catalogue = context.get(rule::reduction);
    const auto anomaly = catalogue.anomaly(context.get(rule::terrainStatus).state == SiteTerrain::State::Current);
    std::vector<MappedStation> stations;
    stations.reserve(catalogue.rows.size());
    for (const CatalogueRow& row : catalogue.rows) {
        if (isKnown(row.*anomaly) && row.projected.isKnown())
            stations.push_back({row.station, row.degrees.isKnown() ? row.degrees : row.projected, row.projected,
                                row.height, row.*anomaly, false});
    }
    return stations;
}

MisfitScreening screenStations(Context& context)
{
    return screenMisfits(stationsToJudge(context), settingsIn(context), context.feedback());
}

const Rule<MisfitScreening> misfitScreeningRule{
    {.id = "misfit-screening", .cost = Cost::Slow, .holdsText = false}, screenStations, stored<MisfitScreening>()};

using FormerNames = std::map<QString, QStringList>;

FormerNames listFormerNames(Context& context)
{
    FormerNames names;
    for (const StationRecord& record : context.get(rule::sites).records) {
        if (!record.formerNames.isEmpty())
            names[record.station] = record.formerNames;
    }
    return names;
}

const Rule<FormerNames> formerNamesRule{
    {.id = "former-names", .holdsText = false}, listFormerNames, stored<FormerNames>()};

void addMisfits(Findings& findings, Context& context)
{
    const Arguments settings = settingsIn(context);
    const Decisions& decisions = decisionsOn(Finding::Kind::Misfit, context);
    if (!needsMisfitScreening(settings, decisions))
        return;
    const MisfitScreening& screening = context.get(misfitScreeningRule);
    const FormerNames& formerNames = context.get(formerNamesRule);
    const Doubts doubts(findings);
    std::vector<MappedStation> stations = stationsToJudge(context);
    for (MappedStation& station : stations) {
        station.hasFinding = doubts.explainMisfitOf(station.name);
        if (const auto former = formerNames.find(station.name); former != formerNames.end())
            station.formerNames = former->second;
    }
    for (auto& [index, finding] : decideMisfits(screening, stations, settings, decisions))
        findings.push_back(std::move(finding));
}

Findings listGravityFindings(Context& context)
{
    Findings findings;
    for (const Rule<Findings>* part : {&rule::surveyFindings, &rule::listingFindings, &rule::heightFindings})
        std::ranges::copy(context.get(*part), std::back_inserter(findings));
    addMisfits(findings, context);
    std::ranges::stable_sort(findings, std::greater(), &Finding::effect);
    if (const auto open = std::ranges::count(findings, Finding::State::Open, &Finding::state); open > 0)
        context.feedback().warn("results-provisional",
                                Text::tr("The results are provisional. Findings that await a decision: %1.").arg(open));
    return findings;
}

Catalogue annotateCatalogue(Context& context)
{
    Catalogue catalogue = context.get(rule::reduction);
    const Findings& findings = context.get(rule::gravityFindings);
    const Doubts doubts(findings);
    for (CatalogueRow& row : catalogue.rows)
        doubts.noteOn(row);
    catalogue.isProvisional = std::ranges::count(findings, Finding::State::Open, &Finding::state) > 0;
    compareEpochs(catalogue, context.get(rule::knownGravity).epoch, settingsIn(context)[param::epochReference],
                  context.feedback());
    return catalogue;
}

} // namespace

namespace rule {

const Rule<Findings> listingFindings{{.id = "listing-findings"}, takeListingFindings, stored<Findings>()};
const Rule<Sites> sites{{.id = "positions", .cost = Cost::Slow}, locateSites, stored<Sites>()};
const Rule<Findings> heightFindings{{.id = "height-findings"}, checkSiteHeights, stored<Findings>()};
const Rule<Catalogue> reduction{
    {.id = "reduction", .cost = Cost::Slow}, reduceStations, weighed(bytesOfCatalogue, stored<Catalogue>())};
const Rule<Findings> gravityFindings{{.id = "findings"}, listGravityFindings, stored<Findings>()};
const Rule<Catalogue> catalogue{{.id = "catalogue"}, annotateCatalogue, weighed(bytesOfCatalogue)};

} // namespace rule

} // namespace isogal
