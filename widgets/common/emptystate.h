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

Q_SIGNALS:
    void importRequested();
    void sampleRequested();

private:
    QLabel* m_heading;
    QLabel* m_text;
    QPushButton* m_sample;
};

} // namespace isogal
