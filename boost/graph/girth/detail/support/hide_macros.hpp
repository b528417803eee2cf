// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// Each public header starts with this, and ends with restore_macros.hpp. So
// these common macros of other programs reach neither our code nor the headers
// that it includes. It has no guard, since the pairs nest.

// windows.h
#pragma push_macro("min")
#undef min
#pragma push_macro("max")
#undef max
#pragma push_macro("far")
#undef far
#pragma push_macro("near")
#undef near
#pragma push_macro("small")
#undef small
#pragma push_macro("interface")
#undef interface

// Qt
#pragma push_macro("emit")
#undef emit
#pragma push_macro("signals")
#undef signals
#pragma push_macro("slots")
#undef slots
#pragma push_macro("foreach")
#undef foreach
#pragma push_macro("forever")
#undef forever

// complex.h
#pragma push_macro("I")
#undef I

// Apple's AssertMacros.h, and game engines
#pragma push_macro("check")
#undef check
#pragma push_macro("verify")
#undef verify
#pragma push_macro("require")
#undef require
