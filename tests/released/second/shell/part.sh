one=1
