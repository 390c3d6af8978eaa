#include "ui/features/project/workspace_record.h"

#include "engine/data/member_pattern.h"
#include "ui/parts/documents/documents.h"
#include "ui/session/choice/run_choice.h"
#include "ui/session/project/current_project.h"
#include "ui/session/settings/settings.h"
#include "ui/session/text/conversions.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace mathprog::ui {
namespace {

constexpr const char* recordKey = "workspace/last";

bool isReadable(const QString& name) {
    const QFileInfo file(name);
    return file.isAbsolute() && file.isFile() && file.isReadable();
}

QJsonArray jsonOfOverrides(const std::vector<Override>& overrides) {
    QJsonArray json;
    for (const Override& one : overrides)
        json << QJsonObject{
            {"target", fromUtf8(one.target)}, {"value", fromUtf8(one.value)}, {"sign", fromUtf8(signOf(one.kind))}};
    return json;
}

std::vector<Override> overridesIn(const QJsonValue& json) {
    std::vector<Override> overrides;
    for (const QJsonValue one : json.toArray())
        if (const std::optional<Override::Kind> kind = kindWithSign(one["sign"].toString("=").toStdString()))
            overrides.push_back({one["target"].toString().toStdString(), one["value"].toString().toStdString(), *kind});
    return overrides;
}

QJsonObject recordOf(const Document& document, const RunChoice& choice) {
    QJsonObject record{{"path", document.name()},
                       {"line", document.caret().line},
                       {"column", document.caret().column},
                       {"top", document.firstVisibleLine()},
                       {"data", QJsonArray::fromStringList(choice.dataOf(document.name()))}};
    const QMap<FileKind, QString> corrections = {
        {FileKind::Model, "model"}, {FileKind::Data, "data"}, {FileKind::Table, "table"}};
    record["kind"] = corrections.value(document.kind());
    const RunOptions options = choice.optionsOf(document.name());
    if (options.seed)
        record["seed"] = *options.seed;
    QJsonObject solver;
    for (const auto& [name, value] : options.solver)
        solver[fromUtf8(name)] = fromUtf8(value);
    record["options"] = solver;
    record["overrides"] = jsonOfOverrides(options.overrides);
    record["inherited"] = jsonOfOverrides(options.inherited);
    return record;
}

void reopen(const QJsonObject& record, Documents& documents, RunChoice& choice) {
    const QString name = record["path"].toString();
    const QMap<QString, std::optional<FileKind>> kinds = {
        {"model", FileKind::Model}, {"data", FileKind::Data}, {"table", FileKind::Table}};
    Document* document = isReadable(name) ? documents.open(name, kinds.value(record["kind"].toString())) : nullptr;
    if (!document)
        return;
    document->goTo(document->offsetOf({std::max(1, record["line"].toInt()), std::max(1, record["column"].toInt())}));
    document->setFirstVisibleLine(record["top"].toInt());
    QStringList data = record["data"].toVariant().toStringList();
    data.removeIf([](const QString& file) { return !isReadable(file); });
    RunOptions options;
    if (record.contains("seed"))
        options.seed = record["seed"].toInt();
    const QJsonObject solver = record["options"].toObject();
    for (const QString& option : solver.keys())
        options.solver[option.toStdString()] = solver[option].toString().toStdString();
    options.overrides = overridesIn(record["overrides"]);
    options.inherited = overridesIn(record["inherited"]);
    choice.setUp(name, data, options);
}

} // namespace

WorkspaceRecord::WorkspaceRecord(Settings& settings, CurrentProject& project, Documents& documents, RunChoice& choice)
    : settings_(settings), project_(project), documents_(documents), choice_(choice) {
    delay_.setSingleShot(true);
    delay_.setInterval(1000);
    connect(&delay_, &QTimer::timeout, this, &WorkspaceRecord::save);
    connect(&choice, &RunChoice::changed, &delay_, qOverload<>(&QTimer::start));
    connect(&project, &CurrentProject::changed, &delay_, qOverload<>(&QTimer::start));
}

void WorkspaceRecord::save() {
    QJsonArray files;
    for (const Document* document : documents_.all())
        if (document->hasFile())
            files << recordOf(*document, choice_);
    const Document* front = documents_.current();
    const QJsonObject record{{"project", project_.path()},
                             {"files", files},
                             {"model", choice_.model()},
                             {"front", front ? front->name() : QString()}};
    settings_.setValue(recordKey, QString::fromUtf8(QJsonDocument(record).toJson(QJsonDocument::Compact)));
}

void WorkspaceRecord::restore() {
    const QJsonObject record = QJsonDocument::fromJson(settings_.value(recordKey).toString().toUtf8()).object();
    const QStringList recent = settings_.recentFiles();
    if (const QString project = record["project"].toString(); isReadable(project))
        project_.open(project);
    for (const QJsonValue file : record["files"].toArray())
        reopen(file.toObject(), documents_, choice_);
    for (const char* key : {"model", "front"})
        if (const QString name = record[key].toString(); documents_.named(name))
            documents_.open(name);
    settings_.setRecentFiles(recent);
}

} // namespace mathprog::ui
