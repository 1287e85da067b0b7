#include "widgets/common/filedialogs.h"

#include <QFileDialog>
#include <QRegularExpression>
#include <QSettings>
#include <QStandardPaths>

namespace isogal {
namespace {

QFileDialog* makeDialog(QWidget* parent, const QString& fileFilter, const std::function<void(const QStringList&)>& then)
{
    auto* dialog = new QFileDialog(parent, {}, QSettings().value("lastFolder").toString(), fileFilter);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    QObject::connect(dialog, &QFileDialog::accepted, parent, [dialog, then] {
        QSettings().setValue("lastFolder", dialog->directory().absolutePath());
        then(dialog->selectedFiles());
    });
    return dialog;
}

} // namespace

void askForInputs(QWidget* parent, const QString& fileFilter, bool allowsSeveral,
                  const std::function<void(const QStringList&)>& then)
{
    QFileDialog* dialog = makeDialog(parent, fileFilter, then);
    dialog->setFileMode(allowsSeveral ? QFileDialog::ExistingFiles : QFileDialog::ExistingFile);
    dialog->open();
}

void askForOutput(QWidget* parent, const QString& suggestion, const QString& fileFilter,
                  const std::function<void(const QString&)>& then)
{
    QFileDialog* dialog = makeDialog(parent, fileFilter, [then](const QStringList& paths) { then(paths.first()); });
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    const auto followFilter = [dialog](const QString& filter) {
        static const QRegularExpression suffix(R"(\*\.(\w+))");
        dialog->setDefaultSuffix(suffix.match(filter).captured(1));
    };
    followFilter(fileFilter);
    QObject::connect(dialog, &QFileDialog::filterSelected, dialog, followFilter);
    if (!suggestion.isEmpty())
        dialog->selectFile(suggestion);
    dialog->open();
}

void askForFolder(QWidget* parent, const std::function<void(const QString&)>& then)
{
    QFileDialog* dialog = makeDialog(parent, {}, [then](const QStringList& paths) { then(paths.first()); });
    dialog->setFileMode(QFileDialog::Directory);
    dialog->open();
}

QDir projectsFolder()
{
    const QString standard = QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation) + "/Isogal";
    return QSettings().value("projectsFolder", standard).toString();
}

} // namespace isogal
