#include "core/base/version.h"

namespace isogal {

QString programVersion()
{
    return QStringLiteral(ISOGAL_VERSION);
}

} // namespace isogal
