#include "app/operationsearch.h"

#include "app/mainwindow.h"
#include "widgets/shell/operationfinder.h"

#include <QMenu>
#include <QMenuBar>
#include <QRegularExpression>

namespace isogal {

namespace {

using Entries = std::vector<OperationFinder::Entry>;

QString withoutMnemonic(const QString& text)
{
    static const QRegularExpression mnemonic("&(.)");
    return QString(text).replace(mnemonic, "\\1");
}

void collect(const QMenu& menu, const QString& path, Entries& entries)
{
    for (QAction* action : menu.actions()) {
        const QString title = withoutMnemonic(action->text());
        if (action->menu()) {
            collect(*action->menu(), path + " > " + title, entries);
        } else if (!action->isSeparator() && action->objectName() != u"findOperation") {
            const Operation* operation = findOperation(action->objectName());
            // "Dark" means nothing without its menu's name.
            entries.push_back({action->actionGroup() ? withoutMnemonic(menu.title()) + ": " + title : title,
                               operation ? operation->id : QString(),
                               path + (operation ? ". " + operation->help : QString()),
                               action->shortcut().toString(QKeySequence::NativeText), action->icon(),
                               action->isEnabled(), [action] { action->trigger(); }});
        }
    }
}

} // namespace

bool needsProject(const Operation& operation)
{
    return operation.access != Operation::Access::None && operation.access != Operation::Access::Creates;
}

void findAnOperation(MainWindow& window)
{
    Entries entries;
    for (const QAction* menu : window.menuBar()->actions())
        collect(*menu->menu(), withoutMnemonic(menu->text()), entries);
    const bool isOpen = !window.document().project().path.isEmpty();
    for (const Operation& operation : operations()) {
        if (std::ranges::count(entries, operation.id, &OperationFinder::Entry::command) > 0)
            continue;
        const bool asks = !operation.parameters.empty();
        entries.push_back({.title = operation.title + (asks ? "…" : ""),
                           .command = operation.id,
                           .help = operation.help,
                           .isAvailable = isOpen || !needsProject(operation),
                           .run = [&window, id = operation.id, asks] { asks ? window.ask(id) : window.run(id, {}); }});
    }
    auto* finder = new OperationFinder(std::move(entries), &window);
    finder->setAttribute(Qt::WA_DeleteOnClose);
    finder->open();
}

} // namespace isogal
