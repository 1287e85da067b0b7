#include "widgets/seismic/seismicview.h"

#include "core/document/params.h"
#include "core/forward/params.h"
#include "core/operations/params.h"
#include "core/operations/seismic/steps.h"
#include "core/products/seismic/linesections.h"
#include "widgets/common/deliberatecombobox.h"
#include "widgets/common/labels.h"
#include "widgets/common/parameterform.h"
#include "widgets/common/toolbutton.h"
#include "widgets/seismic/seismicpage.h"

#include <QBoxLayout>
#include <QLabel>
#include <QMenu>
#include <QTabWidget>
#include <QToolButton>

namespace isogal {

namespace {

/// The one that has just been added, or else the one that was chosen, or else the first.
template<class Item>
QString offerNames(QComboBox* list, const std::vector<Item>& items, const QString& chosen)
{
    std::vector<Choice> choices;
    QStringList fresh;
    for (const Item& item : items) {
        choices.push_back({item.name, item.name});
        if (list->findData(item.name) < 0)
            fresh.append(item.name);
    }
    offerChoices(list, choices, fresh.size() == 1 ? fresh.first() : chosen);
    return list->currentData().toString();
}

} // namespace

SeismicView::SeismicView()
    : View(tr("Seismic")), m_pages(new QTabWidget), m_lines(new DeliberateComboBox), m_horizons(new DeliberateComboBox),
      m_panel(new QWidget(this))
{
    m_panel->hide();
    (new QVBoxLayout(m_panel))->setContentsMargins(0, 0, 0, 6);
    m_pages->setObjectName("seismicPages");
    m_pages->setDocumentMode(true);
    for (const auto make : {makeSectionPage, makeHeadersPage, makeVelocityPage, makeMistiePage, makeDepthPage,
                            makeLynnPage, makeLogPage}) {
        SeismicPage* added = make(this);
        m_pages->addTab(added, added->windowTitle());
        connect(
            added, &SeismicPage::lineClicked, this, [this](const QString& name) { showPart("/" + name); },
            Qt::QueuedConnection);
    }
    m_pages->setCornerWidget(makeCorner());
    connect(m_pages, &QTabWidget::currentChanged, this, &SeismicView::showPage);
    makeContent()->addWidget(m_pages);
}

QWidget* SeismicView::makeCorner()
{
    auto* corner = new QWidget;
    auto* bar = new QHBoxLayout(corner);
    bar->setContentsMargins(0, 0, 0, 2);
    bar->setSpacing(4);
    m_lines->setObjectName("lineChoice");
    m_horizons->setObjectName("horizonChoice");
    m_lines->setToolTip(tr("The line"));
    m_horizons->setToolTip(tr("The horizon"));
    for (QComboBox* list : {m_lines, m_horizons}) {
        list->setAccessibleName(list->toolTip());
        list->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        list->setMinimumContentsLength(list == m_lines ? 4 : 6);
        bar->addWidget(list);
    }
    connect(m_lines, &QComboBox::activated, this, [this] { showPart("/" + m_lines->currentData().toString()); });
    connect(m_horizons, &QComboBox::activated, this, [this] {
        if (m_horizons->currentData().isValid())
            return showPart("//" + m_horizons->currentData().toString());
        m_horizons->setCurrentIndex(m_horizons->findData(m_horizon));
        Q_EMIT dialogRequested("horizon add", {});
    });
    const auto addMenu = [&](const QString& name, const QString& text, void (SeismicView::*fill)(QMenu&)) {
        auto* menu = new QMenu(this);
        menu->setObjectName(name);
        connect(menu, &QMenu::aboutToShow, this, [this, menu, fill] {
            menu->clear();
            (this->*fill)(*menu);
        });
        addMenuButton(*bar, text, menu);
    };
    addMenu("processMenu", tr("Process"), &SeismicView::fillProcessMenu);
    addMenu("exportMenu", tr("Export"), &SeismicView::fillExportMenu);
    return corner;
}

SeismicPage& SeismicView::page() const
{
    return *static_cast<SeismicPage*>(m_pages->currentWidget());
}

void SeismicView::fillProcessMenu(QMenu& menu)
{
    const SeismicLine& line = project().inputs.seismic.lines[project().inputs.seismic.indexOfLine(m_line)];
    const LineSection* shown = findSection(line, page().section());
    const auto offer = [&](const QString& text, const QString& id, const std::vector<LineSection::Kind>& inputs,
                           bool asks) {
        const auto suits = [&](const LineSection& section) {
            return std::ranges::count(inputs, section.kind) > 0 && isCurrent(line, section);
        };
        Arguments arguments{{param::line, m_line}, {param::of, shown && suits(*shown) ? shown->name : QString()}};
        arguments.set(param::horizon, id == u"line statics" ? m_horizon : QString());
        QAction* action = menu.addAction(text, this, [this, id, arguments, asks] {
            asks ? Q_EMIT dialogRequested(id, arguments) : Q_EMIT operationRequested(id, arguments);
        });
        action->setObjectName(id);
        action->setEnabled(std::ranges::any_of(line.sections, suits));
        return action;
    };
    for (const SeismicStep& step : seismicSteps()) {
        if (step.id == u"mirror")
            menu.addSeparator();
        offer(step.title + "…", "line " + step.id, step.inputs, true);
    }
    menu.addSeparator();
    connect(offer(tr("Model gravity along this line"), "line model",
                  {LineSection::Kind::Stack, LineSection::Kind::Depth}, false),
            &QAction::triggered, this, [this] { Q_EMIT viewRequested("model"); });
    menu.addAction(tr("Import stacking velocities…"), this, [this] {
        Q_EMIT dialogRequested("line velocities", {{param::line, m_line}});
    });
    menu.addAction(tr("Attach a section…"), this, [this] {
        Q_EMIT dialogRequested("line attach", {{param::line, m_line}});
    });
    if (shown && (shown != line.sections.data() || shown->name != u"data"))
        menu.addAction(tr("Remove this section"), this, [this, name = shown->name] {
            Q_EMIT operationRequested("line remove", {{param::line, m_line}, {param::of, name}});
        });
}

void SeismicView::fillExportMenu(QMenu& menu)
{
    for (const SeismicPage::Export& what : page().exports())
        menu.addAction(what.text, this,
                       [this, what] {
                           askToWrite(what.operation, what.arguments, what.stem,
                                      what.fileFilter.isEmpty() ? tableOutput().fileFilter : what.fileFilter);
                       })
            ->setEnabled(!m_horizon.isEmpty() || !what.arguments.has(param::horizon));
}

void SeismicView::showPart(const QString& name)
{
    const QSignalBlocker quiet(m_pages);
    const QStringList parts = name.split(u'/');
    if (auto* wanted = parts.first().isEmpty() ? nullptr : m_pages->findChild<SeismicPage*>(parts.first()))
        m_pages->setCurrentWidget(wanted);
    m_line = parts.value(1).isEmpty() ? m_line : parts[1];
    m_horizon = parts.value(2).isEmpty() ? m_horizon : parts[2];
    if (isVisible())
        showResults();
}

void SeismicView::showResults()
{
    const SeismicSpec& seismic = project().inputs.seismic;
    m_line = offerNames(m_lines, seismic.lines, m_line);
    m_horizon = offerNames(m_horizons, seismic.horizons, m_horizon);
    m_horizons->addItem(tr("New horizon…"));
    if (m_horizon.isEmpty())
        m_horizons->setCurrentIndex(-1);
    m_horizons->setPlaceholderText(tr("Horizon"));
    if (seismic.lines.empty())
        showNeed(tr("No seismic lines yet"),
                 tr("Drop SEG-Y or SU files on this window. They stay where they are, and the project links them."));
    showPage();
}

void SeismicView::showPage()
{
    if (!m_line.isEmpty())
        page().present(sharedProject(), m_line, m_horizon);
    showOptions();
}

void SeismicView::showOptions()
{
    std::vector<SeismicPage::Options> groups =
        m_line.isEmpty() ? std::vector<SeismicPage::Options>() : page().options();
    std::erase_if(groups, [](const SeismicPage::Options& group) { return group.parameters.empty(); });
    QString key = page().objectName();
    for (const SeismicPage::Options& group : groups)
        key += u'\n' + group.title;
    if (std::exchange(m_formsKey, key) != key) {
        // One of them may be the very form whose signal has led here.
        for (QWidget* old : m_panel->findChildren<QWidget*>(Qt::FindDirectChildrenOnly)) {
            old->disconnect(this);
            old->hide();
            old->deleteLater();
        }
        m_forms.clear();
        for (const SeismicPage::Options& group : groups) {
            m_panel->layout()->addWidget(headingLabel(group.title));
            m_panel->layout()->addWidget(
                m_forms.emplace_back(new ParameterForm(group.parameters, ParameterForm::Help::InTooltips)));
            connect(m_forms.back(), &ParameterForm::edited, this,
                    [this, group](const ParamName& id, const QString& value) {
                        Arguments arguments = group.subject;
                        arguments.set(param::option, id + u'=' + value);
                        Q_EMIT operationRequested(group.operation, arguments);
                    });
        }
    }
    for (std::size_t k = 0; k < groups.size(); ++k)
        m_forms[k]->setArguments(groups[k].values);
}

} // namespace isogal
