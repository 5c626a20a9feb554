#pragma once

#include <QCache>
#include <QCoreApplication>

#include <memory>

namespace cutcell {

/// The `Capacity` values that `make` gave last, by their keys. Each use has its own. They hold
/// fonts, which must go before the application does.
template <int Capacity, typename Key, typename Make>
auto keptWithFonts(const Key& key, const Make& make) {
    using Kept = std::shared_ptr<const decltype(make())>;
    static QCache<Key, Kept> kept(Capacity);
    if (const Kept* const found = kept[key]) {
        return *found;
    }
    if (kept.isEmpty()) {
        qAddPostRoutine([] { kept.clear(); });
    }
    Kept made = std::make_shared<const decltype(make())>(make());
    kept.insert(key, new Kept(made));
    return made;
}

} // namespace cutcell
