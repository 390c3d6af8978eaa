#include "ui/features/connections/connection_form.h"

#include "ui/features/connections/format_form.h"
#include "ui/features/connections/server_form.h"
#include "ui/parts/documents/document.h"
#include "ui/parts/widgets/forms.h"
#include "ui/session/project/current_project.h"
#include "ui/session/text/conversions.h"

#include <QComboBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>

namespace mathprog::ui {
namespace {

constexpr int driverRole = Qt::UserRole;
constexpr int connectionRole = Qt::UserRole + 1;

struct DriverWording {
    QString title;
    /// The first is added to a new file's name.
    QStringList endings;
};

DriverWording wordingOf(DriverKind driver) {
    switch (driver) {
    case DriverKind::Csv: return {ConnectionForm::tr("CSV file"), {"csv", "tsv", "txt", "csv.gz"}};
    case DriverKind::Xbase: return {ConnectionForm::tr("xBASE file"), {"dbf"}};
    case DriverKind::Xlsx: return {ConnectionForm::tr("Excel workbook"), {"xlsx", "xlsm", "ods"}};
    case DriverKind::Sqlite: return {ConnectionForm::tr("SQLite database"), {"db", "sqlite", "sqlite3", "db3", "gpkg"}};
    case DriverKind::Odbc: return {ConnectionForm::tr("ODBC")};
    case DriverKind::MySql: return {ConnectionForm::tr("MySQL or MariaDB")};
    }
    return {};
}

} // namespace

ConnectionForm::ConnectionForm(TableAccess& access, Purpose purpose, QString folder)
    : access_(access), purpose_(purpose), folder_(std::move(folder)), form_(formLayout()), source_(narrowCombo()),
      file_(new QLineEdit), name_(new QLineEdit), result_(new Verdict) {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(form_);
    name_->setObjectName("connectionName");
    if (purpose == Purpose::Connection)
        addRow(*form_, tr("Name"), name_);
    addSources();
    form_->addRow(fileRow_ = makeFileRow());
    server_ = new ServerForm(*form_, access.passwords().hasKeychain(), folder_, this);
    format_ = new FormatForm(
        *form_, purpose == Purpose::Write ? TableMapping::Direction::Out : TableMapping::Direction::In, this);
    if (purpose != Purpose::Connection) {
        name_->setPlaceholderText(tr("A name, if wanted"));
        name_->setToolTip(tr("Keeps this connection in the project, so that the model only names it."));
        addRow(*form_, tr("Save as"), name_);
    }
    result_->setObjectName("testResult");
    layout->addWidget(sideButton(tr("&Test connection"), this, [this] { emit testRequested(); }));
    layout->addWidget(result_);
    layout->addStretch(1);

    connect(server_, &ServerForm::edited, this, &ConnectionForm::edited);
    connect(format_, &FormatForm::edited, this, &ConnectionForm::edited);
    connect(name_, &QLineEdit::textEdited, this, &ConnectionForm::renamed);
    load(TableAddress());
}

void ConnectionForm::addSources() {
    const auto add = [this](const QString& title, DriverKind driver, const QString& connection) {
        source_->addItem(title, static_cast<int>(driver));
        source_->setItemData(source_->count() - 1, connection, connectionRole);
    };
    for (const DriverKind driver : allDrivers)
        add(wordingOf(driver).title, driver, {});
    if (purpose_ != Purpose::Connection)
        for (const Connection& connection : access_.project().content().connections)
            add(fromUtf8('@' + connection.name + " (" + connection.driver + ')'), addressOf(connection).driver,
                fromUtf8(connection.name));
    source_->setObjectName("source");
    source_->setMaxVisibleItems(20);
    addRow(*form_,
           purpose_ == Purpose::Read    ? tr("From")
           : purpose_ == Purpose::Write ? tr("To")
                                        : tr("Kind"),
           source_);
    connect(source_, &QComboBox::currentIndexChanged, this, [this] {
        showRows();
        format_->load({driver()});
        emit sourceChanged();
        emit edited();
    });
}

QWidget* ConnectionForm::makeFileRow() {
    file_->setObjectName("file");
    file_->setAccessibleName(tr("File"));
    file_->setPlaceholderText(tr("File"));
    connect(file_, &QLineEdit::textChanged, this, [this](const QString& path) {
        if (const auto implied = driverForFile(toPath(path.trimmed())); implied && file_->isModified())
            source_->setCurrentIndex(static_cast<int>(*implied));
        emit edited();
    });
    auto* row = new QWidget;
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins({});
    layout->addWidget(file_, 1);
    layout->addWidget(sideButton(tr("&Browse…"), this, [this] { browse(); }));
    return row;
}

void ConnectionForm::browse() {
    QStringList all;
    QStringList filters;
    for (const DriverKind kind : allDrivers) {
        const DriverWording wording = wordingOf(kind);
        all << wording.endings;
        if (opensFile(kind))
            filters << wording.title + " (*." + wording.endings.join(" *.") + ')';
    }
    QFileDialog dialog(this, tr("Choose a File"), QDir(folder_).absoluteFilePath(file_->text()));
    dialog.setNameFilters(QStringList(tr("Tables") + " (*." + all.join(" *.") + ')') << filters << tr("All files (*)"));
    dialog.setFileMode(QFileDialog::ExistingFile);
    if (purpose_ == Purpose::Write) {
        // Nothing is overwritten yet, and a database or workbook is only added to.
        dialog.setAcceptMode(QFileDialog::AcceptSave);
        dialog.setFileMode(QFileDialog::AnyFile);
        dialog.setOption(QFileDialog::DontConfirmOverwrite);
        dialog.setDefaultSuffix(wordingOf(driver()).endings.first());
    }
    if (dialog.exec() != QDialog::Accepted)
        return;
    file_->selectAll();
    file_->insert(pathFrom(folder_, dialog.selectedFiles().first()));
    if (const auto implied = driverForFile(toPath(file_->text())))
        source_->setCurrentIndex(static_cast<int>(*implied));
}

DriverKind ConnectionForm::driver() const {
    return static_cast<DriverKind>(source_->currentData(driverRole).toInt());
}

QString ConnectionForm::chosenConnection() const {
    return source_->currentData(connectionRole).toString();
}

QString ConnectionForm::name() const {
    return chosenConnection().isEmpty() ? name_->text().trimmed() : QString();
}

void ConnectionForm::showRows() {
    const bool own = chosenConnection().isEmpty();
    form_->setRowVisible(fileRow_, own && opensFile(driver()));
    form_->setRowVisible(name_, own);
    server_->showRows(own && !opensFile(driver()) ? std::optional(driver()) : std::nullopt);
}

void ConnectionForm::load(const TableAddress& address) {
    const QSignalBlocker notByTheUser(this);
    const QString target = fromUtf8(address.target);
    const bool isNamed = target.startsWith('@') && !(opensFile(address.driver) && target.contains('.'));
    int row = target.startsWith('@') && target.size() > 1 ? source_->findData(target.mid(1), connectionRole) : -1;
    // A connection that the open project lacks stays in the statement, and the preview says what is wrong.
    if (row < 0 && isNamed && target.size() > 1) {
        row = source_->count();
        source_->addItem(target, static_cast<int>(address.driver));
        source_->setItemData(row, target.mid(1), connectionRole);
    }
    source_->setCurrentIndex(row < 0 ? static_cast<int>(address.driver) : row);
    showRows();
    if (row < 0 && opensFile(address.driver))
        file_->setText(target);
    else if (row < 0)
        server_->load(address.target, /*needsPassword=*/false);
    format_->load(address);
}

void ConnectionForm::load(const Connection& connection) {
    const DriverKind kind = addressOf(connection).driver;
    const std::string target =
        opensFile(kind) ? pathFrom(folder_, fromUtf8(connection.target)).toStdString() : connection.target;
    load(TableAddress{.driver = kind, .target = target, .options = connection.options});
    if (!opensFile(kind))
        server_->load(connection.target, connection.needsPassword);
    name_->setText(oldName_ = fromUtf8(connection.name));
}

TableAddress ConnectionForm::address() const {
    if (!name().isEmpty())
        return {driver(), '@' + name().toStdString()};
    TableAddress address{.driver = driver(), .options = format_->options()};
    if (!chosenConnection().isEmpty())
        address.target = '@' + chosenConnection().toStdString();
    else if (opensFile(driver()))
        address.target = QDir::fromNativeSeparators(file_->text().trimmed()).toStdString();
    else if (server_->login() == ServerForm::Login::InModel)
        address.target = server_->fullConnectionString();
    else
        address.target = server_->connectionString();
    return address;
}

std::optional<ConnectionDraft> ConnectionForm::draft() const {
    if (name().isEmpty())
        return std::nullopt;
    const QString file = file_->text().trimmed();
    const std::string target = !opensFile(driver()) ? server_->connectionString()
                               : file.isEmpty()     ? std::string()
                                                : QDir::cleanPath(QDir(folder_).absoluteFilePath(file)).toStdString();
    return ConnectionDraft{{name().toStdString(), driverName(driver()), target, format_->options(),
                            server_->login() != ServerForm::Login::NoPassword},
                           server_->password(),
                           server_->login() == ServerForm::Login::Keychain};
}

QString ConnectionForm::problem() const {
    const ServerForm::Login login = server_->login();
    if (purpose_ != Purpose::Connection && name().isEmpty())
        return login == ServerForm::Login::Ask || login == ServerForm::Login::Keychain
                   ? tr("Type a name under “Save as”. The model then names the connection, and holds no password.")
                   : QString();
    if (const QString problem = access_.nameProblem(name(), oldName_); !problem.isEmpty())
        return problem;
    if (draft()->connection.target.empty())
        return opensFile(driver()) ? tr("Choose a file.") : tr("Say which database it is.");
    return {};
}

ConnectionForm::Way ConnectionForm::way() const {
    Way way{access_.browser(folder_), address()};
    if (const auto unsaved = draft()) {
        std::erase_if(way.browser.connections.named,
                      [&](const Connection& saved) { return saved.name == unsaved->connection.name; });
        way.browser.connections.named.push_back(unsaved->connection);
        if (unsaved->connection.target.empty())
            way.address.target.clear();
    }
    if (!server_->password().isEmpty())
        way.address.target = server_->fullConnectionString();
    return way;
}

bool ConnectionForm::waitsForTest() const {
    return chosenConnection().isEmpty() && !opensFile(driver());
}

QString pathFrom(const QString& folder, const QString& path) {
    const QString absolute = documentName(path);
    const QString relative = folder.isEmpty() ? absolute : QDir(folder).relativeFilePath(absolute);
    return relative.startsWith("../../") ? absolute : relative.startsWith('@') ? "./" + relative : relative;
}

} // namespace mathprog::ui
