#pragma once

#include "ui/base/job_runner.h"
#include "ui/tools/data_loading.h"

#include <QWidget>

class QGridLayout;
class QLineEdit;
class QPushButton;

namespace beplan::ui {

/// The place for one file or paste of subject data, with the buttons that fill, explain and empty it.
class DataSlot : public QWidget {
    Q_OBJECT

public:
    enum class Content { Study, SecondStage };

    DataSlot(JobRunner& jobs, Content content, QWidget* parent = nullptr);

    /// Data that cannot be opened leave the earlier ones in place.
    void openFile(const QString& path);
    void paste();
    void clear();
    /// Chooses this metric, now and in later data, if it is one of several.
    void followMetric(const std::string& metric);

    [[nodiscard]] const std::optional<LoadedData>& loaded() const { return loaded_; }
    /// Null unless the data have been read without a problem.
    [[nodiscard]] const analysis::SubjectData* subjects() const { return loaded_ ? loaded_->subjects.get() : nullptr; }

signals:
    void readingStarted();
    void changed();
    void failed(const beplan::ui::JobFailure& failure);

private:
    QPushButton* addButton(const char* name, const QString& text, const QString& help,
                           const std::function<void()>& action);
    void chooseFile();
    void load(const QString& name, std::function<analysis::Workbook()> open);
    void read(std::function<LoadedData()> work);
    void askForMapping();
    void setLoaded(std::optional<LoadedData> loaded);

    JobRunner& jobs_;
    Content content_;
    std::optional<LoadedData> loaded_;
    std::string preferredMetric_;
    QGridLayout* grid_;
    QLineEdit* name_;
    QPushButton* mapping_ = nullptr;
    QPushButton* remove_ = nullptr;
};

} // namespace beplan::ui
