func scale(nums []int, by float64) (all []float64) {
	for _, x := range nums {
		all = append(all, float64(x)*by)
	}
	return
}
