class Solution { public double[] scale(int[] nums, double by) { return Arrays.stream(nums).mapToDouble(x -> x * by).toArray(); } }
