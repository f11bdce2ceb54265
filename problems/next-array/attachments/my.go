package main

import (
	"bufio"
	"fmt"
	"os"
)

// ---- YOUR FUNCTION: the table of `pattern`, in any convention. 在这里写你的函数。 ----
func getNext(pattern string) []int {
	next := make([]int, len(pattern))
	return next
}

// ---- END OF YOUR FUNCTION ----

func main() {
	in := bufio.NewReader(os.Stdin)
	var count int
	for fmt.Fscan(in, &count); count > 0; count-- {
		var pattern string
		fmt.Fscan(in, &pattern)
		fmt.Println(getNext(pattern))
	}
}
