// Precompiled in place of <iostream>.
#include <iostream>
