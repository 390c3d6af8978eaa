#include "ui/whatif/sweep_job.h"

#include "engine/run/run.h"

#include <mutex>

namespace mathprog::ui {

struct SweepJob::Mailbox {
    std::mutex mutex;
    SweepTable::Points points;
};

SweepJob::SweepJob() {
    poll_.setInterval(250);
    connect(&poll_, &QTimer::timeout, this, &SweepJob::collect);
    connect(&task_, &LatestTask::failed, this, [this](const QString& why) {
        failure_ = why;
        collect();
    });
}

void SweepJob::start(RunRequest request, const Sweep& sweep) {
    sweep_ = sweep;
    points_.clear();
    failure_.clear();
    mailbox_ = std::make_shared<Mailbox>();
    task_.start([this, request = std::move(request), sweep, mailbox = mailbox_](const std::stop_token& stop) {
        const auto post = [&](SweepPoint point) {
            const std::lock_guard lock(mailbox->mutex);
            mailbox->points.push_back(std::make_shared<const SweepPoint>(std::move(point)));
        };
        runSweep(request, sweep, post, stop);
        return LatestTask::Delivery([this] { collect(); });
    });
    poll_.start();
    emit changed();
}

void SweepJob::stop() {
    if (!isRunning())
        return;
    task_.cancel();
    collect();
}

void SweepJob::collect() {
    SweepTable::Points news;
    {
        const std::lock_guard lock(mailbox_->mutex);
        news.swap(mailbox_->points);
    }
    points_.insert(points_.end(), news.begin(), news.end());
    if (!isRunning())
        poll_.stop();
    if (!news.empty() || !isRunning())
        emit changed();
}

} // namespace mathprog::ui
