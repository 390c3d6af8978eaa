#include "engine/tables/xlsx/xml_part.h"

#include "engine/system/memory_budget.h"
#include "engine/text/encoding.h"

#include <algorithm>

namespace mathprog {
namespace {

constexpr unsigned parseOptions = pugi::parse_default | pugi::parse_ws_pcdata_single;
constexpr auto npos = std::string_view::npos;

struct StringWriter final : pugi::xml_writer {
    void write(const void* data, std::size_t size) override { text.append(static_cast<const char*>(data), size); }
    std::string text = "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";
};

/// The library builds a tree in one go, and it can be twenty times the size of its text.
void expectTreeOf(std::string_view xml) {
    constexpr std::size_t countedFrom = 1 << 20;
    constexpr std::size_t bytesPerNode = 64;
    if (xml.size() >= countedFrom)
        MemoryBudget::expect(xml.size() +
                             bytesPerNode * std::ranges::count_if(xml, [](char c) { return c == '<' || c == '='; }));
}

} // namespace

bool isNamed(pugi::xml_node node, std::string_view name) {
    const std::string_view full = node.name();
    return full.ends_with(name) && (full.size() == name.size() || full[full.size() - name.size() - 1] == ':');
}

pugi::xml_node childNamed(pugi::xml_node parent, std::string_view name) {
    return parent.find_child([name](pugi::xml_node child) { return isNamed(child, name); });
}

std::vector<pugi::xml_node> childrenNamed(pugi::xml_node parent, std::string_view name) {
    std::vector<pugi::xml_node> found;
    for (const pugi::xml_node child : parent) {
        if (isNamed(child, name))
            found.push_back(child);
    }
    return found;
}

std::vector<pugi::xml_node> itemsNamed(pugi::xml_node list, std::string_view name) {
    std::vector<pugi::xml_node> found;
    for (const pugi::xml_node child : list) {
        if (isNamed(child, name))
            found.push_back(child);
        if (!isNamed(child, "AlternateContent"))
            continue;
        const pugi::xml_node fallback = childNamed(child, "Fallback");
        for (const pugi::xml_node item : childrenNamed(fallback ? fallback : childNamed(child, "Choice"), name))
            found.push_back(item);
    }
    return found;
}

std::string nameLike(pugi::xml_node model, std::string_view name) {
    const std::string_view full = model.name();
    return std::string(full.substr(0, full.find(':') + 1)).append(name);
}

void setAttribute(pugi::xml_node node, const char* name, const std::string& value) {
    (node.attribute(name) ? node.attribute(name) : node.append_attribute(name)).set_value(value.c_str());
}

std::string readXml(const ZipArchive& archive, const std::string& name) {
    std::string xml = archive.read(name);
    if (!xml.starts_with("\xFF\xFE") && !xml.starts_with("\xFE\xFF"))
        return xml;
    std::optional<DecodedText> decoded = decodeText(std::move(xml));
    if (!decoded)
        archive.failDamaged(name);
    return std::move(decoded->text);
}

XmlPart::XmlPart(const ZipArchive& archive, std::string name, const std::string& xml, Blanks blanks)
    : name_(std::move(name)) {
    expectTreeOf(xml);
    if (!document_.load_buffer(xml.data(), xml.size(),
                               blanks == Blanks::AreText ? pugi::parse_default | pugi::parse_ws_pcdata : parseOptions,
                               pugi::encoding_utf8))
        archive.failDamaged(name_);
}

std::string XmlPart::text() const {
    StringWriter writer;
    document_.save(writer, "", pugi::format_raw | pugi::format_no_declaration, pugi::encoding_utf8);
    return std::move(writer.text);
}

std::optional<ElementText> findElement(std::string_view xml, std::string_view name) {
    for (std::size_t at = xml.find(name); at != npos; at = xml.find(name, at + 1)) {
        const std::size_t start = xml.find_last_of("<>/ \t\r\n\"", at);
        const std::size_t after = at + name.size();
        if (start == npos || xml[start] != '<' || (at != start + 1 && xml[at - 1] != ':') ||
            xml.find_first_of(">/ \t\r\n", after) != after)
            continue;
        const std::string_view prefix = xml.substr(start + 1, at - start - 1);
        const std::size_t opened = xml.find('>', after);
        if (opened != npos && xml[opened - 1] == '/')
            return ElementText{xml.substr(start, opened + 1 - start), {}, prefix};
        const std::size_t closing = xml.rfind("</" + std::string(prefix).append(name));
        const std::size_t end = xml.find('>', closing);
        if (end == npos || closing < opened)
            break;
        return ElementText{xml.substr(start, end + 1 - start), xml.substr(opened + 1, closing - opened - 1), prefix};
    }
    return std::nullopt;
}

ChildStream::ChildStream(const ElementText& parent, std::string_view childName)
    : rest_(parent.content), childName_(childName), endTag_("</" + std::string(parent.prefix) + childName_ + '>') {}

pugi::xml_node ChildStream::next() {
    constexpr std::size_t batchSize = 1 << 15;
    for (current_ = current_.next_sibling(); !isNamed(current_, childName_);) {
        if (current_) {
            current_ = current_.next_sibling();
            continue;
        }
        if (rest_.empty() || broken_)
            return {};
        const std::size_t last = rest_.find(endTag_, batchSize);
        const std::size_t size = last == npos ? rest_.size() : last + endTag_.size();
        expectTreeOf(rest_.substr(0, size));
        broken_ = !batch_.load_buffer(rest_.data(), size, parseOptions | pugi::parse_fragment, pugi::encoding_utf8);
        rest_.remove_prefix(size);
        current_ = broken_ ? pugi::xml_node() : batch_.first_child();
    }
    return current_;
}

} // namespace mathprog
