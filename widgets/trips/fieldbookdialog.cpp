#include "widgets/trips/fieldbookdialog.h"

#include "core/base/error.h"
#include "core/base/utctime.h"
#include "core/io/records/fieldbook.h"
#include "core/io/records/params.h"
#include "widgets/common/icons.h"
#include "widgets/common/labels.h"
#include "widgets/common/parameterform.h"

#include <QBoxLayout>
#include <QClipboard>
#include <QDialogButtonBox>
#include <QGuiApplication>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLabel>
#include <QMessageBox>
#include <QPushButton>
#include <QShortcut>
#include <QStyledItemDelegate>
#include <QTableWidget>

namespace isogal {
namespace {

Parameters pageHeading()
{
    Parameters parameters = fieldBookParameters();
    std::erase_if(parameters,
                  [](const Parameter& parameter) { return parameter.id == param::row || parameter.id == param::name; });
    return parameters;
}

/// "P-09" gives "P-10"; a name that ends in no number gives nothing.
QString nextStation(const QString& name)
{
    static const QRegularExpression numbered(R"(^(.*?)(\d{1,9})$)");
    const auto match = numbered.match(name);
    return match.hasMatch()
               ? match.captured(1) +
                     QString::number(match.captured(2).toInt() + 1).rightJustified(match.capturedLength(2), u'0')
               : QString();
}

/// Commits on Enter at once, and hands the key on so that the cursor moves.
class EnterDelegate : public QStyledItemDelegate {
public:
    EnterDelegate(QObject* parent, std::function<void()> entered)
        : QStyledItemDelegate(parent), m_entered(std::move(entered))
    {
    }

protected:
    bool eventFilter(QObject* editor, QEvent* event) override
    {
        const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0;
        if (key != Qt::Key_Return && key != Qt::Key_Enter)
            return QStyledItemDelegate::eventFilter(editor, event);
        Q_EMIT commitData(static_cast<QWidget*>(editor));
        Q_EMIT closeEditor(static_cast<QWidget*>(editor));
        m_entered();
        return true;
    }

private:
    std::function<void()> m_entered;
};

/// With tabs between the cells, as a spreadsheet takes them.
QString selectedCells(const QTableWidget& grid)
{
    QString text;
    for (const QTableWidgetSelectionRange& range : grid.selectedRanges()) {
        for (int row = range.topRow(); row <= range.bottomRow(); ++row) {
            QStringList cells;
            for (int column = range.leftColumn(); column <= range.rightColumn(); ++column)
                cells.append(grid.model()->index(row, column).data().toString());
            text += cells.join(u'\t') + u'\n';
        }
    }
    return text;
}

} // namespace

FieldBookDialog::FieldBookDialog(const Arguments& page, const Names& names, QWidget* parent)
    : QDialog(parent), m_form(new ParameterForm(pageHeading(), ParameterForm::Help::InTooltips, names)),
      m_grid(new QTableWidget(1, BookCellCount)), m_problem(headingLabel()), m_name(page[param::name]),
      m_givenRows(page[param::row])
{
    setWindowTitle(tr("Field book"));
    m_form->setArguments(page);
    m_grid->setObjectName("fieldBook");
    m_grid->setHorizontalHeaderLabels(
        {tr("Station"), tr("Time"), tr("Reading"), tr("Temperature"), tr("Sensor height, m"), tr("Range reset")});
    m_grid->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    m_grid->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);
    m_grid->setItemDelegate(new EnterDelegate(m_grid, [this] { moveOn(); }));
    connect(m_grid, &QTableWidget::cellChanged, this, &FieldBookDialog::tidy);
    for (int row = 0; row < m_givenRows.size(); ++row) {
        const QStringList cells = m_givenRows[row].split(u';');
        for (int column = 0; column < std::min<qsizetype>(cells.size(), BookCellCount); ++column)
            m_grid->setItem(row, column, new QTableWidgetItem(cells[column]));
    }
    m_grid->setCurrentCell(m_grid->rowCount() - 1, BookStation);
    const auto onGrid = [this](const QKeySequence& keys, const std::function<void()>& action) {
        new QShortcut(keys, m_grid, this, action, Qt::WidgetShortcut);
    };
    onGrid(QKeySequence::Paste, [this] { paste(); });
    onGrid(QKeySequence::Copy, [this] { QGuiApplication::clipboard()->setText(selectedCells(*m_grid)); });
    onGrid(Qt::Key_Insert, [this] { m_grid->insertRow(m_grid->currentRow()); });
    onGrid(Qt::Key_Delete, [this] { qDeleteAll(m_grid->selectedItems()); });

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Save | QDialogButtonBox::Cancel);
    buttons->button(QDialogButtonBox::Save)->setShortcut(QKeySequence::Save);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    m_problem->hide();
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(m_form);
    layout->addWidget(m_grid, 1);
    layout->addWidget(hintLabel(tr("Enter moves on, and accepts the proposed station. 1004 is 10:04. A * after the "
                                   "reading marks the first one after a range "
                                   "reset. Insert adds a row, and empty rows are skipped. Ctrl+S saves.")));
    layout->addWidget(m_problem);
    layout->addWidget(buttons);
    resize(760, 620);
}

QString FieldBookDialog::cell(int row, int column) const
{
    const QTableWidgetItem* item = m_grid->item(row, column);
    return item ? item->text().trimmed() : QString();
}

void FieldBookDialog::tidy(int row, int column)
{
    const QSignalBlocker noRecursion(m_grid);
    QString text = cell(row, column);
    if (column == BookReading && text.endsWith(u'*')) {
        text.chop(1);
        m_grid->setItem(row, BookReset, new QTableWidgetItem("*"));
    }
    const auto time = column == BookTime ? toBookTime(text) : std::nullopt;
    if (time)
        text = formatUtc(*time, std::fmod(*time, 60) == 0 ? u"HH:mm" : u"HH:mm:ss");
    const bool isValid = text.isEmpty() || column == BookReset ||
                         (column == BookStation ? !text.contains(u';')
                          : column == BookTime  ? time.has_value()
                                                : toBookNumber(text).has_value());
    if (QTableWidgetItem* item = m_grid->item(row, column)) {
        item->setText(text);
        item->setIcon(isValid ? QIcon() : warningIcon());
    }
    if (row + 1 == m_grid->rowCount() && !text.isEmpty())
        m_grid->insertRow(row + 1);
}

void FieldBookDialog::moveOn()
{
    const int row = m_grid->currentRow();
    int column = m_grid->currentColumn() + 1;
    // The optional columns are visited only where the row above uses them.
    while (column > BookReading && column < BookReset && cell(row - 1, column).isEmpty())
        ++column;
    if (column < BookReset)
        return m_grid->setCurrentCell(row, column);
    if (row + 1 < m_grid->rowCount() && cell(row + 1, BookStation).isEmpty())
        m_grid->setItem(row + 1, BookStation, new QTableWidgetItem(nextStation(cell(row, BookStation))));
    m_grid->setCurrentCell(std::min(row + 1, m_grid->rowCount() - 1), BookStation);
}

void FieldBookDialog::paste()
{
    const int left = m_grid->currentColumn();
    int row = m_grid->currentRow();
    for (const QString& line : QGuiApplication::clipboard()->text().split(u'\n', Qt::SkipEmptyParts)) {
        const QStringList cells = line.split(u'\t');
        m_grid->setRowCount(std::max(m_grid->rowCount(), row + 1));
        for (int column = left; column < std::min<qsizetype>(left + cells.size(), BookCellCount); ++column)
            m_grid->setItem(row, column, new QTableWidgetItem(cells[column - left]));
        ++row;
    }
}

void FieldBookDialog::keyPressEvent(QKeyEvent* event)
{
    if (event->key() != Qt::Key_Return && event->key() != Qt::Key_Enter)
        QDialog::keyPressEvent(event);
    else if (focusWidget() == m_grid)
        moveOn();
    else
        focusNextChild();
}

QStringList FieldBookDialog::rows() const
{
    QStringList filled;
    for (int row = 0; row < m_grid->rowCount(); ++row) {
        QStringList cells;
        for (int column = 0; column < BookCellCount; ++column)
            cells.append(cell(row, column));
        // A proposed station alone is no reading.
        if (!cells.mid(1).join(QString()).isEmpty())
            filled.append(cells.join(u';'));
    }
    return filled;
}

Arguments FieldBookDialog::arguments() const
{
    Arguments page = m_form->arguments();
    page.set(param::name, m_name);
    for (const QString& row : rows())
        page.add(param::row, row);
    return page;
}

void FieldBookDialog::accept()
{
    m_grid->setFocus(); // commits the cell being typed
    try {
        static_cast<void>(fieldBookToCsv(arguments().checked(fieldBookParameters())));
        QDialog::accept();
    } catch (const Error& error) {
        m_problem->setText(error.message());
        m_problem->show();
    }
}

void FieldBookDialog::reject()
{
    if (rows() == m_givenRows ||
        QMessageBox::question(this, windowTitle(), tr("Throw away what was typed?"),
                              QMessageBox::Discard | QMessageBox::Cancel, QMessageBox::Cancel) == QMessageBox::Discard)
        QDialog::reject();
}

} // namespace isogal
