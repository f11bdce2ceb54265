hint: At one letter the search must fall back many times in a row. The table must also hold a long pattern.
