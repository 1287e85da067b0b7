#include "core/render/reportsettings.h"

#include "core/base/text.h"
#include "core/document/params.h"
#include "core/document/references.h"
#include "core/document/settings.h"
#include "core/reduction/params.h"
#include "core/render/reporttables.h"
#include "core/review/params.h"
#include "core/review/reviewoptions.h"
#include "core/survey/params.h"
#include "core/survey/surveyoptions.h"
#include "core/terrain/params.h"

namespace isogal {
namespace {

/// A dialog's label leans on its neighbours and its help; on paper it must stand alone.
QString printedLabel(const Parameter& setting)
{
    const QHash<QString, QString> labels{{"network.model", Text::tr("Observations adjusted")},
                                         {"network.order", Text::tr("Order of adjustment")},
                                         {"drift.assumed", Text::tr("Error of an unknown drift")},
                                         {"review.auto", Text::tr("Set suspect data aside until decided")},
                                         {"review.smallest", Text::tr("Smallest fault that raises a finding")},
                                         {"review.listings", Text::tr("Check for stations listed twice")},
                                         {"review.rule", Text::tr("Test for gross errors")},
                                         {"review.c", Text::tr("Factor C of the rule C × error")},
                                         {"radius", Text::tr("Radius of the cap and the terrain")},
                                         {"earth", Text::tr("Shape of the Earth")},
                                         {"terrain.surface", Text::tr("Surface of the DEM")},
                                         {"terrain.tolerance", Text::tr("Tolerance of the terrain sum")},
                                         {"terrain.mismatch", Text::tr("Limit of height against the DEM")},
                                         {"density.regional", Text::tr("Regional field in estimating density")},
                                         {"map.tension", Text::tr("Tension of the grid")},
                                         {"map.misfit", Text::tr("Limit of misfit to neighbours, in their RMS")}};
    return labels.value(setting.id, setting.label);
}

QString valueForPeople(const Parameter& setting, const QString& value)
{
    if (setting.type == Parameter::Type::Flag)
        return value == u"on" ? Text::tr("on", "switch") : Text::tr("off", "switch");
    const auto choice = std::ranges::find(setting.choices, value, &Choice::id);
    return choice != setting.choices.end() ? choice->label : (value + u' ' + setting.unit.shown()).trimmed();
}

Parameters settingsNamed(const ParamNames& ids)
{
    Parameters named;
    for (const ParamName& id : ids)
        named.push_back(*findParameter(settingParameters(), id));
    return named;
}

/// Those that another setting, or the lack of some data, makes idle.
ParamNames idleSettings(const Project& project)
{
    const Arguments& settings = project.inputs.settings;
    ParamNames idle{param::title, settings[param::earth] == u"flat" ? param::cap : param::slab};
    if (!settings.has(param::terrainColumn))
        idle.append(param::terrainColumnDensity);
    if (settings[param::reviewRule] != u"c-error")
        idle.append(param::reviewC);
    if (settings[param::driftShape] == u"piecewise")
        idle.append(param::driftDegree);
    if (!hasAnomalies(project.results->catalogue))
        idle.append(param::mapMisfit);
    return idle;
}

struct SettingGroup {
    QString title;
    bool applies;
    Parameters settings;
};

/// A setting in two groups is printed in the first.
std::vector<SettingGroup> settingGroups(const Project& project)
{
    const Results& results = *project.results;
    const std::vector<CatalogueRow>& rows = results.catalogue.rows;
    const bool isReduced = hasAnomalies(results.catalogue);
    return {{Text::tr("Readings and trips"), !results.survey.trips.empty(), tripParameters()},
            {Text::tr("Adjustment of the network"), !results.survey.stations.empty(), networkParameters()},
            {Text::tr("Review of the data"), true, reviewParameters() + settingsNamed({param::mapMisfit})},
            {Text::tr("Error budget of the anomaly"), isReduced, accuracyParameters()},
            {Text::tr("Reduction to anomalies"), isReduced,
             reductionSettings() + Parameters{sphericitySetting()} + catalogueParameters()},
            {Text::tr("Terrain correction"), !project.inputs.dems.empty(),
             terrainSettings() + settingsNamed({param::densityRegional})},
            {Text::tr("Change since the earlier epoch"), std::ranges::any_of(rows, isKnown, &CatalogueRow::earlier),
             settingsNamed({param::epochReference})},
            {Text::tr("Coordinates and maps"), std::ranges::any_of(rows, &Point::isKnown, &CatalogueRow::projected),
             coordinateParameters() + mapParameters()}};
}

} // namespace

void writeWeakenedChecks(Pages& pages, const Arguments& settings)
{

    QStringList lines;
    const auto note = [&](bool holds, const ParamName& id, const QString& text) {
        if (holds)
            lines.append(QString("%1 (%2).").arg(text, assignment(id, settings.text(id))));
    };
    note(!settings[param::reviewAuto], param::reviewAuto,
         Text::tr("Suspect data stay in the results until a finding is approved"));
    note(!settings[param::reviewListings], param::reviewListings,
         Text::tr("Stations listed twice with different coordinates raise no finding"));
    note(settings[param::mapMisfit] == 0, param::mapMisfit,
         Text::tr("Stations are not checked against their neighbours"));
    note(settings[param::reviewRule] == u"c-error", param::reviewRule,
         Text::tr("The rule C × error replaces the statistical tests"));
    for (const Parameter& limit :
         settingsNamed({param::reviewSmallest, param::reviewLongest, param::terrainMismatch, param::mapMisfit}))
        note(settings.number(limit.id) > limit.initial.toDouble(), limit.id,
             Text::tr("%1: raised from the usual %2").arg(printedLabel(limit), valueForPeople(limit, limit.initial)));
    if (lines.isEmpty())
        return;
    pages.paragraph(Text::tr("Some checks are switched off or loosened:"), true);
    pages.paragraph("• " + lines.join("\n• "));
}

void writeSettings(Pages& pages, const Project& project)
{
    const Arguments settings = spelled(project.inputs, project.inputs.settings);
    ParamNames passed = idleSettings(project);
    Parameters printed;
    Pages::Groups groups;
    for (const SettingGroup& group : settingGroups(project)) {
        const std::size_t first = printed.size();
        for (const Parameter& setting : group.settings) {
            if (group.applies && settings.has(setting.id) && !passed.contains(setting.id))
                printed.push_back(setting);
            passed.append(setting.id);
        }
        if (printed.size() > first)
            groups[first] = group.title;
    }
    pages.heading(Text::tr("Settings"));
    pages.table(TableBuilder(printed)
                    .text("label", Text::tr("Setting"), printedLabel)
                    .text("value", Text::tr("Value"),
                          [&settings](const Parameter& p) { return valueForPeople(p, settings.text(p.id)); })
                    .text("key", Text::tr("Key"), &Parameter::id)
                    .take(),
                groups);
}

} // namespace isogal
