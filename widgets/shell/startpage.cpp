#include "widgets/shell/startpage.h"

#include "widgets/common/icons.h"
#include "widgets/common/labels.h"
#include "widgets/shell/recentprojects.h"

#include <QBoxLayout>
#include <QCommandLinkButton>
#include <QDateTime>
#include <QDir>
#include <QHeaderView>
#include <QLabel>
#include <QTreeWidget>

namespace isogal {

namespace {

QLayout* makeMasthead()
{
    auto* logo = new QLabel;
    logo->setPixmap(QIcon(":/isogal.svg").pixmap(64));
    QLabel* name = headingLabel("Isogal");
    QFont font = name->font();
    font.setPointSizeF(font.pointSizeF() * 2.2);
    name->setFont(font);
    auto* words = new QVBoxLayout;
    words->setSpacing(0);
    words->addWidget(name);
    words->addWidget(hintLabel(StartPage::tr("Drop the meters' files, the stations' coordinates and any DEMs on this "
                                             "window. Every change is saved at once, and can be undone.")));
    auto* masthead = new QHBoxLayout;
    masthead->setSpacing(16);
    masthead->addWidget(logo);
    masthead->addLayout(words, 1);
    return masthead;
}

} // namespace

StartPage::StartPage()
    : m_offers(new QVBoxLayout), m_recent(new QTreeWidget), m_noneYet(hintLabel(tr("Those you open are listed here.")))
{
    setObjectName("startPage");
    m_recent->setObjectName("recentProjects");
    m_recent->setHeaderLabels({tr("Project"), tr("Changed"), tr("Folder")});
    m_recent->setRootIsDecorated(false);
    m_recent->setTextElideMode(Qt::ElideMiddle);
    m_recent->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    m_recent->header()->setSectionResizeMode(2, QHeaderView::Stretch);
    m_recent->header()->setMaximumSectionSize(320);
    const auto current = [this] { return m_recent->currentIndex().siblingAtColumn(0).data(Qt::UserRole).toString(); };
    connect(m_recent, &QTreeWidget::itemActivated, this, [this, current] { Q_EMIT openRequested(current()); });
    m_recent->setContextMenuPolicy(Qt::ActionsContextMenu);
    QAction* forget =
        m_recent->addAction(iconOf("x-lg"), tr("Remove from this list"), QKeySequence::Delete, this, [this, current] {
            forgetProject(current());
            listRecent();
        });
    forget->setShortcutContext(Qt::WidgetShortcut);

    m_offers->setSpacing(2);
    m_offers->addWidget(headingLabel(tr("Start")));
    m_offers->addStretch();
    auto* recent = new QVBoxLayout;
    recent->addWidget(headingLabel(tr("Recent projects")));
    recent->addWidget(m_noneYet);
    recent->addWidget(m_recent, 100);
    recent->addStretch(1);
    auto* columns = new QHBoxLayout;
    columns->setSpacing(36);
    columns->addLayout(m_offers, 4);
    columns->addLayout(recent, 5);
    auto* page = new QWidget;
    page->setMaximumSize(1040, 540);
    auto* rows = new QVBoxLayout(page);
    rows->setSpacing(28);
    rows->addLayout(makeMasthead());
    rows->addLayout(columns, 1);
    recent->setSpacing(6);
    (new QHBoxLayout(this))->addWidget(page);
}

void StartPage::offer(QAction* action, const QString& explanation)
{
    auto* button = new QCommandLinkButton(action->text().remove(u'&'), explanation);
    button->setIcon(action->icon());
    connect(button, &QCommandLinkButton::clicked, action, &QAction::trigger);
    m_offers->insertWidget(m_offers->count() - 1, button);
}

void StartPage::showEvent(QShowEvent* event)
{
    QWidget::showEvent(event);
    listRecent();
}

void StartPage::listRecent()
{
    m_recent->clear();
    for (const QString& path : recentProjects()) {
        const QFileInfo file(path);
        auto* item = new QTreeWidgetItem(
            m_recent, {file.completeBaseName(),
                       file.exists() ? file.lastModified().toString("yyyy-MM-dd HH:mm") : tr("not found"),
                       QDir::toNativeSeparators(file.path())});
        item->setData(0, Qt::UserRole, path);
        item->setIcon(0, file.exists() ? iconOf("map") : warningIcon());
        item->setSizeHint(1, {fontMetrics().horizontalAdvance(item->text(1)) + 24, 2 * fontMetrics().height()});
        item->setToolTip(2, plainTip(path));
    }
    m_recent->setCurrentItem(m_recent->topLevelItem(0));
    m_recent->setVisible(m_recent->topLevelItemCount() > 0);
    m_noneYet->setVisible(m_recent->topLevelItemCount() == 0);
    m_recent->setFocus();
}

} // namespace isogal
