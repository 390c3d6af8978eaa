#include "engine/text/message.h"

#include "engine/text/number_text.h"

namespace mathprog {

Message Message::tr(const char* id) {
    Message message;
    message.id_ = id;
    return message;
}

Message Message::verbatim(std::string_view text) {
    Message message;
    message.verbatim_ = text;
    return message;
}

void Message::add(const Message& argument) {
    arguments_.push_back(argument);
}

void Message::add(std::string_view argument) {
    arguments_.push_back(verbatim(argument));
}

void Message::add(double argument) {
    arguments_.push_back(verbatim(numberText(argument)));
}

std::string Message::text(const Translate& translate) const {
    if (!id_)
        return verbatim_;
    const std::string pattern = translate ? translate(id_) : id_;
    std::string result;
    for (std::size_t at = 0; at < pattern.size(); ++at) {
        const auto argument = static_cast<std::size_t>(pattern[at + 1] - '1');
        if (pattern[at] == '%' && argument < arguments_.size()) {
            result += arguments_[argument].text(translate);
            ++at;
        } else {
            result += pattern[at];
        }
    }
    return result;
}

} // namespace mathprog
