#include "app/operationdialogs.h"

#include "core/document/references.h"
#include "core/forward/params.h"
#include "core/io/records/fieldbook.h"
#include "core/io/records/params.h"
#include "core/io/tables/params.h"
#include "core/operations/params.h"
#include "core/operations/survey/params.h"
#include "widgets/common/filedialogs.h"
#include "widgets/common/operationdialog.h"
#include "widgets/common/parameterform.h"
#include "widgets/import/importdialog.h"
#include "widgets/shell/helpwindow.h"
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
    names[param::body] = namesOf(inputs.model.bodies, &BodySpec::name);
    QStringList maps =
        namesOf(results.maps(), &AnomalyMap::name) + namesOf(dataColumnChoices(results.dataSets), &Choice::id);
    for (QString& name : maps)
        name = spelled(inputs, name);
    maps.removeDuplicates();
    names[param::layer] = maps + namesOf(inputs.layers, &LayerSpec::name);
    names["dataset"] = namesOf(results.dataSets, &DataSetInfo::name);
    if (operation == u"export")
        names["of"] = maps + QStringList{"free_air_mgal"} + names["dataset"];
    if (operation == u"decide")
        names[param::id] = namesOf(results.findings, &Finding::id);
    if (operation == u"remove" || operation == u"reread")
        names[param::name] = namesOf(inputs.sources, &Source::file);
    if (QStringList{"line", "horizon", "wells"}.contains(operation.section(u' ', 0, 0))) {
        names[param::line] = namesOf(inputs.seismic.lines, &SeismicLine::name);
        names[param::horizon] = namesOf(inputs.seismic.horizons, &HorizonSpec::name);
        names[param::well] = namesOf(inputs.seismic.wells, &WellSpec::name);
    }
    std::erase_if(names, [](const auto& entry) { return entry.second.isEmpty(); });
    return names;
}

/// A meter named beforehand is shown as it stands, so that emptying a field removes the value.
Arguments withMeter(const Arguments& initial, const Project& project)
{
    const auto meter = project.inputs.meters.find(initial[param::name]);
    if (initial.ids() != ParamNames{param::name} || meter == project.inputs.meters.end())
        return initial;
    Arguments filled = meter->second;
    filled.set(param::name, meter->first);
    filled.set(param::replace, "on");
    return filled;
}

/// A page named beforehand is opened for editing. A new one follows on from the last.
Arguments withPage(const Arguments& initial, const Project& project)
{
    if (initial.has(param::row))
        return initial;
    Arguments page{{param::date, QDate::currentDate().toString(Qt::ISODate)}};
    for (const Source& source : project.inputs.sources) {
        if (!source.options[param::fieldbook] || (initial.has(param::name) && source.file != initial[param::name]))
            continue;
        page = fieldBookFromCsv(project.files.value(source.checksum));
        page.set(param::utcOffset, source.options.text(param::utcOffset));
        page.set(param::name, initial[param::name]);
        if (!initial.has(param::name)) {
            page.set(param::row, {});
            page.set(param::date, QDate::fromString(page[param::date], Qt::ISODate).addDays(1).toString(Qt::ISODate));
        }
    }
    return page;
}

template<class Dialog>
void present(Dialog* dialog, const QString& operation, const std::function<void(const Arguments&)>& confirmed)
{
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    QObject::connect(dialog, &QDialog::accepted, dialog, [dialog, confirmed] { confirmed(dialog->arguments()); });
    const auto explain = [dialog, operation] { HelpWindow::open(dialog, "docs/" + findOperation(operation)->topic); };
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
    if (operation == u"import" && initial.has(param::file))
        return present(new ImportDialog(initial, {}, parent), operation, confirmed);
    if (const auto source = std::ranges::find(project.inputs.sources, initial[param::name], &Source::file);
        operation == u"reread" && source != project.inputs.sources.end()) {
        Arguments shown = initial.ids().size() > 1 ? initial : source->options;
        shown.set(param::name, source->file);
        return present(new ImportDialog(shown, project.files.value(source->checksum), parent), operation, confirmed);
    }
    if (operation == u"report") {
        const QFileInfo file(project.path);
        return askForOutput(parent, file.dir().filePath(file.completeBaseName() + "-report.pdf"),
                            findOperation(operation)->parameters.front().fileFilter, [confirmed](const QString& path) {
                                confirmed({{param::output, path}});
                            });
    }
    if (operation == u"meter")
        initial = withMeter(initial, project);
    if (initial.ids().isEmpty())
        initial.set(param::station, selection.station);
    const Parameters& parameters = findOperation(operation)->parameters;
    // Where a grid is asked for, a project stands for its principal map.
    if (!initial.has(param::grid) && findParameter(parameters, param::grid) &&
        findParameter(parameters, param::layer) && project.results->principalMap().grid)
        initial.set(param::grid, project.path);
    auto* dialog = new OperationDialog(*findOperation(operation), initial, names, parent);
    auto* form = dialog->findChild<ParameterForm*>();
    const auto greyUnused = [form, &parameters] { form->setUnused(unusedAmong(parameters, form->arguments())); };
    QObject::connect(form, &ParameterForm::edited, form, greyUnused);
    greyUnused();
    if (operation == u"meter") {
        QObject::connect(form, &ParameterForm::edited, form, [form, project](const ParamName& id, const QString& name) {
            if (id == param::name && project.inputs.meters.contains(name))
                form->setArguments(withMeter({{param::name, name}}, project));
        });
    }
    present(dialog, operation, confirmed);
}

} // namespace isogal
