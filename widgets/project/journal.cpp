#include "widgets/project/journal.h"

#include "core/products/projecttables.h"
#include "core/products/survey/tables.h"
#include "widgets/common/icons.h"
#include "widgets/common/tableview.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QListWidget>
#include <QSettings>
#include <QTabBar>
#include <QToolButton>

namespace isogal {

Journal::Journal() : m_notices(new QListWidget), m_history(new TableView), m_fold(new QToolButton)
{
    m_notices->setObjectName("notices");
    m_notices->setWordWrap(true);
    m_notices->setIconSize(QSize(1, 1) * fontMetrics().height());
    m_notices->setTextElideMode(Qt::ElideNone);
    m_notices->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_notices->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_notices->setResizeMode(QListView::Adjust);
    m_notices->setContextMenuPolicy(Qt::ActionsContextMenu);
    QAction* copy = m_notices->addAction(iconOf("clipboard"), tr("Copy the notices"), QKeySequence::Copy, this, [this] {
        QString text;
        for (int row = 0; row < m_notices->count(); ++row)
            text += m_notices->item(row)->text() + u'\n';
        QGuiApplication::clipboard()->setText(text);
    });
    copy->setShortcutContext(Qt::WidgetShortcut);
    m_history->horizontalHeader()->hide();
    setDocumentMode(true);
    addTab(m_notices, {});
    addTab(m_history, tr("History"));
    m_fold->setObjectName("foldNotices");
    m_fold->setAutoRaise(true);
    setCornerWidget(m_fold);
    connect(m_fold, &QToolButton::clicked, this, [this] { fold(!m_isFolded); });
    connect(this, &QTabWidget::tabBarClicked, this, [this] { fold(false); });
    connect(this, &QTabWidget::currentChanged, this, &Journal::fitHeight);
    fold(QSettings().value("window/noticesFolded").toBool());
}

void Journal::fold(bool isFolded)
{
    m_isFolded = isFolded;
    m_fold->setIcon(iconOf(isFolded ? "chevron-up" : "chevron-down"));
    m_fold->setText(isFolded ? tr("Show the notices") : tr("Fold the notices away"));
    m_fold->setToolTip(m_fold->text() + "\nCtrl+J");
    m_fold->setShortcut(Qt::CTRL | Qt::Key_J); // a new text takes the shortcut away
    QSettings().setValue("window/noticesFolded", isFolded);
    fitHeight();
}

void Journal::fitHeight()
{
    const int tabs = tabBar()->sizeHint().height();
    const bool isIdle = m_isFolded || (currentWidget() == m_notices && m_notices->count() == 0);
    const int lines = currentWidget() == m_notices ? std::min(m_notices->count() + 1, 4) : 6;
    setMinimumHeight(isIdle ? tabs : tabs + lines * (fontMetrics().height() + 2));
    setMaximumHeight(isIdle ? tabs : QWIDGETSIZE_MAX);
}

void Journal::present(const Project& project, const Notices& warnings)
{
    const Notices notices = withoutRepeats(warnings + project.results->notices);
    m_notices->clear();
    for (const Notice& notice : notices)
        m_notices->addItem(new QListWidgetItem(
            notice.level == Notice::Level::Info ? iconOf("info-circle") : warningIcon(), notice.text));
    // What the last operation assumed or left out must be seen.
    if (!warnings.isEmpty()) {
        setCurrentWidget(m_notices);
        fold(false);
    }
    fitHeight();
    setTabIcon(0, std::ranges::count(notices, Notice::Level::Warning, &Notice::level) == 0 ? QIcon() : warningIcon());
    setTabText(0, tr("Notices (%1)").arg(notices.size()));
    m_history->setTable(historyTable(project));
    m_history->scrollToBottom();
}

} // namespace isogal
