#include "core/project/project.h"

#include "core/base/text.h"
#include "core/project/merge.h"
#include "core/survey/stationnames.h"

namespace isogal {
namespace {

QString keyOf(const Source& source)
{
    return source.checksum + toJson(source.options) + source.name;
}

QHash<QString, Point> positionsOf(const Sites& sites)
{
    QHash<QString, Point> positions;
    for (const StationRecord& record : sites.records) {
        if (record.degrees.isKnown())
            positions.insert(record.station, record.degrees);
    }
    return positions;
}

void checkLinks(const std::vector<LinkedDem>& dems, Feedback& feedback)
{
    for (const LinkedDem& dem : dems) {
        const QFileInfo file(dem.path);
        if (!file.exists())
            feedback.warn(
                Origin{dem.path}.says(Text::tr("the linked DEM is missing. Import it from where it is now.")));
        else if (file.size() != dem.size)
            feedback.warn(Origin{dem.path}.says(Text::tr("the linked DEM has changed. Import it again.")));
    }
}

} // namespace

QString Project::title() const
{
    return inputs.settings.has("title") ? inputs.settings.text("title") : QFileInfo(path).completeBaseName();
}

const SurveyFile& Project::read(const Source& source, Feedback& feedback)
{
    const QString key = keyOf(source);
    if (!m_contents.contains(key)) {
        feedback.begin(Text::tr("Reading %1").arg(source.name));
        m_contents.insert(key, std::make_shared<const SurveyFile>(readSurveyFile(
                                   source.name, files.value(source.checksum), source.options, feedback)));
    }
    return contentOf(source);
}

const SurveyFile& Project::contentOf(const Source& source) const
{
    return *m_contents.value(keyOf(source));
}

void Project::update(Effort effort, Feedback& feedback)
{
    Feedback notices = Feedback::partOf(feedback);
    std::vector<const SurveyFile*> contents;
    for (const Source& source : inputs.sources) {
        contents.push_back(&read(source, notices));
        for (const QString& notice : contents.back()->notices)
            notices.warn(notice);
    }
    checkLinks(inputs.dems, notices);

    const SurveyOptions options(inputs.settings);
    Observations observations = mergeFiles(contents, inputs.datum, notices);
    addLinesToNames(observations, options, notices);
    const Sites sites = locateStations(observations.stations, inputs.settings, notices);
    Results fresh;
    fresh.survey = processSurvey(observations, positionsOf(sites), options, notices);
    fresh.catalogue = buildCatalogue(fresh.survey, sites, Reduction(inputs.settings), notices);
    fresh.map = buildMap(fresh.catalogue, inputs.settings, lastGrid, effort, notices);
    fresh.notices = notices.warnings();
    if (fresh.map.grid)
        lastGrid = fresh.map.grid;
    results = std::make_shared<const Results>(std::move(fresh));
}

} // namespace isogal
