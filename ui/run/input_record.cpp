#include "ui/run/input_record.h"

#include "engine/problem/mps_layout.h"
#include "ui/editor/documents.h"

#include <QFileInfo>

namespace mathprog::ui {
namespace {

std::size_t hashOf(const Document& document) {
    return std::hash<std::string_view>()(document.bytes());
}

} // namespace

InputRecord::InputRecord(const QString& name, const Documents& documents)
    : name_(name), document_(documents.named(name)) {
    if (document_) {
        revision_ = document_->revision();
        hash_ = hashOf(*document_);
        size_ = document_->length();
    }
    if (!document_ || (document_->hasFile() && !document_->isModified()))
        written_ = QFileInfo(name).lastModified();
}

QString InputRecord::name() const {
    return document_ ? document_->name() : name_;
}

RunInput InputRecord::input() const {
    return {name_.toStdString(), document_ ? std::optional(document_->content()) : std::nullopt};
}

InputFormat InputRecord::format() const {
    switch (document_ ? document_->kind() : FileKind::Model) {
    case FileKind::Lp: return InputFormat::CplexLp;
    case FileKind::Mps: return hasFixedMpsLayout(document_->bytes()) ? InputFormat::FixedMps : InputFormat::FreeMps;
    case FileKind::Glp: return InputFormat::Glpk;
    default: return InputFormat::MathProg;
    }
}

bool InputRecord::hasChanged(const Documents& documents) const {
    const Document* now = documents.named(name());
    if (now && now == document_ && now->revision() == revision_)
        return false;
    if (now && hash_)
        return now->length() != size_ || hashOf(*now) != *hash_;
    return (now && now->isModified()) || written_ != QFileInfo(name_).lastModified();
}

TextRange InputRecord::follow(Span span, const Document& document) const {
    return document.follow({span.begin, span.end}, &document == document_ ? revision_ : 0);
}

} // namespace mathprog::ui
