#pragma once

#include "core/io/preview.h"

#include <QTableWidget>

namespace isogal {

/// A file's first rows as they stand, under lists that say what each column holds and in what unit.
class ColumnChooser : public QTableWidget {
    Q_OBJECT

public:
    ColumnChooser();

    void present(const FilePreview& preview);

Q_SIGNALS:
    /// @param parameter    `column` or `units`
    /// @param assignments  as that option takes them; they replace any for the same fields
    void chosen(const isogal::ParamName& parameter, const QStringList& assignments);

private:
    void addChoices(int column, const FilePreview::Meaning& meaning);
};

} // namespace isogal
