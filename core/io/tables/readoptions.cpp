#include "core/io/tables/readoptions.h"

#include "core/base/params.h"
#include "core/base/text.h"
#include "core/io/gis/params.h"
#include "core/io/params.h"
#include "core/io/records/params.h"
#include "core/io/tables/params.h"

namespace isogal {

Parameters tableParameters()
{
    return {
        {.id = param::crs,
         .label = Text::tr("Coordinate system"),
         .help = Text::tr("What easting and northing are, such as EPSG:32610 or EPSG:28407. If unset, local metres.")},
        {.id = param::column,
         .label = Text::tr("Columns"),
         .help = Text::tr("Names a column outright, by its heading or its number from 1, as in height_m=zWGS84."),
         .repeated = true},
        {.id = param::units,
         .label = Text::tr("Units"),
         .help =
             Text::tr("Gives a column's unit, as in height_m=ft or gravity_mgal=ugal. If unset, that of its heading."),
         .repeated = true,
         .advanced = true},
        {.id = param::sheet,
         .label = Text::tr("Sheet"),
         .help = Text::tr("The name of a workbook's sheet. If unset, the only one that holds a table."),
         .advanced = true},
        {.id = param::decimal,
         .label = Text::tr("Decimal mark"),
         .help = Text::tr("For numbers such as 1,219. If unset, the other numbers must show it."),
         .type = Parameter::Type::OneOf,
         .choices = {{"point", Text::tr("Point")}, {"comma", Text::tr("Comma")}},
         .advanced = true},
        {.id = param::heights,
         .label = Text::tr("Heights"),
         .help = Text::tr("What the table's heights are measured from. If unset, sea level."),
         .type = Parameter::Type::OneOf,
         .choices = {{"sea-level", Text::tr("Sea level")}, {"ellipsoid", Text::tr("Ellipsoid")}},
         .advanced = true},
        {.id = param::geoid,
         .label = Text::tr("Geoid"),
         .help = Text::tr("For heights above the ellipsoid: EGM2008, or a height system's EPSG code, if PROJ has its "
                          "grid. If unset, EGM96."),
         .advanced = true},
        {.id = param::encoding,
         .label = Text::tr("Encoding"),
         .help = Text::tr(
             "For text that is not UTF-8 or UTF-16, such as windows-1251 or latin1. If unset, its words must show it."),
         .advanced = true},
    };
}

Parameters readingsParameters()
{
    return {
        {.id = param::meter,
         .label = Text::tr("Meter"),
         .help = Text::tr("The meter's name, for a file that gives none. If unset, the file's name."),
         .advanced = true},
        {.id = param::dates,
         .label = Text::tr("Dates"),
         .help = Text::tr("The order in a table's dates such as 03/04/2025. If unset, the dates must show it."),
         .type = Parameter::Type::OneOf,
         .choices = {{"dmy", Text::tr("Day first")}, {"mdy", Text::tr("Month first")}, {"ymd", Text::tr("Year first")}},
         .advanced = true},
        {.id = param::utcOffset,
         .label = Text::tr("Clock minus UTC"),
         .help = Text::tr("For a table whose times state no zone: 3 for Moscow, -7 for Denver."),
         .type = Parameter::Type::Number,
         .unit = Unit::hour,
         .min = -14,
         .max = 14,
         .advanced = true},
    };
}

} // namespace isogal
