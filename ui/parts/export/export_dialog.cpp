#include "ui/parts/export/export_dialog.h"

#include "ui/parts/widgets/plain_text.h"

#include <QCoreApplication>
#include <QFileDialog>
#include <QMessageBox>

namespace mathprog::ui {
namespace {

struct ExportDialog {
    Q_DECLARE_TR_FUNCTIONS(ExportDialog)
};

} // namespace

std::optional<ExportTarget> askForFile(QWidget* parent, const QString& suggestion, const QList<FileType>& types) {
    QStringList endings;
    QStringList filters;
    for (const FileType& type : types) {
        endings << type.ending;
        filters << type.title + " (*." + type.ending + ')';
    }
    QFileDialog dialog(parent, ExportDialog::tr("Export"), QFileInfo(suggestion).path());
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    dialog.setDefaultSuffix(endings.first());
    dialog.selectFile(QFileInfo(suggestion).fileName() + '.' + endings.first());
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog,
                     [&](const QString& filter) { dialog.setDefaultSuffix(endings.value(filters.indexOf(filter))); });
    if (dialog.exec() != QDialog::Accepted)
        return std::nullopt;
    const QFileInfo file(dialog.selectedFiles().value(0));
    if (const qsizetype type = types.size() == 1 ? 0 : endings.indexOf(file.suffix().toLower()); type >= 0)
        return ExportTarget{file.filePath(), types[type]};
    showFailure(parent, ExportDialog::tr("%1 could not be exported.").arg(file.fileName()),
                ExportDialog::tr("The name must end in one of these: %1").arg('.' + endings.join(", .")));
    return std::nullopt;
}

std::optional<ExportTarget> askForFolder(QWidget* parent, const QString& suggestion, const FileType& type) {
    const QString path =
        QFileDialog::getExistingDirectory(parent, ExportDialog::tr("Export to Folder"), QFileInfo(suggestion).path());
    if (path.isEmpty())
        return std::nullopt;
    if (!QDir(path).entryList({"*." + type.ending}, QDir::Files).isEmpty()) {
        QMessageBox question(QMessageBox::NoIcon, ExportDialog::tr("Export to Folder"), {},
                             QMessageBox::Yes | QMessageBox::Cancel, parent);
        question.setTextFormat(Qt::PlainText);
        question.setText(
            ExportDialog::tr("%1 has .%2 files already. Replace those that are named after a variable or a constraint?")
                .arg(QDir::toNativeSeparators(path), type.ending));
        question.setDefaultButton(QMessageBox::Cancel);
        if (question.exec() != QMessageBox::Yes)
            return std::nullopt;
    }
    return ExportTarget{path, type};
}

bool usesLetterPaper() {
    const QLocale::Territory territory = QLocale().territory();
    return territory == QLocale::UnitedStates || territory == QLocale::Canada;
}

} // namespace mathprog::ui
