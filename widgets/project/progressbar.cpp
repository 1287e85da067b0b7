#include "widgets/project/progressbar.h"

#include "widgets/common/labels.h"

#include <QBoxLayout>
#include <QLabel>
#include <QProgressBar>
#include <QToolButton>

namespace isogal {

ProgressBar::ProgressBar() : m_stage(plainLabel()), m_bar(new QProgressBar)
{
    m_bar->setFixedWidth(140);
    auto* cancel = new QToolButton;
    cancel->setObjectName("cancel");
    cancel->setText(tr("Cancel"));
    cancel->setShortcut(Qt::Key_Escape);
    connect(cancel, &QToolButton::clicked, this, &ProgressBar::cancelRequested);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_stage);
    layout->addWidget(m_bar);
    layout->addWidget(cancel);
}

void ProgressBar::setProgress(const QString& stage, int percent)
{
    m_stage->setText(fontMetrics().elidedText(stage, Qt::ElideMiddle, 260));
    m_bar->setValue(percent);
}

} // namespace isogal
