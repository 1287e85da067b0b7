#include "widgets/map/layerpanel.h"

#include "core/base/text.h"
#include "core/document/params.h"
#include "core/field/transforms/transform.h"
#include "core/forward/params.h"
#include "core/operations/params.h"
#include "widgets/common/filedialogs.h"
#include "widgets/common/icons.h"
#include "widgets/common/labels.h"
#include "widgets/common/toolbutton.h"
#include "widgets/map/layereditor.h"

#include <QBoxLayout>
#include <QLabel>
#include <QListWidget>
#include <QMenu>
#include <QToolButton>

namespace isogal {

LayerPanel::LayerPanel() : m_list(new QListWidget), m_editor(new LayerEditor)
{
    auto* bar = new QHBoxLayout;
    bar->setSpacing(2);
    bar->addWidget(headingLabel(tr("Layers")), 1);
    auto* kinds = new QMenu(this);
    fillAddMenu(*kinds);
    addMenuButton(*bar, tr("Add"), kinds)->setObjectName("addLayer");
    const auto addButton = [&](const QString& name, const QString& icon, const QString& text) {
        QToolButton* button = addIconButton(*bar, icon, text);
        button->setObjectName(name);
        m_list->addAction(button->icon(), text, button, &QToolButton::click);
        return button;
    };
    m_needSelection = {addButton("raiseLayer", "arrow-up", tr("Raise the layer")),
                       addButton("lowerLayer", "arrow-down", tr("Lower the layer")),
                       addButton("removeLayer", "trash3", tr("Remove the layer"))};
    m_list->setContextMenuPolicy(Qt::ActionsContextMenu);
    connect(m_needSelection[0], &QToolButton::clicked, this, [this] { move(1); });
    connect(m_needSelection[1], &QToolButton::clicked, this, [this] { move(-1); });
    connect(m_needSelection[2], &QToolButton::clicked, this, [this] { Q_EMIT removed(m_selected); });

    m_list->setObjectName("layerList");
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_list->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    connect(m_list, &QListWidget::itemSelectionChanged, this, [this] {
        m_selected = m_list->selectedItems().isEmpty() ? QString()
                                                       : m_list->selectedItems().first()->data(Qt::UserRole).toString();
        showSelected();
    });
    // Queued, because the answer makes the list anew.
    connect(m_list, &QListWidget::itemChanged, this, [this](const QListWidgetItem* item) {
        QMetaObject::invokeMethod(
            this,
            [this, name = item->data(Qt::UserRole).toString(), isOn = item->checkState() == Qt::Checked] {
                Q_EMIT edited(name, {isOn ? assignment(param::visible, "on") : assignment(param::visible, "off")},
                              true);
            },
            Qt::QueuedConnection);
    });
    connect(m_editor, &LayerEditor::edited, this, [this](const QStringList& assignments, bool isFinished) {
        Q_EMIT edited(m_selected, assignments, isFinished);
    });

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 8);
    layout->setSpacing(4);
    layout->addLayout(bar);
    layout->addWidget(m_list);
    layout->addWidget(m_editor);
    showSelected();
}

void LayerPanel::fillAddMenu(QMenu& menu)
{
    LayerTypes unplaced = layerTypes();
    const auto offer = [&](QMenu& parent, const LayerType* kind, const QString& op = {}, const QString& text = {}) {
        std::erase(unplaced, kind);
        const Choice choice{kind->id, kind->label()};
        parent
            .addAction(text.isEmpty() ? choice.label : text, this,
                       [this, choice, kind, op] {
                           Q_EMIT aboutToAdd();
                           Q_EMIT added(choice.id, startingOptions(m_scene, currentField(), kind, op));
                       })
            ->setObjectName("add-" + (op.isEmpty() ? choice.id : op));
    };
    QMenu* transforms = menu.addMenu(tr("Transform"));
    for (const Parameters parameters = Transform::parameters(); const Choice& op : parameters.front().choices) {
        if (QStringList{"dx", "down", "trend", "add"}.contains(op.id))
            transforms->addSeparator();
        offer(*transforms, &layerType::transform, op.id, op.label);
    }
    offer(menu, &layerType::sources, {}, tr("On a plane, by equivalent sources"));
    offer(menu, &layerType::sources, "radial-minus-vertical", tr("Radial minus vertical"));
    offer(menu, &layerType::error);
    offer(menu, &layerType::roses);
    menu.addSeparator();
    offer(menu, &layerType::depths);
    offer(menu, &layerType::contact);
    offer(menu, &layerType::model);
    offer(menu, &layerType::model, "sphericity", tr("The model's spherical minus flat"));
    offer(menu, &layerType::bodies);
    menu.addSeparator();
    for (const LayerType* kind : {&layerType::horizon, &layerType::frequencies, &layerType::lines})
        offer(menu, kind);
    menu.addSeparator();
    for (const LayerType* kind : {&layerType::map, &layerType::relief, &layerType::stations, &layerType::graticule})
        offer(menu, kind);
    for (const LayerType* kind : LayerTypes(unplaced)) {
        if (std::ranges::none_of(layerContentParameters(kind), &Parameter::required))
            offer(menu, kind);
    }
    menu.addAction(tr("Grid, image or vector file…"), this, [this] {
        Q_EMIT aboutToAdd();
        askForInputs(this, {}, true, [this](const QStringList& paths) {
            for (const QString& path : paths)
                Q_EMIT added("file", {assignment(param::file, path)});
        });
    });
}

void LayerPanel::present(const MapScene& scene, const QStringList& names)
{
    m_scene = scene;
    QStringList fresh = names;
    fresh.removeIf([this](const QString& name) { return m_names.contains(name); });
    if (fresh.size() == 1 && !m_names.isEmpty() && !scene.find(fresh.first())->spec.isSketch())
        m_selected = fresh.first();
    m_names = names;
    const QSignalBlocker quiet(m_list);
    while (m_list->count() > names.size())
        delete m_list->takeItem(0);
    while (m_list->count() < names.size())
        m_list->addItem(QString());
    for (int row = 0; row < names.size(); ++row) {
        const SceneLayer& layer = *scene.find(names[names.size() - 1 - row]);
        const bool isNamedByUser = layer.spec.options.has(param::file) || layer.spec.isSketch();
        QListWidgetItem* item = m_list->item(row);
        const QString name = layer.spec.name == layer.spec.kindId() ? layer.spec.kind->label() : layer.spec.name;
        item->setText(layer.data && !isNamedByUser && layer.data->title != layer.spec.name ? layer.data->title : name);
        item->setData(Qt::UserRole, layer.spec.name);
        item->setCheckState(layer.spec.isVisible() ? Qt::Checked : Qt::Unchecked);
        const QString trouble = !layer.data                     ? QString()
                                : layer.data->problem.isEmpty() ? textsOf(layer.data->notices).join(u'\n')
                                                                : layer.data->problem;
        const bool isWarned =
            layer.data && (!layer.data->problem.isEmpty() ||
                           std::ranges::count(layer.data->notices, Notice::Level::Warning, &Notice::level) > 0);
        item->setIcon(isWarned ? warningIcon() : QIcon());
        item->setToolTip(plainTip(QString("%1 (%2)\n%3").arg(item->text(), layer.spec.name, trouble).trimmed()));
        item->setSelected(layer.spec.name == m_selected);
    }
    m_list->setFixedHeight(std::clamp(m_list->count(), 3, 7) * std::max(m_list->sizeHintForRow(0), 17) +
                           2 * m_list->frameWidth() + 8);
    showSelected();
}

void LayerPanel::showSelected()
{
    const SceneLayer* layer = m_names.contains(m_selected) ? m_scene.find(m_selected) : nullptr;
    if (layer)
        m_editor->present(m_scene, *layer);
    m_editor->setVisible(layer != nullptr);
    for (QToolButton* button : std::as_const(m_needSelection))
        button->setEnabled(layer != nullptr);
}

const SceneLayer* LayerPanel::currentField() const
{
    const SceneLayer* layer = m_scene.find(m_selected);
    return layer && layer->spec.isField() && layer->isDrawn() ? layer : m_scene.topField();
}

void LayerPanel::move(int by)
{
    if (const qsizetype position = m_names.indexOf(m_selected) + by; position >= 0 && position < m_names.size())
        Q_EMIT edited(m_selected, {assignment(param::position, formatInteger(position + 1))}, true);
}

} // namespace isogal
