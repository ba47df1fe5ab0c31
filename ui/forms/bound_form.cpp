#include "ui/forms/bound_form.h"

#include "ui/forms/setting_edit.h"

#include <QKeyEvent>

namespace beplan::ui {

BoundForm::BoundForm(StudyDocument& shared, QWidget* parent) : Form(parent), document(shared) {}

void BoundForm::bind(QWidget* input, std::function<void(Study&)> show) {
    bindings_.push_back({input, condition_, std::move(show)});
    input->installEventFilter(this);
    input->setAcceptDrops(false);
}

bool BoundForm::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() != QEvent::ShortcutOverride)
        return false;
    const auto* keys = static_cast<QKeyEvent*>(event);
    return keys->matches(QKeySequence::Undo) || keys->matches(QKeySequence::Redo);
}

void BoundForm::setTypo(Binding& binding, const QString& typo) {
    if (std::exchange(binding.typo, typo) != typo)
        emit typosChanged();
}

void BoundForm::commit(QWidget* input, const std::function<void(Study&)>& change, bool merges) {
    QString typo;
    try {
        document.edit(input->accessibleName(), change, merges ? input : nullptr);
    } catch (const InputError& error) {
        typo = Text::of(error.message());
    }
    setTypo(*std::ranges::find(bindings_, input, &Binding::input), typo);
}

void BoundForm::load(const void* source) {
    Study study = document.study();
    for (Binding& binding : bindings_) {
        const bool applies = !binding.applies || binding.applies(study);
        setRowVisible(binding.input, applies);
        if (!applies || source == nullptr)
            setTypo(binding, {});
        if (applies && binding.input != source && binding.typo.isEmpty())
            binding.show(study);
    }
}

bool BoundForm::showProblem(const std::optional<JobFailure>& problem) {
    QWidget* const culprit = problem ? inputFor(problem->field, problem->metric) : nullptr;
    for (const Binding& binding : bindings_)
        complain(binding.input, !binding.typo.isEmpty()    ? binding.typo
                                : binding.input == culprit ? problem->text
                                                           : QString());
    return culprit != nullptr;
}

void BoundForm::setReadOnly(bool readOnly) {
    for (const Binding& binding : bindings_) {
        binding.input->setAttribute(Qt::WA_TransparentForMouseEvents,
                                    readOnly && !binding.input->inherits("QLineEdit"));
        binding.input->setFocusPolicy(readOnly ? Qt::NoFocus : Qt::StrongFocus);
        if (auto* edit = qobject_cast<QLineEdit*>(binding.input))
            edit->setReadOnly(readOnly);
    }
}

bool BoundForm::hasTypo() const {
    return std::ranges::any_of(bindings_, [](const Binding& binding) { return !binding.typo.isEmpty(); });
}

QWidget* BoundForm::addDeclared(const Declaration& declaration, const SettingType& type,
                                std::optional<std::size_t> metric, const SettingGetter& get,
                                const SettingEditor& edit) {
    Row row{Text::of(declaration.label), Text::of(declaration.help), declaration.answersFor, metric};
    row.fields.insert(row.fields.begin(), declaration.field);
    QWidget* input = nullptr;
    if (type.kind == SettingType::Kind::Flag) {
        input = addCheck(
            row, [get](Study& study) { return std::get<bool>(get(study)); }, edit);
    } else if (type.kind == SettingType::Kind::Text) {
        input = addText(
            row, [get](Study& study) { return QString::fromStdString(std::get<std::string>(get(study))); },
            [edit](Study& study, const QString& text) { edit(study, text.toStdString()); });
    } else if (type.kind == SettingType::Kind::Choice) {
        const auto [values, labels] = choicesOf(declaration, type);
        input = addChoice(
            row, labels,
            [get, values = values](Study& study) {
                return static_cast<int>(std::ranges::find(values, get(study)) - values.begin());
            },
            [edit, values = values](Study& study, int index) { edit(study, values.at(index)); });
    } else {
        input = addTyped(row, declaration, type, get, edit);
    }
    const std::string_view key = declaration.field.key;
    input->setObjectName(QString::fromUtf8(key.data(), std::ssize(key)) +
                         (metric > 0U ? QString::number(*metric + 1) : QString()));
    return input;
}

QWidget* BoundForm::addTyped(const Row& row, const Declaration& declaration, const SettingType& type,
                             const SettingGetter& get, const SettingEditor& edit) {
    auto* input = add(row, new SettingEdit(declaration, type));
    bind(input, [input, get](Study& study) { input->setSetting(get(study)); });
    connect(input, &QLineEdit::textEdited, this, [this, input, edit] {
        commit(
            input, [&](Study& study) { edit(study, input->setting()); }, true);
    });
    return input;
}

NumberEdit* BoundForm::addNumber(const Row& row, Unit unit, std::function<std::optional<double>(Study&)> get,
                                 std::function<void(Study&, std::optional<double>)> set) {
    auto* edit = add(row, new NumberEdit(unit));
    bind(edit, [edit, get = std::move(get)](Study& study) { edit->setValue(get(study)); });
    const Field field = row.fields.empty() ? Field::Method : row.fields.front();
    connect(edit, &QLineEdit::textEdited, this, [this, edit, field, set = std::move(set)] {
        commit(
            edit, [&](Study& study) { set(study, edit->value(field)); }, true);
    });
    return edit;
}

QLineEdit* BoundForm::addText(const Row& row, std::function<QString(Study&)> get,
                              std::function<void(Study&, const QString&)> set) {
    auto* edit = add(row, new QLineEdit);
    edit->setMaxLength(200);
    bind(edit, [edit, get = std::move(get)](Study& study) {
        if (const QString text = get(study); text != edit->text()) {
            edit->setText(text);
            edit->setCursorPosition(0);
        }
    });
    connect(edit, &QLineEdit::textEdited, this, [this, edit, set = std::move(set)](const QString& text) {
        commit(
            edit, [&](Study& study) { set(study, text); }, true);
    });
    return edit;
}

QCheckBox* BoundForm::addCheck(const Row& row, std::function<bool(Study&)> get, std::function<void(Study&, bool)> set) {
    auto* box = add(row, new QCheckBox);
    bind(box, [box, get = std::move(get)](Study& study) { box->setChecked(get(study)); });
    connect(box, &QCheckBox::clicked, this, [this, box, set = std::move(set)](bool checked) {
        commit(
            box, [&](Study& study) { set(study, checked); }, false);
    });
    return box;
}

ChoiceBox* BoundForm::addChoice(const Row& row, const QStringList& choices, std::function<int(Study&)> get,
                                std::function<void(Study&, int)> set) {
    auto* box = add(row, new ChoiceBox);
    box->addItems(choices);
    bind(box, [box, get = std::move(get)](Study& study) { box->setCurrentIndex(get(study)); });
    connect(box, &QComboBox::activated, this, [this, box, set = std::move(set)](int index) {
        commit(
            box, [&](Study& study) { set(study, index); }, false);
    });
    return box;
}

} // namespace beplan::ui
