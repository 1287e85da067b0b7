#include "widgets/import/importdialog.h"

#include "core/base/params.h"
#include "core/base/text.h"
#include "core/forward/params.h"
#include "core/io/files.h"
#include "core/io/gis/gridfile.h"
#include "core/io/gis/params.h"
#include "core/io/params.h"
#include "core/io/records/params.h"
#include "core/io/tables/encoding.h"
#include "core/io/tables/params.h"
#include "core/io/tables/readoptions.h"
#include "core/operations/common.h"
#include "core/operations/project/importoptions.h"
#include "core/products/survey/rawtables.h"
#include "widgets/common/labels.h"
#include "widgets/common/parametereditor.h"
#include "widgets/common/tableview.h"
#include "widgets/import/choices.h"
#include "widgets/import/columnchooser.h"
#include "widgets/import/params.h"
#include "widgets/import/previewplot.h"

namespace isogal {
namespace {

QStringList filesOf(const Arguments& import)
{
    try {
        return expandFolders(import.list(param::file));
    } catch (const Error&) {
        return import.list(param::file); // the preview will say that a folder is no file
    }
}

QWidget* titled(const QString& title, QWidget* content)
{
    auto* box = new QWidget;
    auto* layout = new QVBoxLayout(box);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    layout->addWidget(headingLabel(title));
    layout->addWidget(content, 1);
    return box;
}

} // namespace

ImportDialog::ImportDialog(const Arguments& initial, const QByteArray& stored, QWidget* parent)
    : QDialog(parent), m_stored(stored), m_file(new QComboBox), m_sheet(new QComboBox), m_encoding(new QComboBox),
      m_columns(new ColumnChooser), m_parsed(new TableView), m_plot(new PreviewPlot), m_heading(headingLabel()),
      m_message(plainLabel({}, true)), m_answers(new QHBoxLayout)
{
    setWindowTitle(stored.isNull() ? tr("Import files") : tr("Read a file again"));
    const QStringList paths = stored.isNull() ? filesOf(initial) : initial.list(param::name);
    Arguments common = initial;
    if (paths.size() > 1) {
        m_sharedColumns = initial[param::column];
        common.set(param::column, {});
    }
    for (const QString& path : paths) {
        m_files.push_back({path, optionsOf(common, path)});
        m_file->addItem(paths.size() == 1
                            ? fileNameOf(path)
                            : tr("%1 (%2 of %3)")
                                  .arg(fileNameOf(path), formatInteger(m_files.size()), formatInteger(paths.size())));
    }
    // The file that a refusal names, or else one whose options are to be confirmed.
    const auto first = std::ranges::max_element(m_files, {}, [&initial](const File& file) {
        return std::pair(initial[param::refusal].startsWith(fileNameOf(file.path)), !file.options.ids().isEmpty());
    });
    m_file->setCurrentIndex(static_cast<int>(first - m_files.begin()));

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    m_accept = buttons->addButton(stored.isNull() ? tr("Import") : tr("Read again"), QDialogButtonBox::AcceptRole);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_file, &QComboBox::currentIndexChanged, this, &ImportDialog::refresh);
    connect(m_columns, &ColumnChooser::chosen, this, &ImportDialog::setOption);
    m_heading->setObjectName("verdict");
    m_message->setObjectName("verdictText");
    m_message->setTextInteractionFlags(Qt::TextSelectableByMouse);

    auto* splitter = new QSplitter(Qt::Vertical);
    splitter->addWidget(titled(tr("In the file"), m_columns));
    splitter->addWidget(makeResult());
    splitter->setSizes({4300, 5700});
    auto* footer = new QHBoxLayout;
    footer->addLayout(m_answers);
    footer->addWidget(hintLabel(tr("These choices are remembered for tables with the same headings.")), 1);
    footer->addWidget(buttons);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(makeOptions());
    layout->addWidget(splitter, 1);
    layout->addWidget(m_heading);
    layout->addWidget(m_message);
    layout->addLayout(footer);
    resize(1180, 690);
    refresh();
}

QLayout* ImportDialog::makeOptions()
{
    constexpr int across = 4;
    auto* grid = new QGridLayout;
    int count = 0;
    const auto add = [&](const QString& label, const QString& help, QWidget* field) {
        field->setToolTip(plainTip(help));
        grid->addWidget(plainLabel(label), count / across, 2 * (count % across), Qt::AlignRight);
        grid->addWidget(field, count / across, 2 * (count % across) + 1);
        grid->setColumnStretch(2 * (count++ % across) + 1, 1);
    };
    const Parameters parameters = readingOptions();
    m_file->setObjectName("previewedFile");
    add(tr("File"), tr("Each file has its own choices."), m_file);
    for (const ParamName& id : ParamNames{param::sheet, param::encoding, param::as, param::crs, param::heights,
                                          param::geoid, param::decimal, param::dates, param::utcOffset, param::meter}) {
        Parameter parameter = *findParameter(parameters, id);
        if (QComboBox* list = id == param::sheet ? m_sheet : id == param::encoding ? m_encoding : nullptr) {
            list->setObjectName(id);
            connect(list, &QComboBox::activated, this,
                    [this, id, list] { setOption(id, {list->currentData().toString()}); });
            add(parameter.label, parameter.help, list);
            continue;
        }
        auto* editor = m_editors.emplace_back(new ParameterEditor(parameter, {}));
        connect(editor, &ParameterEditor::edited, this, [this, id, editor] { setOption(id, editor->values()); });
        add(parameter.label, parameter.help, editor);
    }
    for (const ParameterEditor* editor : m_editors) {
        if (auto* system = editor->findChild<QLineEdit*>("crs"))
            system->setPlaceholderText(tr("such as EPSG:28407"));
    }
    for (QComboBox* list : {m_file, m_sheet, m_encoding})
        list->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    return grid;
}

QWidget* ImportDialog::makeResult()
{
    m_parsed->setObjectName("parsed");
    auto* splitter = new QSplitter;
    splitter->addWidget(titled(tr("As Isogal reads it"), m_parsed));
    splitter->addWidget(titled(tr("Stations"), m_plot));
    splitter->setSizes({6200, 3800});
    return splitter;
}

ImportDialog::File& ImportDialog::current()
{
    return m_files[m_file->currentIndex()];
}

void ImportDialog::setOption(const ParamName& id, const QStringList& values)
{
    QStringList kept = id == param::column || id == param::units ? current().options.list(id) : QStringList();
    for (const QString& value : values) {
        const QString heading = value.section(u'=', 1);
        kept.removeIf([&](const QString& old) {
            return old.section(u'=', 0, 0) == value.section(u'=', 0, 0) ||
                   (id == param::column && !heading.isEmpty() && old.section(u'=', 1) == heading);
        });
    }
    current().options.set(id, {});
    for (const QString& value : kept + values) {
        if (!value.isEmpty())
            current().options.add(id, value);
    }
    refresh();
}

void ImportDialog::refresh()
{
    const File file = current();
    for (ParameterEditor* editor : m_editors) {
        if (!editor->isBeingEdited())
            editor->setValues(file.options.list(editor->parameter().id));
    }
    showVerdict(tr("Reading %1…").arg(fileNameOf(file.path)), m_message->text(), {}, false);
    const auto work = [this, file, stored = m_stored, shared = m_sharedColumns](Feedback& feedback) {
        Arguments options;
        for (const QString& column : shared)
            options.add(param::column, column);
        addOwnOptions(options, file.path, file.options);
        options = optionsOf(options, file.path);
        options.set(param::shared, shared.isEmpty() ? "" : "on");
        FilePreview preview;
        const bool isDem =
            stored.isNull() && (options.has(param::as) ? options[param::as] == u"dem" : isGridFile(file.path));
        if (isDem)
            preview.content = SurveyFile{tr("DEM, which is linked and has no options"), {}, {}};
        else
            preview =
                previewFile(fileNameOf(file.path), stored.isNull() ? readFile(file.path) : stored, options, feedback);
        const SurveyFile content = std::move(preview.content).value_or(SurveyFile());
        return
            [this, preview, summary = content.summary(), notices = textsOf(content.notices),
             table = firstRecords(content.observations, 1000), places = PreviewPlot::placesOf(content.observations)] {
                showOptions(preview);
                m_parsed->setTable(table);
                m_plot->parentWidget()->setVisible(!places.points.empty());
                m_plot->present(places);
                if (preview.problem)
                    showVerdict(preview.problem->answers().empty() ? tr("The file cannot be read this way")
                                                                   : tr("There is a doubt to settle"),
                                preview.problem->message(), preview.problem->answers(), false);
                else
                    showVerdict(summary.left(1).toUpper() + summary.mid(1), notices.join(u'\n'), {}, true);
            };
    };
    m_job.start(work, [this](const QString& message) {
        showOptions({});
        m_parsed->setTable({});
        m_plot->parentWidget()->hide();
        showVerdict(tr("The file cannot be read this way"), message, {}, false);
    });
}

void ImportDialog::showOptions(const FilePreview& preview)
{
    m_columns->present(preview);
    m_sheet->clear();
    for (const QString& sheet : preview.sheets)
        m_sheet->addItem(sheet, sheet);
    m_sheet->setCurrentIndex(m_sheet->findData(preview.sheet));
    m_sheet->setEnabled(preview.sheets.size() > 1);

    const QString named = current().options[param::encoding];
    const bool isSure = preview.encoding.startsWith(u"UTF") || !preview.sheets.isEmpty();
    m_encoding->clear();
    m_encoding->addItem(isSure ? preview.encoding
                        : named.isEmpty() && legacyEncodings().contains(preview.encoding)
                            ? tr("Detected: %1").arg(preview.encoding)
                            : tr("Unset"),
                        QString());
    QStringList encodings =
        legacyEncodings() + QStringList{"windows-1250", "iso-8859-5", "latin1", "big5", "shift_jis", named};
    encodings.removeAll(QString());
    encodings.removeDuplicates();
    for (const QString& encoding : std::as_const(encodings))
        m_encoding->addItem(encoding, encoding);
    m_encoding->setCurrentIndex(isSure ? 0 : std::max(0, m_encoding->findData(named)));
    m_encoding->setEnabled(!isSure);
}

void ImportDialog::showVerdict(const QString& heading, const QString& text, const std::vector<Answer>& answers,
                               bool isReadable)
{
    constexpr qsizetype mostLines = 4;
    constexpr std::size_t mostButtons = 3; // further answers are encodings and columns, which have their own lists
    const QStringList lines = text.split(u'\n');
    m_heading->setText(heading);
    m_message->setText(lines.mid(0, mostLines).join(u'\n') + (lines.size() > mostLines ? " …" : ""));
    m_message->setToolTip(plainTip(text));
    m_message->setVisible(!text.isEmpty());
    m_accept->setEnabled(isReadable);
    while (const QLayoutItem* item = m_answers->takeAt(0)) {
        item->widget()->hide();
        item->widget()->deleteLater();
        delete item;
    }
    for (const Answer& answer : answers.size() > mostButtons ? std::vector<Answer>() : answers) {
        auto* button = new QPushButton(QString(answer.label).replace(u'&', "&&"));
        button->setAutoDefault(false);
        connect(button, &QPushButton::clicked, this, [this, answer] { setOption(answer.parameter, answer.values); });
        m_answers->addWidget(button);
    }
}

Arguments ImportDialog::arguments() const
{
    Arguments arguments = m_files.size() == 1 ? m_files.front().options : Arguments();
    for (const QString& column : m_sharedColumns)
        arguments.add(param::column, column);
    for (const File& file : m_files) {
        arguments.add(m_stored.isNull() ? param::file : param::name, file.path);
        if (m_files.size() > 1)
            addOwnOptions(arguments, file.path, file.options);
    }
    return arguments;
}

void ImportDialog::accept()
{
    if (!m_accept->isEnabled())
        return;
    for (const File& file : m_files) {
        try {
            rememberChoices(m_stored.isNull() ? readFileStart(file.path, layoutBytes) : m_stored.left(layoutBytes),
                            file.options);
        } catch (const Error&) {
            continue; // the import will say what is wrong with the file
        }
    }
    QDialog::accept();
}

} // namespace isogal
