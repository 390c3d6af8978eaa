#include "engine/tables/confinement.h"

#include "engine/system/file_rules.h"
#include "engine/system/one_of.h"
#include "engine/system/real_path.h"

#include <algorithm>

namespace mathprog {
namespace {

namespace fs = std::filesystem;

Message refusalOf(Reach::Kind kind) {
    switch (kind) {
    case Reach::Kind::WriteFile: return Message::tr("the model may not write '%1', which is outside its folder");
    case Reach::Kind::OpenDatabase:
        return Message::tr("the model may not open the database '%1', which is outside its folder");
    case Reach::Kind::Connect:
        return Message::tr("the model may not connect to '%1', since a connection leads outside its folder");
    default: return Message::tr("the model may not use '%1', which could reach anything outside its folder");
    }
}

} // namespace

Confinement::Confinement(const fs::path& folder, Ask ask, const std::vector<fs::path>& guarded)
    : folder_(realPath(folder).value_or("")), home_(homeFolder().empty() ? "" : realPath(homeFolder()).value_or("")),
      ask_(std::move(ask)) {
    guarded_.reserve(guarded.size());
    for (const fs::path& file : guarded)
        guarded_.push_back(realPath(file).value_or(file));
}

std::shared_ptr<Confinement> Confinement::none() {
    auto open = std::make_shared<Confinement>(fs::path());
    open->active_ = false;
    return open;
}

void Confinement::requireRead(const fs::path& file, Span where) const {
    if (confinesReading_ && !liesBelow(realPath(file).value_or(""), folder_))
        throw Failure(
            where,
            Message::tr("the model may not read '%1', which is outside its folder").with(file.filename().string()));
}

void Confinement::requireWrite(const fs::path& file, Span where, const std::stop_token& stop) {
    if (active_ && file != "/dev/null" && file != "/dev/stdout" && file != "/dev/stderr")
        requireInside(Reach::Kind::WriteFile, file, where, stop);
}

void Confinement::requireDatabase(const fs::path& file, Span where, const std::stop_token& stop) {
    if (active_)
        requireInside(Reach::Kind::OpenDatabase, file, where, stop);
}

void Confinement::require(Reach::Kind kind, const std::string& target, Span where, const std::stop_token& stop) {
    if (active_)
        requireLeave({kind, target, target}, where, stop);
}

bool Confinement::isGuarded(const fs::path& real) const {
    if (std::ranges::any_of(guarded_, [&](const fs::path& guarded) { return isSameName(guarded, real); }))
        return true;
    // A model that lives in a hidden folder may still write there.
    const bool ownsIt = liesBelow(folder_, home_) && liesBelow(real, folder_);
    return liesBelow(real, home_) && holdsSettings(real.lexically_relative(home_)) && !ownsIt;
}

void Confinement::requireInside(Reach::Kind kind, const fs::path& file, Span where, const std::stop_token& stop) {
    const std::optional<fs::path> real = realPath(file);
    const std::optional<fs::path> folder = realPath(file.parent_path());
    if (!real || !folder)
        return require(Reach::Kind::Unforeseeable, file.string(), where, stop);
    std::vector<fs::path> touched = {*real};
    // A table that is written takes the place of a link that leads nowhere.
    if (std::error_code ignored; fs::is_symlink(file, ignored) && !fs::exists(file, ignored))
        touched.push_back(*folder / file.filename());
    for (const fs::path& path : touched) {
        const bool guarded = isGuarded(path);
        if (!guarded && liesBelow(path, folder_))
            continue;
        const bool byFolder = kind == Reach::Kind::WriteFile && !guarded;
        requireLeave({kind, path.string(), (byFolder ? path.parent_path() / "" : path).string()}, where, stop);
    }
}

void Confinement::requireLeave(const Reach& reach, Span where, const std::stop_token& stop) {
    if (const std::lock_guard lock(mutex_); allowed_.contains({reach.kind, reach.extent}))
        return;
    const bool allowed = ask_ && ask_(reach, stop);
    throwIfStopped(stop);
    if (!allowed) {
        Diagnostic refusal = errorAt(where, refusalOf(reach.kind).with(reach.target));
        if (isOneOf(reach.kind, Reach::Kind::WriteFile, Reach::Kind::OpenDatabase) && liesBelow(reach.target, folder_))
            refusal.note(Message::tr("files that configure programs count as outside, wherever they are"));
        throw Failure(refusal.note(Message::tr("the model's folder is '%1'").with(folder_.string())));
    }
    const std::lock_guard lock(mutex_);
    allowed_.emplace(reach.kind, reach.extent);
}

} // namespace mathprog
