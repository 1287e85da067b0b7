#pragma once

#include "core/derive/members.h"
#include "core/document/inputs.h"

namespace isogal {

ISOGAL_MEMBERS(Edit, kind, meter, trip, from, to, skip, leave, station, text, value)
ISOGAL_MEMBERS(Decision, isApproval, by, reason, time, kind, evidenceKey, value, message, remedy)
ISOGAL_MEMBERS(EnteredDatum, gravity, sd, gradient, system)
ISOGAL_MEMBERS(VelocityPick, time, velocity, semblance)
ISOGAL_MEMBERS(LineSection, name, kind, file, unit, parent, uses, basis, method)

/// By content: a file that has only been moved gives the same results.
inline auto membersOf(LinkedFile& self)
{
    return std::tie(self.checksum);
}

inline auto membersOf(Source& self)
{
    return allMembers<Source>(static_cast<Item&>(self), self.file, self.checksum, self.units);
}

inline auto membersOf(SeismicLine& self)
{
    return allMembers<SeismicLine>(static_cast<Item&>(self), self.track, self.navigation, self.sections,
                                   self.velocities);
}

inline auto membersOf(HorizonSpec& self)
{
    return allMembers<HorizonSpec>(static_cast<Item&>(self), self.picks);
}

inline auto membersOf(WellSpec& self)
{
    return allMembers<WellSpec>(static_cast<Item&>(self), self.content);
}

inline auto membersOf(BodySpec& self)
{
    return std::tie(static_cast<Item&>(self), self.kind);
}

ISOGAL_MEMBERS(SeismicSpec, lines, horizons, wells, options)

template<>
struct Archived<LayerSpec> {
    static void write(ArchiveWriter& out, const LayerSpec& layer)
    {
        archive<Item>(out, layer);
        out.text(layer.kindId());
    }
};

} // namespace isogal
