#pragma once

#include "core/base/parameter.h"
#include "widgets/map/sketcher.h"

#include <QWidget>

class QComboBox;
class QGridLayout;
class QStackedLayout;

namespace isogal {

class MapPane;
class MapPlot;
class View;

/// One map, two or four that pan together, or two under a swipe.
class MapBoard : public QWidget {
    Q_OBJECT

public:
    enum class Arrangement { One, Two, Four, Swipe };

    explicit MapBoard(View* view);

    void arrange(Arrangement arrangement);
    /// The fields that the panes may show, by name. Unless the user has chosen, each takes one that no other shows.
    void offer(const std::vector<Choice>& fields);
    /// The names of those that are on show besides the stack.
    [[nodiscard]] QStringList wanted() const;
    void present(const MapScene& scene);

    /// Those on show, the leading one first.
    [[nodiscard]] std::vector<MapPlot*> plots() const;
    void arm(const std::optional<Sketch>& blank);

Q_SIGNALS:
    void wantedChanged();
    void sketched(const isogal::Sketch& sketch, bool isFinished);

private:
    [[nodiscard]] std::size_t choiceCount() const;

    Arrangement m_arrangement = Arrangement::One;
    QStackedLayout* m_pages;
    MapPlot* m_single;
    QWidget* m_swipeBar;
    std::vector<MapPane*> m_panes;
    std::vector<QComboBox*> m_choices;      ///< of the panes
    std::vector<QComboBox*> m_swipeChoices; ///< left and right
    QStringList m_chosen{{}, {}, {}, {}};
    QStringList m_picked{{}, {}, {}, {}}; ///< by the user, who may want one field twice
};

} // namespace isogal
