#include "engine/tables/xlsx/workbook.h"

#include "engine/tables/xlsx/open_document.h"
#include "engine/tables/xlsx/sheet_text.h"
#include "engine/text/input_file.h"
#include "engine/text/utf8.h"
#include "engine/text/words.h"

namespace mathprog {
namespace {

constexpr const char* typesPart = "[Content_Types].xml";
constexpr std::string_view declaration = "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";
constexpr const char* sheetNamespace = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
constexpr const char* relationNamespace = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
constexpr const char* typePrefix = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

std::string linksTo(const std::string& kind, const std::string& target) {
    return R"(<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships"><Relationship Id="rId1" Type=")" +
           (relationNamespace + ('/' + kind)) + R"(" Target=")" + target + R"("/></Relationships>)";
}

std::string emptyWorkbook(const TableJob& job) {
    ZipArchive archive(job, {});
    const std::string type = typePrefix;
    const std::string xmlns = " xmlns=\"" + std::string(sheetNamespace) + '"';
    const auto write = [&](const char* part, const std::string& xml) {
        archive.write(part, std::string(declaration) + xml);
    };
    write("_rels/.rels", linksTo("officeDocument", "xl/workbook.xml"));
    write("xl/_rels/workbook.xml.rels", linksTo("styles", "styles.xml"));
    write(typesPart,
          R"(<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">)"
          R"(<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>)"
          R"(<Default Extension="xml" ContentType="application/xml"/>)"
          R"(<Override PartName="/xl/workbook.xml" ContentType=")" +
              type +
              R"(sheet.main+xml"/>)"
              R"(<Override PartName="/xl/styles.xml" ContentType=")" +
              type + R"(styles+xml"/></Types>)");
    write("xl/styles.xml",
          "<styleSheet" + xmlns + '>' +
              R"(<fonts count="1"><font><sz val="11"/><name val="Calibri"/></font></fonts>)"
              R"(<fills count="2"><fill><patternFill patternType="none"/></fill>)"
              R"(<fill><patternFill patternType="gray125"/></fill></fills>)"
              R"(<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>)"
              R"(<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>)"
              R"(<cellXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/></cellXfs>)"
              R"(<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>)");
    write("xl/workbook.xml", "<workbook" + xmlns + " xmlns:r=\"" + relationNamespace +
                                 "\"><bookViews><workbookView/></bookViews><sheets/></workbook>");
    return archive.finish();
}

std::string folderOf(const std::string& part) {
    return part.substr(0, part.rfind('/') + 1);
}

std::string linksPartOf(const std::string& part) {
    return folderOf(part) + "_rels/" + part.substr(folderOf(part).size()) + ".rels";
}

/// The attribute r:id, under any prefix.
pugi::xml_attribute relationId(pugi::xml_node node) {
    return node.find_attribute(
        [](pugi::xml_attribute attribute) { return std::string_view(attribute.name()).ends_with(":id"); });
}

std::string workbookBytes(const TableJob& job) {
    std::string bytes = readBytes(job.path(), job.target().span);
    if (bytes.starts_with("PK"))
        return isOpenDocument(job, bytes) ? workbookOfOpenDocument(job, bytes) : bytes;
    if (bytes.empty())
        throw Failure(job.target().span, Message::tr("the file '%1' is empty").with(job.target().text));
    throw Failure(
        job.target().span,
        (bytes.starts_with("\xD0\xCF\x11\xE0")
             ? Message::tr(
                   "'%1' is in the old .xls format or protected by a password; save it as a plain .xlsx workbook")
             : Message::tr("'%1' is not an .xlsx workbook; if it is text, the driver for it is \"CSV\""))
            .with(job.target().text));
}

/// A target is a URI, though some programs write it as a path of Windows.
std::string pathOfTarget(std::string_view target) {
    std::string path;
    for (std::size_t at = 0; at < target.size(); ++at) {
        const bool blank = target.substr(at).starts_with("%20");
        path += blank ? ' ' : target[at] == '\\' ? '/' : target[at];
        at += blank ? 2 : 0;
    }
    return path;
}

ExcelTable readTable(pugi::xml_node root, const std::string& sheet, CellRange range) {
    const char* const name = root.attribute("displayName").as_string(root.attribute("name").value());
    ExcelTable table{name, sheet, range, root.attribute("headerRowCount").as_uint(1) > 0,
                     root.attribute("totalsRowCount").as_uint() > 0};
    table.hasTotals &= range.endRow - range.row > 1;
    for (const pugi::xml_node column : itemsNamed(childNamed(root, "tableColumns"), "tableColumn"))
        appendUnescaped(table.columns.emplace_back(), column.attribute("name").value());
    table.columns.resize(range.endColumn - range.column);
    return table;
}

} // namespace

Workbook::Workbook(const TableJob& job) : Workbook(job, workbookBytes(job)) {}

Workbook::Workbook(const TableJob& job, const std::string& bytes)
    : job_(job), archive_(job, bytes.empty() ? emptyWorkbook(job) : bytes) {
    for (const Relation& relation : relationsOf("")) {
        if (relation.kind == "officeDocument")
            mainPart_ = relation.part;
    }
    if (mainPart_.ends_with(".xml"))
        main_.emplace(archive_, mainPart_);
    if (!main_ || !isNamed(main_->root(), "workbook"))
        throw Failure(job.target().span,
                      Message::tr("'%1' is not an .xlsx workbook; open it in its program and save it as one")
                          .with(job.target().text));
    relations_ = relationsOf(mainPart_);
    readSheets();
    readNames();
}

std::vector<Workbook::Relation> Workbook::relationsOf(const std::string& part) const {
    std::vector<Relation> relations;
    if (!archive_.has(linksPartOf(part)))
        return relations;
    const XmlPart links(archive_, linksPartOf(part));
    for (const pugi::xml_node link : childrenNamed(links.root(), "Relationship")) {
        const std::string type = link.attribute("Type").value();
        const std::filesystem::path target =
            std::filesystem::path('/' + folderOf(part)) / pathOfTarget(link.attribute("Target").value());
        relations.push_back({link.attribute("Id").value(), type.substr(type.rfind('/') + 1),
                             target.lexically_normal().relative_path().generic_string()});
    }
    return relations;
}

void Workbook::readSheets() {
    for (const pugi::xml_node node : itemsNamed(childNamed(main_->root(), "sheets"), "sheet")) {
        Worksheet& sheet = sheets_.emplace_back(Worksheet{node.attribute("name").value()});
        sheet.hidden = std::string_view(node.attribute("state").as_string("visible")) != "visible";
        sheet.hasCells = false;
        for (const Relation& relation : relations_) {
            if (relation.id == relationId(node).value()) {
                sheet.part = relation.part;
                sheet.hasCells = relation.kind == "worksheet";
            }
        }
    }
}

const Worksheet* Workbook::findSheet(std::string_view name) const {
    const auto folded = [](std::string_view text) { return foldedCase(trimmed(text)); };
    const Worksheet* found = nullptr;
    for (const Worksheet& sheet : sheets_) {
        if (sheet.name == name || (!found && folded(sheet.name) == folded(name)))
            found = &sheet;
    }
    return found;
}

void Workbook::readNames() {
    for (const pugi::xml_node node : itemsNamed(childNamed(main_->root(), "definedNames"), "definedName")) {
        const pugi::xml_attribute scope = node.attribute("localSheetId");
        if (!scope || scope.as_uint() < sheets_.size())
            names_.push_back(
                {node.attribute("name").value(), node.text().get(), scope ? &sheets_[scope.as_uint()] : nullptr});
    }
}

const DefinedName* Workbook::findName(std::string_view name, const Worksheet* sheet) const {
    const std::string wanted = foldedCase(name);
    const DefinedName* found = nullptr;
    for (const DefinedName& defined : names_) {
        if ((defined.scope ? defined.scope == sheet : !found) && foldedCase(defined.name) == wanted)
            found = &defined;
    }
    return found;
}

const std::vector<ExcelTable>& Workbook::tables() const {
    if (tables_)
        return *tables_;
    std::vector<ExcelTable> found;
    for (const Worksheet& sheet : sheets_) {
        for (const Relation& relation : sheet.hasCells ? relationsOf(sheet.part) : std::vector<Relation>()) {
            if (relation.kind != "table" || !archive_.has(relation.part))
                continue;
            const XmlPart table(archive_, relation.part);
            if (const std::optional<CellRange> range = parseCellBlock(table.root().attribute("ref").value()))
                found.push_back(readTable(table.root(), sheet.name, *range));
        }
    }
    return tables_.emplace(std::move(found));
}

const ExcelTable* Workbook::findTable(std::string_view name) const {
    const auto found =
        std::ranges::find(tables(), foldedCase(name), [](const ExcelTable& table) { return foldedCase(table.name); });
    return found == tables().end() ? nullptr : &*found;
}

std::string Workbook::partOfKind(std::string_view kind) const {
    for (const Relation& relation : relations_) {
        if (relation.kind == kind && archive_.has(relation.part))
            return relation.part;
    }
    return {};
}

bool Workbook::countsFrom1904() const {
    return childNamed(main_->root(), "workbookPr").attribute("date1904").as_bool();
}

bool Workbook::awaitsCalculation() const {
    const pugi::xml_node settings = childNamed(main_->root(), "calcPr");
    const bool manual = std::string_view(settings.attribute("calcMode").value()) == "manual";
    return settings.attribute("fullCalcOnLoad").as_bool() || !settings.attribute("calcCompleted").as_bool(true) ||
           (manual && !settings.attribute("calcOnSave").as_bool(true));
}

std::string Workbook::addSheet(const std::string& name) {
    constexpr std::size_t longestName = 31;
    const bool hasControl = std::any_of(name.begin(), name.end(), [](unsigned char c) { return c < ' '; });
    if (characterCount(name) > longestName || name.find_first_of("[]:*?/\\") != std::string::npos ||
        name.starts_with('\'') || name.ends_with('\'') || hasControl)
        throw Failure(
            job_.options.others[0].span,
            Message::tr(
                "'%1' cannot name a sheet: a name has at most 31 characters, none of [ ] : * ? / \\, and no apostrophe at either end")
                .with(name));
    pugi::xml_node list = childNamed(main_->root(), "sheets");
    unsigned number = 1;
    for (const pugi::xml_node sheet : list)
        number = std::max(number, sheet.attribute("sheetId").as_uint() + 1);
    Relation& added = added_.emplace_back();
    for (;; ++number) {
        added = {"rIdSheet" + std::to_string(number), "worksheet",
                 "worksheets/sheet" + std::to_string(number) + ".xml"};
        const auto isTaken = [&](const Relation& relation) { return relation.id == added.id; };
        if (!archive_.has(folderOf(mainPart_) + added.part) &&
            std::none_of(relations_.begin(), relations_.end(), isTaken))
            break;
    }
    const pugi::xml_attribute sample = relationId(childNamed(list, "sheet"));
    const pugi::xml_node node = list.append_child(nameLike(list, "sheet").c_str());
    setAttribute(node, "name", name);
    setAttribute(node, "sheetId", std::to_string(number));
    const std::string idName = sample ? sample.name() : "r:id";
    const std::string idPrefix = "xmlns:" + idName.substr(0, idName.find(':'));
    if (!main_->root().attribute(idPrefix.c_str()))
        setAttribute(node, idPrefix.c_str(), relationNamespace);
    setAttribute(node, idName.c_str(), added.id);
    sheets_.push_back({name, folderOf(mainPart_) + added.part});
    // A workbook in the strict flavour of the format has a namespace of its own.
    const std::string prefix = nameLike(list, "");
    const std::string declared = prefix.empty() ? "xmlns" : "xmlns:" + prefix.substr(0, prefix.size() - 1);
    return std::string("<worksheet xmlns=\"") + main_->root().attribute(declared.c_str()).as_string(sheetNamespace) +
           R"("><sheetData/></worksheet>)";
}

std::string Workbook::finish() {
    XmlPart links(archive_, linksPartOf(mainPart_));
    XmlPart types(archive_, typesPart);
    for (const Relation& added : added_) {
        const std::string usual = childNamed(links.root(), "Relationship").attribute("Type").value();
        const bool strict = usual.starts_with("http://purl.oclc.org/");
        const pugi::xml_node link = links.root().append_child(nameLike(links.root(), "Relationship").c_str());
        setAttribute(link, "Id", added.id);
        setAttribute(link, "Type", (strict ? usual.substr(0, usual.rfind('/')) : relationNamespace) + "/worksheet");
        setAttribute(link, "Target", added.part);
        const pugi::xml_node type = types.root().append_child(nameLike(types.root(), "Override").c_str());
        setAttribute(type, "PartName", '/' + folderOf(mainPart_) + added.part);
        setAttribute(type, "ContentType", typePrefix + std::string("worksheet+xml"));
    }
    forgetComputedValues(links, types);
    links.save(archive_);
    types.save(archive_);
    main_->save(archive_);
    return archive_.finish();
}

// The calculation chain lists every cell with a formula, and Excel calls a file damaged when one of them is gone.
void Workbook::forgetComputedValues(XmlPart& links, XmlPart& types) {
    if (const std::string chain = partOfKind("calcChain"); !chain.empty()) {
        archive_.remove(chain);
        types.root().remove_child(types.root().find_child_by_attribute("PartName", ('/' + chain).c_str()));
        links.root().remove_child(links.root().find_child([](pugi::xml_node link) {
            return std::string_view(link.attribute("Type").value()).ends_with("/calcChain");
        }));
    }
    pugi::xml_node root = main_->root();
    pugi::xml_node settings = childNamed(root, "calcPr");
    if (!settings) {
        pugi::xml_node before;
        for (const char* name : {"sheets", "functionGroups", "externalReferences", "definedNames"})
            before = childNamed(root, name) ? childNamed(root, name) : before;
        settings = root.insert_child_after(nameLike(root, "calcPr").c_str(), before);
    }
    setAttribute(settings, "fullCalcOnLoad", "1");
}

} // namespace mathprog
