#pragma once

#include <QObject>

#include <functional>
#include <memory>
#include <stop_token>

namespace mathprog::ui {

/// Work on a background thread of which only the latest matters. No member waits.
class LatestJob : public QObject {
public:
    /// Runs in the background, and returns what is then to be done on the UI thread.
    using Work = std::function<std::function<void()>(const std::stop_token&)>;

    ~LatestJob() override { cancel(); }

    /// Cancels the work that is going.
    void start(Work work);
    /// What the work returns is then never called.
    void cancel();
    bool isRunning() const { return link_ != nullptr; }

private:
    struct Link;

    std::shared_ptr<Link> link_;
};

} // namespace mathprog::ui
