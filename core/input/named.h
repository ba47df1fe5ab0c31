#pragma once
// The names of enumerators in files and on the command line. They never change and are never translated.

#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace beplan {

template <class Enum>
struct Named {
    Enum value;
    std::string_view name;
};

template <class Enum>
using Names = std::vector<Named<Enum>>;

/// Specialised for each enumeration.
template <class Enum>
inline const Names<Enum> kNames{};

template <class Enum>
std::string nameOf(Enum value) {
    for (const Named<Enum>& named : kNames<Enum>)
        if (named.value == value)
            return std::string(named.name);
    throw std::logic_error("an enumerator has no name");
}

template <class Enum>
std::optional<Enum> valueNamed(std::string_view name) {
    for (const Named<Enum>& named : kNames<Enum>)
        if (named.name == name)
            return named.value;
    return std::nullopt;
}

/// "exact, nct, shifted"
template <class Enum>
std::string allNames() {
    std::string names;
    for (const Named<Enum>& named : kNames<Enum>)
        names.append(names.empty() ? "" : ", ").append(named.name);
    return names;
}

} // namespace beplan
