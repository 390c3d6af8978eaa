#include "ui/session/runs/table_record.h"

#include "engine/run/run.h"
#include "engine/study/kept/run_recipe.h"
#include "engine/tables/driver_kind.h"
#include "ui/session/text/conversions.h"

#include <QFileInfo>

#include <algorithm>

namespace mathprog::ui {

TableRecord::TableRecord(std::vector<std::filesystem::path> paths, const TranslatorOptions& options) {
    for (const Override& one : options.overrides)
        if (one.kind == Override::Kind::Overlay)
            paths.emplace_back(one.target);
    for (const std::filesystem::path& path : paths)
        files_.emplaceBack(fromUtf8(path.string()), stampOf(fromUtf8(path.string())));
}

TableRecord TableRecord::after(const RunResult& run, const QDateTime& began, const TranslatorOptions& options,
                               const std::stop_token& stop) {
    TableRecord record(run.inspector ? tableFilesOf(run, options, stop) : std::vector<std::filesystem::path>(),
                       options);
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
