#pragma once

#include "engine/text/message.h"

#include <QStringList>

#include <filesystem>

namespace mathprog::ui {

// Between the engine's texts and paths, and Qt's.

QString fromUtf8(std::string_view text);
QStringList fromUtf8(const std::vector<std::string>& texts);
std::filesystem::path toPath(const QString& path);

/// The user's language, for the engine's Translate.
std::string translateWord(const char* id);
/// An engine message in the user's language.
QString translated(const Message& message);
/// The same as a sentence, with a capital and a full stop.
QString sentence(const Message& message);

} // namespace mathprog::ui
