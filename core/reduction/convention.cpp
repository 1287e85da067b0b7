#include "core/reduction/convention.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/field/params.h"
#include "core/reduction/params.h"
#include "core/terrain/params.h"

namespace isogal {
namespace {

const Convention& conventionOf(const Arguments& settings)
{
    const auto isNamed = [&settings](const Convention& c) { return c.name.id == settings[param::convention]; };
    const auto found = std::ranges::find_if(conventions(), isNamed);
    return found == conventions().end() ? conventions().front() : *found;
}

} // namespace

const std::vector<Convention>& conventions()
{
    static const std::vector<Convention> all{{{"custom", Text::tr("Custom")}, {}},
                                             {{"russia-1980", Text::tr("Russian instruction, 1980")},
                                              {{param::normal, "helmert-14"},
                                               {param::earth, "flat"},
                                               {param::freeAir, "linear"},
                                               {param::slab, "rounded"},
                                               {param::atmosphere, "off"},
                                               {param::reduceTo, "sea-level"}}},
                                             {{"hinze-2005", Text::tr("Hinze et al., 2005")},
                                              {{param::normal, "grs80"},
                                               {param::earth, "kavraisky"},
                                               {param::radius, "166735"},
                                               {param::cap, "exact"},
                                               {param::freeAir, "second-order"},
                                               {param::atmosphere, "on"},
                                               {param::reduceTo, "ellipsoid"}}}};
    return all;
}

void applyConvention(Arguments& settings)
{
    const Arguments& values = conventionOf(settings).values;
    for (const ParamName& id : values.ids())
        settings.set(id, values.text(id));
}

void dropBrokenConvention(Arguments& settings)
{
    Arguments applied = settings;
    applyConvention(applied);
    if (applied != settings)
        settings.set(param::convention, conventions().front().name.id);
}

Arguments underConvention(Arguments arguments, const Parameters& parameters)
{
    const Convention& convention = conventionOf(arguments);
    for (const ParamName& id : convention.values.ids()) {
        if (const QString given = arguments.text(id);
            given != convention.values.text(id) && given != findParameter(parameters, id)->initial)
            throw UsageError("conflicting-options",
                             Text::tr("%1: the convention %2 has %3, not %4. Leave one of the two out.")
                                 .arg(id, convention.name.id, convention.values.text(id), given));
    }
    applyConvention(arguments);
    return arguments;
}

} // namespace isogal
