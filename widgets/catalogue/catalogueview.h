#pragma once

#include "widgets/common/stationtableview.h"

namespace isogal {

/// Every station with its position, gravity and anomalies.
class CatalogueView : public StationTableView {
    Q_OBJECT

public:
    CatalogueView();

    [[nodiscard]] Parameters settings() const override;

protected:
    void showResults() override;
};

} // namespace isogal
