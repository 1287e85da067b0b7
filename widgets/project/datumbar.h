#pragma once

#include "core/products/project.h"
#include "widgets/common/banner.h"

namespace isogal {

class ParameterEditor;

/// Shows while the network has no datum, and takes the base station's gravity without a dialog.
class DatumBar : public Banner {
    Q_OBJECT

public:
    DatumBar();

    void setProject(const Project& project);

Q_SIGNALS:
    void operationRequested(const QString& id, const isogal::Arguments& arguments);

private:
    void submit();

    ParameterEditor* m_station;
    ParameterEditor* m_gravity;
    QString m_suggested;
};

} // namespace isogal
