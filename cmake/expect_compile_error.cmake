# Copyright 2026 The Boost Girth authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

# Passes if COMPILER, given INCLUDES, refuses SOURCE with the text of that
# file's "// Expected:" line. If that text says what to write, it must be the
# only error.

file(READ "${SOURCE}" code)
if(NOT code MATCHES "// Expected: ([^\r\n]+)")
    message(FATAL_ERROR "${SOURCE} has no line '// Expected: TEXT'")
endif()
set(expected "${CMAKE_MATCH_1}")

list(TRANSFORM INCLUDES PREPEND -I)
execute_process(
    COMMAND "${COMPILER}" -std=c++14 -fsyntax-only ${INCLUDES} "${SOURCE}"
    RESULT_VARIABLE status
    ERROR_VARIABLE diagnostics)

if(status EQUAL 0)
    message(FATAL_ERROR "${SOURCE} compiles, but should not")
endif()
string(FIND "${diagnostics}" "${expected}" position)
if(position EQUAL -1)
    message(FATAL_ERROR "Expected \"${expected}\", but got:\n${diagnostics}")
endif()
string(REGEX MATCHALL " error: " errors "${diagnostics}")
list(LENGTH errors count)
if(expected MATCHES "^Write|comes before" AND NOT count EQUAL 1)
    message(FATAL_ERROR "Expected one error, but got ${count}:\n${diagnostics}")
endif()
