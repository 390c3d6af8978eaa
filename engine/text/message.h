#pragma once

#include <concepts>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace mathprog {

/// Gives the translation of a message id.
using Translate = std::function<std::string(const char* id)>;

/// A sentence for the user that is not yet in any language: an id and its arguments.
/// The id is the English text, with %1 to %9 for the arguments. lupdate collects each `Message::tr("...")` under
/// the context "Message", so the id must be a literal at that call.
class Message {
public:
    Message() = default;
    static Message tr(const char* id);
    /// Text that is the same in every language, such as a name or a library's own words.
    static Message verbatim(std::string_view text);

    /// Adds arguments: texts, numbers or other messages.
    template <class... Arguments>
    Message with(const Arguments&... arguments) && {
        (add(arguments), ...);
        return std::move(*this);
    }

    /// Null for verbatim text.
    const char* id() const { return id_; }
    std::string text(const Translate& translate = {}) const;

private:
    void add(const Message& argument);
    void add(std::string_view argument);
    void add(double argument);
    template <std::integral Whole>
    void add(Whole argument) {
        add(static_cast<double>(argument));
    }

    const char* id_ = nullptr;
    std::string verbatim_;
    std::vector<Message> arguments_;
};

} // namespace mathprog
