#include "core/review/reviewoptions.h"

#include "core/base/text.h"
#include "core/base/units.h"
#include "core/review/params.h"

namespace isogal {

ReviewOptions::ReviewOptions(const Arguments& settings)
    : setsAside(settings[param::reviewAuto]), smallest(settings[param::reviewSmallest]),
      longestTrip(settings[param::reviewLongest] * secondsPerHour),
      usesOldRule(settings[param::reviewRule] == u"c-error"), oldRuleFactor(settings[param::reviewC])
{
}

Parameters reviewParameters()
{
    using enum Parameter::Type;
    return {
        {.id = param::reviewAuto,
         .label = Text::tr("Set aside meanwhile"),
         .help = Text::tr(
             "Sets suspect data aside until the operator decides. If off, only approved findings take effect."),
         .type = Flag,
         .initial = "on"},
        {.id = param::reviewSmallest,
         .label = Text::tr("Smallest fault"),
         .help = Text::tr("A smaller misfit raises no finding, however significant."),
         .type = Number,
         .unit = Unit::milliGal,
         .initial = "0.04",
         .min = 0.001,
         .max = 100},
        {.id = param::reviewLongest,
         .label = Text::tr("Longest trip"),
         .help = Text::tr("A longer trip raises a finding."),
         .type = Number,
         .unit = Unit::hour,
         .initial = "20",
         .min = 0.1,
         .max = 100'000},
        {.id = param::reviewListings,
         .label = Text::tr("Stations listed twice"),
         .help = Text::tr(
             "Raises a finding for a station listed at two places or heights. If off, there is only a notice."),
         .type = Flag,
         .initial = "on",
         .advanced = true},
        {.id = param::reviewRule,
         .label = Text::tr("Test"),
         .help = Text::tr(
             "The old rule rejects each tie whose residual reaches C times the adjustment's error. It names no "
             "cause, and at C = 3 discards about 3 % of good ties."),
         .type = OneOf,
         .initial = "tau",
         .choices = {{"tau", Text::tr("Statistical")}, {"c-error", Text::tr("C × error")}},
         .advanced = true},
        {.id = param::reviewC,
         .label = Text::tr("C"),
         .help = Text::tr("The factor of the old rule."),
         .type = Number,
         .initial = "3",
         .min = 1,
         .max = 100,
         .advanced = true},
    };
}

} // namespace isogal
