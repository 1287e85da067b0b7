#pragma once

#include <QDir>

#include <functional>

class QWidget;

namespace isogal {

// These return at once, and call back only if the user chooses.

/// Shows all files by default: the suffix of a meter's file means little.
void askForInputs(QWidget* parent, const QString& fileFilter, bool allowsSeveral,
                  const std::function<void(const QStringList&)>& then);

/// A name typed without a suffix gets that of the chosen filter.
void askForOutput(QWidget* parent, const QString& suggestion, const QString& fileFilter,
                  const std::function<void(const QString&)>& then);

void askForFolder(QWidget* parent, const std::function<void(const QString&)>& then);

/// Where a project goes that the user has not placed: Isogal under the documents folder.
[[nodiscard]] QDir projectsFolder();

} // namespace isogal
