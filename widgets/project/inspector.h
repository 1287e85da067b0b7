#pragma once

#include "widgets/common/view.h"

#include <QScrollArea>

class QFormLayout;
class QLabel;
class QVBoxLayout;

namespace isogal {

class ParameterForm;

/// The settings that bear on the current view, above the facts of the selection. An edit applies at once.
class Inspector : public QScrollArea {
    Q_OBJECT

public:
    Inspector();

    void present(const Project& project, const Selection& selection, const View& view);

Q_SIGNALS:
    void operationRequested(const QString& id, const isogal::Arguments& arguments);

private:
    ParameterForm* formFor(const View& view);

    QVBoxLayout* m_panels;
    QVBoxLayout* m_forms;
    QHash<const View*, ParameterForm*> m_formOf;
    QLabel* m_settings = nullptr;
    QLabel* m_heading;
    QFormLayout* m_details;
};

} // namespace isogal
