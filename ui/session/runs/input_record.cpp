#include "ui/session/runs/input_record.h"

#include "engine/problem/mps_layout.h"
#include "ui/session/documents/open_texts.h"
#include "ui/session/documents/span_range.h"

#include <QFileInfo>

namespace mathprog::ui {
namespace {

std::size_t hashOf(const OpenText& document) {
    return std::hash<std::string_view>()(document.bytes());
}

} // namespace

InputRecord::InputRecord(const QString& name, const OpenTexts& documents) : name_(name) {
    const OpenText* document = documents.named(name);
    if (document) {
        document_ = document->watch();
        revision_ = document->revision();
        hash_ = hashOf(*document);
        size_ = document->byteCount();
    }
    if (!document || (document->hasFile() && !document->isModified()))
        written_ = QFileInfo(name).lastModified();
}

QString InputRecord::name() const {
    const auto document = document_.lock();
    return document ? document->name() : name_;
}

RunInput InputRecord::input() const {
    const auto document = document_.lock();
    return {name_.toStdString(), document ? std::optional(document->content()) : std::nullopt};
}

InputFormat InputRecord::format() const {
    const auto document = document_.lock();
    switch (document ? document->kind() : FileKind::Model) {
    case FileKind::Lp: return InputFormat::CplexLp;
    case FileKind::Mps: return hasFixedMpsLayout(document->bytes()) ? InputFormat::FixedMps : InputFormat::FreeMps;
    case FileKind::Glp: return InputFormat::Glpk;
    default: return InputFormat::MathProg;
    }
}

bool InputRecord::hasChanged(const OpenTexts& documents) const {
    const OpenText* now = documents.named(name());
    if (now && now == document_.lock().get() && now->revision() == revision_)
        return false;
    if (now && hash_)
        return now->byteCount() != size_ || hashOf(*now) != *hash_;
    return (now && now->isModified()) || written_ != QFileInfo(name_).lastModified();
}

TextRange InputRecord::follow(Span span, const OpenText& document) const {
    return document.follow(rangeOf(span), &document == document_.lock().get() ? revision_ : 0);
}

} // namespace mathprog::ui
