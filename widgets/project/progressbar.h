#pragma once

#include <QWidget>

class QLabel;
class QProgressBar;

namespace isogal {

/// The running operation's stage and progress, with the button that cancels it.
class ProgressBar : public QWidget {
    Q_OBJECT

public:
    ProgressBar();

    void setProgress(const QString& stage, int percent);

Q_SIGNALS:
    void cancelRequested();

private:
    QLabel* m_stage;
    QProgressBar* m_bar;
};

} // namespace isogal
