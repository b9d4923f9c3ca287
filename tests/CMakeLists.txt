file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
# src/wasm builds the one folder, and tests/fuzz/run the other.
list(FILTER sources EXCLUDE REGEX "/tests/(wasm|fuzz)/")
add_executable(cantoscope_tests ${sources})
target_include_directories(cantoscope_tests PRIVATE .)
target_link_libraries(cantoscope_tests PRIVATE cli ui json googletest)
add_test(NAME cantoscope_tests COMMAND cantoscope_tests)
target_compile_definitions(cantoscope_tests PRIVATE CANTOSCOPE_FIXTURES="${CMAKE_CURRENT_SOURCE_DIR}/fixtures")

# tests/fuzz/run builds these. They are targets so that the linter knows how each is compiled.
foreach(parser take link model exercise)
  add_library(${parser}_fuzzer OBJECT EXCLUDE_FROM_ALL fuzz/${parser}_fuzzer.cpp)
  target_include_directories(${parser}_fuzzer PRIVATE .)
  target_link_libraries(${parser}_fuzzer PRIVATE practice)
endforeach()
