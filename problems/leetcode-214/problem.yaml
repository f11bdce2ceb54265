problem_format_version: 2025-09
name: Shortest Palindrome
source:
  name: LeetCode 214
  url: https://leetcode.com/problems/shortest-palindrome/
function: string shortestPalindrome(string s)
limits:
  time_limit: 1
  memory: 256
