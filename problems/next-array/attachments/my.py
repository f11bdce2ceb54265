import sys


# ---- YOUR FUNCTION: the table of `pattern`, in any convention. 在这里写你的函数。 ----
def get_next(pattern: str) -> list[int]:
    next = [0] * len(pattern)
    return next
# ---- END OF YOUR FUNCTION ----


for word in sys.stdin.read().split()[1:]:
    print(*get_next(word))
