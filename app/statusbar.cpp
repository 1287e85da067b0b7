#include "app/statusbar.h"

#include "app/document.h"
#include "widgets/common/labels.h"
#include "widgets/project/progressbar.h"

#include <QDesktopServices>
#include <QLabel>
#include <QToolButton>
#include <QUrl>

namespace isogal {

StatusBar::StatusBar(Document& document) : m_message(elidingLabel()), m_readOut(plainLabel())
{
    m_readOut->setObjectName("readOut");
    setContentsMargins(4, 0, 0, 0);
    addOpener(document);
    addPermanentWidget(m_message, 1);
    addPermanentWidget(m_readOut);
    addProgress(document);
    addOpenFindings(document);
}

void StatusBar::say(const QString& text)
{
    m_message->setText(text.section(u'\n', 0, 0));
    m_message->setToolTip(plainTip(text));
}

void StatusBar::showReadOut(const QString& text)
{
    m_readOut->setText(text);
}

/// A button that shows the file just written in the desktop's own program for it.
void StatusBar::addOpener(const Document& document)
{
    auto* button = new QToolButton;
    button->setObjectName("openWritten");
    button->setText(tr("Open the file"));
    addPermanentWidget(button);
    button->hide();
    connect(&document, &Document::finished, button, &QWidget::hide);
    connect(&document, &Document::failed, button, &QWidget::hide);
    connect(&document, &Document::wrote, button, [button](const QString& path) {
        button->setProperty("file", QUrl::fromLocalFile(QFileInfo(path).absoluteFilePath()));
        button->show();
    });
    connect(button, &QToolButton::clicked, button,
            [button] { QDesktopServices::openUrl(button->property("file").toUrl()); });
}

void StatusBar::addProgress(Document& document)
{
    auto* progress = new ProgressBar;
    addPermanentWidget(progress);
    progress->hide();
    // Otherwise the bar, and the whole window with it, would jump at every operation.
    m_message->setMinimumHeight(progress->sizeHint().height());
    connect(&document, &Document::busyChanged, progress, [progress](bool isBusy) {
        progress->setProgress({}, 0);
        progress->setVisible(isBusy);
    });
    connect(&document, &Document::progressed, progress, &ProgressBar::setProgress);
    connect(progress, &ProgressBar::cancelRequested, &document, &Document::cancel);
}

void StatusBar::addOpenFindings(const Document& document)
{
    auto* button = new QToolButton;
    button->setAutoRaise(true);
    addPermanentWidget(button);
    button->hide();
    connect(button, &QToolButton::clicked, this, &StatusBar::reviewRequested);
    connect(&document, &Document::projectChanged, button, [button, &document] {
        const int open = document.project().results->openFindings();
        button->setText(tr("Provisional; findings that await a decision: %1").arg(open));
        button->setVisible(open > 0);
    });
}

} // namespace isogal
