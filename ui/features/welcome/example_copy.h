#pragma once

#include <QDir>

#include <optional>

namespace mathprog::ui {

class Documents;
class RunChoice;
class Settings;
struct Example;

/// Writes an example's files into a folder, and makes its database. Returns why that failed, or nothing.
std::optional<QString> writeCopy(const Example& example, const QDir& folder);

/// Opens a copy, ready to run. Its texts have no file yet, unless it reads tables: those need files, so it is then
/// copied to a new folder in the one that the setting `examples/folder` names, by default among the user's documents.
/// When that fails it tells the user and leaves nothing behind.
void openCopy(const Example& example, Documents& documents, RunChoice& choice, const Settings& settings);

} // namespace mathprog::ui
