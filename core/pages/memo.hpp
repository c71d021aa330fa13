#pragma once

#include <map>
#include <memory>
#include <typeindex>

namespace pivotlab {

/// Keeps what is slow to work out from one making of a page to the next: the last value of each type.
class Memo {
 public:
  template <class Key, class Make>
  auto& get(const Key& key, Make make) {
    using Entry = std::pair<Key, decltype(make())>;
    std::shared_ptr<void>& kept = entries_[typeid(Entry)];
    if (!kept || !(static_cast<Entry*>(kept.get())->first == key))
      kept = std::make_shared<Entry>(key, make());
    return static_cast<Entry*>(kept.get())->second;
  }

 private:
  std::map<std::type_index, std::shared_ptr<void>> entries_;
};

}  // namespace pivotlab
