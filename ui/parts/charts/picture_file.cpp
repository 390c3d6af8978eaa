#include "ui/parts/charts/picture_file.h"

#include "engine/reports/svg_scene.h"
#include "engine/text/diagnostic.h"
#include "engine/text/output_file.h"
#include "ui/parts/charts/scene_painter.h"
#include "ui/parts/theme/literal_font.h"
#include "ui/parts/widgets/plain_text.h"
#include "ui/session/text/conversions.h"

#include <QBuffer>
#include <QFileDialog>
#include <QPainter>
#include <QPdfWriter>

namespace mathprog::ui {

QByteArray PictureFile::bytes(const Picture& picture, Format format, QSize size) {
    constexpr int dotsPerInch = 96;
    if (format == Format::Svg)
        return literalSvg(QByteArray::fromStdString(
            svgOf(picture.scene({static_cast<double>(size.width()), static_cast<double>(size.height())}))));
    QBuffer written;
    written.open(QIODevice::WriteOnly);
    const auto paintOn = [&](QPaintDevice& device) {
        QPainter painter(&device);
        paintPicture(painter, picture, QRectF({}, size).adjusted(10, 10, -10, -10), Scheme::Light, QFont());
    };
    if (format == Format::Png) {
        QImage image(size * 2, QImage::Format_RGB32);
        image.setDevicePixelRatio(2);
        image.fill(Qt::white);
        paintOn(image);
        image.save(&written, "PNG");
    } else {
        QPdfWriter document(&written);
        document.setResolution(dotsPerInch);
        document.setPageSize(QPageSize(QSizeF(size) / dotsPerInch, QPageSize::Inch, {}, QPageSize::ExactMatch));
        document.setPageMargins({});
        document.setTitle(fromUtf8(picture.caption.title));
        paintOn(document);
    }
    return written.data();
}

// NOLINTNEXTLINE(performance-unnecessary-value-param): the caller's picture may be replaced while the dialog is open.
void savePicture(QWidget* parent, std::shared_ptr<const Picture> picture, const QString& name) {
    constexpr int width = 800;
    const QStringList endings = {"png", "svg", "pdf"};
    const QStringList filters = {PictureFile::tr("PNG picture (*.png)"), PictureFile::tr("SVG drawing (*.svg)"),
                                 PictureFile::tr("PDF document (*.pdf)")};
    QFileDialog dialog(parent, PictureFile::tr("Save Chart"));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    dialog.setDefaultSuffix(endings.first());
    dialog.selectFile(name);
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog,
                     [&](const QString& filter) { dialog.setDefaultSuffix(endings.value(filters.indexOf(filter))); });
    if (dialog.exec() != QDialog::Accepted)
        return;
    const QString path = dialog.selectedFiles().value(0);
    const QString what = PictureFile::tr("The chart could not be saved as %1.").arg(QDir::toNativeSeparators(path));
    const qsizetype format = endings.indexOf(QFileInfo(path).suffix().toLower());
    if (format < 0)
        return showFailure(parent, what, PictureFile::tr("The name must end in .png, .svg or .pdf."));
    try {
        const QSize size(width, qRound(picture->heightFor(width) * 1.3));
        saveFile(toPath(path),
                 PictureFile::bytes(*picture, static_cast<PictureFile::Format>(format), size).toStdString());
    } catch (const Failure& failure) {
        showFailure(parent, what, translated(failure.diagnostic.message));
    }
}

} // namespace mathprog::ui
