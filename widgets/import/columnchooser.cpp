#include "widgets/import/columnchooser.h"

#include "core/base/text.h"
#include "core/base/unit.h"
#include "core/io/tables/params.h"
#include "widgets/common/deliberatecombobox.h"

#include <QHeaderView>

namespace isogal {
namespace {

/// In the order of the list, the usual ones first.
std::vector<std::pair<Field, QString>> fieldTitles()
{
    using enum Field;
    return {{Station, Text::tr("Station")},
            {Line, Text::tr("Line")},
            {Longitude, Text::tr("Longitude")},
            {Latitude, Text::tr("Latitude")},
            {Easting, Text::tr("Easting")},
            {Northing, Text::tr("Northing")},
            {Height, Text::tr("Height")},
            {Gravity, Text::tr("Gravity")},
            {Sd, Text::tr("Standard error")},
            {Meter, Text::tr("Meter")},
            {Trip, Text::tr("Trip")},
            {Date, Text::tr("Date")},
            {Time, Text::tr("Time")},
            {TimeUtc, Text::tr("Time, UTC")},
            {From, Text::tr("From station")},
            {To, Text::tr("To station")},
            {Difference, Text::tr("Difference")},
            {Elapsed, Text::tr("Hours elapsed")},
            {Dial, Text::tr("Dial reading")},
            {Reset, Text::tr("Range reset")},
            {Duration, Text::tr("Duration")},
            {Tide, Text::tr("Tide")},
            {TideApplied, Text::tr("Tide applied")},
            {SensorHeight, Text::tr("Sensor height")},
            {TiltX, Text::tr("Tilt X")},
            {TiltY, Text::tr("Tilt Y")},
            {Temperature, Text::tr("Temperature")},
            {Excluded, Text::tr("Excluded")},
            {Gradient, Text::tr("Gradient")},
            {System, Text::tr("Gravity system")},
            {NearZone, Text::tr("Near zone")},
            {Counter, Text::tr("Counter")},
            {Factor, Text::tr("Factor")},
            {Field::Unit, Text::tr("Reading's unit")},
            {X, Text::tr("X, either way")},
            {Y, Text::tr("Y, either way")}};
}

} // namespace

ColumnChooser::ColumnChooser()
{
    setObjectName("columns");
    setEditTriggers(NoEditTriggers);
    setSelectionMode(NoSelection);
    setWordWrap(false);
    setTabKeyNavigation(false);
    setHorizontalScrollMode(ScrollPerPixel);
    verticalHeader()->setMinimumSectionSize(1);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 4);
    horizontalHeader()->setResizeContentsPrecision(50);
}

void ColumnChooser::addChoices(int column, const FilePreview::Meaning& meaning)
{
    const QString present = meaning.field ? fieldName(*meaning.field) : QString();
    auto* holds = new DeliberateComboBox;
    holds->setObjectName("holds" + formatInteger(column + 1));
    holds->setMaxVisibleItems(20);
    holds->addItem(tr("Not used"), QString());
    for (const auto& [field, title] : fieldTitles())
        holds->addItem(title, fieldName(field));
    holds->setCurrentIndex(std::max(0, holds->findData(present)));
    connect(holds, &QComboBox::activated, this, [this, holds, present, name = meaning.name] {
        const QString wanted = holds->currentData().toString();
        QStringList assignments;
        if (!present.isEmpty() && wanted != present)
            assignments.append(present + u'=');
        if (!wanted.isEmpty())
            assignments.append(wanted + u'=' + name);
        Q_EMIT chosen(param::column, assignments);
    });
    setCellWidget(0, column, holds);
    setRowHeight(0, holds->sizeHint().height());
    setRowHeight(1, holds->sizeHint().height());
    if (!meaning.field || usualUnits(*meaning.field).isEmpty())
        return;

    auto* unit = new DeliberateComboBox;
    unit->setObjectName("unit" + formatInteger(column + 1));
    for (const QString& usual : usualUnits(*meaning.field))
        unit->addItem(Unit::fromSymbol(usual).shown(), unitSpelling(usual));
    unit->setCurrentIndex(-1);
    for (int i = 0; i < unit->count(); ++i) {
        if (unitFactor(unit->itemData(i).toString(), *meaning.field) == unitFactor(meaning.unit, *meaning.field))
            unit->setCurrentIndex(i);
    }
    connect(unit, &QComboBox::activated, this,
            [this, unit, present] { Q_EMIT chosen(param::units, {present + u'=' + unit->currentData().toString()}); });
    setCellWidget(1, column, unit);
}

void ColumnChooser::present(const FilePreview& preview)
{
    const bool isTable = !preview.meanings.empty();
    const int top = isTable ? 2 : 0;
    setRowCount(0);
    setColumnCount(static_cast<int>(preview.written.columns.size()));
    setRowCount(top + static_cast<int>(preview.written.rowCount()));
    QStringList sides = isTable ? QStringList{tr("Holds"), tr("Unit")} : QStringList();
    for (int row = top; row < rowCount(); ++row)
        sides.append(formatInteger(isTable ? preview.lines[row - top] : row + 1));
    setVerticalHeaderLabels(sides);
    for (int column = 0; column < columnCount(); ++column) {
        const Column& written = preview.written.columns[column];
        setHorizontalHeaderItem(column, new QTableWidgetItem(written.title));
        for (int row = top; row < rowCount(); ++row) {
            auto* item = new QTableWidgetItem(written.texts[row - top]);
            if (isTable && !preview.meanings[column].field)
                item->setForeground(palette().brush(QPalette::PlaceholderText));
            setItem(row, column, item);
        }
        if (isTable)
            addChoices(column, preview.meanings[column]);
    }
    horizontalHeader()->setVisible(isTable);
    resizeColumnsToContents();
    horizontalHeader()->setStretchLastSection(!isTable);
    setShowGrid(isTable);
}

} // namespace isogal
