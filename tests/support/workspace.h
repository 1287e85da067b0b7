#pragma once

#include "core/base/parameter.h"

#include <QTemporaryDir>

#include <functional>

class QProcess;

namespace isogal::test {

/// CSV read by the tests' own few lines, so that the product's reader is not its own judge.
struct Csv {
    explicit Csv(const QString& text = {});
    [[nodiscard]] static Csv load(const QString& path);

    [[nodiscard]] qsizetype size() const { return rows.size(); }
    [[nodiscard]] QString text(qsizetype row, const QString& column) const;
    /// Missing for an empty cell or an absent row.
    [[nodiscard]] double number(qsizetype row, const QString& column) const;
    /// −1 if there is none.
    [[nodiscard]] qsizetype find(const QString& column, const QString& value) const;
    [[nodiscard]] double of(const QString& station, const QString& column) const
    {
        return number(find("station", station), column);
    }

    QStringList header;
    QList<QStringList> rows;
};

struct Run {
    int status;
    QString out;
    QString err;

    [[nodiscard]] Csv table() const { return Csv(out); }
};

/// A temporary folder in which the real executable runs, with no display.
class Workspace {
public:
    [[nodiscard]] QString path(const QString& name) const { return m_folder.filePath(name); }
    QString write(const QString& name, const QByteArray& content) const;
    [[nodiscard]] QByteArray read(const QString& name) const;

    [[nodiscard]] Run attempt(const QStringList& words) const;
    /// As attempt(), and fails the test unless the command succeeds.
    Run run(const QStringList& words) const;
    /// The sample survey, processed. It is copied from $ISOGAL_SAMPLE, where CTest makes it once, or else made anew.
    void addSample() const;
    /// Copies a folder's files, and those of its own folders.
    void addFolder(const QString& folder) const;
    /// Returns while it runs.
    [[nodiscard]] std::unique_ptr<QProcess> start(const QStringList& words) const;

    // For the commands that follow.
    QMap<QString, QString> environment;
    qint64 largestFile = 0; ///< bytes beyond which a write fails, as on a full disk; 0 for no limit
    qint64 mostMemory = 0;

private:
    QTemporaryDir m_folder;
};

using NamedFiles = std::vector<std::pair<QString, QByteArray>>;

[[nodiscard]] QByteArray contentOf(const QString& path);

/// As another program would, past Isogal's own safeguards. Returns the cells a line each, or the error.
QString runSql(const QString& path, const QString& script);

/// The message of the Error that @p action throws, or "no error".
[[nodiscard]] QString errorOf(const std::function<void()>& action);

/// A published network of 14 sides with four ties each, and its two fixed stations.
[[nodiscard]] QByteArray fiftySixTies();
inline constexpr const char* fiftySixDatum = "station,gravity_mgal\n1,981435.56\n2,981442.96\n";

struct Visit {
    QString station;
    double hours;
    double gravity;
};

/// A table of readings from 2025-03-01 00:00 UTC on, with the tide marked as applied.
[[nodiscard]] QByteArray readingsCsv(const std::vector<Visit>& visits, const QString& meter = "M");

} // namespace isogal::test
