#pragma once

#include "engine/tables/xlsx/zip_archive.h"

#include <pugixml.hpp>

namespace mathprog {

/// Programs choose their own prefixes for XML namespaces, so these go by the part of a name after the colon.
bool isNamed(pugi::xml_node node, std::string_view name);
pugi::xml_node childNamed(pugi::xml_node parent, std::string_view name);
std::vector<pugi::xml_node> childrenNamed(pugi::xml_node parent, std::string_view name);
/// The same for a list whose items can come in alternative forms, of which each counts once, in its plainest.
std::vector<pugi::xml_node> itemsNamed(pugi::xml_node list, std::string_view name);
/// A name with the prefix that `model` has.
std::string nameLike(pugi::xml_node model, std::string_view name);
void setAttribute(pugi::xml_node node, const char* name, const std::string& value);

/// The text of a part in UTF-8.
std::string readXml(const ZipArchive& archive, const std::string& name);

/// One XML file of a workbook, as a tree.
class XmlPart {
public:
    XmlPart(const ZipArchive& archive, const std::string& name) : XmlPart(archive, name, readXml(archive, name)) {}
    /// What the blanks between two elements are.
    enum class Blanks { AreLayout, AreText };
    XmlPart(const ZipArchive& archive, std::string name, const std::string& xml, Blanks blanks = Blanks::AreLayout);

    pugi::xml_node root() const { return document_.document_element(); }
    std::string text() const;
    void save(ZipArchive& archive) const { archive.write(name_, text()); }

private:
    std::string name_;
    pugi::xml_document document_;
};

/// Where an element stands in an XML text. It is found without parsing the rest, and must not occur inside itself.
struct ElementText {
    std::string_view whole;
    std::string_view content;
    /// With its colon, or empty.
    std::string_view prefix;
};

std::optional<ElementText> findElement(std::string_view xml, std::string_view name);

/// Walks through the children of an element that may have millions, with only a few of them in a tree at a time.
class ChildStream {
public:
    ChildStream(const ElementText& parent, std::string_view childName);

    /// A null node after the last child, or where the text is no XML.
    pugi::xml_node next();
    bool isBroken() const { return broken_; }

private:
    std::string_view rest_;
    std::string childName_;
    std::string endTag_;
    pugi::xml_document batch_;
    pugi::xml_node current_;
    bool broken_ = false;
};

} // namespace mathprog
