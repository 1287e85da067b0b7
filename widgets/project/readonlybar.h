#pragma once

#include "core/products/project.h"
#include "widgets/common/banner.h"

class QLabel;

namespace isogal {

/// Shows while the project can only be read, and says why.
class ReadOnlyBar : public Banner {
    Q_OBJECT

public:
    ReadOnlyBar();

    void setProject(const Project& project);

Q_SIGNALS:
    void reopenRequested();
    void copyRequested();

private:
    QLabel* m_text;
};

} // namespace isogal
