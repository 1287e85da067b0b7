#include "core/products/layers/layers.h"
#include "core/store/store.h"
#include "tests/support/project/projects.h"
#include "tests/support/suite.h"

namespace isogal::test {

/// The kind that docs/architecture.md gives as its example, with all that is said to follow from the recipe.
class TestFootprint : public QObject {
    Q_OBJECT

    static SharedProduct footprintIn(const Workspace& workspace)
    {
        Feedback feedback;
        const Project project = loadProject(workspace.path("p.gpkg"), feedback);
        Context context = project.context(feedback);
        return productOf(context, *findItem(project.inputs.layers, "footprint"));
    }

private Q_SLOTS:
    void followsItsColumn()
    {
        const Workspace workspace;
        workspace.write("old.csv", "easting,northing,CBA,ISO\n0,0,1,1\n900,0,2,2\n900,600,3,\n0,600,4,\n300,200,5,\n");
        workspace.run({"import", "p.gpkg", "old.csv", "--as", "data"});
        workspace.run({"layer", "p.gpkg", "add", "footprint", "of=CBA"});
        workspace.run({"dataset", "p.gpkg", "old", "--name", "1972"});
        const SharedProduct product = footprintIn(workspace);
        QCOMPARE(product->title, "Footprint (CBA; 1972)");
        const Feature& outline = product->features().figures.at(0);
        QCOMPARE(outline.points.size(), 5U);
        QCOMPARE(outline.extent.width(), 900);
        QCOMPARE(outline.extent.height(), 600);

        workspace.run({"layer", "p.gpkg", "set", "footprint", "of=ISO"});
        CHECK_SAYS(footprintIn(workspace)->problem, "not on one line");
        workspace.run({"undo", "p.gpkg"});
        QCOMPARE(footprintIn(workspace)->problem, "");
        CHECK_ID(workspace.attempt({"remove", "p.gpkg", "old.csv"}).err, "has-dependants");
    }
};

ISOGAL_TEST(TestFootprint)

} // namespace isogal::test

#include "tst_footprint.moc"
