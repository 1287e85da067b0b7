#pragma once

#include "core/operations/operation.h"
#include "widgets/common/names.h"

#include <QDialog>

class QLabel;

namespace isogal {

class ParameterForm;

/// The dialog of any operation, made from its declaration. It closes only on valid arguments.
class OperationDialog : public QDialog {
    Q_OBJECT

public:
    OperationDialog(const Operation& operation, const Arguments& initial, const Names& names, QWidget* parent);

    [[nodiscard]] Arguments arguments() const;
    void accept() override;

private:
    Parameters m_parameters;
    ParameterForm* m_form;
    QLabel* m_problem;
    QString m_mayReplace; ///< the file that the user has been warned of
};

} // namespace isogal
