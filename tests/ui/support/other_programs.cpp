#include "tests/ui/support/other_programs.h"

#include "tests/engine/scratch_folder.h"
#include "tests/engine/tables/unix_shell.h"

namespace mathprog::ui {
namespace {

std::string shellWord(const QString& word) {
    const std::filesystem::path path = word.toStdU16String();
    QString text = path.has_root_name() && path.is_absolute() ? QString::fromStdString(unixName(path)) : word;
    return " '" + text.replace('\'', "'\\''").toStdString() + '\'';
}

} // namespace

Outcome runProgram(const QString& program, const QStringList& arguments, const QString& folder,
                   const QByteArray& input) {
    const ScratchFolder streams;
    streams.write("in", input.toStdString());
    std::string line = "cd '" + unixName(streams.path()) + "' && exec <in >out 2>errors && cd" +
                       (folder.isEmpty() ? " ." : shellWord(folder)) + " &&" + shellWord(program);
    for (const QString& argument : arguments)
        line += shellWord(argument);
    const bool succeeded = runInUnixShell(line) == 0;
    return {succeeded, QString::fromStdString(streams.read("out")), QString::fromStdString(streams.read("errors"))};
}

QString pdfText(const QString& path, const QStringList& options) {
    return runProgram("pdftotext", options + QStringList({path, "-"})).output;
}

} // namespace mathprog::ui
