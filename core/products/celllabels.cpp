#include "core/products/celllabels.h"

#include "core/base/text.h"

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

} // namespace isogal
