#pragma once

#include "engine/text/diagnostic.h"
#include "engine/text/words.h"

#include <climits>
#include <cmath>
#include <filesystem>
#include <nlohmann/json.hpp>
#include <set>

namespace mathprog {

inline std::filesystem::path folderOfProject(const std::filesystem::path& file) {
    return std::filesystem::absolute(file).lexically_normal().parent_path();
}

/// A value in a project file, with the way to it for messages, such as "runs[2].seed".
class ProjectEntry {
public:
    using Json = nlohmann::ordered_json;

    ProjectEntry(const Json* value, std::string way, const std::filesystem::path& file)
        : value_(value), way_(std::move(way)), file_(file) {}

    explicit operator bool() const { return value_ && !value_->is_null(); }

    ProjectEntry operator[](const std::string& key) const {
        const auto found = value_->find(key);
        return {found == value_->end() ? nullptr : &*found, way_.empty() ? key : way_ + '.' + key, file_};
    }

    [[noreturn]] void refuse(Message problem) const {
        throw Failure(
            {},
            Message::tr("the project file '%1' is damaged: %2").with(file_.string(), std::move(problem).with(way_)));
    }

    /// An entry that this version does not know would be lost at the next save.
    void allowOnly(std::initializer_list<std::string_view> allowed) const {
        for (const std::string& key : keys()) {
            if (std::find(allowed.begin(), allowed.end(), key) == allowed.end())
                (*this)[key].refuse(Message::tr("%2 is no entry of a project; in its place there can be: %1")
                                        .with(joined({allowed.begin(), allowed.end()}, ", ")));
        }
    }

    std::vector<std::string> keys() const {
        if (!value_->is_object())
            refuse(Message::tr("%1 must be an object in braces"));
        std::vector<std::string> names;
        for (const auto& item : value_->items())
            names.push_back(item.key());
        return names;
    }

    std::vector<ProjectEntry> list() const {
        std::vector<ProjectEntry> entries;
        if (!*this)
            return entries;
        if (!value_->is_array())
            refuse(Message::tr("%1 must be a list in square brackets"));
        for (const Json& item : *value_)
            entries.emplace_back(&item, way_ + '[' + std::to_string(entries.size()) + ']', file_);
        return entries;
    }

    std::string text() const {
        if (!*this || !value_->is_string() || value_->get_ref<const std::string&>().empty())
            refuse(Message::tr("%1 must be a text in quotes"));
        return value_->get<std::string>();
    }

    /// It may be empty or missing.
    std::string anyText() const {
        return !*this                                                                 ? std::string()
               : value_->is_string() && value_->get_ref<const std::string&>().empty() ? ""
                                                                                      : text();
    }

    std::string setting() const { return value_->is_number() || value_->is_boolean() ? value_->dump() : text(); }

    std::filesystem::path path() const { return pathOf(text()); }

    std::filesystem::path pathOf(std::string written) const {
        std::replace(written.begin(), written.end(), '\\', '/');
        return (folderOfProject(file_) / written).lexically_normal();
    }

    std::vector<std::filesystem::path> paths() const {
        std::vector<std::filesystem::path> found;
        for (const ProjectEntry& entry : list())
            found.push_back(entry.path());
        return found;
    }

    int whole() const {
        if (!*this || !value_->is_number() || value_->get<double>() < INT_MIN || value_->get<double>() > INT_MAX ||
            value_->get<double>() != std::floor(value_->get<double>()))
            refuse(Message::tr("%1 must be a whole number, without quotes"));
        return value_->get<int>();
    }

    bool flag() const {
        if (*this && !value_->is_boolean())
            refuse(Message::tr("%1 must be true or false"));
        return *this && value_->get<bool>();
    }

    std::string newName(std::set<std::string>& taken) const {
        if (!taken.insert(text()).second)
            refuse(Message::tr("%2 repeats the name '%1'").with(text()));
        return text();
    }

private:
    const Json* value_;
    std::string way_;
    const std::filesystem::path& file_;
};

} // namespace mathprog
