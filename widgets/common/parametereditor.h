#pragma once

#include "core/base/parameter.h"
#include "widgets/common/names.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QLineEdit;

namespace isogal {

/// The input widget for one parameter, chosen by its type. Repeated values are typed with semicolons between them.
class ParameterEditor : public QWidget {
    Q_OBJECT

public:
    ParameterEditor(Parameter parameter, const Names& names);

    [[nodiscard]] const Parameter& parameter() const { return m_parameter; }
    [[nodiscard]] QStringList values() const;
    void setValues(const QStringList& values);
    /// Whether the user has typed something and not yet left the field.
    [[nodiscard]] bool isBeingEdited() const;

Q_SIGNALS:
    void edited();

private:
    QWidget* makeChoice();
    QWidget* makeLine(const Names& names);
    void browse();

    Parameter m_parameter;
    QStringList m_given;
    QCheckBox* m_check = nullptr;
    QComboBox* m_choice = nullptr;
    QLineEdit* m_line = nullptr;
};

} // namespace isogal
