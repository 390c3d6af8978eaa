#include "engine/reports/study/study_files.h"

#include "engine/reports/svg_scene.h"
#include "engine/system/child_process.h"
#include "engine/system/worker_process.h"
#include "engine/text/input_file.h"
#include "engine/text/output_file.h"
#include "engine/text/words.h"
#include "engine/text/writable.h"

namespace mathprog {
namespace {

/// Fonts need Qt, which the engine and the command line do without. So a program of its own prints the pages.
std::string pdfOf(const std::vector<PictureScene>& pages, const std::string& title, const std::stop_token& stop) {
    const std::optional<std::filesystem::path> printer = findWorker("mathprog-pdf");
    if (!printer)
        throw Failure(
            {},
            Message::tr(
                "a PDF needs the program mathprog-pdf, which comes with the workbench; .html and .xlsx work without it"));
    std::string said;
    try {
        ChildProcess process;
        const auto write = [&](const std::string& name, const std::string& bytes) {
            OutputFile file(process.folder() / name, OutputFile::Mode::Truncate);
            file.write(bytes);
            file.close();
        };
        write("title.txt", title);
        for (std::size_t page = 0; page < pages.size(); ++page)
            write(std::to_string(page + 1) + ".svg", svgOf(pages[page]));
        process.start(*printer, {process.folder().string()});
        std::optional<ChildProcess::Exit> exit;
        while (!(exit = process.listen([&](std::string_view text) { said += text; }, std::chrono::milliseconds(50))))
            throwIfStopped(stop);
        if (exit->code == 0 && exit->signal == 0)
            return readBytes(process.folder() / "pages.pdf");
    } catch (const std::system_error& error) {
        said = error.what();
    }
    throw Failure({}, Message::tr("the PDF could not be printed: %1").with(trimmed(said)));
}

} // namespace

StudyFormat studyFormatOf(const std::filesystem::path& path) {
    // In the order of StudyFormat.
    constexpr std::array endings = {".pdf", ".html", ".xlsx"};
    const auto* const ending = std::ranges::find(endings, lowerCase(path.extension().string()));
    if (ending == endings.end())
        throw Failure({}, Message::tr("cannot write a report to '%1': the name must end in .pdf, .html or .xlsx")
                              .with(path.string()));
    requireReplaceableFile(path);
    return static_cast<StudyFormat>(ending - endings.begin());
}

std::vector<std::string> notesOnTable(const StudyPart& part, const Translate& translate) {
    std::vector<std::string> notes = part.caption.notes;
    if (part.sheet && (part.sheet->rowCount() > mostReportRows || part.sheet->columnCount() > mostReportColumns))
        notes.push_back(
            Message::tr("These are the first %1 of %2 rows and %3 of %4 columns. The workbook has them all.")
                .with(std::min(part.sheet->rowCount(), mostReportRows), part.sheet->rowCount(),
                      std::min(part.sheet->columnCount(), mostReportColumns), part.sheet->columnCount())
                .text(translate));
    return notes;
}

void writeStudy(const StudyReport& report, const std::filesystem::path& path, bool isLetter,
                const ExportContext& context) {
    const StudyFormat format = studyFormatOf(path);
    context.refuseIfSpared(path);
    OutputFile file(path, OutputFile::Mode::Replace);
    file.write(format == StudyFormat::Pdf    ? pdfOf(studyPages(report, isLetter, context), report.title, context.stop)
               : format == StudyFormat::Html ? studyPage(report, context)
                                             : studyWorkbook(report, path, context));
    throwIfStopped(context.stop);
    file.close();
}

} // namespace mathprog
