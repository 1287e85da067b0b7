#include "widgets/shell/operationfinder.h"

#include "widgets/common/icons.h"
#include "widgets/common/labels.h"

#include <QBoxLayout>
#include <QCoreApplication>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QTreeWidget>

namespace isogal {

namespace {

/// Russian is often typed without its diaeresis.
QString searchForm(const QString& text)
{
    return text.toCaseFolded().replace(u'ё', u'е');
}

enum class Match { Exact, AtTheStart, InTheName, InTheHelp, None };

Match matchOf(const OperationFinder::Entry& entry, const QString& typed)
{
    const QString title = searchForm(entry.title);
    const auto holdsEveryWord = [words = typed.split(u' ', Qt::SkipEmptyParts)](const QString& text) {
        return std::ranges::all_of(words, [&text](const QString& word) { return text.contains(word); });
    };
    if (!typed.isEmpty() && (title == typed || entry.command == typed))
        return Match::Exact;
    if (title.startsWith(typed))
        return Match::AtTheStart;
    const QString name = title + u' ' + entry.command;
    if (holdsEveryWord(name))
        return Match::InTheName;
    return holdsEveryWord(name + u' ' + searchForm(entry.help)) ? Match::InTheHelp : Match::None;
}

} // namespace

OperationFinder::OperationFinder(std::vector<Entry> entries, QWidget* parent)
    : QDialog(parent), m_entries(std::move(entries)), m_search(new QLineEdit), m_list(new QTreeWidget),
      m_help(hintLabel())
{
    setWindowTitle(tr("Find an operation"));
    m_search->setObjectName("operationSearch");
    m_search->setPlaceholderText(tr("Type a few words, such as terrain, rose or rename"));
    m_search->addAction(iconOf("search"), QLineEdit::LeadingPosition);
    m_search->installEventFilter(this);
    m_list->setObjectName("operationList");
    m_list->setHeaderLabels({tr("Operation"), tr("Command"), tr("Keys")});
    m_list->setRootIsDecorated(false);
    m_list->setUniformRowHeights(true);
    m_list->setFocusPolicy(Qt::NoFocus);
    m_list->header()->setStretchLastSection(false);
    m_list->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    m_list->setColumnWidth(1, 24 * fontMetrics().averageCharWidth());
    m_help->setFixedHeight(3 * fontMetrics().lineSpacing());
    m_help->setAlignment(Qt::AlignTop);
    connect(m_search, &QLineEdit::textChanged, this, &OperationFinder::listMatches);
    connect(m_search, &QLineEdit::returnPressed, this, &OperationFinder::runCurrent);
    connect(m_list, &QTreeWidget::itemActivated, this, &OperationFinder::runCurrent);
    connect(m_list, &QTreeWidget::currentItemChanged, this, &OperationFinder::explainCurrent);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(m_search);
    layout->addWidget(m_list, 1);
    layout->addWidget(m_help);
    resize(720, 500);
    listMatches();
}

bool OperationFinder::eventFilter(QObject* watched, QEvent* event)
{
    const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0;
    if (key == Qt::Key_Up || key == Qt::Key_Down || key == Qt::Key_PageUp || key == Qt::Key_PageDown)
        return QCoreApplication::sendEvent(m_list, event);
    return QDialog::eventFilter(watched, event);
}

void OperationFinder::listMatches()
{
    const QString typed = searchForm(m_search->text().simplified());
    std::vector<std::tuple<Match, bool, int>> matches;
    for (int index = 0; index < std::ssize(m_entries); ++index) {
        if (const Match match = matchOf(m_entries[index], typed); match != Match::None)
            matches.emplace_back(match, !m_entries[index].isAvailable, index);
    }
    std::ranges::sort(matches);
    m_list->clear();
    QPixmap blank(16, 16);
    blank.fill(Qt::transparent);
    for (const auto& [match, isUnavailable, index] : matches) {
        const Entry& entry = m_entries[index];
        auto* item = new QTreeWidgetItem(m_list, {entry.title, entry.command, entry.keys});
        item->setData(0, Qt::UserRole, index);
        item->setIcon(0, entry.icon.isNull() ? QIcon(blank) : entry.icon);
        for (int column = isUnavailable ? 0 : 1; column < item->columnCount(); ++column)
            item->setForeground(column, palette().placeholderText());
    }
    m_list->setCurrentItem(m_list->topLevelItem(0));
    explainCurrent();
}

const OperationFinder::Entry* OperationFinder::current() const
{
    const QTreeWidgetItem* item = m_list->currentItem();
    return item ? &m_entries[item->data(0, Qt::UserRole).toInt()] : nullptr;
}

void OperationFinder::explainCurrent()
{
    const Entry* entry = current();
    m_help->setText(!entry ? tr("Nothing matches. F1 opens the manual, which can be searched too.")
                    : entry->isAvailable
                        ? entry->help
                        : tr("Not available now; most operations need an open project.") + u' ' + entry->help);
}

void OperationFinder::runCurrent()
{
    if (const Entry* entry = current(); entry && entry->isAvailable && isVisible()) {
        accept();
        entry->run();
    }
}

} // namespace isogal
