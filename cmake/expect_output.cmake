# Copyright 2026 The Boost Girth authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

# Passes if PROGRAM succeeds and prints exactly the contents of the file
# EXPECTED. LAUNCHER, if set, is a command that starts it.

execute_process(COMMAND ${LAUNCHER} "${PROGRAM}"
    RESULT_VARIABLE status
    OUTPUT_VARIABLE actual)
if(NOT status EQUAL 0)
    message(FATAL_ERROR "${PROGRAM} failed: ${status}")
endif()

file(READ "${EXPECTED}" expected)
if(NOT actual STREQUAL expected)
    message(NOTICE "Expected:\n${expected}\nPrinted:\n${actual}")
    message(FATAL_ERROR "The output differs from ${EXPECTED}")
endif()
