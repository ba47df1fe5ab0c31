#pragma once
// A setting is declared once, in a table of its owner. The study file, the command line and the form follow from the
// declaration; its default is the initialiser of the member that it names.

#include "core/input/input_error.h"
#include "core/input/named.h"
#include "core/numerics/interval.h"

#include <cstdint>
#include <functional>

namespace beplan {

enum class Quantity {
    Number,
    Whole,
    Money,    ///< or another amount that runs into the thousands
    Fraction, ///< a CV or a ratio: 0.30 or 30%
    Share     ///< a power or a rate: as Fraction, and at most 1
};

/// A value that follows the regulator unless the user has one of their own.
template <class Value>
struct Override {
    std::optional<Value> own;

    void applyTo(Value& target) const { target = own.value_or(target); }
    bool operator==(const Override&) const = default;
};

/// An Override without a value of its own.
struct Unset {
    bool operator==(const Unset&) const = default;
};
/// An optional that is empty.
struct None {
    bool operator==(const None&) const = default;
};
/// A choice is given by its name.
using SettingValue = std::variant<Unset, None, bool, double, std::vector<double>, std::string>;

/// Where a setting appears, beside the file and its option.
enum class Placement {
    Main,
    Advanced,
    NoRow,      ///< the form has a control of its own for it, or none
    OptionOnly, ///< a shorthand on the command line, which is not saved
};

struct Declaration {
    Field field; ///< its key in a file
    std::string_view option;
    Message label;
    Message help;
    Quantity quantity = Quantity::Number;
    Placement placement = Placement::Advanced;
    std::optional<Interval> range;
    std::vector<Message> choices;       ///< a label for each enumerator, in the order of its names
    std::optional<Message> none;        ///< what None is called in the form, if not "none"
    std::string_view noneWord = "none"; ///< and on the command line
    std::vector<Field> answersFor;      ///< further fields whose errors are this setting's
};

/// What follows from the type of a setting's member.
struct SettingType {
    enum class Kind { Flag, Number, Numbers, Choice, Text };

    Kind kind = Kind::Number;
    std::vector<std::string> names; ///< of a choice
    Interval wholeRange{-1e9, 1e9}; ///< what a whole number's type can hold
    bool mayBeNone = false;
    bool mayBeUnset = false;
};

/// Between a member and a SettingValue. read() may throw InputError, and is given only what type() allows.
template <class Value>
struct Codec;

template <>
struct Codec<bool> {
    static SettingType type() { return {SettingType::Kind::Flag}; }
    static SettingValue write(bool value) { return value; }
    static bool read(const SettingValue& value, Field /*field*/) { return std::get<bool>(value); }
};

template <class Number>
requires std::is_arithmetic_v<Number>
struct Codec<Number> {
    static SettingType type() {
        const double most = std::min(0x1p53 - 1, static_cast<double>(std::numeric_limits<Number>::max()));
        return {.wholeRange = {std::is_signed_v<Number> ? -most : 0, most}};
    }
    static SettingValue write(Number value) { return static_cast<double>(value); }
    static Number read(const SettingValue& value, Field /*field*/) {
        const Interval range = std::is_integral_v<Number> ? type().wholeRange : Interval{};
        return static_cast<Number>(std::clamp(std::get<double>(value), range.lower, range.upper));
    }
};

template <class Enum>
requires std::is_enum_v<Enum>
struct Codec<Enum> {
    static SettingType type() {
        SettingType choice{SettingType::Kind::Choice};
        for (const Named<Enum>& named : kNames<Enum>)
            choice.names.emplace_back(named.name);
        return choice;
    }
    static SettingValue write(Enum value) { return nameOf(value); }
    static Enum read(const SettingValue& value, Field /*field*/) {
        return valueNamed<Enum>(std::get<std::string>(value)).value();
    }
};

template <>
struct Codec<std::string> {
    static SettingType type() { return {SettingType::Kind::Text}; }
    static SettingValue write(const std::string& value) { return value; }
    static std::string read(const SettingValue& value, Field /*field*/) { return std::get<std::string>(value); }
};

template <class Value>
struct Codec<std::optional<Value>> {
    static SettingType type() {
        SettingType inner = Codec<Value>::type();
        inner.mayBeNone = true;
        return inner;
    }
    static SettingValue write(const std::optional<Value>& value) {
        return value ? Codec<Value>::write(*value) : SettingValue(None{});
    }
    static std::optional<Value> read(const SettingValue& value, Field field) {
        return std::holds_alternative<None>(value) ? std::nullopt : std::optional(Codec<Value>::read(value, field));
    }
};

template <class Value>
struct Codec<Override<Value>> {
    static SettingType type() {
        SettingType inner = Codec<Value>::type();
        inner.mayBeUnset = true;
        return inner;
    }
    static SettingValue write(const Override<Value>& value) {
        return value.own ? Codec<Value>::write(*value.own) : SettingValue(Unset{});
    }
    static Override<Value> read(const SettingValue& value, Field field) {
        Override<Value> result;
        if (!std::holds_alternative<Unset>(value))
            result.own.emplace(Codec<Value>::read(value, field));
        return result;
    }
};

template <class Owner>
struct Setting : Declaration, SettingType {
    using Condition = std::function<bool(const Owner&)>;
    /// Where a setting has a meaning, and what to tell a user who gives it elsewhere.
    struct Scope {
        Condition holds;
        Message otherwise;
    };

    std::function<SettingValue(const Owner&)> get;
    /// Changes this member alone, as loading a file does.
    std::function<void(Owner&, const SettingValue&)> set;
    Scope scope;
    Condition matters; ///< within its scope the form shows it only while this holds
    std::function<void(Owner& now, const Owner& before)> consequence;

    [[nodiscard]] bool appliesTo(const Owner& owner) const { return !scope.holds || scope.holds(owner); }
    [[nodiscard]] bool isShownFor(const Owner& owner) const { return appliesTo(owner) && (!matters || matters(owner)); }

    /// What the form and the command line do: sets it, and lets the other settings follow. Throws InputError.
    void edit(Owner& owner, const SettingValue& value) const {
        const Owner before = owner;
        set(owner, value);
        if (consequence)
            consequence(owner, before);
    }

    Setting& only(Scope where) {
        scope = std::move(where);
        return *this;
    }
    Setting& shownIf(Condition condition) {
        matters = std::move(condition);
        return *this;
    }
    Setting& then(std::function<void(Owner&, const Owner&)> follow) {
        consequence = std::move(follow);
        return *this;
    }
};

/// Throws InputError if a number lies outside the declared range.
void checkRange(const Declaration& declaration, const SettingValue& value);

/// The settings of one type, in the order in which they are read and shown.
template <class Owner>
class Settings {
public:
    /// `path` is a chain of pointers to members; an optional on the way must hold a value wherever the setting applies.
    template <class... Path>
    Setting<Owner>& add(Declaration declaration, Path... path) {
        using Value = std::remove_cvref_t<decltype(follow(std::declval<Owner&>(), path...))>;
        return addDerived<Value>(
            std::move(declaration), [path...](const Owner& owner) { return follow(owner, path...); },
            [path...](Owner& owner, Value value) { follow(owner, path...) = std::move(value); });
    }

    /// For a value that is no plain member.
    template <class Value, class Get, class Set>
    Setting<Owner>& addDerived(Declaration declaration, Get get, Set set) {
        const Field field = declaration.field;
        return all_.emplace_back(Setting<Owner>{
            std::move(declaration), Codec<Value>::type(),
            [get](const Owner& owner) { return Codec<Value>::write(get(owner)); },
            [set, field](Owner& owner, const SettingValue& value) { set(owner, Codec<Value>::read(value, field)); }});
    }

    /// Throws InputError for the first value outside its declared range.
    void check(const Owner& owner) const {
        for (const Setting<Owner>& setting : all_)
            if (setting.range && setting.appliesTo(owner))
                checkRange(setting, setting.get(owner));
    }

    /// The first that is declared for this field, which must be one of them.
    const Setting<Owner>& operator[](Field field) const {
        for (const Setting<Owner>& setting : all_)
            if (setting.field == field)
                return setting;
        throw std::logic_error("no setting is declared for this field");
    }
    [[nodiscard]] auto begin() const { return all_.begin(); }
    [[nodiscard]] auto end() const { return all_.end(); }

private:
    template <class Value>
    static Value& follow(Value& value) {
        return value;
    }
    template <class Value, class Member, class... Rest>
    static auto& follow(Value& value, Member member, Rest... rest) {
        if constexpr (requires { value.has_value(); })
            return follow(value.value().*member, rest...);
        else
            return follow(value.*member, rest...);
    }

    std::vector<Setting<Owner>> all_;
};

} // namespace beplan
