#pragma once

#include <QWidget>

namespace isogal {

/// Values by azimuth, as petals whose areas are in proportion to them. A negative petal is hatched.
class RoseWidget : public QWidget {
public:
    RoseWidget();

    /// @param values  of equal sectors, clockwise from north; none leaves the heading alone
    void present(const QString& heading, std::vector<double> values, const QString& unit = {});
    [[nodiscard]] const std::vector<double>& values() const { return m_values; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QString m_heading;
    QString m_unit;
    std::vector<double> m_values;
};

} // namespace isogal
