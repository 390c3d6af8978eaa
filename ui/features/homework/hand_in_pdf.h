#pragma once

#include "engine/reports/export_table.h"
#include "engine/run/run.h"

#include <QFont>
#include <QPageSize>

class QPainter;

namespace mathprog::ui {

/// A drawing that another feature makes. It paints from (0, 0) on white, on any thread.
struct HandInDrawing {
    QSizeF size;
    std::function<void(QPainter&)> paint;
};

/// Gives the drawings of a run, which may have failed, or none. It is called off the UI thread, and throws Stopped.
using DrawRun = std::function<std::vector<HandInDrawing>(const RunResult&, const std::stop_token&)>;

struct HandIn {
    QString title;
    QString student;
    QString comments;
    /// The student's own numbers in an assignment.
    std::vector<Override> numbers;
    /// It is run afresh, so that the results are those of the text that is printed.
    RunRequest request;
    DrawRun mathematics;
    /// The graphical method's picture. Where it gives none, a chart or picture of the solution takes its place.
    DrawRun region;
    QFont codeFont;
    QPageSize::PageSizeId paper = QPageSize::A4;
};

/// One PDF: the name, the model and its data, its mathematics, a picture, the rounded solution, the sensitivity and the
/// comments. A model that does not run is printed with its error. Any thread may call it. Throws Failure or Stopped.
void writeHandIn(HandIn handIn, const std::filesystem::path& path, const ExportContext& context);

} // namespace mathprog::ui
