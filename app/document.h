#pragma once

#include "core/operations/operation.h"
#include "core/store/projectlock.h"

#include <QObject>
#include <QThreadPool>

#include <deque>

namespace isogal {

/// An operation that did not run to its end, with all that is needed to try it again.
struct Failure {
    QString operation{}; ///< empty for opening or creating a project
    Arguments arguments{};
    QString message{};
    std::vector<Answer> answers{};
    QString id{}; ///< of the error
};

/// The open project. Work on it queues up and runs on a worker thread, each job on the project that the last one left.
class Document : public QObject {
    Q_OBJECT

public:
    using QObject::QObject;
    /// Cancels what is running, and waits for it.
    ~Document() override;

    [[nodiscard]] const Project& project() const { return m_project; }
    [[nodiscard]] bool isBusy() const { return m_feedback != nullptr; }

    void open(const QString& path);
    void create(const QString& path);
    void close();
    /// With no project open, an import creates one at @p pathIfNone.
    void run(const Operation& operation, const Arguments& arguments, const QString& pathIfNone = {});
    /// Stops the running job, leaving the project as it was, and drops those that wait.
    void cancel();

Q_SIGNALS:
    /// Another project, or none, may take this one's place. What is asked for in answer still reaches this one.
    void aboutToLeave();
    /// @param isOther  it is another project, not a new state of the same
    void projectChanged(bool isOther);
    void busyChanged(bool isBusy);
    void progressed(const QString& stage, int percent);
    void finished(const QString& summary, const isogal::Notices& notices);
    /// A table that no file was named for.
    void tabulated(const QString& operation, const QString& summary, const isogal::Table& table);
    void wrote(const QString& path);
    void failed(const isogal::Failure& failure);

private:
    struct Job {
        std::function<Outcome(const Project&, Feedback&)> work;
        Failure context{};
    };

    void enqueue(Job job);
    void startNext();
    /// Holds the project against other Isogals for as long as it is open, if it can.
    void lock();
    void complete(Outcome outcome, const Failure& failure);

    Project m_project;
    ProjectLock m_lock;
    bool m_isChangedHere = false;
    std::deque<Job> m_waiting;
    std::unique_ptr<Feedback> m_feedback;
    QThreadPool m_worker;
};

} // namespace isogal
