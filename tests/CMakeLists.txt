file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
# Built for WebAssembly only, by src/wasm.
list(FILTER sources EXCLUDE REGEX "/tests/(wasm|fuzz)/")
add_executable(cantoscope_tests ${sources})
target_include_directories(cantoscope_tests PRIVATE .)
target_link_libraries(cantoscope_tests PRIVATE cli ui json googletest)
add_test(NAME cantoscope_tests COMMAND cantoscope_tests)
target_compile_definitions(cantoscope_tests PRIVATE CANTOSCOPE_FIXTURES="${CMAKE_CURRENT_SOURCE_DIR}/fixtures")
