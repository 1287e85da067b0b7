#include "widgets/shell/resultwindow.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/io/gis/layerfile.h"
#include "core/operations/common.h"
#include "core/store/store.h"
#include "widgets/common/filedialogs.h"
#include "widgets/common/labels.h"
#include "widgets/common/tableview.h"

#include <QBoxLayout>
#include <QDialog>
#include <QDialogButtonBox>
#include <QLabel>
#include <QPushButton>
#include <QTime>

namespace isogal {

void showResult(QWidget* parent, const QString& title, const QString& summary, const Table& table)
{
    auto* window = new QDialog(parent);
    window->setAttribute(Qt::WA_DeleteOnClose);
    // It does not follow the project, so it says when it was true.
    window->setWindowTitle(Text::tr("%1, as of %2").arg(title, QTime::currentTime().toString("HH:mm")));
    auto* view = new TableView;
    view->setObjectName("resultTable");
    view->setTable(table);
    QLabel* remark = plainLabel(summary, true);
    remark->setVisible(!summary.isEmpty());
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QObject::connect(buttons, &QDialogButtonBox::rejected, window, &QDialog::close);
    const auto save = [view, remark](const QString& path) {
        try {
            if (isProjectFile(path))
                throw Error("would-overwrite-input", Origin{path},
                            Text::tr("this is a project or an input, and is not overwritten. Choose another name."));
            writeLayer({"result", view->table()}, path);
            remark->setText(Text::tr("Wrote %1").arg(path));
        } catch (const Error& error) {
            remark->setText(error.message());
        }
        remark->show();
    };
    QObject::connect(buttons->addButton(Text::tr("Export…"), QDialogButtonBox::ActionRole), &QPushButton::clicked,
                     window, [window, save] { askForOutput(window, {}, tableOutput().fileFilter, save); });
    auto* layout = new QVBoxLayout(window);
    layout->addWidget(remark);
    layout->addWidget(view, 1);
    layout->addWidget(buttons);
    window->resize(860, 480);
    window->show();
}

} // namespace isogal
