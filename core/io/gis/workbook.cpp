#include "core/io/gis/workbook.h"

#include "core/base/text.h"
#include "core/io/gis/gdalsupport.h"
#include "core/io/gis/params.h"
#include "core/io/limits.h"
#include "core/io/tables/csv.h"
#include "core/io/tables/header.h"

#include <QDate>
#include <QRegularExpression>

#include <ogrsf_frmts.h>

namespace isogal {
namespace {

constexpr QByteArrayView zipSignature("PK\x03\x04");
constexpr QByteArrayView xlsSignature("\xD0\xCF\x11\xE0");

/// GDAL keeps a whole sheet in memory, at several times the size of its XML.
void requireSmallArchive(const QByteArray& archive, const QString& name)
{
    const CPLStringList members(VSIReadDirRecursive(archive.constData()));
    double total = 0;
    for (int i = 0; i < members.size(); ++i) {
        VSIStatBufL status;
        if (VSIStatL((archive + '/' + members[i]).constData(), &status) == 0)
            total += static_cast<double>(static_cast<quint64>(status.st_size));
    }
    if (total > limits::sheetBytes)
        throw Error("input-too-large", Origin{name},
                    Text::tr("the workbook unpacks to more than %1 MB. Save its table as CSV.")
                        .arg(limits::sheetBytes / 1'000'000));
}

/// Of one of GDAL's virtual files; empty if there is none.
QByteArray contentAt(const QByteArray& path)
{
    GByte* data = nullptr;
    vsi_l_offset size = 0;
    if (!VSIIngestFile(nullptr, path.constData(), &data, &size, limits::sheetBytes))
        return {};
    QByteArray bytes(reinterpret_cast<const char*>(data), static_cast<qsizetype>(size));
    VSIFree(data);
    return bytes;
}

/// GDAL drops the time of a cell whose format spells the hour "h", as Excel's own do. So such a workbook is packed
/// again with "hh". Empty if there is no need.
QByteArray withHoursInFull(const QByteArray& archive, const GdalScope& gdal)
{
    static const QRegularExpression shortHour(R"((formatCode="[^"hH]*)[hH]\\?:)");
    const char* const styles = "xl/styles.xml";
    const QString before = QString::fromUtf8(contentAt(archive + '/' + styles));
    const QString after = QString(before).replace(shortHour, R"(\1hh:)");
    if (after == before)
        return {};
    const MemoryFolder folder;
    std::unique_ptr<void, CPLErr (*)(void*)> zip(CPLCreateZip(folder.pathOf("book.zip").constData(), nullptr),
                                                 CPLCloseZip);
    gdal.check(zip != nullptr);
    const CPLStringList members(VSIReadDirRecursive(archive.constData()));
    CPLStringList unpacked;
    unpacked.AddString("COMPRESSED=NO");
    for (int i = 0; i < members.size(); ++i) {
        const QByteArray content =
            qstrcmp(members[i], styles) == 0 ? after.toUtf8() : contentAt(archive + '/' + members[i]);
        if (!content.isEmpty() && CPLCreateFileInZip(zip.get(), members[i], unpacked.List()) == CE_None) {
            CPLWriteFileInZip(zip.get(), content.constData(), static_cast<int>(content.size()));
            CPLCloseFileInZip(zip.get());
        }
    }
    zip.reset();
    return contentAt(folder.pathOf("book.zip"));
}

/// A workbook stores 1.1 as 1.1000000000000001, and GDAL counts all dates from 1900.
QString cellAsShown(const char* stored, bool countsFrom1904)
{
    constexpr qsizetype mostExactDigits = 15;
    constexpr int daysTo1904 = 1462;
    QString text = QString::fromUtf8(stored).replace(u'\n', u' ').remove(u'\r');
    if (const auto value = text.size() > mostExactDigits && text.contains(u'.') ? toNumber(text) : std::nullopt)
        return QString::number(*value, 'g', mostExactDigits);
    static const QRegularExpression duration(R"(^PT(\d\d)H(\d\d)M([\d.]+)S$)"); // a time of day in ODS
    if (text.startsWith(u"'of:=")) // as Isogal writes it, lest it become a formula
        return text.sliced(1);
    if (text.startsWith(u"PT"))
        return text.replace(duration, R"(\1:\2:\3)");
    if (const QDate date = countsFrom1904 ? QDate::fromString(text.left(10), u"yyyy/MM/dd") : QDate(); date.isValid())
        text.replace(0, 10, date.addDays(daysTo1904).toString(u"yyyy/MM/dd"));
    return text;
}

QString textOfSheet(OGRLayer& sheet, bool countsFrom1904, const QString& name)
{
    QString text;
    for (const OGRFeatureUniquePtr& row : sheet) {
        QStringList cells;
        for (int i = 0; i < row->GetFieldCount(); ++i)
            cells.append(cellAsShown(row->GetFieldAsString(i), countsFrom1904));
        const bool isComment = cells.value(0).startsWith(u'#') && cells.count(QString()) == cells.size() - 1;
        for (QString& cell : cells)
            cell = csvCell(cell, u'\t');
        text += isComment ? u'#' + cells.first() : cells.join(u'\t');
        text += u'\n';
        // An ODS file may say that a row repeats a million times.
        if (text.size() > limits::sheetBytes)
            throw Error("input-too-large", Origin{name}, Text::tr("the sheet is too large. Save its table as CSV."));
    }
    return text;
}

TextFile chooseSheet(const std::vector<TextFile>& sheets, const QString& name, const Arguments& options)
{
    std::vector<Answer> all;
    std::vector<Answer> tables;
    QStringList others;
    const TextFile* table = nullptr;
    for (const TextFile& sheet : sheets) {
        if (sheet.sheet == options[param::sheet])
            return sheet;
        all.push_back({sheet.sheet, param::sheet, {sheet.sheet}});
        if (sheets.size() == 1 || findHeader(sheet.lines(), {})) {
            tables.push_back(all.back());
            table = &sheet;
        } else {
            others.append(quoted(sheet.sheet));
        }
    }
    if (sheets.empty())
        throw Error("file-empty", {name, 1}, Text::tr("the workbook is empty."));
    if (options.has(param::sheet))
        throw Error("unknown-sheet", Origin{name},
                    Text::tr("the workbook has no filled sheet %1.").arg(quoted(options[param::sheet])), all);
    if (!table || tables.size() > 1)
        throw Error("ambiguous-sheet", Origin{name},
                    Text::tr("more than one sheet could be the table. Each can be imported in turn."),
                    tables.empty() ? all : tables);
    TextFile chosen = *table;
    if (!others.isEmpty())
        chosen.assumption =
            Notice{"sheet-chosen", Notice::Level::Info,
                   Origin{name}.says(Text::tr("the sheet %1 is read, as there are no known headings on %2.")
                                         .arg(quoted(chosen.sheet), listSome(others)))};
    return chosen;
}

std::vector<TextFile> readSheets(const QString& name, const QByteArray& bytes)
{
    if (bytes.startsWith(xlsSignature))
        throw Error("unknown-file-format", Origin{name},
                    Text::tr("this is an old .xls workbook, or one with a password. Save it as .xlsx, "
                             ".ods or .csv."));
    const GdalScope gdal(name);
    const MemoryFile zip("zip", bytes);
    const QByteArray archive = "/vsizip/" + zip.path();
    requireSmallArchive(archive, name);
    const QByteArray contents = contentAt(archive + "/xl/workbook.xml");
    const bool isOds = contents.isEmpty() && contentAt(archive + "/content.xml").contains("office:");
    if (contents.isEmpty() && !isOds)
        throw Error("workbook-damaged", Origin{name},
                    Text::tr("this is a damaged workbook, or another archive. Unpack an archive first."));
    const QByteArray mended = isOds ? QByteArray() : withHoursInFull(archive, gdal);

    // Left to itself, GDAL would guess at a header and types, and turn the station 007 into a number.
    const CPLConfigOptionSetter headers(isOds ? "OGR_ODS_HEADERS" : "OGR_XLSX_HEADERS", "DISABLE", false);
    const CPLConfigOptionSetter types(isOds ? "OGR_ODS_FIELD_TYPES" : "OGR_XLSX_FIELD_TYPES", "STRING", false);
    const CPLConfigOptionSetter formulas("ODS_RESOLVE_FORMULAS", "NO", false);
    const MemoryFile file(isOds ? "ods" : "xlsx", mended.isEmpty() ? bytes : mended);
    const std::array<const char*, 2> drivers{isOds ? "ODS" : "XLSX", nullptr};
    CPLErrorReset();
    const Dataset workbook(GDALDataset::Open(file.path().constData(), GDAL_OF_VECTOR, drivers.data()));
    gdal.check(workbook != nullptr);

    static const QRegularExpression from1904(R"(date1904\s*=\s*["'](1|true))");
    const bool countsFrom1904 = from1904.match(QString::fromUtf8(contents)).hasMatch();
    std::vector<TextFile> sheets;
    for (OGRLayer* layer : workbook->GetLayers()) {
        TextFile sheet{name, textOfSheet(*layer, countsFrom1904, name), {}, QString::fromUtf8(layer->GetName())};
        gdal.check();
        if (!QStringView(sheet.text).trimmed().isEmpty())
            sheets.push_back(std::move(sheet));
    }
    return sheets;
}

} // namespace

bool isWorkbook(const QByteArray& bytes)
{
    return bytes.startsWith(zipSignature) || bytes.startsWith(xlsSignature);
}

QStringList sheetsOf(const QString& name, const QByteArray& bytes)
{
    QStringList names;
    for (const TextFile& sheet : readSheets(name, bytes))
        names.append(sheet.sheet);
    return names;
}

TextFile readWorkbook(const QString& name, const QByteArray& bytes, const Arguments& options)
{
    return chooseSheet(readSheets(name, bytes), name, options);
}

} // namespace isogal
