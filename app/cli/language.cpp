#include "app/cli/language.h"

#include "core/base/text.h"

#include <QLibraryInfo>
#include <QLocale>
#include <QSettings>
#include <QTranslator>

namespace isogal {

namespace {

bool isSpoken(const QString& language)
{
    return language == u"en" || language == u"ru";
}

QString systemLanguage()
{
    for (const QString& name : QLocale::system().uiLanguages()) {
        if (const QString language = name.section(u'-', 0, 0); isSpoken(language))
            return language;
    }
    return "en";
}

void installCatalogue(const QString& name, const QString& folder)
{
    auto* translator = new QTranslator(QCoreApplication::instance());
    if (translator->load(name, folder))
        QCoreApplication::installTranslator(translator);
}

} // namespace

std::vector<Choice> languages()
{
    return {{"auto", Text::tr("As the system")}, {"en", "English"}, {"ru", "Русский"}};
}

QString savedLanguage()
{
    return QSettings().value("language", "auto").toString();
}

void saveLanguage(const QString& id)
{
    QSettings().setValue("language", id);
}

QString languageFor(const QStringList& words)
{
    const QString option = "--language";
    QString asked;
    for (qsizetype i = 0; i < words.size() && words[i] != u"--"; ++i) {
        if (words[i] == option)
            asked = words.value(i + 1);
        else if (words[i].startsWith(option + u'='))
            asked = words[i].section(u'=', 1);
    }
    if (asked.isEmpty())
        asked = qEnvironmentVariable("ISOGAL_LANGUAGE");
    if (asked.isEmpty())
        asked = savedLanguage();
    return isSpoken(asked) ? asked : systemLanguage();
}

void installTranslator(const QString& language)
{
    if (language == u"en")
        return;
    installCatalogue("qtbase_" + language, QLibraryInfo::path(QLibraryInfo::TranslationsPath));
    installCatalogue("isogal_" + language, ":/i18n");
}

} // namespace isogal
