#include "ui/session/runs/table_record.h"

#include "engine/eval/inspector.h"
#include "engine/run/run.h"
#include "engine/tables/driver_kind.h"
#include "engine/tables/setup/input_files.h"
#include "ui/session/text/conversions.h"

#include <QFileInfo>

#include <algorithm>

namespace mathprog::ui {
namespace {

std::vector<std::filesystem::path> filesReadBy(const Inspector& inspector, const TranslatorOptions& options,
                                               const std::stop_token& stop) {
    const auto compute = [&](std::string_view expression) -> std::string {
        try {
            const Evaluation answer = inspector.evaluate("printf '%s', " + std::string(expression) + ';', stop);
            return answer.errors.empty() ? answer.text : "";
        } catch (const Stopped&) {
            return {};
        }
    };
    if (inspector.objects().empty())
        return {};
    try {
        return inputTableFiles(*inspector.objects().front().statement.file, options.baseFolder,
                               options.connections.named, compute);
    } catch (const std::exception&) {
        // A run that has used up the memory must still deliver its result.
        return {};
    }
}

} // namespace

TableRecord::TableRecord(std::vector<std::filesystem::path> paths, const TranslatorOptions& options) {
    for (const Override& one : options.overrides)
        if (one.kind == Override::Kind::Overlay)
            paths.emplace_back(one.target);
    for (const std::filesystem::path& path : paths)
        files_.emplaceBack(fromUtf8(path.string()), stampOf(fromUtf8(path.string())));
}

TableRecord TableRecord::after(const RunResult& run, const QDateTime& began, const TranslatorOptions& options,
                               const std::stop_token& stop) {
    TableRecord record(
        run.inspector ? filesReadBy(*run.inspector, options, stop) : std::vector<std::filesystem::path>(), options);
    for (auto& [path, stamp] : record.files_) {
        const std::filesystem::path file = toPath(path);
        const auto isIt = [&](const std::filesystem::path& written) {
            std::error_code missing;
            return std::filesystem::equivalent(written, file, missing);
        };
        const bool isOverlay = std::ranges::count(options.overrides, file.string(), &Override::target) > 0;
        // The SQL of an IN table can write too, and such a database is not among the written files.
        const bool isOwn = !isOverlay && (std::ranges::any_of(run.writtenFiles, isIt) ||
                                          speaksSql(driverForFile(file).value_or(DriverKind::Sqlite)));
        if (const QDateTime time = QFileInfo(path).lastModified();
            !isOwn && time > began && time <= QDateTime::currentDateTimeUtc())
            stamp.reset();
    }
    return record;
}

TableRecord::Stamp TableRecord::stampOf(const QString& path) {
    Stamp stamp;
    // A program that only reads a database may leave an empty log.
    for (const QFileInfo& file : {QFileInfo(path), QFileInfo(path + "-wal")})
        if (file.isFile() && file.size() > 0)
            stamp.emplaceBack(file.lastModified(), file.size());
    return stamp;
}

QStringList TableRecord::paths() const {
    QStringList all;
    for (const auto& [path, stamp] : files_)
        all << path;
    return all;
}

QString TableRecord::changedFile() const {
    for (const auto& [path, stamp] : files_)
        if (stamp != stampOf(path))
            return path;
    return {};
}

} // namespace mathprog::ui
