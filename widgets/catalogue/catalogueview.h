#pragma once

#include "widgets/common/view.h"

class QLabel;

namespace isogal {

class TableTabs;

/// Every station with its position, gravity and anomalies, and its change since an earlier epoch.
class CatalogueView : public View {
    Q_OBJECT

public:
    CatalogueView();

    [[nodiscard]] Parameters settings() const override;
    void showPart(const QString& name) override;

protected:
    void showResults() override;
    void showSelection() override;

private:
    [[nodiscard]] Table shownCatalogue() const;

    QLabel* m_summary;
    TableTabs* m_tables;
};

} // namespace isogal
