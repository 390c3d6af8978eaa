#pragma once

#include "engine/pictures/scene.h"

#include <QCoreApplication>
#include <QSize>

class QWidget;

namespace mathprog::ui {

/// A picture in a file of its own, always in the light colours, which suit paper.
struct PictureFile {
    Q_DECLARE_TR_FUNCTIONS(PictureFile)

public:
    enum class Format { Png, Svg, Pdf };

    /// A PNG has twice the pixels of `size`.
    static QByteArray bytes(const Picture& picture, Format format, QSize size);
};

/// Asks for a file, and saves the picture as PNG, SVG or PDF. `name` is the one to propose.
void savePicture(QWidget* parent, std::shared_ptr<const Picture> picture, const QString& name);

} // namespace mathprog::ui
