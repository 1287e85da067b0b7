#include "core/project/celllabels.h"

#include "core/base/text.h"
#include "core/base/unitnames.h"

namespace isogal {

QString yesOrNo(bool value)
{
    return value ? "yes" : "no";
}

CellLabels yesNoLabels()
{
    return {{"yes", Text::tr("yes")}, {"no", Text::tr("no")}};
}

CellLabels choiceLabels(const std::vector<Choice>& choices)
{
    CellLabels labels;
    for (const Choice& choice : choices)
        labels.insert(choice.id, choice.label);
    return labels;
}

Table withLabelledUnits(Table table)
{
    Column units = table["unit"];
    for (QString& unit : units.texts) {
        unit = unitForFiles(unit);
        units.labels.insert(unit, unitForPeople(unit));
    }
    table.set(std::move(units));
    return table;
}

} // namespace isogal
