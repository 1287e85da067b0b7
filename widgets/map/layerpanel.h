#pragma once

#include "core/render/mapscene.h"

#include <QWidget>

class QListWidget;
class QMenu;
class QToolButton;

namespace isogal {

class LayerEditor;

/// The map's stack of layers, top first, with the options of the selected one.
class LayerPanel : public QWidget {
    Q_OBJECT

public:
    LayerPanel();

    /// A layer that was not there before becomes the selected one.
    /// @param names  of the project's layers, from the bottom up
    void present(const MapScene& scene, const QStringList& names);
    /// The selected layer if it is a field, else the scene's lead. Null if there is neither.
    [[nodiscard]] const SceneLayer* currentField() const;
    void fillAddMenu(QMenu& menu);

Q_SIGNALS:
    /// @param isFinished  false while a value is still being dragged
    void edited(const QString& name, const QStringList& assignments, bool isFinished);
    /// The scene may still be brought up to date before the new layer's options are chosen from it.
    void aboutToAdd();
    void added(const QString& kind, const QStringList& assignments);
    void removed(const QString& name);

private:
    void showSelected();
    void move(int by);

    QListWidget* m_list;
    LayerEditor* m_editor;
    QList<QToolButton*> m_needSelection;
    MapScene m_scene;
    QStringList m_names;
    QString m_selected;
};

} // namespace isogal
