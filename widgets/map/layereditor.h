#pragma once

#include "core/render/mapscene.h"

#include <QWidget>

class QAction;
class QFormLayout;
class QLabel;
class QSlider;

namespace isogal {

class ParameterForm;
class ScaleHistogram;

/// The options of one layer: sliders and a histogram for those that are dragged, and a form for all.
class LayerEditor : public QWidget {
    Q_OBJECT

public:
    LayerEditor();

    void present(const MapScene& scene, const SceneLayer& layer);

Q_SIGNALS:
    /// @param assignments  KEY=VALUE
    /// @param isFinished   false while a value is still being dragged
    void edited(const QStringList& assignments, bool isFinished);

private:
    QSlider* addSlider(const QString& name, const QString& label, const std::function<QString(int)>& assignmentAt);
    void showSliders(const MapScene& scene, const SceneLayer& layer);
    void addSwatch();
    [[nodiscard]] double heightAt(int position) const;

    QFormLayout* m_rows;
    QLabel* m_note;
    QSlider* m_height;
    QSlider* m_opacity;
    QSlider* m_shade;
    ScaleHistogram* m_histogram;
    ParameterForm* m_form = nullptr;
    QAction* m_swatch = nullptr; ///< in the form, if that has a colour
    QString m_formKey;
    ParamName m_heightId;
    double m_lowest = 0; ///< m; the slider runs from here over m_span, in steps that grow
    double m_span = 1;
};

/// Options that make a new layer of that kind worth looking at, as KEY=VALUE.
/// @param base  the field to make it from; may be null
[[nodiscard]] QStringList startingOptions(const MapScene& scene, const SceneLayer* base, const LayerType* kind,
                                          const QString& op);

} // namespace isogal
