#pragma once

#include "core/input/field.h"
#include "core/input/message.h"

#include <optional>
#include <stdexcept>

namespace beplan {

/// Bad input. The message says what is wrong with the field and how to cure it.
class InputError : public std::invalid_argument {
public:
    InputError(Field field, Message message)
        : std::invalid_argument(message.english()), field_(field), message_(std::move(message)) {}

    [[nodiscard]] Field field() const { return field_; }
    [[nodiscard]] const Message& message() const { return message_; }
    /// Which of the study's metrics or designs the field belongs to, if that is known.
    [[nodiscard]] std::optional<std::size_t> metric() const { return metric_; }
    [[nodiscard]] std::optional<std::size_t> design() const { return design_; }

    [[nodiscard]] InputError inMetric(std::size_t index) const {
        InputError placed = *this;
        placed.metric_ = index;
        return placed;
    }
    [[nodiscard]] InputError inDesign(std::size_t index) const {
        InputError placed = *this;
        placed.design_ = index;
        return placed;
    }

private:
    Field field_;
    Message message_;
    std::optional<std::size_t> metric_;
    std::optional<std::size_t> design_;
};

} // namespace beplan
