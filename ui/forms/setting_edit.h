#pragma once

#include "core/input/setting.h"
#include "ui/base/form.h"

namespace beplan::ui {

/// A declared number, or a list of them. Left empty it is the regulator's, or else none; a setting that can be either
/// takes the word "none".
class SettingEdit : public NumberEdit {
    Q_OBJECT

public:
    /// Both must outlive it.
    SettingEdit(const Declaration& declaration, const SettingType& type);

    void setSetting(const SettingValue& value);
    /// Throws InputError.
    [[nodiscard]] SettingValue setting() const;

    /// Two numbers with a dash between them, if that is what is being typed. Throws InputError.
    [[nodiscard]] std::optional<SettingValue> range() const;

private:
    [[nodiscard]] std::vector<double> numbers() const;
    void refuseFraction(double number) const;

    const Declaration& declaration_;
    const SettingType& type_;
};

/// What a declared choice offers, with a label for each.
std::pair<std::vector<SettingValue>, QStringList> choicesOf(const Declaration& declaration, const SettingType& type);

} // namespace beplan::ui
