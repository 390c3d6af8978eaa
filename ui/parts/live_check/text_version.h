#pragma once

#include "engine/assist/analysis.h"
#include "ui/parts/documents/anchor.h"
#include "ui/session/documents/span_range.h"

namespace mathprog::ui {

/// The text of a file at one moment, for another thread to read. Making one copies only what has changed since an
/// earlier one, so that it costs the UI thread little however large the file is.
class TextVersion {
public:
    /// `earlier` is a complete version of the same file, or null.
    TextVersion(const QString& name, Document* document, const TextVersion* earlier);

    /// Puts the text together, or reads it from disk. Any one thread may call it. Throws a Failure.
    void complete();
    /// Null until it is complete.
    const SourcePtr& text() const { return text_; }

    const QString& name() const { return name_; }
    /// Null for a file that was not open.
    Document* document() const { return document_; }
    std::size_t revision() const { return revision_; }
    Anchor anchor(const Span& span) const { return {name_, document_, revision_, rangeOf(span)}; }

private:
    QString name_;
    QPointer<Document> document_;
    std::size_t revision_ = 0;
    bool isOpen_;
    std::optional<FileVersion> stamp_;
    SourcePtr text_;

    /// The text is the start and the end of `base_`, with `middle_` between them.
    SourcePtr base_;
    std::size_t head_ = 0;
    std::size_t tail_ = 0;
    std::string middle_;
};

} // namespace mathprog::ui
