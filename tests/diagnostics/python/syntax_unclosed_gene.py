gene Post {
    has height: Float64

print(1)
