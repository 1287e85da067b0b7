#pragma once

#include "core/products/project.h"
#include "tests/support/workspace.h"

namespace isogal::test {

/// A project processed in memory.
[[nodiscard]] Project processed(const NamedFiles& files, const Arguments& settings = {});
/// Runs an operation on a project in memory, and updates its results.
void perform(Project& project, const QString& operation, const Arguments& arguments);
[[nodiscard]] SurveyFile parsed(const QByteArray& content, const Arguments& options = {});

/// An empty station if there is none of that name.
[[nodiscard]] NetworkStation stationOf(const Project& project, const QString& name);
[[nodiscard]] CatalogueRow rowOf(const Project& project, const QString& name);
[[nodiscard]] QString noticesOf(const Project& project);

/// The message of the Error for reading a file called "file".
[[nodiscard]] QString refusalOf(const QByteArray& content, const Arguments& options = {});

} // namespace isogal::test
