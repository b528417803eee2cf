// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// Undoes hide_macros.hpp.

#pragma pop_macro("min")
#pragma pop_macro("max")
#pragma pop_macro("far")
#pragma pop_macro("near")
#pragma pop_macro("small")
#pragma pop_macro("interface")
#pragma pop_macro("emit")
#pragma pop_macro("signals")
#pragma pop_macro("slots")
#pragma pop_macro("foreach")
#pragma pop_macro("forever")
#pragma pop_macro("I")
#pragma pop_macro("check")
#pragma pop_macro("verify")
#pragma pop_macro("require")
