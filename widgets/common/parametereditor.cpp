#include "widgets/common/parametereditor.h"

#include "widgets/common/deliberatecombobox.h"
#include "widgets/common/filedialogs.h"
#include "widgets/common/icons.h"
#include "widgets/common/labels.h"

#include <QAction>
#include <QBoxLayout>
#include <QCheckBox>
#include <QCompleter>
#include <QLabel>
#include <QLineEdit>
#include <QToolButton>

namespace isogal {

ParameterEditor::ParameterEditor(Parameter parameter, const Names& names) : m_parameter(std::move(parameter))
{
    using enum Parameter::Type;
    QWidget* field = nullptr;
    if (m_parameter.type == Flag) {
        field = m_check = new QCheckBox;
        connect(m_check, &QCheckBox::clicked, this, &ParameterEditor::edited);
    } else {
        field = m_parameter.type == OneOf ? makeChoice() : makeLine(names);
    }
    field->setObjectName(m_parameter.id);
    field->setAccessibleName(m_parameter.label);
    setFocusProxy(field);

    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(4);
    layout->addWidget(field, 1);
    if (!m_parameter.unit.isEmpty())
        layout->addWidget(plainLabel(m_parameter.unit.shown()));
    if (m_parameter.type == InputFile || m_parameter.type == OutputFile || m_parameter.type == Folder) {
        auto* button = new QToolButton;
        button->setText(tr("Browse…"));
        connect(button, &QToolButton::clicked, this, &ParameterEditor::browse);
        layout->addWidget(button);
    }
    setValues({});
}

QWidget* ParameterEditor::makeChoice()
{
    m_choice = new DeliberateComboBox;
    m_choice->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_choice->setMinimumContentsLength(7);
    if (m_parameter.initial.isEmpty() && !m_parameter.required)
        m_choice->addItem(tr("Unset"), QString());
    for (const Choice& choice : m_parameter.choices)
        m_choice->addItem(choice.label, choice.id);
    constexpr int mostInSight = 20;
    if (m_choice->count() > mostInSight) {
        m_choice->setMaxVisibleItems(mostInSight);
        m_choice->setStyleSheet("combobox-popup: 0"); // a menu's style would fill the screen's height instead
    }
    connect(m_choice, &QComboBox::activated, this, &ParameterEditor::edited);
    return m_choice;
}

QWidget* ParameterEditor::makeLine(const Names& names)
{
    m_line = new QLineEdit;
    m_line->setMaxLength(std::numeric_limits<int>::max());
    const bool isAutomatic = m_parameter.initial.isEmpty() && !m_parameter.required && !m_parameter.positional &&
                             !m_parameter.unit.isEmpty();
    m_line->setPlaceholderText(isAutomatic ? tr("unset") : m_parameter.initial);
    const auto known = names.contains(m_parameter.id) ? names.find(m_parameter.id) : names.find(m_parameter.type);
    if (known != names.end()) {
        auto* completer = new QCompleter(known->second, m_line);
        completer->setCaseSensitivity(Qt::CaseInsensitive);
        m_line->setCompleter(completer);
        connect(completer, qOverload<const QString&>(&QCompleter::activated), this, &ParameterEditor::edited);
        connect(m_line->addAction(iconOf("chevron-down"), QLineEdit::TrailingPosition), &QAction::triggered, this,
                [this, completer] {
                    m_line->setFocus();
                    completer->setCompletionPrefix({});
                    completer->complete();
                });
    }
    connect(m_line, &QLineEdit::editingFinished, this, [this] {
        if (m_line->isModified()) {
            m_line->setModified(false);
            Q_EMIT edited();
        }
    });
    return m_line;
}

void ParameterEditor::browse()
{
    const auto takeOne = [this](const QString& path) { setValues({path}); };
    if (m_parameter.type == Parameter::Type::Folder)
        askForFolder(this, takeOne);
    else if (m_parameter.type == Parameter::Type::OutputFile)
        askForOutput(this, m_line->text(), m_parameter.fileFilter, takeOne);
    else
        askForInputs(this, m_parameter.fileFilter, m_parameter.repeated,
                     [this](const QStringList& paths) { setValues(paths); });
}

QStringList ParameterEditor::values() const
{
    if (m_check)
        return {m_check->isChecked() ? "on" : "off"};
    if (m_choice)
        return {m_choice->currentData().toString()};
    // File names may hold semicolons themselves.
    if (m_line->text() == m_given.join(u"; "))
        return m_given;
    QStringList typed = m_parameter.repeated ? m_line->text().split(u';') : QStringList{m_line->text()};
    for (QString& value : typed)
        value = value.trimmed();
    return typed;
}

void ParameterEditor::setValues(const QStringList& values)
{
    m_given = values.isEmpty() ? QStringList{m_parameter.initial} : values;
    if (m_check)
        m_check->setChecked(m_given.first() == u"on");
    else if (m_choice)
        m_choice->setCurrentIndex(std::max(0, m_choice->findData(m_given.first())));
    else
        m_line->setText(m_given.join(u"; "));
    if (m_line && !m_line->hasFocus())
        m_line->setCursorPosition(0);
}

bool ParameterEditor::isBeingEdited() const
{
    return m_line && m_line->isModified();
}

} // namespace isogal
