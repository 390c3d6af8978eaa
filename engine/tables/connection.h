#pragma once

#include <functional>
#include <optional>
#include <stop_token>
#include <string>
#include <vector>

namespace mathprog {

/// A file or database that a table statement can name as "@name".
struct Connection {
    std::string name;
    /// As in a table statement, such as "CSV" or "MySQL".
    std::string driver;
    /// The driver's first argument: the path of a file, or a connection string without a password.
    std::string target;
    /// Driver arguments such as "decimal=,". Those in the statement win.
    std::vector<std::string> options;
    bool needsPassword = false;

    friend bool operator==(const Connection&, const Connection&) = default;
};

struct PasswordRequest {
    const Connection& connection;
    /// The server has just refused the last answer, so a stored one is out of date.
    bool refused = false;
    std::stop_token stop;
};

struct Connections {
    std::vector<Connection> named;
    /// Called on the run's thread for a connection that needs a password which the environment does not have.
    /// It may block, until the request's stop. Returning nothing gives up.
    std::function<std::optional<std::string>(const PasswordRequest&)> askPassword;
};

/// The environment variable that can hold a connection's password: MATHPROG_PASSWORD_SALES_DB for "sales db".
std::string passwordVariable(const Connection& connection);

/// Runs that go side by side ask for a password one at a time, and only once.
void sharePasswords(Connections& connections);

} // namespace mathprog
