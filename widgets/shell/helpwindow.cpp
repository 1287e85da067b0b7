#include "widgets/shell/helpwindow.h"

#include "widgets/common/icons.h"
#include "widgets/shell/manual.h"

#include <QBoxLayout>
#include <QDesktopServices>
#include <QFile>
#include <QGuiApplication>
#include <QLineEdit>
#include <QListWidget>
#include <QShortcut>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>
#include <QToolButton>

namespace isogal {

namespace {

constexpr int pictureWidth = 760;

void styleTables(QTextDocument& document, const QPalette& palette)
{
    for (QTextFrame* frame : document.rootFrame()->childFrames()) {
        if (auto* table = qobject_cast<QTextTable*>(frame)) {
            QTextTableFormat format = table->format();
            format.setBorderCollapse(true);
            format.setBorder(1);
            format.setBorderBrush(palette.mid());
            format.setCellSpacing(0);
            format.setCellPadding(4);
            format.setTopMargin(6);
            format.setBottomMargin(8);
            table->setFormat(format);
        }
    }
}

/// Qt's reader of Markdown gives headings no anchors and no room, and pictures their full size.
void styleBlocks(QTextDocument& document, const QPalette& palette)
{
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
        QTextCursor cursor(block);
        QTextBlockFormat format = block.blockFormat();
        if (format.headingLevel() > 0) {
            format.setTopMargin(block.position() > 0 ? 18 : 0);
            format.setBottomMargin(6);
            QTextCharFormat anchor;
            anchor.setAnchor(true);
            anchor.setAnchorNames({anchorOf(block.text())});
            cursor.movePosition(QTextCursor::NextCharacter, QTextCursor::KeepAnchor);
            cursor.mergeCharFormat(anchor);
        } else if (format.hasProperty(QTextFormat::BlockCodeLanguage)) {
            format.setBackground(palette.window());
            format.setNonBreakableLines(false);
        } else if (block.text().startsWith(QChar::ObjectReplacementCharacter)) {
            cursor.movePosition(QTextCursor::NextCharacter, QTextCursor::KeepAnchor);
            QTextImageFormat picture = cursor.charFormat().toImageFormat();
            const QUrl name = document.baseUrl().resolved(picture.name());
            const QImage whole(u':' + name.path());
            // The painter's own scaling is coarse.
            document.addResource(
                QTextDocument::ImageResource, name,
                whole.scaledToWidth(qRound(pictureWidth * qGuiApp->devicePixelRatio()), Qt::SmoothTransformation));
            picture.setName(name.toString());
            picture.setWidth(pictureWidth);
            cursor.setCharFormat(picture);
        }
        cursor.setBlockFormat(format);
    }
}

} // namespace

void HelpWindow::open(QWidget* owner, const QString& topic)
{
    auto* window = owner->findChild<HelpWindow*>(QString(), Qt::FindDirectChildrenOnly);
    window = window ? window : new HelpWindow(owner);
    window->m_search->clear();
    window->show();
    window->go(topic);
    window->raise();
    window->activateWindow();
}

HelpWindow::HelpWindow(QWidget* owner)
    : QDialog(owner), m_search(new QLineEdit), m_pages(new QListWidget), m_text(new QTextBrowser),
      m_back(new QAction(iconOf("arrow-left"), tr("Back"), this))
{
    setWindowTitle(tr("Isogal's manual"));
    setWindowFlag(Qt::WindowMaximizeButtonHint);
    m_search->setObjectName("manualSearch");
    m_search->setPlaceholderText(tr("Search the manual"));
    m_search->setClearButtonEnabled(true);
    m_pages->setObjectName("manualPages");
    m_pages->setFixedWidth(250);
    m_pages->setWordWrap(true);
    m_pages->setSpacing(2);
    for (const ManualPage& page : manualPages())
        m_pages->addItem(page.title);
    m_text->setObjectName("manualText");
    m_text->setOpenLinks(false);
    m_text->document()->setDocumentMargin(16);
    m_back->setShortcut(QKeySequence::Back);

    connect(m_back, &QAction::triggered, this, [this] {
        m_visited.removeLast();
        go(m_visited.takeLast());
    });
    connect(m_pages, &QListWidget::currentRowChanged, this, [this](int row) {
        go(manualPages()[row].path);
        findNext();
    });
    connect(m_text, &QTextBrowser::anchorClicked, this, [this](const QUrl& link) {
        if (link.isRelative())
            go(QUrl(u'/' + m_visited.last()).resolved(link).toString().mid(1));
        else
            QDesktopServices::openUrl(link);
    });
    connect(m_search, &QLineEdit::textChanged, this, &HelpWindow::search);
    connect(m_search, &QLineEdit::returnPressed, this, &HelpWindow::findNext);
    new QShortcut(QKeySequence::Find, this, this, [this] { m_search->setFocus(); });

    auto* back = new QToolButton;
    back->setDefaultAction(m_back);
    auto* bar = new QHBoxLayout;
    bar->addWidget(back);
    bar->addWidget(m_search);
    auto* layout = new QGridLayout(this);
    layout->addLayout(bar, 0, 0);
    layout->addWidget(m_pages, 1, 0);
    layout->addWidget(m_text, 0, 1, 2, 1);
    layout->setColumnStretch(1, 1);
    resize(1100, 660);
}

void HelpWindow::go(const QString& topic)
{
    m_visited.append(topic);
    m_back->setEnabled(m_visited.size() > 1);
    display(topic);
}

void HelpWindow::display(const QString& topic)
{
    const QString path = topic.section(u'#', 0, 0);
    const auto page = std::ranges::find(manualPages(), path, &ManualPage::path);
    if (page == manualPages().end()) {
        QFile plain(":/manual/" + path); // the licence
        m_text->setPlainText(plain.open(QFile::ReadOnly) ? QString::fromUtf8(plain.readAll()) : QString());
        return;
    }
    const QSignalBlocker quiet(m_pages);
    m_pages->setCurrentRow(static_cast<int>(page - manualPages().begin()));
    m_text->setMarkdown(page->markdown);
    m_text->document()->setBaseUrl("qrc:/manual/" + path);
    QTextCursor edit(m_text->document());
    edit.beginEditBlock();
    styleTables(*m_text->document(), palette());
    styleBlocks(*m_text->document(), palette());
    edit.endEditBlock();
    m_text->moveCursor(QTextCursor::Start);
    if (topic.contains(u'#'))
        m_text->scrollToAnchor(topic.section(u'#', 1));
}

/// Leaves in the list only the pages that hold the text, and shows its first place.
void HelpWindow::search()
{
    int first = -1;
    for (int row = m_pages->count() - 1; row >= 0; --row) {
        const bool holds = manualPages()[row].markdown.simplified().contains(m_search->text(), Qt::CaseInsensitive);
        m_pages->setRowHidden(row, !holds);
        first = holds ? row : first;
    }
    m_text->moveCursor(QTextCursor::Start);
    if (first >= 0 && m_pages->isRowHidden(m_pages->currentRow()))
        m_pages->setCurrentRow(first);
    else
        findNext();
}

void HelpWindow::findNext()
{
    if (m_search->text().isEmpty() || m_text->find(m_search->text()))
        return;
    m_text->moveCursor(QTextCursor::Start);
    m_text->find(m_search->text());
}

} // namespace isogal
