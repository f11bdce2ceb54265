package main

// Go has min built in only from version 1.21.
func min[T lcOrdered](best T, others ...T) T {
	for _, other := range others {
		if other < best {
			best = other
		}
	}
	return best
}
