#include "widgets/map/mapboard.h"

#include "widgets/common/view.h"
#include "widgets/map/mappane.h"
#include "widgets/map/mapplot.h"

namespace isogal {

MapBoard::MapBoard(View* view) : m_pages(new QStackedLayout(this)), m_swipeBar(new QWidget)
{
    const auto makeChoice = [this](int index) {
        auto* choice = new QComboBox;
        choice->setObjectName(QString("paneChoice%1").arg(index + 1));
        choice->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        connect(choice, &QComboBox::activated, this, [this, choice, index] {
            m_chosen[index] = m_picked[index] = choice->currentData().toString();
            Q_EMIT wantedChanged();
        });
        return choice;
    };
    m_single = new MapPlot({[view](const QString& station) { view->pickStation(station); },
                            [this, view](Point ground) { Q_EMIT view->readOut(cursorText(*m_single, ground)); }});
    m_single->setObjectName("mapPlot");
    auto* sides = new QHBoxLayout(m_swipeBar);
    sides->setContentsMargins({});
    for (const int side : {0, 1})
        sides->addWidget(m_swipeChoices.emplace_back(makeChoice(side)));
    auto* alone = new QWidget;
    auto* column = new QVBoxLayout(alone);
    column->setContentsMargins({});
    column->setSpacing(2);
    column->addWidget(m_swipeBar);
    column->addWidget(m_single, 1);
    m_pages->addWidget(alone);

    auto* several = new QWidget;
    auto* grid = new QGridLayout(several);
    grid->setContentsMargins({});
    grid->setSpacing(4);
    for (int k = 0; k < 4; ++k) {
        MapPane* pane = m_panes.emplace_back(new MapPane(view));
        pane->plot().setObjectName(QString("pane%1").arg(k + 1));
        pane->plot().setMinimumSize(200, 100);
        pane->titleLine().addWidget(m_choices.emplace_back(makeChoice(k)));
        grid->addWidget(pane, k / 2, k % 2);
    }
    MapPane::link(m_panes);
    m_pages->addWidget(several);
    for (MapPlot* plot : {m_single, &m_panes[0]->plot(), &m_panes[1]->plot(), &m_panes[2]->plot(), &m_panes[3]->plot()})
        plot->sketcher().listen([this](const Sketch& sketch, bool isFinished) { Q_EMIT sketched(sketch, isFinished); });
    arrange(Arrangement::One);
}

std::size_t MapBoard::choiceCount() const
{
    return m_arrangement == Arrangement::One ? 0 : m_arrangement == Arrangement::Four ? 4 : 2;
}

void MapBoard::arrange(Arrangement arrangement)
{
    const MapPlot* before = plots().front();
    m_arrangement = arrangement;
    m_swipeBar->setVisible(arrangement == Arrangement::Swipe);
    m_pages->setCurrentIndex(plots().size() > 1 ? 1 : 0);
    for (std::size_t k = 0; k < m_panes.size(); ++k)
        m_panes[k]->setVisible(k < plots().size());
    for (MapPlot* plot : plots())
        plot->follow(*before);
}

std::vector<MapPlot*> MapBoard::plots() const
{
    if (m_arrangement == Arrangement::One || m_arrangement == Arrangement::Swipe)
        return {m_single};
    std::vector<MapPlot*> shown;
    for (MapPane* pane : std::span(m_panes).first(choiceCount()))
        shown.push_back(&pane->plot());
    return shown;
}

void MapBoard::offer(const std::vector<Choice>& fields)
{
    for (std::size_t k = 0; k < choiceCount() && !fields.empty(); ++k) {
        QString& chosen = m_chosen[static_cast<qsizetype>(k)];
        const bool isRepeat =
            m_chosen.indexOf(chosen) < static_cast<qsizetype>(k) && chosen != m_picked[static_cast<qsizetype>(k)];
        if (isRepeat || std::ranges::count(fields, chosen, &Choice::id) == 0) {
            const auto unshown = std::ranges::find_if(
                fields, [shown = wanted()](const Choice& field) { return !shown.contains(field.id); });
            chosen = (unshown == fields.end() ? fields.front() : *unshown).id;
        }
        QComboBox* choice = (m_arrangement == Arrangement::Swipe ? m_swipeChoices : m_choices)[k];
        choice->clear();
        for (const Choice& field : fields)
            choice->addItem(field.label, field.id);
        choice->setCurrentIndex(choice->findData(chosen));
    }
}

QStringList MapBoard::wanted() const
{
    return m_chosen.first(static_cast<qsizetype>(choiceCount()));
}

void MapBoard::present(const MapScene& scene)
{
    const std::vector<MapPlot*> shown = plots();
    for (std::size_t k = 0; k < shown.size(); ++k)
        shown[k]->setScene(m_arrangement == Arrangement::One ? scene
                                                             : scene.showing(m_chosen[static_cast<qsizetype>(k)]));
    m_single->setSwipe(m_arrangement == Arrangement::Swipe ? std::optional(scene.showing(m_chosen[1])) : std::nullopt);
}

void MapBoard::arm(const std::optional<Sketch>& blank)
{
    for (MapPlot* plot : plots())
        plot->sketcher().arm(blank);
}

} // namespace isogal
