#include "app/failuredialog.h"

#include "core/base/text.h"
#include "core/io/tables/params.h"
#include "core/operations/project/params.h"

#include <QMenu>
#include <QMessageBox>
#include <QPushButton>

namespace isogal {

void showFailure(QWidget* parent, const Failure& failure, const std::function<void(const Arguments&)>& retry,
                 const std::function<void()>& revise)
{
    const Operation* operation = findOperation(failure.operation);
    auto* box = new QMessageBox(failure.answers.empty() ? QMessageBox::Warning : QMessageBox::Question,
                                operation ? operation->title : Text::tr("Project"), {}, QMessageBox::Close, parent);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->setTextFormat(Qt::PlainText);
    box->setText(failure.message);

    constexpr std::size_t mostButtons = 3;
    QMenu* menu = failure.answers.size() > mostButtons ? new QMenu(box) : nullptr;
    if (menu) {
        // A button that the box manages would close it on a click, before the menu could be used.
        QPushButton* chooser = box->addButton(Text::tr("Choose"), QMessageBox::ActionRole);
        chooser->disconnect();
        chooser->setMenu(menu);
    }
    for (const Answer& answer : failure.answers) {
        Arguments arguments = failure.arguments;
        if (!ParamNames{param::column, param::units, param::forFile}.contains(answer.parameter))
            arguments.set(answer.parameter, {});
        for (const QString& value : answer.values)
            arguments.add(answer.parameter, value);
        const auto choose = [box, retry, arguments] {
            box->close();
            retry(arguments);
        };
        const QString label = QString(answer.label).replace(u'&', "&&");
        if (menu)
            menu->addAction(label, parent, choose);
        else
            QObject::connect(box->addButton(label, QMessageBox::AcceptRole), &QPushButton::clicked, parent, choose);
    }
    if (revise)
        QObject::connect(box->addButton(failure.operation == u"import" ? Text::tr("Preview…") : Text::tr("Options…"),
                                        QMessageBox::ActionRole),
                         &QPushButton::clicked, parent, revise);
    // No answer is the default: a hasty Enter must not settle a doubt.
    box->setDefaultButton(QMessageBox::Close);
    box->open();
}

void offerToReopen(QWidget* parent, const Failure& failure, const std::function<void()>& reopen)
{
    auto* box = new QMessageBox(QMessageBox::Warning, Text::tr("Project"), {}, QMessageBox::Close, parent);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->setTextFormat(Qt::PlainText);
    box->setText(failure.message);
    QPushButton* button = box->addButton(Text::tr("Open it again"), QMessageBox::AcceptRole);
    QObject::connect(button, &QPushButton::clicked, parent, reopen);
    box->setDefaultButton(button);
    box->open();
}

} // namespace isogal
