#pragma once

#include "core/base/parameter.h"

#include <map>

namespace isogal {

/// What a project holds, for completing a parameter of type Station, Trip or Meter.
using Names = std::map<Parameter::Type, QStringList>;

} // namespace isogal
