#pragma once

#include "core/products/project.h"

#include <QWidget>

class QBoxLayout;
class QListWidget;
class QSlider;
class QToolButton;

namespace isogal {

class ParameterForm;

/// The model's bodies, the selected one's numbers, and the model's options, for the inspector.
class BodyPanel : public QWidget {
    Q_OBJECT

public:
    BodyPanel();

    void present(std::shared_ptr<const Project> project);
    void select(const QString& name);
    [[nodiscard]] const QString& selected() const { return m_selected; }

Q_SIGNALS:
    void picked(const QString& name);
    void densityDragged(const QString& name, double density);
    void bodyRequested(const QString& action, const QString& subject, const QStringList& assignments);
    void optionEdited(const QString& assignment);

private:
    [[nodiscard]] QBoxLayout* makeBar();
    void askForBody(BodySpec::Kind kind);
    void showBody();
    void showFreeNumbers(const BodySpec& body);
    void toggleFree(const QString& id, bool isFree);
    void showOptions();
    /// Makes the form anew unless it has these parameters already. True if it did.
    bool renew(ParameterForm*& form, QBoxLayout& place, const Parameters& parameters);

    std::shared_ptr<const Project> m_project = std::make_shared<const Project>();
    QString m_selected;
    QStringList m_names;
    QListWidget* m_list;
    QToolButton* m_remove = nullptr;
    QWidget* m_body;
    QSlider* m_density;
    QListWidget* m_free;
    QBoxLayout* m_bodyPlace;
    QBoxLayout* m_optionsPlace;
    ParameterForm* m_bodyForm = nullptr;
    ParameterForm* m_optionsForm = nullptr;
};

} // namespace isogal
