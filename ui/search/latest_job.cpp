#include "ui/search/latest_job.h"

#include <QThreadPool>

#include <mutex>

namespace mathprog::ui {

struct LatestJob::Link {
    /// Held while an answer is posted, so that the receiver cannot go in the middle of it.
    std::mutex mutex;
    std::stop_source stop;
};

void LatestJob::start(Work work) {
    cancel();
    link_ = std::make_shared<Link>();
    // It must not queue behind a run.
    QThreadPool* pool = QThreadPool::globalInstance();
    pool->setMaxThreadCount(std::max(pool->maxThreadCount(), pool->activeThreadCount() + 1));
    pool->start([this, link = link_, work = std::move(work)] {
        const auto deliver = [this, link, answer = work(link->stop.get_token())] {
            if (link != link_)
                return;
            link_.reset();
            answer();
        };
        const std::lock_guard lock(link->mutex);
        if (!link->stop.stop_requested())
            QMetaObject::invokeMethod(this, deliver, Qt::QueuedConnection);
    });
}

void LatestJob::cancel() {
    if (const auto link = std::exchange(link_, nullptr)) {
        const std::lock_guard lock(link->mutex);
        link->stop.request_stop();
    }
}

} // namespace mathprog::ui
