def get_next(p):
    table, j = [0] * len(p), 0
    for i in range(1, len(p)):
        while j and p[i] != p[j]:
            j = table[j - 1]
        j += p[i] == p[j]
        table[i] = j
    return table


def kmp(s, p):
    table, j = get_next(p), 0
    for i, letter in enumerate(s):
        while j and letter != p[j]:
            j = table[j - 1]
        j += letter == p[j]
        if j == len(p):
            return i + 1 - j
    return -1
