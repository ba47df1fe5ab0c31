#pragma once

#include "ui/base/job_runner.h"

#include <QProgressBar>
#include <QTimer>

namespace beplan::ui {

/// The progress of background work, shown once it has lasted long enough to notice.
class ActivityBar : public QProgressBar {
    Q_OBJECT

public:
    explicit ActivityBar(JobRunner& jobs, QWidget* parent = nullptr) : QProgressBar(parent) {
        setAccessibleName(tr("Progress"));
        setFormat(tr("Computing… %p%"));
        setFixedSize(14 * fontMetrics().height(), fontMetrics().height() + 2);
        hide();
        delay_.setSingleShot(true);
        delay_.setInterval(300);
        connect(&delay_, &QTimer::timeout, this, &QWidget::show);
        connect(&jobs, &JobRunner::progressed, this, [this](const QObject*, int percent) { setValue(percent); });
        connect(&jobs, &JobRunner::activityChanged, this, [this, &jobs] {
            if (jobs.isIdle()) {
                delay_.stop();
                hide();
                setValue(0);
            } else if (!delay_.isActive()) {
                delay_.start();
            }
        });
    }

private:
    QTimer delay_;
};

} // namespace beplan::ui
