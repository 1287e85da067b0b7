#pragma once

#include "core/products/grids/mapsystem.h"
#include "core/products/results.h"

#include <QDir>
#include <QFileInfo>

namespace isogal {

/// Inputs to return to, with the name of the edit that lies between them and the present.
struct Step {
    QString title;
    QString inputs;    ///< JSON, which is parsed only on return
    QString checksum;  ///< of that
    QStringList files; ///< the stored files that it needs
};

struct HistoryEntry {
    double time;
    QString operation;
    QString parameters; ///< JSON
    QString summary;
    QString version; ///< of the program
};

/// A line of the log of decisions, which only ever grows.
struct LoggedDecision {
    double time;
    QString finding;
    QString decision; ///< approve, overrule or repair; or undo, for the withdrawal of one
    QString by;
    QString reason;
    QString message; ///< what the finding said
};

/// Results that are fetched when first read, so that a command pays only for what it uses.
class LazyResults {
public:
    /// While one lives, results that its thread fetches report their progress to that feedback.
    class Reporting {
    public:
        explicit Reporting(Feedback& feedback);
        ~Reporting();
        Q_DISABLE_COPY_MOVE(Reporting)

    private:
        Feedback* m_outer;
    };

    /// Those of an empty project.
    LazyResults();
    explicit LazyResults(Request request);

    /// Throws Error if the inputs give none.
    [[nodiscard]] const std::shared_ptr<const Results>& get() const;
    [[nodiscard]] const Results* operator->() const { return get().get(); }
    [[nodiscard]] const Results& operator*() const { return *get(); }

private:
    struct State;
    std::shared_ptr<State> m_state;
};

/// Tells the file that was read from any that has since been put in its place.
struct FileIdentity {
    QString project{}; ///< shared by a file's copies; empty before format 5
    QString content{}; ///< the checksum of its steps and logs
};

/// A project at one moment. Copies share their bulk, so an operation works on a copy while the window shows the
/// original.
struct Project {
    Project();

    QString path;
    qint64 revision = 0; ///< counts the saves; 0 until the file exists
    FileIdentity identity;
    Inputs inputs;
    std::vector<Step> undoSteps; ///< the latest last, as in redoSteps
    std::vector<Step> redoSteps;
    std::vector<HistoryEntry> history;
    std::vector<LoggedDecision> decisionLog;
    StoredFiles files;
    LazyResults results; ///< of the inputs as they were at the last update

    std::shared_ptr<Engine> engine = std::make_shared<Engine>(); ///< one for all copies
    std::function<QByteArray(const Digest&)> loadResult{};       ///< from its file
    std::weak_ptr<UnsavedValues> unsaved{};                      ///< of the operation that is working on this copy

    // How the window holds it. Neither is saved.
    bool allowsDrafts = false;
    QString whyReadOnly{}; ///< if so, changes to the map's layers are made in memory alone

    /// The survey's name, for headings.
    [[nodiscard]] QString title() const;
    [[nodiscard]] QDir folder() const { return QFileInfo(path).absoluteDir(); }

    [[nodiscard]] Step stepTo(const Inputs& state, const QString& stepTitle) const;
    /// Throws Error if the step is damaged.
    [[nodiscard]] Inputs inputsOf(const Step& step) const;

    /// Gives any result of the inputs as they are now.
    [[nodiscard]] Context context(Feedback& feedback, Cost dearest = Cost::Slow) const;

    /// Converts what was drawn on the map if the map's system has changed. It is part of an edit.
    void followMapSystem(Feedback& feedback);
    /// Brings the results up to date, as far as the effort allows.
    void update(Effort effort, Feedback& feedback);
    /// Leaves that until they are read.
    void updateLater();

private:
    [[nodiscard]] Request request(Effort effort) const;

    MapSystem m_mapSystem;
};

} // namespace isogal
