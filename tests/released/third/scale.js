var scale = (nums, by) => nums.map((x) => x * by);
