#include "widgets/project/inspector.h"

#include "core/document/references.h"
#include "core/operations/params.h"
#include "widgets/common/labels.h"
#include "widgets/common/parameterform.h"
#include "widgets/project/details.h"

#include <QFormLayout>
#include <QLabel>

namespace isogal {

Inspector::Inspector()
    : m_panels(new QVBoxLayout), m_forms(new QVBoxLayout), m_heading(headingLabel()), m_details(new QFormLayout)
{
    m_heading->setObjectName("detailsHeading");
    m_details->setVerticalSpacing(3);
    auto* page = new QWidget;
    auto* layout = new QVBoxLayout(page);
    layout->setContentsMargins(6, 6, 6, 6);
    layout->addLayout(m_panels);
    layout->addWidget(m_settings = headingLabel(tr("Settings")));
    layout->addLayout(m_forms);
    layout->addSpacing(10);
    layout->addWidget(m_heading);
    layout->addLayout(m_details);
    layout->addStretch();
    setWidget(page);
    setWidgetResizable(true);
    setFrameShape(NoFrame);
}

ParameterForm* Inspector::formFor(const View& view)
{
    if (!m_formOf.contains(&view)) {
        auto* form = new ParameterForm(view.settings(), ParameterForm::Help::InTooltips);
        connect(form, &ParameterForm::edited, this, [this](const ParamName& id, const QString& value) {
            Q_EMIT operationRequested("set", {{param::setting, assignment(id, value)}});
        });
        m_forms->addWidget(form);
        m_formOf.insert(&view, form);
    }
    return m_formOf[&view];
}

void Inspector::present(const Project& project, const Selection& selection, const View& view)
{
    ParameterForm* current = formFor(view);
    for (ParameterForm* form : std::as_const(m_formOf))
        form->setVisible(form == current);
    if (view.panel() && m_panels->indexOf(view.panel()) < 0)
        m_panels->addWidget(view.panel());
    for (int k = 0; k < m_panels->count(); ++k)
        m_panels->itemAt(k)->widget()->setVisible(m_panels->itemAt(k)->widget() == view.panel() &&
                                                  !project.path.isEmpty());
    m_settings->setVisible(!view.settings().empty());
    current->setArguments(spelled(project.inputs, project.inputs.settings));
    current->setEnabled(!project.path.isEmpty());

    const Details details = detailsOf(*project.results, selection);
    m_heading->setText(details.heading);
    while (m_details->rowCount() > 0)
        m_details->removeRow(0);
    for (const auto& [label, text] : details.rows) {
        QLabel* value = plainLabel(text, true);
        value->setTextInteractionFlags(Qt::TextSelectableByMouse);
        value->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        m_details->addRow(plainLabel(label), value);
    }
}

} // namespace isogal
