#include "widgets/model/bodypanel.h"

#include "core/base/text.h"
#include "core/document/params.h"
#include "core/document/references.h"
#include "core/forward/params.h"
#include "core/io/records/params.h"
#include "core/products/model/section.h"
#include "core/terrain/params.h"
#include "widgets/common/deliberateslider.h"
#include "widgets/common/labels.h"
#include "widgets/common/operationdialog.h"
#include "widgets/common/parameterform.h"
#include "widgets/common/toolbutton.h"
#include "widgets/model/roundedfit.h"

#include <QBoxLayout>
#include <QLabel>
#include <QListWidget>
#include <QMenu>
#include <QScrollBar>
#include <QToolButton>

namespace isogal {
namespace {

Parameter bodyNameParameter()
{
    return {.id = param::name,
            .label = BodyPanel::tr("Name"),
            .help = BodyPanel::tr("By which layers and commands call it.")};
}

QStringList freeWordsOf(const BodySpec& body)
{
    return body.options[param::free].replace(u',', u' ').split(u' ', Qt::SkipEmptyParts);
}

void fitHeightToRows(QListWidget& list, int rows)
{
    list.setFixedHeight(rows * std::max(list.sizeHintForRow(0), 17) + 2 * list.frameWidth() + 4);
}

} // namespace

BodyPanel::BodyPanel()
    : m_list(new QListWidget), m_body(new QWidget), m_density(new DeliberateSlider(Qt::Horizontal)),
      m_free(new QListWidget), m_bodyPlace(new QVBoxLayout), m_optionsPlace(new QVBoxLayout)
{
    m_list->setObjectName("bodyList");
    m_free->setObjectName("freeNumbers");
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    for (QListWidget* list : {m_list, m_free})
        list->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    connect(m_list, &QListWidget::currentRowChanged, this, [this](int row) { select(m_names.value(row)); });
    m_free->setFlow(QListView::TopToBottom); // so that each column is as wide as its own words
    m_free->setWrapping(true);
    m_free->setResizeMode(QListView::Adjust);
    m_free->setSelectionMode(QAbstractItemView::NoSelection);
    connect(m_free, &QListWidget::itemChanged, this, [this](const QListWidgetItem* item) {
        toggleFree(item->data(Qt::UserRole).toString(), item->checkState() == Qt::Checked);
    });

    m_density->setObjectName("densitySlider");
    m_density->setAccessibleName(tr("Contrast"));
    m_density->setToolTip(tr("The contrast; the curves follow as you drag it"));
    const auto report = [this] {
        const double density = 10.0 * m_density->value();
        Q_EMIT densityDragged(m_selected, density);
        if (!m_density->isSliderDown())
            Q_EMIT bodyRequested("set", m_selected, {assignment(param::density, compact(density))});
    };
    connect(m_density, &QSlider::valueChanged, this, report);
    connect(m_density, &QSlider::sliderReleased, this, report);

    auto* body = new QVBoxLayout(m_body);
    auto* layout = new QVBoxLayout(this);
    for (QBoxLayout* column : {body, layout}) {
        column->setContentsMargins(0, 0, 0, 6);
        column->setSpacing(4);
    }
    body->addWidget(m_density);
    body->addLayout(m_bodyPlace);
    body->addWidget(hintLabel(tr("A fit may change:")));
    body->addWidget(m_free);
    layout->addLayout(makeBar());
    layout->addWidget(m_list);
    layout->addWidget(m_body);
    layout->addWidget(headingLabel(tr("Model and section")));
    layout->addLayout(m_optionsPlace);
    present(m_project);
}

QBoxLayout* BodyPanel::makeBar()
{
    auto* bar = new QHBoxLayout;
    bar->setSpacing(2);
    bar->addWidget(headingLabel(tr("Bodies")), 1);
    QToolButton* add = addMenuButton(*bar, tr("Add"), new QMenu(this));
    add->setToolTip(tr("Add a body by its numbers or its grids"));
    for (const Choice& kind : bodyKinds())
        add->menu()
            ->addAction(kind.label + "…", this,
                        [this, kind] { askForBody(chosen<BodySpec::Kind>(bodyKinds(), kind.id)); })
            ->setObjectName("add-" + kind.id);
    m_remove = addIconButton(*bar, "trash3", tr("Remove"));
    connect(m_remove, &QToolButton::clicked, this, [this] { Q_EMIT bodyRequested("remove", m_selected, {}); });
    m_list->addAction(m_remove->icon(), m_remove->text(), m_remove, &QToolButton::click);
    m_list->setContextMenuPolicy(Qt::ActionsContextMenu);
    return bar;
}

void BodyPanel::askForBody(BodySpec::Kind kind)
{
    const Choice choice = bodyKinds()[static_cast<int>(kind)];
    Arguments initial;
    // A start that shows in the section.
    if (const SectionLine line = sectionLineOf(m_project->inputs);
        !line.legs.empty() && kind < BodySpec::Kind::Tesseroid) {
        const double unit = std::round(line.length() / 10);
        initial = shapeDrawn(
            kind, line,
            std::array<Point, 4>{{{4 * unit, -unit}, {6 * unit, -unit}, {6 * unit, -2 * unit}, {4 * unit, -2 * unit}}});
    }
    auto* dialog = new OperationDialog({.title = choice.label,
                                        .help = tr("Adds a body to the model."),
                                        .parameters = Parameters{bodyNameParameter()} + bodyParameters(kind)},
                                       initial, {}, window());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QDialog::accepted, this, [this, dialog, choice] {
        QStringList assignments;
        for (const ParamName& id : dialog->arguments().ids())
            assignments.append(id + u'=' + dialog->arguments().text(id));
        Q_EMIT bodyRequested("add", choice.id, assignments);
    });
    dialog->open();
}

void BodyPanel::present(std::shared_ptr<const Project> project)
{
    m_project = std::move(project);
    const QStringList before = std::exchange(m_names, {});
    QString wanted = m_selected;
    {
        const QSignalBlocker quiet(m_list);
        m_list->clear();
        for (const BodySpec& body : m_project->inputs.model.bodies) {
            m_names.append(body.name);
            m_list->addItem(body.name + " — " + bodyKinds()[static_cast<int>(body.kind)].label);
            wanted = before.contains(body.name) ? wanted : body.name;
        }
    }
    fitHeightToRows(*m_list, std::clamp(m_list->count(), 2, 6));
    select(m_names.contains(wanted) ? wanted : m_names.value(0));
    showOptions();
}

void BodyPanel::select(const QString& name)
{
    m_selected = name;
    {
        const QSignalBlocker quiet(m_list);
        m_list->setCurrentRow(static_cast<int>(m_names.indexOf(name)));
    }
    showBody();
    Q_EMIT picked(name);
}

bool BodyPanel::renew(ParameterForm*& form, QBoxLayout& place, const Parameters& parameters)
{
    QString key = &place == m_bodyPlace ? m_selected : QString();
    for (const Parameter& parameter : parameters) {
        key += parameter.id;
        for (const Choice& choice : parameter.choices)
            key += choice.id;
    }
    if (form && form->property("key") == key)
        return false;
    // It may be the very form whose signal has led here.
    if (form) {
        form->disconnect(this);
        form->hide();
        form->deleteLater();
    }
    form = new ParameterForm(parameters, ParameterForm::Help::InTooltips);
    form->setProperty("key", key);
    place.addWidget(form);
    return true;
}

void BodyPanel::showBody()
{
    const BodySpec* body = findItem(m_project->inputs.model.bodies, m_selected);
    m_body->setVisible(body != nullptr);
    m_remove->setEnabled(body != nullptr);
    if (!body)
        return;
    Parameters parameters = bodyParameters(body->kind) + Parameters{bodyNameParameter()};
    // A browsed file would not count as an edit.
    for (Parameter& parameter : parameters)
        parameter.type = parameter.type == Parameter::Type::InputFile ? Parameter::Type::Words : parameter.type;
    if (renew(m_bodyForm, *m_bodyPlace, parameters))
        connect(m_bodyForm, &ParameterForm::edited, this,
                [this, name = m_selected](const ParamName& id, const QString& value) {
                    Q_EMIT bodyRequested("set", name, {id + u'=' + value});
                });
    Arguments shown = roundedToFit(spelled(m_project->inputs, body->options), body->name, m_project->inputs.model.fit);
    shown.set(param::name, body->name);
    m_bodyForm->setArguments(shown);

    const QSignalBlocker quiet(m_density);
    const int tens = static_cast<int>(std::lround(knownOr(body->options[param::density], 0) / 10));
    m_density->setVisible(body->options.has(param::density));
    if (!m_density->isSliderDown()) {
        m_density->setRange(std::min(-100, tens), std::max(100, tens));
        m_density->setValue(tens);
    }
    showFreeNumbers(*body);
}

void BodyPanel::showFreeNumbers(const BodySpec& body)
{
    std::vector<Choice> numbers;
    for (const Parameter& parameter : bodyParameters(body.kind)) {
        if (parameter.type == Parameter::Type::Number && parameter.id != param::extend &&
            body.options.has(parameter.id))
            numbers.push_back({parameter.id, parameter.label});
    }
    for (std::size_t k = pointsFromText(body.options[param::points]).size(), corner = 1; corner <= k; ++corner) {
        for (const QChar axis : {u'x', u'z'})
            numbers.push_back({axis + formatInteger(corner), axis + formatInteger(corner)});
    }
    QStringList free;
    for (const QString& word : freeWordsOf(body)) {
        free.append(word.section(u'=', 0, 0));
        if (free.last().contains(u'+'))
            numbers.push_back({free.last(), free.last()});
    }
    const QSignalBlocker quiet(m_free);
    m_free->clear();
    for (const Choice& number : numbers) {
        auto* item = new QListWidgetItem(number.label, m_free);
        item->setData(Qt::UserRole, number.id);
        item->setCheckState(free.contains(number.id) ? Qt::Checked : Qt::Unchecked);
    }
    constexpr int mostRows = 6;
    const int rows = (m_free->count() + 1) / 2;
    m_free->setFixedHeight(std::clamp(rows, 1, mostRows) * m_free->sizeHintForRow(0) + 2 * m_free->frameWidth() + 2 +
                           (rows > mostRows ? m_free->horizontalScrollBar()->sizeHint().height() : 0));
    m_free->setHorizontalScrollBarPolicy(rows > mostRows ? Qt::ScrollBarAlwaysOn : Qt::ScrollBarAlwaysOff);
}

void BodyPanel::toggleFree(const QString& id, bool isFree)
{
    // From the list and not the project, which may not have the last click yet.
    const QStringList stored = freeWordsOf(*findItem(m_project->inputs.model.bodies, m_selected));
    QStringList words;
    for (int row = 0; row < m_free->count(); ++row) {
        const QString own = m_free->item(row)->data(Qt::UserRole).toString();
        const auto bounded =
            std::ranges::find(stored, own, [](const QString& word) { return word.section(u'=', 0, 0); });
        if (own == id ? isFree : m_free->item(row)->checkState() == Qt::Checked)
            words.append(bounded == stored.end() ? own : *bounded);
    }
    Q_EMIT bodyRequested("set", m_selected, {assignment(param::free, words.join(u' '))});
}

void BodyPanel::showOptions()
{
    const Arguments options = spelled(m_project->inputs, m_project->inputs.model.options);
    Parameters parameters = modelParameters();
    const ParamNames unused = unusedAmong(parameters, options);
    std::erase_if(parameters, [&unused](const Parameter& parameter) { return unused.contains(parameter.id); });

    Parameter& of = parameters.front();
    Parameter& beneath = *std::ranges::find(parameters, ParamName(param::beneath), &Parameter::id);
    of.type = Parameter::Type::OneOf;
    of.choices = {{{}, tr("The principal map")}};
    beneath.choices.insert(beneath.choices.begin(), {{}, tr("None")});
    of.required = beneath.required = true; // or they would offer Unset as well
    for (const AnomalyMap* map : m_project->results->maps()) {
        if (map->isAnomaly && map->quantity)
            of.choices.push_back({map->name, map->title});
    }
    for (const Choice& column : dataColumnChoices(m_project->results->dataSets))
        of.choices.push_back({spelled(m_project->inputs, column.id), column.label});
    if (m_project->results->findMap(u"bouguer"))
        of.choices.push_back({"free_air_mgal", tr("Free-air anomaly")});
    for (const LayerSpec& layer : m_project->inputs.layers) {
        if (layer.kind == &layerType::transform || layer.kind == &layerType::sources || layer.kind == &layerType::grid)
            of.choices.push_back({layer.name, tr("Layer %1").arg(layer.name)});
    }
    Parameter& backdrop = *std::ranges::find(parameters, ParamName(param::backdrop), &Parameter::id);
    std::tie(backdrop.type, backdrop.required, backdrop.choices) =
        std::tuple(Parameter::Type::OneOf, true, std::vector<Choice>{{{}, tr("None")}});
    for (const SeismicLine& line : m_project->inputs.seismic.lines) {
        for (const LineSection& section : line.sections) {
            if (const QString id = line.name + u'/' + section.name;
                section.kind == LineSection::Kind::Stack || section.kind == LineSection::Kind::Depth)
                backdrop.choices.push_back({id, id});
        }
    }
    if (options.has(param::backdrop) &&
        std::ranges::count(backdrop.choices, options[param::backdrop], &Choice::id) == 0)
        backdrop.choices.push_back({options[param::backdrop], options[param::backdrop]});
    if (options.has(param::of) && std::ranges::count(of.choices, options[param::of], &Choice::id) == 0)
        of.choices.push_back({options[param::of], options[param::of]});
    if (renew(m_optionsForm, *m_optionsPlace, parameters))
        connect(m_optionsForm, &ParameterForm::edited, this,
                [this](const ParamName& id, const QString& value) { Q_EMIT optionEdited(assignment(id, value)); });
    m_optionsForm->setArguments(roundedToFit(options, {}, m_project->inputs.model.fit));
}

} // namespace isogal
