#include "tests/support/project/projects.h"

#include "core/document/settings.h"
#include "core/io/files.h"
#include "core/operations/operation.h"

namespace isogal::test {

Project processed(const NamedFiles& files, const Arguments& settings)
{
    Project project;
    for (const auto& [name, content] : files) {
        project.inputs.sources.push_back(
            {{unusedDataSetName(project.inputs.sources, name)}, name, checksumOf(content)});
        project.files.insert(checksumOf(content), content);
    }
    project.inputs.settings = settings.checked(settingParameters());
    Feedback feedback;
    project.update(Effort::Full, feedback);
    return project;
}

void perform(Project& project, const QString& operation, const Arguments& arguments)
{
    Feedback feedback;
    const Inputs before = project.inputs;
    findOperation(operation)->run(project, arguments.checked(findOperation(operation)->parameters), feedback);
    completeEdit(project, before, feedback);
    project.update(Effort::Full, feedback);
}

SurveyFile parsed(const QByteArray& content, const Arguments& options)
{
    Feedback feedback;
    return readSurveyFile("file", content, options, feedback);
}

NetworkStation stationOf(const Project& project, const QString& name)
{
    const auto& stations = project.results->survey.stations;
    const auto found = std::ranges::find(stations, name, &NetworkStation::name);
    return found == stations.end() ? NetworkStation() : *found;
}

CatalogueRow rowOf(const Project& project, const QString& name)
{
    const auto& rows = project.results->catalogue.rows;
    const auto found = std::ranges::find(rows, name, &CatalogueRow::station);
    return found == rows.end() ? CatalogueRow() : *found;
}

QString noticesOf(const Project& project)
{
    QStringList lines;
    for (const Notice& notice : project.results->notices)
        lines.append(notice.text + " [" + notice.id + u']');
    return lines.join(u'\n');
}

QString refusalOf(const QByteArray& content, const Arguments& options)
{
    return errorOf([&] { static_cast<void>(parsed(content, options)); });
}

} // namespace isogal::test
