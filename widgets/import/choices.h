#pragma once

#include "core/products/project.h"

namespace isogal {

// What the user has said about one table serves for the next with the same headings.

/// Keeps the options for other projects. Empty ones forget what was kept.
void rememberChoices(const QByteArray& start, const Arguments& options);

struct RecalledImport {
    Arguments arguments;
    /// Some choices were made in another project, whose zone or units need not be this one's.
    bool needsConfirming = false;
};

/// Adds to an import the options of the project's own tables with the same headings, or else those kept from another.
[[nodiscard]] RecalledImport recallChoices(const Arguments& import, const Project& project);

/// The name of one of these files that the project has as stations with gravity but no heights, from which no anomaly
/// can come until the user points out the column. Empty if there is none.
[[nodiscard]] QString tableWithoutHeights(const Project& project, const QStringList& paths);

} // namespace isogal
