from wasm import extern

fun first<T>(value: T) -> T { value }
fun count(items: List<i32>) -> i64 { items.len() }
fun half(n: i32) -> i32 { n / 2 }
gene Cell { has value: i32 }

@extern
def log(message): ...

class Wider(Cell):
    pass

choice = input()
if choice == "generic":
    first(1)
if choice == "list":
    count([1])
if choice == "type":
    half("4")
if choice == "range":
    half(4294967296)
if choice == "extern":
    log("text")
Wider(1)
