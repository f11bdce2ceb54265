class Solution:
    def scale(self, nums, by):
        return [x * by for x in nums]
