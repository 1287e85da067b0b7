#include "widgets/common/tableview.h"

#include "core/base/units.h"
#include "core/io/tables/csv.h"
#include "widgets/common/icons.h"
#include "widgets/common/tablemodel.h"

#include <QAction>
#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QScopedValueRollback>

#include <set>

namespace isogal {
namespace {

bool isBlank(const Column& column)
{
    return column.size() > 0 && std::ranges::all_of(column.texts, &QString::isEmpty) &&
           std::ranges::none_of(column.numbers, isKnown);
}

} // namespace

TableView::TableView() : m_model(new TableModel(this))
{
    setModel(m_model);
    setSelectionBehavior(SelectRows);
    setAlternatingRowColors(true);
    setWordWrap(false);
    setTabKeyNavigation(false);
    setHorizontalScrollMode(ScrollPerPixel);
    verticalHeader()->hide();
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setResizeContentsPrecision(200);
    horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
    horizontalHeader()->setSortIndicatorClearable(true);
    setSortingEnabled(true);
    connect(horizontalHeader(), &QHeaderView::sortIndicatorChanged, this, [this] { showRecord(m_record); });

    addAction(iconOf("clipboard"), tr("Copy"), QKeySequence::Copy, this, [this] {
        const std::vector<std::size_t> selected = selectedRecords();
        copy(selected.empty() ? m_model->records() : selected);
    })->setShortcutContext(Qt::WidgetShortcut);
    addAction(iconOf("table"), tr("Copy all rows"), this, [this] { copy(m_model->records()); });
    addAction(QString())->setSeparator(true);
    setContextMenuPolicy(Qt::ActionsContextMenu);
}

void TableView::setTable(Table table)
{
    const QScopedValueRollback quiet(m_isQuiet, true);

    m_record.reset();
    // The columns must fit the rows that a search hides, too.
    const QString filter = m_model->filter();
    m_model->setTable({});
    m_model->setFilter({});
    m_model->setTable(std::move(table));
    // Qt would leave room for a sort arrow in every column.
    horizontalHeader()->setSortIndicatorShown(false);
    for (int column = 0; column < m_model->columnCount(); ++column)
        showColumn(column);
    resizeColumnsToContents();
    for (int column = 0; column < m_model->columnCount(); ++column) {
        setColumnWidth(column, columnWidth(column) + 8);
        setColumnHidden(column, m_hidesEmptyColumns && isBlank(m_model->table().columns[column]));
    }
    m_model->setFilter(filter);
    horizontalHeader()->setSortIndicatorShown(true);
}

const Table& TableView::table() const
{
    return m_model->table();
}

void TableView::setFilter(const QString& text)
{
    m_model->setFilter(text);
    showRecord(m_record);
}

void TableView::showRecord(std::optional<std::size_t> record)
{
    const QScopedValueRollback quiet(m_isQuiet, true);
    m_record = record;
    const int row = record ? m_model->rowOf(*record) : -1;
    if (row < 0) {
        selectionModel()->clear();
    } else if (row != currentIndex().row()) {
        const QModelIndex index = m_model->index(row, std::max(0, columnAt(0)));
        selectionModel()->setCurrentIndex(index, QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
        scrollTo(index);
    }
}

std::optional<std::size_t> TableView::find(const QString& column, const QString& text) const
{
    const std::vector<QString>& texts = table()[column].texts;
    const auto found = std::ranges::find(texts, text);
    return found == texts.end() ? std::nullopt : std::optional<std::size_t>(found - texts.begin());
}

void TableView::currentChanged(const QModelIndex& current, const QModelIndex& previous)
{
    QTableView::currentChanged(current, previous);
    if (m_isQuiet || !current.isValid())
        return;
    m_record = m_model->recordAt(current.row());
    Q_EMIT picked(*m_record);
}

void TableView::focusInEvent(QFocusEvent* event)
{
    // Qt makes the first row current when a table gains focus; the user has not picked it.
    const QScopedValueRollback quiet(m_isQuiet, true);
    const bool hadCurrent = currentIndex().isValid();
    QTableView::focusInEvent(event);
    if (!hadCurrent)
        selectionModel()->clearCurrentIndex();
}

void TableView::resizeEvent(QResizeEvent* event)
{
    QTableView::resizeEvent(event);
    if (currentIndex().isValid())
        scrollTo(currentIndex());
}

void TableView::showRecords(const std::vector<std::size_t>& records)
{
    if (std::ranges::is_permutation(records, selectedRecords()))
        return;
    showRecord(records.empty() ? std::nullopt : std::optional(records.front()));
    const QScopedValueRollback quiet(m_isQuiet, true);
    QItemSelection rows;
    for (const std::size_t record : records) {
        if (const int row = m_model->rowOf(record); row >= 0)
            rows.select(m_model->index(row, 0), m_model->index(row, 0));
    }
    selectionModel()->select(rows, QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
}

void TableView::selectionChanged(const QItemSelection& selected, const QItemSelection& deselected)
{
    QTableView::selectionChanged(selected, deselected);
    if (!m_isQuiet)
        Q_EMIT selectionPicked(selectedRecords());
}

/// In the order of their rows on screen.
std::vector<std::size_t> TableView::selectedRecords() const
{
    std::set<int> rows;
    for (const QItemSelectionRange& range : selectionModel()->selection()) {
        for (int row = range.top(); row <= range.bottom(); ++row)
            rows.insert(row);
    }
    std::vector<std::size_t> records;
    records.reserve(rows.size());
    for (const int row : rows)
        records.push_back(m_model->recordAt(row));
    return records;
}

void TableView::copy(const std::vector<std::size_t>& records) const
{
    TableBuilder copied(records);
    for (const Column& column : table().columns)
        copied.text(column.title, {}, [&column](std::size_t record) { return column.shown(record); });
    QGuiApplication::clipboard()->setText(QString::fromUtf8(toCsv(copied.take(), u'\t')));
}

} // namespace isogal
