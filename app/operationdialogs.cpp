#include "app/operationdialogs.h"

#include "core/io/records/fieldbook.h"
#include "widgets/common/filedialogs.h"
#include "widgets/common/operationdialog.h"
#include "widgets/common/parameterform.h"
#include "widgets/import/importdialog.h"
#include "widgets/shell/helpwindow.h"
#include "widgets/shell/manual.h"
#include "widgets/trips/fieldbookdialog.h"

#include <QDialogButtonBox>
#include <QPushButton>
#include <QShortcut>

namespace isogal {
namespace {

template<class Records, class Name>
QStringList namesOf(const Records& records, Name name)
{
    QStringList names;
    for (const auto& record : records)
        names.append(std::invoke(name, record));
    return names;
}

Names namesIn(const Project& project, const QString& operation)
{
    const Results& results = *project.results;
    const Inputs& inputs = project.inputs;
    Names names;
    for (const CatalogueRow& row : results.catalogue.rows)
        names[Parameter::Type::Station].append(row.station);
    for (const Trip& trip : results.survey.trips) {
        names[Parameter::Type::Trip].append(trip.name);
        names[Parameter::Type::Meter].append(trip.meter);
    }
    names[Parameter::Type::Meter].removeDuplicates();
    names["body"] = namesOf(inputs.model.bodies, &BodySpec::name);
    names["layer"] = namesOf(results.maps(), &AnomalyMap::name) + namesOf(inputs.layers, &LayerSpec::name);
    if (operation == u"decide")
        names["id"] = namesOf(results.findings, &Finding::id);
    if (operation == u"remove" || operation == u"reread")
        names["name"] = namesOf(inputs.sources, &Source::name);
    if (QStringList{"line", "horizon", "wells"}.contains(operation.section(u' ', 0, 0))) {
        names["line"] = namesOf(inputs.seismic.lines, &SeismicLine::name);
        names["horizon"] = namesOf(inputs.seismic.horizons, &HorizonSpec::name);
        names["well"] = namesOf(inputs.seismic.wells, [](const auto& well) { return well.first; });
    }
    std::erase_if(names, [](const auto& entry) { return entry.second.isEmpty(); });
    return names;
}

/// The parameters that the method chosen in a dialog has no use for.
QStringList unusedIn(const QString& operation, const Arguments& arguments)
{
    QStringList unused;
    const auto usedBy = [&](const QString& choice, const QString& values, const QStringList& ids) {
        unused += values.split(u' ').contains(arguments.text(choice)) ? QStringList() : ids;
    };
    if (operation == u"transform") {
        usedBy("op", "add subtract multiply divide", {"with"});
        usedBy("op", "trend detrend", {"degree"});
        usedBy("op", "smooth down down-dz", {"alpha"});
    } else if (operation == u"downward") {
        usedBy("method", "tikhonov gradient", {"alpha", "criterion"});
        usedBy("method", "nfg", {"harmonics"});
        usedBy("method", "laplace", {"contour", "sources", "diagonal", "upper", "known"});
    }
    return unused;
}

/// A meter named beforehand is shown as it stands, so that emptying a field removes the value.
Arguments withMeter(const Arguments& initial, const Project& project)
{
    const auto meter = project.inputs.meters.find(initial.text("name"));
    if (initial.ids() != QStringList{"name"} || meter == project.inputs.meters.end())
        return initial;
    Arguments filled = meter->second;
    filled.set("name", meter->first);
    filled.set("replace", "on");
    return filled;
}

/// A page named beforehand is opened for editing. A new one follows on from the last.
Arguments withPage(const Arguments& initial, const Project& project)
{
    if (initial.has("row"))
        return initial;
    Arguments page{{"date", QDate::currentDate().toString(Qt::ISODate)}};
    for (const Source& source : project.inputs.sources) {
        if (!source.options.flag(fieldBookFlag) || (initial.has("name") && source.name != initial.text("name")))
            continue;
        page = fieldBookFromCsv(project.files.value(source.checksum));
        page.set("utc-offset", source.options.text("utc-offset"));
        page.set("name", initial.text("name"));
        if (!initial.has("name")) {
            page.set("row", {});
            page.set("date", QDate::fromString(page.text("date"), Qt::ISODate).addDays(1).toString(Qt::ISODate));
        }
    }
    return page;
}

template<class Dialog>
void present(Dialog* dialog, const QString& operation, const std::function<void(const Arguments&)>& confirmed)
{
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    QObject::connect(dialog, &QDialog::accepted, dialog, [dialog, confirmed] { confirmed(dialog->arguments()); });
    const auto explain = [dialog, operation] { HelpWindow::open(dialog, topicOfOperation(operation)); };
    new QShortcut(Qt::Key_F1, dialog, dialog, explain);
    QPushButton* help = dialog->template findChild<QDialogButtonBox*>()->addButton(QDialogButtonBox::Help);
    help->setAutoDefault(false);
    QObject::connect(help, &QPushButton::clicked, dialog, explain);
    dialog->open();
}

} // namespace

void openOperationDialog(QWidget* parent, const QString& operation, Arguments initial, const Project& project,
                         const Selection& selection, const std::function<void(const Arguments&)>& confirmed)
{
    const Names names = namesIn(project, operation);
    if (operation == u"fieldbook")
        return present(new FieldBookDialog(withPage(initial, project), names, parent), operation, confirmed);
    if (operation == u"import" && initial.has("file"))
        return present(new ImportDialog(initial, {}, parent), operation, confirmed);
    if (const auto source = std::ranges::find(project.inputs.sources, initial.text("name"), &Source::name);
        operation == u"reread" && source != project.inputs.sources.end()) {
        Arguments shown = initial.ids().size() > 1 ? initial : source->options;
        shown.set("name", source->name);
        return present(new ImportDialog(shown, project.files.value(source->checksum), parent), operation, confirmed);
    }
    if (operation == u"report") {
        const QFileInfo file(project.path);
        return askForOutput(parent, file.dir().filePath(file.completeBaseName() + "-report.pdf"),
                            findOperation(operation)->parameters.front().fileFilter, [confirmed](const QString& path) {
                                confirmed({{"output", path}});
                            });
    }
    if (operation == u"meter")
        initial = withMeter(initial, project);
    if (initial.ids().isEmpty())
        initial.set("station", selection.station);
    const Parameters& parameters = findOperation(operation)->parameters;
    // Where a grid is asked for, a project stands for its principal map.
    if (!initial.has("grid") && findParameter(parameters, u"grid") && findParameter(parameters, u"layer") &&
        project.results->principalMap().grid)
        initial.set("grid", project.path);
    auto* dialog = new OperationDialog(*findOperation(operation), initial, names, parent);
    auto* form = dialog->findChild<ParameterForm*>();
    const auto greyUnused = [form, operation] { form->setUnused(unusedIn(operation, form->arguments())); };
    QObject::connect(form, &ParameterForm::edited, form, greyUnused);
    greyUnused();
    if (operation == u"meter") {
        QObject::connect(form, &ParameterForm::edited, form, [form, project](const QString& id, const QString& name) {
            if (id == u"name" && project.inputs.meters.contains(name))
                form->setArguments(withMeter({{"name", name}}, project));
        });
    }
    present(dialog, operation, confirmed);
}

} // namespace isogal
