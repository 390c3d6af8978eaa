#pragma once

#include <QDateTime>
#include <QList>

#include <filesystem>
#include <stop_token>

namespace mathprog {
struct RunResult;
struct TranslatorOptions;
} // namespace mathprog

namespace mathprog::ui {

/// Remembers the files of a model's IN tables, and a run's overlays, as they are on the disk, to tell later whether one
/// has changed.
class TableRecord {
public:
    TableRecord() = default;
    /// Adds the overlays of `options` to `paths`.
    TableRecord(std::vector<std::filesystem::path> paths, const TranslatorOptions& options);
    /// For a run that has just ended, so that its own writing is no change. It blocks.
    static TableRecord after(const RunResult& run, const QDateTime& began, const TranslatorOptions& options,
                             const std::stop_token& stop);

    /// For a file that is known to differ from what the run read.
    void noteChanged(const QString& path) { files_.emplaceFront(path, Stamp{{QDateTime(), 0}}); }

    QStringList paths() const;
    /// The path of the first file that has changed, or nothing.
    QString changedFile() const;

private:
    /// The time and size of a file, and of the log in which SQLite may keep the latest changes.
    using Stamp = QList<std::pair<QDateTime, qint64>>;

    static Stamp stampOf(const QString& path);

    /// No stamp for a file that changed while the run was going.
    QList<std::pair<QString, std::optional<Stamp>>> files_;
};

} // namespace mathprog::ui
