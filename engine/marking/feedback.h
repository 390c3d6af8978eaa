#pragma once

#include "engine/marking/mark.h"

#include <filesystem>

namespace mathprog::marking {

/// The HTML for one mark: its verdict, findings and matching, and if asked for the model with the lines marked.
/// It keeps to what Qt's rich text shows too, and has no colours of its own.
std::string feedbackMarkup(const Mark& mark, bool withModel, const Translate& translate);

/// Writes a page for each student into a folder, which it makes if need be. No page tells of another student. The
/// page index.html is for the lecturer, and lists the class and the groups. Throws Failure.
void writeFeedback(const Marking& marking, const std::filesystem::path& folder, const Translate& translate = {});

/// The files that writeFeedback() writes for each student, in the order of Marking::bestOfEachStudent().
std::vector<std::string> feedbackFileNames(const Marking& marking);

/// The text with a full stop, and with a capital unless it starts with a name from the model.
std::string asSentence(const Message& message, const Translate& translate);

} // namespace mathprog::marking
