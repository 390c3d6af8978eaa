#include "ui/editor/document.h"

#include "engine/text/output_file.h"
#include "ui/widgets/plain_text.h"

#include <QDir>
#include <QFileInfo>

namespace mathprog::ui {
namespace {

FileKind kindOf(const QString& name, std::string_view text) {
    if (const auto kind = kindByName(name))
        return *kind;
    return kindByText(text).value_or(FileKind::Model);
}

} // namespace

Document::Document(const Theme& theme, const QString& name, const DecodedText& content)
    : Editor(theme, kindOf(name, content.text), content.text), name_(name), format_(content.format) {
    setAccessibleName(title());
}

QString Document::title() const {
    return titleOf(name_);
}

bool Document::hasFile() const {
    return QDir::isAbsolutePath(name_);
}

bool Document::fitsEncoding() const {
    return !format_.encoding.isLegacy() || encodeText(bytes(), format_).has_value();
}

void Document::saveTo(const QString& path, const Encoding& encoding) {
    const TextFormat format{encoding, format_.lineEnd};
    const auto stored = encodeText(bytes(), format);
    if (!stored)
        throw Failure({}, Message::tr("the text has a character that %1 lacks").with(encoding.name));
    saveFile(toPath(path), *stored);
    format_ = format;
    const QString oldName = std::exchange(name_, documentName(path));
    setModified(false);
    if (name_ != oldName) {
        setAccessibleName(title());
        setKind(kindByName(name_).value_or(kind()));
        emit renamed(oldName);
    }
    emit saved();
}

// A link to a file keeps its own name and folder, since the model's relative paths start there.
QString documentName(const QString& path) {
    const QFileInfo file(path);
    const QString folder = file.absoluteDir().canonicalPath();
    return folder.isEmpty() ? file.absoluteFilePath() : QDir(folder).filePath(file.fileName());
}

QString titleOf(const QString& name) {
    return QFileInfo(name).fileName();
}

} // namespace mathprog::ui
