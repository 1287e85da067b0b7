#pragma once

#include "core/io/preview.h"
#include "widgets/common/backgroundjob.h"

#include <QDialog>

class QBoxLayout;
class QComboBox;
class QLabel;
class QPushButton;

namespace isogal {

class ColumnChooser;
class ParameterEditor;
class PreviewPlot;
class TableView;

/// Shows how each file will be read, and lets the user correct that before anything enters the project.
class ImportDialog : public QDialog {
    Q_OBJECT

public:
    /// For the arguments of `import`; or of `reread`, with the project's copy of the file as @p stored.
    /// A further argument, `refusal`, may hold the message of an earlier try; the file that it names is shown first.
    ImportDialog(const Arguments& initial, const QByteArray& stored, QWidget* parent);

    [[nodiscard]] Arguments arguments() const;
    void accept() override;

private:
    struct File {
        QString path;
        Arguments options;
    };

    QLayout* makeOptions();
    QWidget* makeResult();
    [[nodiscard]] File& current();
    void setOption(const ParamName& id, const QStringList& values);
    void refresh();
    void showOptions(const FilePreview& preview);
    void showVerdict(const QString& heading, const QString& text, const std::vector<Answer>& answers, bool isReadable);

    QByteArray m_stored;
    QStringList m_sharedColumns;
    std::vector<File> m_files;
    std::vector<ParameterEditor*> m_editors;
    QComboBox* m_file;
    QComboBox* m_sheet;
    QComboBox* m_encoding;
    ColumnChooser* m_columns;
    TableView* m_parsed;
    PreviewPlot* m_plot;
    QLabel* m_heading;
    QLabel* m_message;
    QBoxLayout* m_answers;
    QPushButton* m_accept = nullptr;
    BackgroundJob m_job;
};

} // namespace isogal
