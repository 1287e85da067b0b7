#pragma once

#include "core/base/parameter.h"
#include "widgets/common/names.h"

#include <QWidget>

class QFormLayout;

namespace isogal {

class ParameterEditor;

/// Editors for a list of parameters, with the advanced ones folded away.
class ParameterForm : public QWidget {
    Q_OBJECT

public:
    enum class Help { Beneath, InTooltips };

    ParameterForm(const Parameters& parameters, Help help, const Names& names = {});

    [[nodiscard]] Arguments arguments() const;
    /// Leaves alone a field that the user is typing in.
    void setArguments(const Arguments& arguments);
    /// Greys the fields that the other choices make pointless, and leaves them out of arguments().
    void setUnused(const ParamNames& ids);

Q_SIGNALS:
    void edited(const isogal::ParamName& id, const QString& value);

private:
    void addRow(QFormLayout& layout, const Parameter& parameter, Help help, const Names& names);

    std::vector<ParameterEditor*> m_editors;
    ParamNames m_unused;
};

} // namespace isogal
