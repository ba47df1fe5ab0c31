#pragma once
// Labelled inputs that can say what is wrong with them.

#include "core/input/input_error.h"
#include "ui/base/job_runner.h"

#include <QCheckBox>
#include <QComboBox>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace beplan::ui {

/// Wrapped plain text that can be selected.
QLabel* plainLabel(const QString& text = {}, QWidget* parent = nullptr);

QLabel* sectionHeading(const QString& text);

/// A button that is named for tests and screen readers.
QPushButton* namedButton(const QString& name, const QString& text, const QString& help,
                         const std::function<void()>& action);

/// A label in one of the palette's signal colours, which follows the theme. It is hidden while it is empty.
class NoticeLabel : public QLabel {
public:
    enum class Kind { Error, Warning };
    explicit NoticeLabel(Kind kind, QWidget* parent = nullptr);
    void setNotice(const QString& text);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Kind kind_;
};

enum class Unit {
    Number,
    Whole,
    Money,
    Percent ///< shown as a percentage, held as a fraction
};

/// A number that is typed with a decimal point or comma. Up and Down step it.
class NumberEdit : public QLineEdit {
    Q_OBJECT

public:
    explicit NumberEdit(Unit unit, QWidget* parent = nullptr);

    /// Lets the field be left empty, which it then explains with this text.
    void allowEmpty(const QString& meaning);
    void setValue(std::optional<double> value);
    /// Throws InputError(field) unless it is a number of the right kind, or empty where that is allowed.
    [[nodiscard]] std::optional<double> value(Field field) const;

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    [[nodiscard]] std::optional<double> shownNumber() const;

    Unit unit_;
};

/// A list whose width does not depend on its longest entry, and which the wheel does not change by accident.
class ChoiceBox : public QComboBox {
public:
    explicit ChoiceBox(QWidget* parent = nullptr);

protected:
    void showPopup() override;
    void wheelEvent(QWheelEvent* event) override;
};

/// A column of labelled inputs. Each has an accessible name and a tooltip, and a place below it for a complaint.
class Form : public QWidget {
    Q_OBJECT

public:
    explicit Form(QWidget* parent = nullptr);

    struct Row {
        QString label;
        QString help;
        std::vector<Field> fields;         ///< whose errors are shown here …
        std::optional<std::size_t> metric; ///< … if they are about this metric
    };

    /// A check box carries its label itself.
    template <class Input>
    Input* add(const Row& row, Input* input) {
        addRow(row, input);
        return input;
    }

    /// Until endLine(), inputs stand side by side without labels, each with the next of these shares of the width. A
    /// share of zero leaves an input its own width.
    void beginLine(std::vector<int> shares);
    void endLine() { line_ = nullptr; }

    void setRowVisible(QWidget* input, bool visible);
    void setRowLabel(QWidget* input, const QString& label);
    void complain(QWidget* input, const QString& text);
    /// Shows the failure at the visible row of its field; false if there is none.
    bool complain(const JobFailure& failure);
    void clearComplaints();
    /// That of the visible row for this field, or null.
    [[nodiscard]] QWidget* inputFor(std::optional<Field> field, std::optional<std::size_t> metric = std::nullopt) const;

private:
    friend void alignLabels(const std::vector<Form*>& forms);

    struct Entry {
        QWidget* input;
        std::vector<Field> fields;
        NoticeLabel* complaint;
        QLabel* label; ///< null for a check box, and in a line
        std::optional<std::size_t> metric;
    };

    void addRow(const Row& row, QWidget* input);
    [[nodiscard]] const Entry& entryOf(const QWidget* input) const;

    QGridLayout* layout_; ///< Qt 6.4's QFormLayout loses rows if some are hidden and another wraps
    std::vector<Entry> entries_;
    QHBoxLayout* line_ = nullptr;
    std::vector<int> shares_;
};

/// Gives the labels of forms that stand in one column a common width.
void alignLabels(const std::vector<Form*>& forms);

/// Whole numbers separated by commas, semicolons or spaces, or FROM:TO:STEP. Throws InputError(field).
std::vector<int> parseWholeList(const QString& text, Field field);

} // namespace beplan::ui
