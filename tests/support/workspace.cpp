#include "tests/support/workspace.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/io/files.h"

#include <QDirIterator>
#include <QProcess>
#include <QRegularExpression>
#include <QTest>

#include <sqlite3.h>
#include <sys/resource.h>

namespace isogal::test {

Csv::Csv(const QString& text)
{
    static const QRegularExpression cell(R"re((?:^|,)(?:"((?:[^"]|"")*)"|([^,]*)))re");
    for (const QString& line : text.split(u'\n', Qt::SkipEmptyParts)) {
        QStringList& cells = rows.emplace_back();
        // A leading blank gives an empty first cell something to match.
        for (const auto& match : cell.globalMatch(line.startsWith(u',') ? u' ' + line : line))
            cells.append((match.captured(1).replace("\"\"", "\"") + match.captured(2)).trimmed());
    }
    if (!rows.isEmpty())
        header = rows.takeFirst();
}

Csv Csv::load(const QString& path)
{
    return Csv(QString::fromUtf8(contentOf(path)));
}

QString Csv::text(qsizetype row, const QString& column) const
{
    QTest::qVerify(header.contains(column), qPrintable("has column " + column), "", __FILE__, __LINE__);
    return rows.value(row).value(header.indexOf(column));
}

double Csv::number(qsizetype row, const QString& column) const
{
    bool isNumber = false;
    const double value = text(row, column).toDouble(&isNumber);
    return isNumber ? value : missing;
}

qsizetype Csv::find(const QString& column, const QString& value) const
{
    const qsizetype index = header.indexOf(column);
    const auto found = std::ranges::find_if(rows, [&](const QStringList& row) { return row.value(index) == value; });
    return found == rows.end() ? -1 : found - rows.begin();
}

QString Workspace::write(const QString& name, const QByteArray& content) const
{
    writeFile(path(name), content);
    return path(name);
}

QByteArray Workspace::read(const QString& name) const
{
    return contentOf(path(name));
}

std::unique_ptr<QProcess> Workspace::start(const QStringList& words) const
{
    QProcessEnvironment variables = QProcessEnvironment::systemEnvironment();
    for (const QString name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"})
        variables.remove(name);
    variables.insert("ISOGAL_LANGUAGE", "en");
    variables.insert("XDG_CONFIG_HOME", path("config"));
    for (auto it = environment.begin(); it != environment.end(); ++it)
        variables.insert(it.key(), it.value());

    auto process = std::make_unique<QProcess>();
    process->setProcessEnvironment(variables);
    process->setWorkingDirectory(m_folder.path());
    process->setChildProcessModifier(
        [file = static_cast<rlim_t>(largestFile), memory = static_cast<rlim_t>(mostMemory)] {
            for (const auto& [resource, most] : {std::pair(RLIMIT_FSIZE, file), std::pair(RLIMIT_DATA, memory)}) {
                if (const rlimit limit{most, most}; most > 0)
                    setrlimit(resource, &limit);
            }
        });
    process->start(QCoreApplication::applicationDirPath() + "/isogal", QStringList{"--message-ids"} + words);
    return process;
}

void Workspace::addSample() const
{
    if (qEnvironmentVariableIsSet("ISOGAL_SAMPLE"))
        addFolder(qEnvironmentVariable("ISOGAL_SAMPLE"));
    else
        run({"demo", "."});
}

void Workspace::addFolder(const QString& folder) const
{
    const QDir source(folder);
    for (QDirIterator files(folder, QDir::Files, QDirIterator::Subdirectories); files.hasNext();) {
        const QString copy = path(source.relativeFilePath(files.next()));
        QVERIFY(QDir().mkpath(QFileInfo(copy).path()) && QFile::copy(files.filePath(), copy));
    }
}

Run Workspace::attempt(const QStringList& words) const
{
    const std::unique_ptr<QProcess> process = start(words);
    const bool hasExited = process->waitForFinished(300'000) && process->exitStatus() == QProcess::NormalExit;
    return {hasExited ? process->exitCode() : -1, QString::fromUtf8(process->readAllStandardOutput()),
            QString::fromUtf8(process->readAllStandardError())};
}

QString runSql(const QString& path, const QString& script)
{
    const auto collect = [](void* lines, int count, char** cells, char** /*names*/) {
        for (const char* cell : std::span(cells, count))
            static_cast<QStringList*>(lines)->append(QString::fromUtf8(cell));
        return 0;
    };
    sqlite3* connection = nullptr;
    QStringList lines;
    if (sqlite3_open(path.toUtf8().constData(), &connection) != SQLITE_OK ||
        sqlite3_exec(connection, script.toUtf8().constData(), collect, &lines, nullptr) != SQLITE_OK)
        lines.append(QString::fromUtf8(sqlite3_errmsg(connection)));
    sqlite3_close(connection);
    return lines.join(u'\n');
}

Run Workspace::run(const QStringList& words) const
{
    Run result = attempt(words);
    QTest::qVerify(result.status == 0, qPrintable(words.join(u' ')), qPrintable(result.err), __FILE__, __LINE__);
    return result;
}

QByteArray contentOf(const QString& path)
{
    QFile file(path);
    QTest::qVerify(file.open(QIODevice::ReadOnly), "can open", qPrintable(path), __FILE__, __LINE__);
    return file.readAll();
}

QString errorOf(const std::function<void()>& action)
{
    try {
        action();
    } catch (const Error& error) {
        return error.message() + " [" + error.id() + u']';
    }
    return "no error";
}

QByteArray readingsCsv(const std::vector<Visit>& visits, const QString& meter)
{
    QString text = "meter,station,time_utc,gravity_mgal,tide_applied\n";
    for (const Visit& visit : visits) {
        const QDateTime time = QDateTime({2025, 3, 1}, {0, 0}, Qt::UTC).addSecs(std::llround(visit.hours * 3600));
        text += QString("%1,%2,%3,%4,yes\n")
                    .arg(meter, visit.station, time.toString(Qt::ISODate), QString::number(visit.gravity, 'f', 6));
    }
    return text.toUtf8();
}

QByteArray fiftySixTies()
{
    const std::vector<std::tuple<int, int, std::array<double, 4>>> sides{
        {9, 3, {38.758, 38.463, 38.622, 38.686}},     {9, 7, {0.812, 0.549, 0.402, 0.360}},
        {6, 7, {-14.942, -14.792, -15.447, -14.988}}, {7, 8, {-1.873, -1.568, -1.638, -1.530}},
        {8, 9, {1.075, 0.677, 1.493, 1.123}},         {8, 6, {16.410, 16.730, 16.924, 16.724}},
        {6, 5, {17.315, 17.405, 17.328, 17.659}},     {6, 2, {14.948, 14.796, 14.998, 14.870}},
        {1, 3, {15.482, 15.828, 15.400, 15.818}},     {3, 4, {-10.648, -10.465, -10.639, -10.512}},
        {4, 8, {-29.517, -29.331, -29.317, -29.346}}, {1, 4, {5.558, 5.394, 5.509, 5.632}},
        {4, 5, {4.676, 4.688, 4.673, 4.573}},         {5, 2, {-2.275, -2.658, -2.136, -2.933}}};
    QString text = "from,to,difference_mgal,sd_mgal\n";
    for (const auto& [from, to, differences] : sides) {
        for (const double difference : differences)
            text += QString("%1,%2,%3,1\n").arg(from).arg(to).arg(difference);
    }
    return text.toUtf8();
}

} // namespace isogal::test
