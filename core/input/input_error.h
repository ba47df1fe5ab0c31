#pragma once

#include "core/input/field.h"
#include "core/input/message.h"

#include <stdexcept>

namespace beplan {

/// Bad input. The message says what is wrong with the field and how to cure it.
class InputError : public std::invalid_argument {
public:
    InputError(Field field, Message message)
        : std::invalid_argument(message.english()), field_(field), message_(std::move(message)) {}

    [[nodiscard]] Field field() const { return field_; }
    [[nodiscard]] const Message& message() const { return message_; }

private:
    Field field_;
    Message message_;
};

} // namespace beplan
