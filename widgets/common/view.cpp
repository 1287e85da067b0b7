#include "widgets/common/view.h"

#include "widgets/common/emptystate.h"
#include "widgets/common/filedialogs.h"

#include <QStackedLayout>

namespace isogal {

View::View(const QString& title) : m_pages(new QStackedLayout(this)), m_emptyState(new EmptyState)
{
    setWindowTitle(title);
    m_pages->addWidget(m_emptyState);
    connect(m_emptyState, &EmptyState::importRequested, this, &View::importRequested);
    connect(m_emptyState, &EmptyState::sampleRequested, this, [this] {
        Q_EMIT operationRequested("demo", {{"folder", projectsFolder().filePath("sample")}});
    });
}

void View::setProject(const Project& project)
{
    m_results = project.results;
    m_projectPath = project.path;
    m_isStale = true;
    if (isVisible())
        catchUp();
}

void View::setSelection(const Selection& selection)
{
    m_selection = selection;
    if (isVisible())
        catchUp();
}

void View::setContent(QWidget* content)
{
    m_pages->addWidget(content);
}

void View::showNeed(const QString& heading, const QString& text)
{
    m_emptyState->present(heading, text, m_projectPath.isEmpty());
    m_pages->setCurrentWidget(m_emptyState);
}

void View::askToExport(const QString& what, const QString& fileFilter)
{
    const QFileInfo project(m_projectPath);
    askForOutput(this, project.dir().filePath(project.completeBaseName() + u'-' + what), fileFilter,
                 [this, what](const QString& path) {
                     Q_EMIT operationRequested("export", {{"what", what}, {"output", path}});
                 });
}

void View::showEvent(QShowEvent* event)
{
    QWidget::showEvent(event);
    catchUp();
}

void View::catchUp()
{
    if (std::exchange(m_isStale, false)) {
        m_pages->setCurrentIndex(1);
        showResults();
    }
    if (m_pages->currentWidget() != m_emptyState)
        showSelection();
}

} // namespace isogal
