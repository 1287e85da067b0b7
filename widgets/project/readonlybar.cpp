#include "widgets/project/readonlybar.h"

#include "widgets/common/labels.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace isogal {

ReadOnlyBar::ReadOnlyBar() : Banner({70, 140, 230, 60}), m_text(plainLabel({}, true))
{
    auto* reopen = new QPushButton(tr("Open again"));
    auto* copy = new QPushButton(tr("Save a copy…"));
    connect(reopen, &QPushButton::clicked, this, &ReadOnlyBar::reopenRequested);
    connect(copy, &QPushButton::clicked, this, &ReadOnlyBar::copyRequested);
    setObjectName("readOnlyBar");
    m_text->setObjectName("whyReadOnly");
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(8, 4, 6, 4);
    layout->addWidget(m_text, 1);
    layout->addWidget(reopen);
    layout->addWidget(copy);
    hide();
}

void ReadOnlyBar::setProject(const Project& project)
{
    m_text->setText(
        tr("For viewing only, because %1. Changes to the map's layers are not saved.").arg(project.whyReadOnly));
    setVisible(!project.whyReadOnly.isEmpty());
}

} // namespace isogal
