// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// Macros that programs have in force when they include our headers, defined as
// Qt, windows.h, complex.h and AssertMacros.h define them.

#ifndef TEST_MACROS_HOSTILE_HPP
#define TEST_MACROS_HOSTILE_HPP

// NOLINTBEGIN(bugprone-macro-parentheses)
#define emit
#define signals public
#define slots
#define foreach(variable, container) for (variable : container)
#define forever for (;;)
#define far
#define near
#define small char
#define interface struct
#define min(a, b) (((a) < (b)) ? (a) : (b))
#define max(a, b) (((a) > (b)) ? (a) : (b))
#define I (__extension__ 1.0iF)
#define check(assertion)
#define verify(assertion)
#define require(assertion, label)
// NOLINTEND(bugprone-macro-parentheses)

#endif // TEST_MACROS_HOSTILE_HPP
