#include "ui/features/homework/path_field.h"

#include "ui/parts/widgets/forms.h"

#include <QFileDialog>
#include <QHBoxLayout>
#include <QLineEdit>
#include <QPushButton>

namespace mathprog::ui {

PathField::PathField(const char* name, const QString& title, const QString& placeholder) : field_(new QLineEdit) {
    field_->setObjectName(name);
    field_->setAccessibleName(title);
    field_->setPlaceholderText(placeholder);
    setFocusProxy(field_);
    auto* line = new QHBoxLayout(this);
    line->setContentsMargins({});
    line->addWidget(field_, 1);
    connect(field_, &QLineEdit::editingFinished, this, &PathField::settled);
}

void PathField::offerFile(const QString& button, const QString& filter) {
    addButton(button, [this, filter] {
        return QStringList(QFileDialog::getOpenFileName(this, field_->accessibleName(), path(), filter));
    });
}

void PathField::offerFiles(const QString& button, const QString& filter) {
    addButton(button, [this, filter] {
        return QFileDialog::getOpenFileNames(this, field_->accessibleName(), paths().value(0), filter);
    });
}

void PathField::offerFolder(const QString& button) {
    addButton(button, [this] {
        return QStringList(QFileDialog::getExistingDirectory(this, field_->accessibleName(), path()));
    });
}

void PathField::addButton(const QString& text, const std::function<QStringList()>& ask) {
    QPushButton* button = sideButton(text, this, [this, ask] {
        if (const QStringList chosen = ask(); !chosen.value(0).isEmpty())
            setPaths(chosen);
    });
    button->setAccessibleName(field_->accessibleName() + ": " + text);
    layout()->addWidget(button);
}

QString PathField::path() const {
    return field_->text().trimmed();
}

QStringList PathField::paths() const {
    QStringList paths;
    for (const QString& part : path().split(';', Qt::SkipEmptyParts))
        paths << part.trimmed();
    return paths;
}

void PathField::setPaths(const QStringList& paths) {
    field_->setText(paths.join("; "));
    emit settled();
}

} // namespace mathprog::ui
