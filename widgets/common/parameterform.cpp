#include "widgets/common/parameterform.h"

#include "widgets/common/labels.h"
#include "widgets/common/parametereditor.h"

#include <QFormLayout>
#include <QLabel>
#include <QToolButton>

namespace isogal {
namespace {

QString helpOf(const Parameter& parameter)
{
    const auto choice = std::ranges::find(parameter.choices, parameter.initial, &Choice::id);
    const QString initial = choice == parameter.choices.end()
                                ? (parameter.initial + u' ' + parameter.unit.shown()).trimmed()
                                : choice->label;
    if (parameter.initial.isEmpty() || parameter.type == Parameter::Type::Flag)
        return parameter.help;
    return parameter.help + u' ' + ParameterForm::tr("Default: %1.").arg(initial);
}

} // namespace

ParameterForm::ParameterForm(const Parameters& parameters, Help help, const Names& names)
{
    auto* layout = new QFormLayout(this);
    layout->setContentsMargins({});
    layout->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    layout->setVerticalSpacing(4);
    if (help == Help::InTooltips)
        layout->setRowWrapPolicy(QFormLayout::WrapLongRows); // the inspector is narrow
    for (const Parameter& parameter : parameters) {
        if (!parameter.advanced)
            addRow(*layout, parameter, help, names);
    }
    if (std::ranges::none_of(parameters, &Parameter::advanced))
        return;

    auto* fold = new QToolButton;
    fold->setObjectName("advanced");
    fold->setText(tr("Advanced"));
    fold->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    fold->setCheckable(true);
    fold->setAutoRaise(true);
    layout->addRow(fold);
    const int firstAdvanced = layout->rowCount();
    for (const Parameter& parameter : parameters) {
        if (parameter.advanced)
            addRow(*layout, parameter, help, names);
    }
    const auto unfold = [fold, layout, firstAdvanced](bool isOpen) {
        fold->setArrowType(isOpen ? Qt::DownArrow : Qt::RightArrow);
        for (int row = firstAdvanced; row < layout->rowCount(); ++row)
            layout->setRowVisible(row, isOpen);
    };
    connect(fold, &QToolButton::toggled, this, unfold);
    unfold(false);
}

void ParameterForm::addRow(QFormLayout& layout, const Parameter& parameter, Help help, const Names& names)
{
    auto* editor = m_editors.emplace_back(new ParameterEditor(parameter, names));
    QLabel* label = plainLabel(parameter.label);
    label->setBuddy(editor);
    layout.addRow(label, editor);
    if (help == Help::Beneath) {
        layout.addRow(new QWidget, hintLabel(helpOf(parameter)));
    } else {
        editor->setToolTip(plainTip(helpOf(parameter) + u'\n' + parameter.id));
        label->setToolTip(editor->toolTip());
    }
    connect(editor, &ParameterEditor::edited, this,
            [this, editor] { Q_EMIT edited(editor->parameter().id, editor->values().value(0)); });
}

Arguments ParameterForm::arguments() const
{
    Arguments arguments;
    for (const ParameterEditor* editor : m_editors) {
        if (m_unused.contains(editor->parameter().id))
            continue;
        for (const QString& value : editor->values())
            arguments.add(editor->parameter().id, value);
    }
    return arguments;
}

void ParameterForm::setUnused(const ParamNames& ids)
{
    m_unused = ids;
    for (ParameterEditor* editor : m_editors) {
        const bool isUsed = !ids.contains(editor->parameter().id);
        editor->setEnabled(isUsed);
        static_cast<QFormLayout*>(layout())->labelForField(editor)->setEnabled(isUsed);
    }
}

void ParameterForm::setArguments(const Arguments& arguments)
{
    for (ParameterEditor* editor : m_editors) {
        if (!editor->isBeingEdited())
            editor->setValues(arguments.list(editor->parameter().id));
    }
}

} // namespace isogal
