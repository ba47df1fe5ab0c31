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

    using Condition = std::function<bool(const Study&)>;

    /// Shows the study. A field keeps what was typed in it if it is `source`, or if it is mistyped and `source` is not
    /// null.
    void load(const void* source);
    /// Marks the mistyped fields and the field of `problem`; false if that is not in this form.
    bool showProblem(const std::optional<JobFailure>& problem);
    [[nodiscard]] bool hasTypo() const;

signals:
    void typosChanged();

protected:
    /// The rows added from here on are shown, read and written only while this holds.
    void when(Condition condition) { condition_ = std::move(condition); }

    NumberEdit* addNumber(const Row& row, Unit unit, std::function<std::optional<double>(Study&)> get,
                          std::function<void(Study&, std::optional<double>)> set);

    /// `member(study)` is a reference to a number, or to an optional one if `emptyMeans` is given.
    template <class Member>
    requires std::is_reference_v<std::invoke_result_t<Member, Study&>> NumberEdit*
    addNumber(const Row& row, Unit unit, Member member, const QString& emptyMeans = {}) {
        NumberEdit* edit = addNumber(
            row, unit, [member](Study& study) { return std::optional<double>(member(study)); },
            [member](Study& study, std::optional<double> value) { assign(member(study), value); });
        edit->allowEmpty(emptyMeans);
        return edit;
    }

    /// `set` may throw InputError.
    QLineEdit* addText(const Row& row, std::function<QString(Study&)> get,
                       std::function<void(Study&, const QString&)> set);
    QCheckBox* addCheck(const Row& row, std::function<bool(Study&)> get, std::function<void(Study&, bool)> set);
    ChoiceBox* addChoice(const Row& row, const QStringList& choices, std::function<int(Study&)> get,
                         std::function<void(Study&, int)> set);

    template <class Value, class Member>
    ChoiceBox* addChoice(const Row& row, const std::vector<std::pair<Value, QString>>& choices, Member member) {
        QStringList labels;
        for (const auto& choice : choices)
            labels += choice.second;
        return addChoice(
            row, labels,
            [choices, member](Study& study) {
                return static_cast<int>(std::ranges::find(choices, member(study), &std::pair<Value, QString>::first) -
                                        choices.begin());
            },
            [choices, member](Study& study, int index) { member(study) = choices[index].first; });
    }

    /// Leaves undo, redo and dropped files to the window, so that there is one history for all edits.
    bool eventFilter(QObject* watched, QEvent* event) override;

    /// For an input of any other kind.
    void bind(QWidget* input, std::function<void(Study&)> show);
    void commit(QWidget* input, const std::function<void(Study&)>& change, bool merges);

    /// The design that is selected, and its plan of one kind or the other.
    [[nodiscard]] Candidate& design(Study& study) const { return study.designs[document.display().design]; }
    [[nodiscard]] Plan& fixed(Study& study) const { return design(study).plan; }
    [[nodiscard]] Staging& scheme(Study& study) const { return design(study).plan.staging.value(); }
    void whenFixed(const std::function<bool(const Plan&)>& condition);
    void whenTwoStage(const std::function<bool(const Staging&)>& condition);

    StudyDocument& document;

    template <class Number>
    static void assign(Number& target, std::optional<double> value) {
        if constexpr (std::is_integral_v<Number>)
            target = static_cast<Number>(std::clamp<double>(value.value(), std::is_signed_v<Number> ? -1e9 : 0,
                                                            static_cast<double>(std::numeric_limits<Number>::max())));
        else
            target = value.value();
    }
    template <class Number>
    static void assign(std::optional<Number>& target, std::optional<double> value) {
        target.reset();
        if (value)
            assign(target.emplace(), value);
    }

private:
    struct Binding {
        QWidget* input;
        Condition applies;
        std::function<void(Study&)> show;
        QString typo;
    };

    void setTypo(Binding& binding, const QString& typo);

    Condition condition_;
    std::vector<Binding> bindings_;
};

} // namespace beplan::ui
