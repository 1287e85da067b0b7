#pragma once

#include <QDialog>

#include <functional>
class QLabel;
class QLineEdit;
class QTreeWidget;

namespace isogal {

/// A list of all that the program can do, narrowed as the user types. Enter runs the marked entry.
class OperationFinder : public QDialog {
    Q_OBJECT

public:
    struct Entry {
        QString title{};
        QString command{}; ///< on the command line; empty if only the window has it
        QString help{};
        QString keys{};
        QIcon icon{};
        bool isAvailable = true;
        std::function<void()> run{};
    };

    OperationFinder(std::vector<Entry> entries, QWidget* parent);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void listMatches();
    /// Null if nothing matches.
    [[nodiscard]] const Entry* current() const;
    void explainCurrent();
    void runCurrent();

    std::vector<Entry> m_entries;
    QLineEdit* m_search;
    QTreeWidget* m_list;
    QLabel* m_help;
};

} // namespace isogal
