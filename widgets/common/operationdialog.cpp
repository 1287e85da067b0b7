#include "widgets/common/operationdialog.h"

#include "core/operations/params.h"
#include "widgets/common/labels.h"
#include "widgets/common/parameterform.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QLabel>
#include <QScrollArea>
#include <QToolButton>

namespace isogal {
namespace {

/// A window has no standard output; it shows the table instead.
Parameters forTheWindow(Parameters parameters)
{
    for (Parameter& parameter : parameters) {
        if (parameter.id == param::output && !parameter.required)
            parameter.help += u' ' + OperationDialog::tr("If unset, a table is shown in a window.");
    }
    return parameters;
}

} // namespace

OperationDialog::OperationDialog(const Operation& operation, const Arguments& initial, const Names& names,
                                 QWidget* parent)
    : QDialog(parent), m_parameters(forTheWindow(operation.parameters)),
      m_form(new ParameterForm(m_parameters, ParameterForm::Help::Beneath, names)), m_problem(headingLabel())
{
    setWindowTitle(operation.title);
    m_form->setArguments(initial);
    m_form->setContentsMargins(0, 6, 6, 0);
    m_problem->hide();
    auto* page = new QWidget;
    auto* pageLayout = new QVBoxLayout(page);
    pageLayout->setContentsMargins({});
    pageLayout->addWidget(m_form);
    pageLayout->addStretch();
    auto* scroll = new QScrollArea;
    scroll->setWidget(page);
    scroll->setWidgetResizable(true);
    scroll->setFrameShape(QFrame::NoFrame);
    scroll->setFocusPolicy(Qt::NoFocus); // so that typing starts in the first field
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    auto* layout = new QVBoxLayout(this);
    layout->addWidget(plainLabel(operation.help, true));
    layout->addWidget(scroll, 1);
    layout->addWidget(m_problem);
    layout->addWidget(buttons);
    constexpr int width = 680;
    const int around = layout->itemAt(0)->heightForWidth(width - 24) + buttons->sizeHint().height() + 50;
    resize(width, std::min(640, m_form->heightForWidth(width - 24) + around));
    // Unfolding the advanced fields should show them.
    if (const auto* fold = m_form->findChild<QToolButton*>("advanced"))
        connect(
            fold, &QToolButton::toggled, this,
            [this, around] {
                resize(size().width(), std::min(640, m_form->heightForWidth(size().width() - 24) + around));
            },
            Qt::QueuedConnection);
}

Arguments OperationDialog::arguments() const
{
    return m_form->arguments();
}

void OperationDialog::accept()
{
    try {
        static_cast<void>(arguments().checked(m_parameters));
        const QString output = arguments()[param::output];
        if (output.isEmpty() && findParameter(m_parameters, param::at) && arguments()[param::at].isEmpty())
            throw Error("missing-argument", tr("Name the file for the grid."));
        if (QFileInfo::exists(output) && std::exchange(m_mayReplace, output) != output)
            throw Error("file-exists", tr("%1 exists. Press OK again to replace it.").arg(output));
        QDialog::accept();
    } catch (const Error& error) {
        m_problem->setText(error.message());
        m_problem->show();
    }
}

} // namespace isogal
