#pragma once

#include "core/document/text.h"
#include "ui/base/form.h"
#include "ui/base/study_document.h"

namespace beplan::ui {

/// A form whose inputs show parts of the document's study and edit them as the user types. Text that is no number
/// stays in its field, marked, and does not reach the study.
class BoundForm : public Form {
    Q_OBJECT

public:
    explicit BoundForm(StudyDocument& shared, QWidget* parent = nullptr);

    using Condition = std::function<bool(Study&)>;

    /// Shows the study. A field keeps what was typed in it if it is `source`, or if it is mistyped and `source` is not
    /// null.
    void load(const void* source);
    /// Marks the mistyped fields and the field of `problem`; false if that is not in this form.
    bool showProblem(const std::optional<JobFailure>& problem);
    [[nodiscard]] bool hasTypo() const;
    /// Its labels stay legible, unlike those of a disabled form.
    void setReadOnly(bool readOnly);

signals:
    void typosChanged();

protected:
    /// The rows added from here on are shown, read and written only while this holds.
    void when(Condition condition) { condition_ = std::move(condition); }

    NumberEdit* addNumber(const Row& row, Unit unit, std::function<std::optional<double>(Study&)> get,
                          std::function<void(Study&, std::optional<double>)> set);

    /// The owner of a setting within a study, or null while there is none.
    template <class Owner>
    using Locator = std::function<Owner*(Study&)>;

    /// The input that follows from a setting's declaration. It is named after the key, and for a metric after the first
    /// also after that metric's number.
    template <class Owner>
    QWidget* addSetting(const Setting<Owner>& setting, const std::type_identity_t<Locator<Owner>>& owner,
                        std::optional<std::size_t> metric = std::nullopt) {
        const Condition outer = std::exchange(condition_, [&setting, owner](Study& study) {
            return owner(study) != nullptr && setting.isShownFor(*owner(study));
        });
        QWidget* input = addDeclared(
            setting, setting, metric, [&setting, owner](Study& study) { return setting.get(*owner(study)); },
            [&setting, owner](Study& study, const SettingValue& value) { setting.edit(*owner(study), value); });
        condition_ = outer;
        return input;
    }

    template <class Owner>
    void addSettings(const Settings<Owner>& settings, Placement placement,
                     const std::type_identity_t<Locator<Owner>>& owner) {
        for (const Setting<Owner>& setting : settings)
            if (setting.placement == placement)
                addSetting(setting, owner);
    }

    /// `set` may throw InputError.
    QLineEdit* addText(const Row& row, std::function<QString(Study&)> get,
                       std::function<void(Study&, const QString&)> set);
    QCheckBox* addCheck(const Row& row, std::function<bool(Study&)> get, std::function<void(Study&, bool)> set);
    ChoiceBox* addChoice(const Row& row, const QStringList& choices, std::function<int(Study&)> get,
                         std::function<void(Study&, int)> set);

    /// Leaves undo, redo and dropped files to the window, so that there is one history for all edits.
    bool eventFilter(QObject* watched, QEvent* event) override;

    /// For an input of any other kind.
    void bind(QWidget* input, std::function<void(Study&)> show);
    void commit(QWidget* input, const std::function<void(Study&)>& change, bool merges);

    StudyDocument& document;

private:
    struct Binding {
        QWidget* input;
        Condition applies;
        std::function<void(Study&)> show;
        QString typo;
    };

    using SettingGetter = std::function<SettingValue(Study&)>;
    using SettingEditor = std::function<void(Study&, const SettingValue&)>;

    QWidget* addDeclared(const Declaration& declaration, const SettingType& type, std::optional<std::size_t> metric,
                         const SettingGetter& get, const SettingEditor& edit);
    QWidget* addTyped(const Row& row, const Declaration& declaration, const SettingType& type, const SettingGetter& get,
                      const SettingEditor& edit);
    void setTypo(Binding& binding, const QString& typo);

    Condition condition_;
    std::vector<Binding> bindings_;
};

} // namespace beplan::ui
