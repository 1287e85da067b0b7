#pragma once

#include <QWidget>

class QLabel;
class QPushButton;

namespace isogal {

/// Stands in for a view that has nothing to show yet, and says what it needs.
class EmptyState : public QWidget {
    Q_OBJECT

public:
    EmptyState();

    void present(const QString& heading, const QString& text, bool offersSample);
    /// With one button, which emits offerTaken().
    void offer(const QString& heading, const QString& text, const QString& buttonText);

Q_SIGNALS:
    void importRequested();
    void sampleRequested();
    void offerTaken();

private:
    QLabel* m_heading;
    QLabel* m_text;
    QPushButton* m_sample;
    QPushButton* m_import;
    QPushButton* m_offer;
};

} // namespace isogal
