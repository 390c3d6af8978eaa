#include "ui/features/console/file_opening.h"

#include <QFile>
#include <QFileInfo>

#include <array>

namespace mathprog::ui {
namespace {

struct DataKind {
    const char* ending;
    const char* start;
};

constexpr std::array<DataKind, 8> dataKinds = {{{"xlsx", "PK\x03\x04"},
                                                {"ods", "PK\x03\x04"},
                                                {"dbf", "\x03"},
                                                {"sqlite", "SQLite format 3"},
                                                {"sqlite3", "SQLite format 3"},
                                                {"db", "SQLite format 3"},
                                                {"pdf", "%PDF-"},
                                                {"png", "\x89PNG"}}};

} // namespace

Opening openingOf(const QString& path) {
    constexpr int sampleSize = 8192;
    const QFileInfo facts(path);
    QFile file(path);
    if (!facts.isFile() || !file.open(QIODevice::ReadOnly))
        return Opening::Unreadable;
    const QByteArray start = file.read(sampleSize);
    const auto fits = [&](const DataKind& kind) {
        return facts.suffix().toLower() == kind.ending && start.startsWith(kind.start);
    };
    if (!facts.isExecutable() && std::ranges::any_of(dataKinds, fits))
        return Opening::Desktop;
    return start.contains('\0') ? Opening::Refused : Opening::Editor;
}

} // namespace mathprog::ui
