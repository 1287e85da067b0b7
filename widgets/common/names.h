#pragma once

#include "core/base/parameter.h"

#include <map>
#include <variant>

namespace isogal {

/// What a project holds, to be offered for the parameters of a type, or for the one with an id.
using Names = std::map<std::variant<Parameter::Type, QString>, QStringList>;

} // namespace isogal
