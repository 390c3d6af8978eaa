#pragma once

#include "engine/reports/export.h"

#include <QString>

class QWidget;

namespace mathprog::ui {

/// A kind of file that the user can pick.
struct FileType {
    /// Nothing for PDF, which the engine does not write.
    std::optional<ExportFormat> format;
    QString title;
    /// Without the dot.
    QString ending;
};

struct ExportTarget {
    QString path;
    FileType type;
};

/// Asks where to save, starting from `suggestion`, a path without an ending. Among several types the name's ending
/// decides, and a name that has none of theirs is refused.
std::optional<ExportTarget> askForFile(QWidget* parent, const QString& suggestion, const QList<FileType>& types);
/// Asks for a folder, and for leave to replace the files of that type that it has.
std::optional<ExportTarget> askForFolder(QWidget* parent, const QString& suggestion, const FileType& type);

/// In the United States and Canada. Elsewhere it is A4.
bool usesLetterPaper();

} // namespace mathprog::ui
