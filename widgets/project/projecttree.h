#pragma once

#include "widgets/common/view.h"

#include <QTreeWidget>

namespace isogal {

/// What the project holds: files, meters with their trips, stations, datum, DEMs and layers.
class ProjectTree : public QTreeWidget {
    Q_OBJECT

public:
    ProjectTree();

    void setProject(const Project& project);

Q_SIGNALS:
    void selected(const isogal::Selection& selection);
    /// By the name of what the view exports: trips, network, catalogue or map.
    void viewRequested(const QString& name);
    void operationRequested(const QString& id, const isogal::Arguments& arguments);

    void dialogRequested(const QString& id, const isogal::Arguments& arguments);

protected:
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    /// What a click on an item shows, and what takes it out of the project.
    struct Target {
        QString view{};
        Selection selection{};
        QString removal{};
        Arguments removalArguments{};
        QString dialog{}; ///< the operation that edits it
        Arguments dialogArguments{};
    };

    QTreeWidgetItem* add(QTreeWidgetItem* parent, const QString& text, const Target& target, const QString& tip = {});
    QTreeWidgetItem* addGroup(const QString& icon, const QString& title, std::size_t count, const QString& view = {});
    void addTrips(const Survey& survey);
    void addMeters(const Survey& survey);
    void addDataSets(const std::vector<DataSetInfo>& sets);
    void addSeismic(const Project& project);
    void addFiles(const Project& project);
    void addDatum(const Project& project);
    void addLayers(const Results& results);
    void follow(QTreeWidgetItem* item);

    QHash<QTreeWidgetItem*, Target> m_targets;
    QHash<QString, bool> m_isExpanded;
};

} // namespace isogal
