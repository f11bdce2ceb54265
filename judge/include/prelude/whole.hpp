// Precompiled in place of <bits/stdc++.h>.
#include <bits/stdc++.h>
