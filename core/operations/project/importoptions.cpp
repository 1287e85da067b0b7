#include "core/operations/project/importoptions.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/io/files.h"
#include "core/io/params.h"
#include "core/io/tables/params.h"
#include "core/io/tables/readoptions.h"
#include "core/operations/project/params.h"

namespace isogal {
namespace {

/// What follows the file's path or name in a value of `for`; empty if that names another file.
QString assignmentFor(const QString& entry, const QString& path)
{
    for (const QString& name : {path, fileNameOf(path)}) {
        if (entry.startsWith(name + u':'))
            return entry.sliced(name.size() + 1);
    }
    return {};
}

} // namespace

Parameters readingOptions()
{
    return Parameters{{.id = param::as,
                       .label = Text::tr("Read as"),
                       .help = Text::tr("What the files hold. If unset, their content tells."),
                       .type = Parameter::Type::OneOf,
                       .choices = {{"readings", Text::tr("Readings")},
                                   {"stations", Text::tr("Stations")},
                                   {"datum", Text::tr("Datum", "known gravity")},
                                   {"ties", Text::tr("Ties")},
                                   {"data", Text::tr("Data")},
                                   {"dem", Text::tr("DEM")},
                                   {"dial", Text::tr("Dial table")},
                                   {"epoch", Text::tr("Earlier epoch")}}}} +
           tableParameters() + readingsParameters();
}

Arguments ownOptions(const Arguments& import, const QString& path)
{
    Arguments own;
    for (const QString& entry : import[param::forFile]) {
        if (const QString assignment = assignmentFor(entry, path); !assignment.isEmpty()) {
            const auto [id, value] = splitAssignment(assignment);
            if (id != param::column && id != param::units)
                own.set(id, {});
            own.add(id, value);
        }
    }
    return own.checked(readingOptions());
}

Arguments optionsOf(const Arguments& import, const QString& path)
{
    const Arguments own = ownOptions(import, path);
    Arguments options;
    for (const Parameter& parameter : readingOptions()) {
        const bool isReplaced = own.has(parameter.id) && !parameter.repeated;
        for (const QString& value : (isReplaced ? QStringList() : import.list(parameter.id)) + own.list(parameter.id))
            options.add(parameter.id, value);
    }
    return options;
}

void addOwnOptions(Arguments& import, const QString& path, const Arguments& options)
{
    for (const ParamName& id : options.ids()) {
        for (const QString& value : options.list(id))
            import.add(param::forFile, path + u':' + id + u'=' + value);
    }
}

void checkOwners(const Arguments& import, const QStringList& paths)
{
    for (const QString& entry : import[param::forFile]) {
        if (std::ranges::all_of(paths, [&entry](const QString& path) { return assignmentFor(entry, path).isEmpty(); }))
            throw UsageError("malformed-option",
                             Text::tr("for: %1 does not start with one of the files and a colon.").arg(quoted(entry)));
    }
}

} // namespace isogal
