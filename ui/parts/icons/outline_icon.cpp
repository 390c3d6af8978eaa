#include "ui/parts/icons/outline_icon.h"

#include <QGuiApplication>
#include <QIconEngine>
#include <QPainter>
#include <QPalette>
#include <QPixmapCache>
#include <QtSvg/QSvgRenderer>

namespace mathprog::ui {
namespace {

class OutlineEngine : public QIconEngine {
public:
    OutlineEngine(QString name, const QColor& ink) : name_(std::move(name)), ink_(ink) {}

    QIconEngine* clone() const override { return new OutlineEngine(name_, ink_); }
    QString iconName() override { return name_; }

    void paint(QPainter* painter, const QRect& room, QIcon::Mode mode, QIcon::State state) override {
        painter->drawPixmap(room, pixmap(room.size() * painter->device()->devicePixelRatio(), mode, state));
    }

    /// A size that is wider than high leaves room on the right.
    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State /*state*/) override {
        const QPalette palette = QGuiApplication::palette();
        const QColor ink = mode == QIcon::Disabled ? palette.color(QPalette::Disabled, QPalette::Text)
                           : ink_.isValid()        ? ink_
                                                   : palette.color(QPalette::PlaceholderText);
        const QString key = QString("outline %1 %2 %3x%4").arg(name_, ink.name()).arg(size.width()).arg(size.height());
        QPixmap picture;
        if (size.isEmpty() || QPixmapCache::find(key, &picture))
            return picture;
        picture = QPixmap(size);
        picture.fill(Qt::transparent);
        QPainter painter(&picture);
        const int side = std::min(size.width(), size.height());
        QSvgRenderer(":/icons/" + name_ + ".svg").render(&painter, QRectF(0, (size.height() - side) / 2.0, side, side));
        painter.setCompositionMode(QPainter::CompositionMode_SourceIn);
        painter.fillRect(picture.rect(), ink);
        painter.end();
        QPixmapCache::insert(key, picture);
        return picture;
    }

private:
    QString name_;
    QColor ink_;
};

} // namespace

QIcon outlineIcon(const QString& name, const QColor& ink) {
    return QIcon(new OutlineEngine(name, ink));
}

QIcon commandIcon(const QString& id) {
    static const QHash<QString, const char*> names = {
        {"file.newModel", "file-new"},
        {"file.newData", "data"},
        {"file.open", "folder"},
        {"file.save", "save"},
        {"file.print", "print"},
        {"file.rename", "edit"},
        {"file.reload", "convert"},
        {"edit.undo", "undo"},
        {"edit.redo", "redo"},
        {"edit.cut", "cut"},
        {"edit.copy", "copy"},
        {"edit.paste", "paste"},
        {"edit.find", "search"},
        {"edit.replace", "replace"},
        {"edit.goToAnything", "forward"},
        {"edit.preferences", "settings"},
        {"view.editor", "edit"},
        {"view.project", "sidebar"},
        {"view.outline", "output"},
        {"view.zoomIn", "zoom-in"},
        {"view.zoomOut", "zoom-out"},
        {"view.variables", "solution"},
        {"view.constraints", "constraints"},
        {"view.sensitivity", "sensitivity"},
        {"view.matrix", "matrix"},
        {"view.progress", "progress"},
        {"view.compare", "compare"},
        {"view.lesson", "lesson"},
        {"view.problems", "warning"},
        {"view.board", "board"},
        {"view.output", "output"},
        {"view.log", "history"},
        {"view.expressions", "console"},
        {"view.search", "search"},
        {"view.fill", "expand"},
        {"project.report", "report"},
        {"project.new", "plus"},
        {"project.open", "folder"},
        {"project.addFiles", "file-new"},
        {"model.fix", "fix"},
        {"model.convert", "convert"},
        {"model.declaration", "forward"},
        {"model.back", "back"},
        {"model.uses", "search"},
        {"model.rename", "edit"},
        {"model.explain", "note"},
        {"data.read", "import"},
        {"data.write", "export"},
        {"data.editTable", "table"},
        {"data.paste", "paste"},
        {"data.newConnection", "database"},
        {"data.skeleton", "data"},
        {"run.run", "run"},
        {"run.stop", "stop"},
        {"run.generate", "matrix"},
        {"run.pause", "pause"},
        {"run.options", "settings"},
        {"run.configurations", "scenario"},
        {"run.priorities", "target"},
        {"run.explain", "help"},
        {"run.nextProblem", "warning"},
        {"whatif.override", "sliders"},
        {"whatif.sweep", "progress"},
        {"learn.step.next", "forward"},
        {"learn.step.back", "back"},
        {"help.reference", "book"},
        {"help.atCaret", "help"},
        {"help.about", "note"},
    };
    return names.contains(id) ? outlineIcon(names[id]) : QIcon();
}

} // namespace mathprog::ui
