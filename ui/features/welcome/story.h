#pragma once

#include <QLocale>

namespace mathprog::ui {

/// A file of the resources, such as "examples/flour.mod", with its comments in a language as far as resources/stories
/// has them. The statements stay as they are, and so do the results.
std::string toldIn(const QLocale& language, const QString& resource);

/// The paragraphs and remarks of such a file that have no translation.
QStringList untoldIn(const QLocale& language, const QString& resource);

} // namespace mathprog::ui
