#include "core/document/inputs.h"

#include "core/base/text.h"
#include "core/document/settings.h"

#include <QRegularExpression>

namespace isogal {

Inputs::Inputs() : settings(Arguments().checked(settingParameters())) {}

QStringList Inputs::storedFiles() const
{
    QStringList checksums = seismic.storedFiles();
    for (const Source& source : sources)
        checksums.append(source.checksum);
    return checksums;
}

QString unusedDataSetName(const std::vector<Source>& sources, const QString& file)
{
    // A workbook's sheet, or the number of a namesake, follows the suffix.
    static const QRegularExpression suffix(R"((?<=.)\.\w{1,5}(?=$| [\[(]))");
    const QString stem = QString(file).remove(suffix);
    QString name = stem;
    for (int repeat = 2; findItem(sources, name); ++repeat)
        name = stem + u'-' + formatInteger(repeat);
    return name;
}

} // namespace isogal
