package main

// Go has max built in only from version 1.21.
func max[T lcOrdered](best T, others ...T) T {
	for _, other := range others {
		if other > best {
			best = other
		}
	}
	return best
}
