#include "widgets/common/stationtableview.h"

#include "core/operations/common.h"
#include "widgets/common/labels.h"
#include "widgets/common/tableview.h"

#include <QBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace isogal {

StationTableView::StationTableView(const QString& title, const QString& exportName)
    : View(title), m_summary(plainLabel({}, true)), m_table(new TableView)
{
    m_table->setObjectName(exportName + "Table");
    auto* search = new QLineEdit;
    search->setPlaceholderText(tr("Find a station"));
    search->setClearButtonEnabled(true);
    search->setFixedWidth(18 * fontMetrics().averageCharWidth() + 20);
    auto* exportButton = new QPushButton(tr("Export…"));
    connect(search, &QLineEdit::textChanged, m_table, &TableView::setFilter);
    connect(exportButton, &QPushButton::clicked, this,
            [this, exportName] { askToExport(exportName, tableOutput().fileFilter); });
    connect(m_table, &TableView::picked, this,
            [this](std::size_t record) { Q_EMIT selected({m_table->table()["station"].texts[record]}); });

    auto* bar = new QHBoxLayout;
    bar->addWidget(m_summary, 1);
    bar->addWidget(search);
    bar->addWidget(exportButton);
    auto* content = new QWidget;
    auto* layout = new QVBoxLayout(content);
    layout->setContentsMargins(6, 6, 6, 6);
    layout->addLayout(bar);
    layout->addWidget(m_table);
    setContent(content);
}

void StationTableView::showTable(Table table, const QStringList& columns, const QString& summary)
{
    m_table->setTable(std::move(table), columns);
    m_summary->setText(summary);
}

void StationTableView::showSelection()
{
    m_table->showRecord(m_table->find("station", selection().station));
}

} // namespace isogal
