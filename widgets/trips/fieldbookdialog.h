#pragma once

#include "core/base/parameter.h"
#include "widgets/common/names.h"

#include <QDialog>

class QLabel;
class QTableWidget;

namespace isogal {

class ParameterForm;

/// A grid for typing in a field book without leaving the number pad. Enter moves on through station, time and
/// reading; a new row proposes the next station; 1004 is 10:04.
class FieldBookDialog : public QDialog {
    Q_OBJECT

public:
    /// @param page  values of fieldBookParameters() to start from
    FieldBookDialog(const Arguments& page, const Names& names, QWidget* parent);

    [[nodiscard]] Arguments arguments() const;
    void accept() override;
    /// Asks before typed rows are thrown away.
    void reject() override;

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    [[nodiscard]] QString cell(int row, int column) const;
    [[nodiscard]] QStringList rows() const;
    void tidy(int row, int column);
    void moveOn();
    void paste();

    ParameterForm* m_form;
    QTableWidget* m_grid;
    QLabel* m_problem;
    QString m_name;
    QStringList m_givenRows;
};

} // namespace isogal
