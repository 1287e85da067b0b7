#include "core/render/picture.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/io/files.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>
#include <QSvgGenerator>

namespace isogal {

bool isPictureFile(const QString& path)
{
    return QStringList{"png", "svg", "pdf"}.contains(suffixOf(path));
}

QString pictureFileFilter()
{
    return Text::tr("PDF (*.pdf);;PNG picture (*.png);;SVG (*.svg)");
}

void writePicture(const QString& path, QSizeF size, const QString& title, const std::function<void(QPainter&)>& draw)
{
    if (!isPictureFile(path))
        throw UsageError("unknown-output-format", Origin{path}, Text::tr("a map is written as .png, .svg or .pdf."));
    const QSize whole(qCeil(size.width()), qCeil(size.height()));
    const auto paintOn = [&](QPaintDevice& device, double scale) {
        QPainter painter(&device);
        painter.scale(scale, scale);
        painter.setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing | QPainter::LosslessImageRendering);
        painter.fillRect(QRect({0, 0}, whole), Qt::white);
        draw(painter);
    };
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    if (suffixOf(path) == u"png") {
        constexpr int scale = 2;
        if (size.width() * size.height() > 5e7)
            throw Error("sheet-too-large", Origin{path},
                        Text::tr("the sheet is too large for a PNG. Write it as a PDF."));
        QImage image(whole * scale, QImage::Format_RGB32);
        paintOn(image, scale);
        image.setDotsPerMeterX(qRound(scale / metresPerPaperUnit));
        image.setDotsPerMeterY(image.dotsPerMeterX());
        image.save(&buffer, "PNG");
    } else if (suffixOf(path) == u"svg") {
        QSvgGenerator svg;
        svg.setOutputDevice(&buffer);
        svg.setResolution(unitsPerInch);
        svg.setSize(whole);
        svg.setViewBox(QRect({0, 0}, whole));
        // This Qt writes the title into the XML unescaped, so it must not hold a station's name.
        svg.setTitle(Text::tr("Gravity map"));
        paintOn(svg, 1);
    } else {
        QPdfWriter pdf(&buffer);
        pdf.setTitle(title);
        pdf.setCreator("Isogal");
        pdf.setResolution(unitsPerInch);
        pdf.setPageSize(QPageSize(size / unitsPerInch, QPageSize::Inch, {}, QPageSize::ExactMatch));
        pdf.setPageMargins({});
        paintOn(pdf, 1);
    }
    writeFile(path, buffer.data());
}

} // namespace isogal
