#include "engine/tables/connection.h"

#include "engine/text/utf8.h"
#include "engine/text/words.h"

#include <mutex>

namespace mathprog {

std::string passwordVariable(const Connection& connection) {
    std::string variable = "MATHPROG_PASSWORD_";
    for (const char c : upperCase(connection.name)) {
        if (!continuesCharacter(c))
            variable += (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') ? c : '_';
    }
    return variable;
}

void sharePasswords(Connections& connections) {
    if (!connections.askPassword)
        return;
    struct Answers {
        std::mutex mutex;
        std::map<std::string, std::optional<std::string>> byConnection;
    };
    connections.askPassword = [ask = connections.askPassword,
                               answers = std::make_shared<Answers>()](const PasswordRequest& request) {
        const std::lock_guard lock(answers->mutex);
        const auto [known, isNew] = answers->byConnection.try_emplace(request.connection.name);
        if (isNew || (request.refused && known->second))
            known->second = ask(request);
        return known->second;
    };
}

} // namespace mathprog
