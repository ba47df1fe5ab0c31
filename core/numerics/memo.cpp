#include "core/numerics/memo.h"

#include <set>

namespace beplan {
namespace {

struct Stores {
    std::mutex mutex;
    std::set<Remembering*> all;
};

Stores& stores() {
    static Stores known;
    return known;
}

} // namespace

Remembering::Remembering() {
    const std::scoped_lock lock(stores().mutex);
    stores().all.insert(this);
}

Remembering::~Remembering() {
    const std::scoped_lock lock(stores().mutex);
    stores().all.erase(this);
}

void Remembering::forgetAll() {
    const std::scoped_lock lock(stores().mutex);
    for (Remembering* store : stores().all)
        store->clear();
}

} // namespace beplan
