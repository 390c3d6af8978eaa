#include "engine/system/credential_store.h"
#include "ui/parts/connections/keychain.h"

#include <QTimer>

namespace mathprog::ui {
namespace {

std::string entryFor(const QString& key) {
    return "MathProg Studio/" + key.toStdString();
}

/// It answers at once, but callers count on the answer coming later.
class CredentialManager : public Keychain {
public:
    void read(const QString& key, const QObject* receiver, std::function<void(std::optional<QString>)> done) override {
        QTimer::singleShot(0, receiver, [found = readCredential(entryFor(key)), done = std::move(done)] {
            done(found ? std::optional(QString::fromStdString(*found)) : std::nullopt);
        });
    }

    void write(const QString& key, const QString& password, const QObject* receiver,
               std::function<void(QString)> failed) override {
        if (const std::error_code error = writeCredential(entryFor(key), password.toStdString()))
            QTimer::singleShot(
                0, receiver, [error, failed = std::move(failed)] { failed(QString::fromStdString(error.message())); });
    }

    void erase(const QString& key) override { eraseCredential(entryFor(key)); }
};

} // namespace

std::unique_ptr<Keychain> systemKeychain() {
    return std::make_unique<CredentialManager>();
}

} // namespace mathprog::ui
