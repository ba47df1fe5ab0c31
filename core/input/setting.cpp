#include "core/input/setting.h"

namespace beplan {

void checkRange(const Declaration& declaration, const SettingValue& value) {
    const auto* number = std::get_if<double>(&value);
    if (number == nullptr || !declaration.range || declaration.range->contains(*number))
        return;
    const auto [lower, upper] = *declaration.range;
    const Message complaint = Message::tr("The value is %1; it must lie between %2 and %3.");
    const bool percent = declaration.quantity == Quantity::Fraction || declaration.quantity == Quantity::Share;
    throw InputError(declaration.field, percent ? complaint.with(Percent{*number}, Percent{lower}, Percent{upper})
                                                : complaint.with(*number, lower, upper));
}

} // namespace beplan
