#pragma once

#include "core/operations/operation.h"

namespace isogal {

/// What the command line asks for.
struct Invocation {
    const Operation* operation = nullptr; ///< null for the window
    QString project{};
    Arguments arguments{};
    QString reply{}; ///< help or version text, to be printed in place of any work
    int threads = 0; ///< 0: all
    bool explains = false;
};

/// Parses the words after the program's name. Throws UsageError.
[[nodiscard]] Invocation parseCommandLine(QStringList words);

/// Runs a command: its table to standard output, all else to standard error. Throws as the operation does.
void runCommand(const Invocation& invocation);

/// Prints the failure to standard error, with the options that would settle it, and returns the exit status.
[[nodiscard]] int reportFailure(const std::exception& exception);

void printOut(const QByteArray& bytes);

} // namespace isogal
