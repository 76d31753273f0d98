#pragma once

#include <algorithm>
#include <cstddef>
#include <memory>
#include <span>
#include <type_traits>
#include <vector>

namespace oop2wat {

// Bump storage for tree nodes. All of it is freed at once, so dropping a deep tree needs no recursion.
class Arena {
public:
    template <typename T>
    T* make(const T& value = {}) {
        static_assert(std::is_trivially_destructible_v<T>);
        return new (allocate(sizeof(T))) T(value);
    }

    template <typename T>
    std::span<T> copy(std::span<const T> items) {
        static_assert(std::is_trivially_destructible_v<T>);
        T* stored = static_cast<T*>(allocate(items.size_bytes()));
        std::uninitialized_copy(items.begin(), items.end(), stored);
        return {stored, items.size()};
    }

    size_t size() const { return size_; }

private:
    // Chunks double, since many arenas live only for one small function.
    static constexpr size_t first_chunk_size = 1024;
    static constexpr size_t most_doublings = 8;
    static constexpr size_t alignment = 8;

    void* allocate(size_t size) {
        size = (size + alignment - 1) / alignment * alignment;
        if (size > left_) add_chunk(size);
        void* start = next_;
        next_ += size;
        left_ -= size;
        size_ += size;
        return start;
    }

    [[gnu::noinline]] void add_chunk(size_t least_size) {
        left_ = std::max(least_size, first_chunk_size << std::min(chunks_.size(), most_doublings));
        next_ = chunks_.emplace_back(new std::byte[left_]).get();
    }

    std::vector<std::unique_ptr<std::byte[]>> chunks_;
    std::byte* next_ = nullptr;
    size_t left_ = 0;
    size_t size_ = 0;
};

}  // namespace oop2wat
