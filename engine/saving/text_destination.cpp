#include "engine/saving/text_destination.h"

#include "engine/text/input_file.h"
#include "engine/text/output_file.h"

namespace mathprog {

std::string Destination::Revision::after() const {
    std::string text;
    std::size_t copied = 0;
    for (const TextEdit& edit : edits) {
        text.append(before, copied, edit.begin - copied).append(edit.text);
        copied = edit.end;
    }
    return text.append(before, copied);
}

std::size_t textDestination(std::vector<Destination>& destinations, const std::string& name,
                            const std::filesystem::path& path, std::string_view text) {
    const std::filesystem::path normal = path.lexically_normal();
    for (std::size_t number = 0; number < destinations.size(); ++number)
        if (destinations[number].text && destinations[number].text->path == normal)
            return number;
    destinations.push_back({name, Destination::Revision{normal, std::string(text)}});
    return destinations.size() - 1;
}

void finishText(Destination& destination, const std::optional<Encoding>& encoding) {
    Destination::Revision& revision = *destination.text;
    std::ranges::stable_sort(revision.edits, {}, [](const TextEdit& edit) { return std::pair(edit.begin, edit.end); });
    destination.write = [revision, encoding, name = destination.name](const std::stop_token&) {
        const std::optional<DecodedText> old = decodeText(readBytes(revision.path), encoding);
        if (!old || old->text != revision.before)
            throw changedMeanwhile(name);
        const std::optional<std::string> bytes = encodeText(revision.after(), old->format);
        if (!bytes)
            throw Failure(
                {}, Message::tr("a value has characters that the encoding %1 lacks").with(old->format.encoding.name));
        saveFile(revision.path, *bytes);
    };
}

Failure changedMeanwhile(const std::string& name) {
    return {{}, Message::tr("'%1' has changed since it was read").with(name)};
}

} // namespace mathprog
