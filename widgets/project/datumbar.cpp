#include "widgets/project/datumbar.h"

#include "core/operations/declarations.h"
#include "core/operations/params.h"
#include "widgets/common/labels.h"
#include "widgets/common/parametereditor.h"

#include <QBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace isogal {

DatumBar::DatumBar() : Banner({240, 175, 40, 70})
{
    const Parameters parameters = datumOperation().parameters;
    m_station = new ParameterEditor(*findParameter(parameters, param::station), {});
    m_gravity = new ParameterEditor(*findParameter(parameters, param::gravity), {});
    const int digit = fontMetrics().horizontalAdvance(u'0');
    m_station->setFixedWidth(12 * digit);
    m_gravity->setFixedWidth(19 * digit);
    auto* button = new QPushButton(tr("Set"));
    connect(button, &QPushButton::clicked, this, &DatumBar::submit);
    connect(m_gravity->findChild<QLineEdit*>(), &QLineEdit::returnPressed, this, &DatumBar::submit);

    setObjectName("datumBar");
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(8, 4, 6, 4);
    layout->addWidget(plainLabel(tr("Gravity is relative until a base has a value."), true), 1);
    layout->addWidget(plainLabel(tr("Base station")));
    layout->addWidget(m_station);
    layout->addWidget(plainLabel(tr("Gravity")));
    layout->addWidget(m_gravity);
    layout->addWidget(button);
    hide();
}

void DatumBar::setProject(const Project& project)
{
    const QString reference = project.results->survey.referenceStation;
    setVisible(!reference.isEmpty());
    if (std::exchange(m_suggested, reference) != reference) {
        m_station->setValues({reference});
        m_gravity->setValues({});
    }
}

void DatumBar::submit()
{
    if (const QString gravity = m_gravity->values().value(0); gravity.isEmpty())
        m_gravity->setFocus();
    else
        Q_EMIT operationRequested("datum", {{param::station, m_station->values().value(0)}, {param::gravity, gravity}});
}

} // namespace isogal
