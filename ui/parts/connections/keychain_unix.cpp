#include "ui/parts/connections/keychain.h"

#include <qt6keychain/keychain.h>

namespace mathprog::ui {
namespace {

/// A job deletes itself when it has finished.
template <class Job>
Job* jobFor(const QString& key) {
    auto* job = new Job("MathProg Studio");
    job->setInsecureFallback(false);
    job->setKey(key);
    return job;
}

class SystemKeychain : public Keychain {
public:
    void read(const QString& key, const QObject* receiver, std::function<void(std::optional<QString>)> done) override {
        auto* job = jobFor<QKeychain::ReadPasswordJob>(key);
        QObject::connect(job, &QKeychain::Job::finished, receiver, [job, done = std::move(done)] {
            done(job->error() == QKeychain::NoError ? std::optional(job->textData()) : std::nullopt);
        });
        job->start();
    }

    void write(const QString& key, const QString& password, const QObject* receiver,
               std::function<void(QString)> failed) override {
        auto* job = jobFor<QKeychain::WritePasswordJob>(key);
        job->setTextData(password);
        QObject::connect(job, &QKeychain::Job::finished, receiver, [job, failed = std::move(failed)] {
            if (job->error() != QKeychain::NoError)
                failed(job->errorString());
        });
        job->start();
    }

    void erase(const QString& key) override { jobFor<QKeychain::DeletePasswordJob>(key)->start(); }
};

} // namespace

std::unique_ptr<Keychain> systemKeychain() {
    return std::make_unique<SystemKeychain>();
}

} // namespace mathprog::ui
