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

QString topicOfOperation(const QString& id)
{
    const std::vector<std::pair<QString, QString>> topics{
        {"window.md#importing", "import|reread"},
        {"window.md#the-field-book", "fieldbook"},
        {"window.md#trips", "exclude|include|relabel|split|tare|reset|merge|retime|drift|rename|revert"},
        {"methods.md#readings", "meter"},
        {"methods.md#adjustment", "datum"},
        {"methods.md#anomalies", "anomaly"},
        {"review.md#decisions", "decide"},
        {"formats.md#meter-files", "read"},
        {"project-file.md#linked-files", "relink"},
        {"sample.md", "demo"},
        {"terrain.md", "terrain|zones"},
        {"terrain.md#spherical-minus-flat", "sphericity"},
        {"terrain.md#reduction-density", "density"},
        {"map.md#layers", "layer"},
        {"map.md#charts", "profile|crossplot"},
        {"map.md#sheets", "sheet"},
        {"gridding.md", "grid"},
        {"gridding.md#equivalent-sources", "sources"},
        {"transforms.md", "transform"},
        {"transforms.md#spectrum", "spectrum"},
        {"transforms.md#roses", "rose"},
        {"modelling.md#bodies", "body|forward"},
        {"modelling.md#the-model-view", "model|section"},
        {"modelling.md#fitting", "fit"},
        {"modelling.md#stripping", "strip"},
        {"modelling.md#one-contact-from-a-grid", "contact"},
        {"depth.md", "downward|depths"},
        {"seismic.md#horizons", "horizon .*|seismic misties"},
        {"seismic.md#files", "wells .*|(seismic|line) (info|headers|picture|add|set|remove|attach|model|table|export)"},
        {"seismic-processing.md", "(seismic|line) .*"},
        {"command-line.md#exports", "export"}};
    for (const auto& [topic, ids] : topics) {
        if (QRegularExpression(QRegularExpression::anchoredPattern(ids)).match(id).hasMatch())
            return "docs/" + topic;
    }
    return "docs/command-line.md";
}

QString anchorOf(const QString& heading)
{
    static const QRegularExpression punctuation(R"([^\w -])", QRegularExpression::UseUnicodePropertiesOption);
    return heading.toLower().remove(punctuation).replace(u' ', u'-');
}

} // namespace isogal
