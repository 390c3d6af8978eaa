// Changes single values in the rows of a database's tables, in one transaction.

#include "engine/data/override_text.h"
#include "engine/saving/table_changes.h"
#include "engine/tables/sql/sql_session.h"
#include "engine/text/password_mask.h"
#include "engine/text/words.h"

namespace mathprog {
namespace {

/// It outlasts the plan's making, and the run.
struct RowUpdates {
    struct Statement {
        std::string sql;
        /// Each is the new value, and then the keys.
        std::vector<std::vector<Symbol>> rows;
    };

    void write(const std::stop_token& stop) {
        Sources sources;
        TableContext context{strings, sources, baseFolder, stop, {}, {}, connections, {}, confinement};
        TableJob job(request, context);
        const SqlSession session(job, Access::Update);
        Database& database = session.database();
        session.at({}, [&] {
            database.begin();
            for (const Statement& statement : statements) {
                const std::unique_ptr<SqlTemplate> prepared = database.prepare(statement.sql);
                for (const std::vector<Symbol>& row : statement.rows)
                    if (!prepared->run(row))
                        throw Failure({}, Message::tr("the database has no row with the key %1")
                                              .with(tupleText(Tuple(row).subspan(1))));
            }
            database.commit();
        });
    }

    TableRequest request;
    std::filesystem::path baseFolder;
    Connections connections;
    std::shared_ptr<Confinement> confinement;
    StringPool strings;
    std::vector<Statement> statements;
};

class DatabaseDestination final : public TableDestination {
public:
    explicit DatabaseDestination(const TableJob& job)
        : name_(job.connection ? '@' + job.connection->name : withPasswordsMasked(job.target().text)) {
        updates_->request = {{job.request.driver.text}, {{job.connection ? name_ : job.target().text}}};
        updates_->baseFolder = job.context.baseFolder;
        updates_->connections = job.context.connections;
        updates_->confinement = job.context.confinement;
    }

    void begin(TableReading& table) override {
        TableJob& job = table.job;
        const SqlScript script = sqlScriptOf(job);
        const SqlSession session(job, Access::Look);
        const std::optional<std::string> quoted =
            isQuery(script.last.text) || !script.before.empty() ? std::nullopt : session.findTable(script.table);
        if (!quoted)
            throw Failure({}, Message::tr("its value comes from the model's own SQL, and not straight from a table"));
        const std::vector<std::string> columns = session.findColumns({*quoted});
        const std::size_t keys = std::ranges::count(job.request.fields, TableField::Use::Key, &TableField::use);
        std::string sql = "UPDATE " + *quoted + " SET " + columns[keys] + " = ?";
        for (std::size_t key = 0; key < keys; ++key)
            sql.append(key == 0 ? " WHERE " : " AND ").append(columns[key]).append(" = ?");
        updates_->statements.push_back({std::move(sql)});
        place_ = Message::tr("%1, table %2, column %3").with(name_, script.table.text, job.request.fields[keys].name);
    }

    Message change(const CellPlace& /*cell*/, Tuple member, Symbol value) override {
        std::vector<Symbol> row = {value};
        row.insert(row.end(), member.begin(), member.end());
        for (Symbol& symbol : row)
            symbol = symbol.isString() ? updates_->strings.intern(symbol.string()) : symbol;
        updates_->statements.back().rows.push_back(std::move(row));
        return place_;
    }

    Destination finish() override {
        std::erase_if(updates_->statements, [](const RowUpdates::Statement& one) { return one.rows.empty(); });
        return {name_, std::nullopt, [updates = updates_](const std::stop_token& stop) { updates->write(stop); }};
    }

private:
    std::string name_;
    Message place_;
    std::shared_ptr<RowUpdates> updates_ = std::make_shared<RowUpdates>();
};

} // namespace

std::unique_ptr<TableDestination> databaseDestination(const TableJob& job) {
    return std::make_unique<DatabaseDestination>(job);
}

} // namespace mathprog
