#include "widgets/shell/manual.h"

#include <QFile>
#include <QRegularExpression>

namespace isogal {

namespace {

ManualPage readPage(const QString& path)
{
    QFile file(":/manual/" + path);
    const QString markdown = file.open(QFile::ReadOnly | QFile::Text) ? QString::fromUtf8(file.readAll()) : QString();
    return {path, markdown.section(u'\n', 0, 0).mid(2), markdown};
}

} // namespace

const std::vector<ManualPage>& manualPages()
{
    static const std::vector<ManualPage> all = [] {
        std::vector<ManualPage> pages{readPage("README.md")};
        const QString readme = pages.front().markdown;
        const QRegularExpression row(R"(^\| \[.+?\]\((docs/[\w-]+\.md)\))", QRegularExpression::MultilineOption);
        for (const QRegularExpressionMatch& link : row.globalMatch(readme))
            pages.push_back(readPage(link.captured(1)));
        return pages;
    }();
    return all;
}

QString topicOfView(const QString& view)
{
    const QHash<QString, QString> ownPages{
        {"", "README.md"}, {"map", "docs/map.md"}, {"model", "docs/modelling.md"}, {"seismic", "docs/seismic.md"}};
    return ownPages.value(view, "docs/window.md#" + view);
}

QString anchorOf(const QString& heading)
{
    static const QRegularExpression punctuation(R"([^\w -])", QRegularExpression::UseUnicodePropertiesOption);
    return heading.toLower().remove(punctuation).replace(u' ', u'-');
}

} // namespace isogal
