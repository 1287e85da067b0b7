#include "widgets/project/journal.h"

#include "core/project/tables.h"
#include "widgets/common/tableview.h"

#include <QHeaderView>
#include <QListWidget>
#include <QTabBar>

namespace isogal {

Journal::Journal() : m_notices(new QListWidget), m_history(new TableView)
{
    m_notices->setObjectName("notices");
    m_notices->setWordWrap(true);
    m_notices->setIconSize(QSize(1, 1) * fontMetrics().height());
    m_notices->setTextElideMode(Qt::ElideNone);
    m_notices->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_notices->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_notices->setResizeMode(QListView::Adjust);
    m_history->horizontalHeader()->hide();
    setDocumentMode(true);
    addTab(m_notices, {});
    addTab(m_history, tr("History"));
    connect(this, &QTabWidget::currentChanged, this, &Journal::fitHeight);
}

void Journal::fitHeight()
{
    const int tabs = tabBar()->sizeHint().height();
    const bool isIdle = currentWidget() == m_notices && m_notices->count() == 0;
    setMinimumHeight(isIdle ? tabs
                            : tabs + (currentWidget() == m_notices ? std::min(m_notices->count() + 1, 6) : 6) *
                                         (fontMetrics().height() + 2));
    setMaximumHeight(isIdle ? tabs : QWIDGETSIZE_MAX);
}

void Journal::present(const Project& project, const QStringList& warnings)
{
    const QStringList notices = warnings + project.results->notices;
    m_notices->clear();
    for (const QString& notice : notices)
        m_notices->addItem(new QListWidgetItem(style()->standardIcon(QStyle::SP_MessageBoxWarning), notice));
    fitHeight();
    setTabText(0, tr("Notices (%1)").arg(notices.size()));
    m_history->setTable(historyTable(project));
    m_history->scrollToBottom();
}

} // namespace isogal
