#include "core/base/text.h"
#include "core/forward/params.h"
#include "core/io/files.h"
#include "core/io/params.h"
#include "core/io/tables/readoptions.h"
#include "core/operations/common.h"
#include "core/operations/declarations.h"
#include "core/operations/survey/params.h"
#include "core/products/survey/tables.h"
#include "core/survey/stationnames.h"

namespace isogal {
namespace {

Outcome readMeterFile(Project& /*unused*/, const Arguments& arguments, Feedback& feedback)
{
    const QString path = arguments[param::file];
    Arguments options = arguments;
    options.set(param::as, "readings");
    SurveyFile file = readSurveyFile(path, readFile(path), options, feedback);
    feedback.pass(file.notices);
    addLinesToNames(file.observations, SurveyOptions(Arguments().checked(surveyParameters())), feedback);

    std::vector<Reading>& readings = file.observations.readings;
    if (!arguments[param::struckOut]) {
        if (const auto left = std::erase_if(readings, std::mem_fn(&Reading::isExcluded)); left > 0)
            feedback.inform(
                "struck-out-rows-unlisted",
                Origin{path}.says(
                    Text::tr("rows struck out and not listed: %1. The option struck-out lists them.").arg(left)));
    }
    return deliver({"readings", rawReadingsTable(readings)}, arguments);
}

} // namespace

Operation readOperation()
{
    const Parameter struckOut{.id = param::struckOut,
                              .label = Text::tr("Struck-out rows"),
                              .help = Text::tr("Also lists the rows that start with #, marked as excluded."),
                              .type = Parameter::Type::Flag};
    return {.id = "read",
            .title = Text::tr("Meter file to table"),
            .help = Text::tr("Lists a meter file as a table of readings, with the meter's own values."),
            .topic = "formats.md#meter-files",
            .menu = {.section = Menu::SurveyFiles},
            .parameters = Parameters{inputFile(param::file, Text::tr("Meter file"),
                                               Text::tr("Any meter's file or field book, or a table of readings.")),
                                     tableOutput(), struckOut} +
                          tableParameters() + readingsParameters(),
            .run = readMeterFile};
}

} // namespace isogal
