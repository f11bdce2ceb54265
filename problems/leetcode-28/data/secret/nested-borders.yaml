hint: The table must fall back to a shorter border that is not empty, since "aabaaa" has the border "aa".
