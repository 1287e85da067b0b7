#include "widgets/common/tabletabs.h"

#include "widgets/common/tableview.h"

#include <QBoxLayout>
#include <QLineEdit>
#include <QShortcut>
#include <QToolButton>

namespace isogal {

TableTabs::TableTabs() : m_search(new QLineEdit)
{
    setDocumentMode(true);
    m_search->setPlaceholderText(tr("Find"));
    m_search->setClearButtonEnabled(true);
    m_search->setFixedWidth(18 * fontMetrics().averageCharWidth());
    auto* exportButton = new QToolButton;
    exportButton->setText(tr("Export…"));
    auto* corner = new QWidget;
    auto* layout = new QHBoxLayout(corner);
    layout->setContentsMargins(0, 0, 0, 2);
    layout->addWidget(m_search);
    layout->addWidget(exportButton);
    setCornerWidget(corner);
    connect(exportButton, &QToolButton::clicked, this,
            [this] { Q_EMIT exportRequested(m_pages[currentIndex()].name); });
    // A shortcut of a hidden widget is idle, so only the present view's tables answer.
    new QShortcut(QKeySequence::Find, m_search, m_search, [this] {
        m_search->setFocus();
        m_search->selectAll();
    });
    connect(m_search, &QLineEdit::textChanged, this, &TableTabs::showCurrent);
    connect(this, &QTabWidget::currentChanged, this, &TableTabs::showCurrent);
}

TableView* TableTabs::addTable(const QString& name, const QString& title, std::function<Table()> make)
{
    auto* view = new TableView;
    view->setObjectName(name + "Table");
    view->hideEmptyColumns();
    m_pages.push_back({name, view, std::move(make)});
    addTab(view, title);
    connect(view, &TableView::picked, this, [this, view](std::size_t record) {
        if (const Column* stations = view->table().find(u"station"))
            Q_EMIT stationPicked(QString(stations->texts[record]));
    });
    return view;
}

void TableTabs::refresh(const QString& except)
{
    m_hasData = true;
    for (Page& page : m_pages)
        page.isStale = page.isStale || page.name != except;
    showCurrent();
}

void TableTabs::setTableVisible(const QString& name, bool isVisible)
{
    setTabVisible(static_cast<int>(std::ranges::find(m_pages, name, &Page::name) - m_pages.begin()), isVisible);
}

void TableTabs::showStation(const QString& station)
{
    m_station = station;
    if (TableView* view = m_pages[currentIndex()].view; !view->hasFocus() && view->table().find(u"station"))
        view->showRecord(view->find("station", station));
}

void TableTabs::showCurrent()
{
    if (!m_hasData || currentIndex() < 0)
        return;
    Page& page = m_pages[currentIndex()];
    if (std::exchange(page.isStale, false))
        page.view->setTable(page.make());
    page.view->setFilter(m_search->text());
    showStation(m_station);
}

} // namespace isogal
