#pragma once

#include "engine/text/encoding.h"
#include "ui/editor/editor.h"

namespace mathprog::ui {

/// An editor with the file that it belongs to, if any.
class Document : public Editor {
    Q_OBJECT

public:
    /// `name` is an absolute path, or a bare title for a text that has no file yet.
    Document(const Theme& theme, const QString& name, const DecodedText& content);

    /// Tells this document from all other open ones, and is what the engine calls it.
    const QString& name() const { return name_; }
    QString title() const;
    bool hasFile() const;
    const TextFormat& format() const { return format_; }
    DecodedText content() const { return {std::string(bytes()), format_}; }

    /// Whether the document's encoding has all of its characters.
    bool fitsEncoding() const;
    /// Writes all or nothing, and from then on belongs to `path`. After a Failure nothing has changed.
    void saveTo(const QString& path, const Encoding& encoding);

signals:
    void renamed(const QString& oldName);
    void saved();

private:
    QString name_;
    TextFormat format_;
};

/// The one name of a file, however its path is spelt.
QString documentName(const QString& path);
/// The last part of a name.
QString titleOf(const QString& name);

} // namespace mathprog::ui
