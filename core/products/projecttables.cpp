#include "core/products/projecttables.h"

#include "core/base/text.h"
#include "core/document/references.h"
#include "core/document/settings.h"
#include "core/io/files.h"
#include "core/products/celllabels.h"

#include <QDir>

namespace isogal {

Table historyTable(const Project& project)
{
    return TableBuilder(project.history)
        .time("time_utc", Text::tr("Time, UTC"), &HistoryEntry::time)
        .text("operation", Text::tr("Operation"), &HistoryEntry::operation)
        .text("summary", Text::tr("Summary"), &HistoryEntry::summary)
        .text("parameters", Text::tr("Parameters"), &HistoryEntry::parameters)
        .text("version", Text::tr("Version"), &HistoryEntry::version)
        .take();
}

Table settingsTable(const Project& project)
{
    return TableBuilder(settingParameters())
        .text("key", Text::tr("Setting"), &Parameter::id)
        .text("value", Text::tr("Value"),
              [&](const Parameter& p) { return spelled(project.inputs, project.inputs.settings.text(p.id)); })
        .unit("unit", Text::tr("Unit"), &Parameter::unit)
        .take();
}

Table sourcesTable(const Project& project, Context& context)
{
    using Row = std::array<QString, 4>;
    std::vector<Row> rows;
    for (const Source& source : project.inputs.sources)
        rows.push_back({source.file, context.get(rule::sourceSummary, source.id).content, source.checksum, {}});
    const QDir folder = QFileInfo(project.path).absoluteDir();
    for (const LinkedFile& dem : project.inputs.dems)
        rows.push_back({fileNameOf(dem.path), dem.description, dem.checksum, folder.relativeFilePath(dem.path)});
    return TableBuilder(rows)
        .text("file", Text::tr("File"), [](const Row& row) { return row[0]; })
        .text("content", Text::tr("Content"), [](const Row& row) { return row[1]; })
        .text("sha256", Text::tr("Checksum"), [](const Row& row) { return row[2]; })
        .text("link", Text::tr("Link"), [](const Row& row) { return row[3]; })
        .take();
}

Table noticesTable(const Notices& notices)
{
    const std::vector<Notice> rows(notices.begin(), notices.end());
    return TableBuilder(rows)
        .text("notice", Text::tr("Notice"), &Notice::text)
        .text("id", Text::tr("Id"), &Notice::id)
        .choice("level", Text::tr("Level", "of a notice"),
                {{"info", Text::tr("information")}, {"warning", Text::tr("warning")}},
                [](const Notice& notice) { return notice.level == Notice::Level::Info ? "info" : "warning"; })
        .take();
}

} // namespace isogal
