#pragma once

#include <QStatusBar>
class QLabel;

namespace isogal {

class Document;

/// What was last done, what is under the cursor, the progress of the document's work, and the findings that are open.
class StatusBar : public QStatusBar {
    Q_OBJECT

public:
    explicit StatusBar(Document& document);

    /// Shows the first line, and the whole as a tooltip.
    void say(const QString& text);
    void showReadOut(const QString& text);

Q_SIGNALS:
    void reviewRequested();

private:
    void addOpener(const Document& document);
    void addProgress(Document& document);
    void addOpenFindings(const Document& document);

    QLabel* m_message;
    QLabel* m_readOut;
};

} // namespace isogal
