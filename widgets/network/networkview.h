#pragma once

#include "widgets/common/stationtableview.h"

namespace isogal {

/// The adjusted gravity of every station, with its error.
class NetworkView : public StationTableView {
    Q_OBJECT

public:
    NetworkView();

    [[nodiscard]] Parameters settings() const override;

protected:
    void showResults() override;
};

} // namespace isogal
