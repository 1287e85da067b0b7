#pragma once

#include <QString>

#include <vector>
class QTextDocument;

namespace isogal {

/// A page of the manual, which is compiled into the program.
struct ManualPage {
    QString path; ///< from the top of the source tree, as in docs/map.md
    QString title;
    QString markdown;
};

/// The README, and then the pages in the order in which its table lists them.
[[nodiscard]] const std::vector<ManualPage>& manualPages();

/// The place in the manual that explains a view: a page's path, perhaps with #heading.
[[nodiscard]] QString topicOfView(const QString& view);

/// What follows the # in a link to that heading.
[[nodiscard]] QString anchorOf(const QString& heading);

} // namespace isogal
