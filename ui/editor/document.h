#pragma once

#include "ui/editor/editor.h"
#include "ui/editor/file_version.h"

namespace mathprog::ui {

/// An editor with the file that it belongs to, if any.
class Document : public Editor {
    Q_OBJECT

public:
    /// `name` is an absolute path, or a bare title for a text that has no file yet.
    Document(const Theme& theme, const QString& name, const StoredText& stored);

    /// Tells this document from all other open ones, and is what the engine calls it.
    const QString& name() const { return name_; }
    QString title() const;
    bool hasFile() const;
    const TextFormat& format() const { return format_; }
    DecodedText content() const { return {std::string(bytes()), format_}; }

    /// Whether closing it would lose text: it has changes, or its file is gone.
    bool needsSaving() const { return isModified() || fileState_ == FileState::Deleted; }

    /// Where the first character is that an encoding lacks.
    std::optional<long> firstOutside(const Encoding& encoding) const;
    /// Writes all or nothing, and from then on belongs to `path`. After a Failure nothing has changed.
    void saveTo(const QString& path, const TextFormat& format);

    /// How the file compares with the version that the text is based on.
    enum class FileState { Same, Changed, Deleted };
    /// A Quick look reads the file only when its time or size has changed.
    enum class Look { Quick, Thorough };
    /// As of the last checkFile().
    FileState fileState() const { return fileState_; }
    FileState checkFile(Look look = Look::Quick);
    const FileVersion& version() const { return version_; }
    /// Takes the file's text, as a change that can be undone. An encoding that is given also holds for later calls.
    /// After a Failure nothing has changed.
    void reload(const std::optional<Encoding>& encoding = {});
    /// Lets the text be saved over the change that checkFile() found.
    void supersedeFile();
    /// Takes a text that was based on another version of the file, as a change that can be undone.
    void restore(const StoredText& stored);
    /// Follows its file to a new name. Unsaved changes stay.
    void moveTo(const QString& path);

signals:
    void renamed(const QString& oldName);
    void saved();
    /// The format, the version or the state of the file has changed.
    void fileChanged();

private:
    void replaceText(std::string_view text);
    void baseOn(const FileVersion& version);

    QString name_;
    TextFormat format_;
    /// The user's choice, which detection might not repeat.
    std::optional<Encoding> chosenEncoding_;
    FileVersion version_;
    /// What checkFile() last found.
    FileVersion seen_;
    FileState fileState_ = FileState::Same;
};

/// The one name of a file, however its path is spelt.
QString documentName(const QString& path);
/// The last part of a name.
QString titleOf(const QString& name);

} // namespace mathprog::ui
