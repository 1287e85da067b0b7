#pragma once

#include "core/base/table.h"
#include "core/products/project.h"

#include <optional>

namespace isogal {

/// What an operation gives back besides its changes to the project.
struct Outcome {
    QString summary{};                ///< one line, for the user and the history; empty if there is nothing to say
    std::optional<Table> table{};     ///< for standard output, where no output file was named
    std::optional<Project> project{}; ///< as it now stands on disk, if it was changed or created
};

/// The sections of the window's menus. Those named Files hold operations that leave the project alone.
enum class Menu {
    None,
    File,
    Survey,
    SurveyReports,
    SurveyFiles,
    Reduce,
    ReduceFiles,
    Map,
    MapFiles,
    Model,
    ModelFiles,
    Seismic,
    SeismicFiles,
    SeismicSteps
};

struct MenuEntry {
    Menu section = Menu::None;
    int place = 0;  ///< in the section; equals keep the order of operations()
    QString icon{}; ///< a name in resources/icons.txt
    QString keys{}; ///< as "Ctrl+E"
};

/// A unit of work, declared once. The command, its help, the dialog and the history entry all derive from this.
struct Operation {
    enum class Access {
        None, ///< works on files alone
        Reads,
        Edits,     ///< changes the inputs, as one step that can be undone
        Creates,   ///< as Edits, and the project need not exist yet
        Processes, ///< as Edits, and the results are then brought fully up to date
        Navigates  ///< moves along the steps, as undo does
    };

    enum class Dialog {
        IfRequired, ///< its menu entry opens the dialog if a parameter must be given
        Always,
        None ///< the views ask for it with their own controls, so a refusal offers no dialog to revise it in
    };

    QString id{}; ///< one word, or a family's and its own
    QString title{};
    QString help{};
    QString topic = "command-line.md"; ///< its page of the manual under docs, perhaps with #heading
    MenuEntry menu{};
    Dialog dialog = Dialog::IfRequired;
    bool isPreviewed = false; ///< the views show its edit before it is saved, and must take it back if it fails
    Access access = Access::None;
    Parameters parameters{};
    bool mayStayUnsaved =
        false;          ///< in a read-only project it is made in memory, so that the map and the model can be tried
    bool draws = false; ///< may need fonts, and so a QGuiApplication
    /// Changes only the inputs of the project; runOperation() does the rest. Arguments come checked.
    std::function<Outcome(Project&, const Arguments&, Feedback&)> run{};
    /// For an operation that reports on the results of its own changes. It may still throw, and so save nothing.
    std::function<void(const Project&, Outcome&)> describe{};

    [[nodiscard]] bool writesProject() const { return access != Access::None && access != Access::Reads; }
};

/// In the order in which help lists them.
[[nodiscard]] const std::vector<Operation>& operations();
/// Null if there is none.
[[nodiscard]] const Operation* findOperation(QStringView id);

/// What follows any change of the inputs: gives new items their ids, refuses a cycle of references, and converts what
/// lies on the map if its system has changed.
void completeEdit(Project& project, const Inputs& before, Feedback& feedback);

/// Checks the arguments, runs the operation on a copy of the project, then updates the results, records the step and
/// saves it. Safe on any thread. If it throws Error or Cancelled, the project's file is as it was.
[[nodiscard]] Outcome runOperation(const Operation& operation, const Project& project, const Arguments& arguments,
                                   Feedback& feedback);

/// The project at @p path; for an operation that creates, an empty one if there is no such file.
[[nodiscard]] Project projectFor(const Operation& operation, const QString& path, Feedback& feedback);

} // namespace isogal
