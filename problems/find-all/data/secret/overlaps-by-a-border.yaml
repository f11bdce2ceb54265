hint: The second match starts inside the first. After a match, the border "ab" must stay matched.
