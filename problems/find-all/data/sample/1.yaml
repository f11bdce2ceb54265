hint: Matches may overlap. After a match, keep the longest border of the whole pattern.
