# Fetches pinned library sources. On Debian they come through apt, checked by SHA-256, so that a machine which
# reaches only its package mirror can build. Elsewhere the same versions come from their upstream repositories.
include(FetchContent)

if(DEFINED ENV{XDG_CACHE_HOME})
  set(default_cache $ENV{XDG_CACHE_HOME}/cantoscope)
else()
  set(default_cache $ENV{HOME}/.cache/cantoscope)
endif()
set(CANTOSCOPE_ARCHIVES ${default_cache} CACHE PATH "Where downloaded source archives are kept")

# A line for each library, from which scripts/licences.mjs gathers their licences.
set(fetched_list ${PROJECT_BINARY_DIR}/libraries.tsv)
file(WRITE ${fetched_list} "")

# cantoscope_fetch(NAME DEBIAN package ARCHIVE file SHA256 hash GIT repository TAG tag) sets NAME_SOURCE_DIR,
# and NAME_BINARY_DIR for generated headers.
function(cantoscope_fetch name)
  cmake_parse_arguments(PIN "" "DEBIAN;ARCHIVE;SHA256;GIT;TAG" "" ${ARGN})
  set(archive ${CANTOSCOPE_ARCHIVES}/${PIN_ARCHIVE})
  if(NOT EXISTS ${archive} AND EXISTS /etc/debian_version)
    execute_process(COMMAND ${PROJECT_SOURCE_DIR}/scripts/fetch-debian-source ${PIN_DEBIAN} ${CANTOSCOPE_ARCHIVES})
  endif()
  if(EXISTS ${archive})
    set(origin URL ${archive} URL_HASH SHA256=${PIN_SHA256} DOWNLOAD_EXTRACT_TIMESTAMP ON)
  else()
    set(origin GIT_REPOSITORY ${PIN_GIT} GIT_TAG ${PIN_TAG} GIT_SHALLOW ON)
  endif()
  # Naming a folder with no CMakeLists.txt keeps the library's own build out of ours.
  FetchContent_Declare(${name} ${origin} SOURCE_SUBDIR no-build)
  FetchContent_MakeAvailable(${name})
  file(APPEND ${fetched_list} "${name}\t${PIN_TAG}\t${PIN_GIT}\t${${name}_SOURCE_DIR}\n")
  set(${name}_SOURCE_DIR ${${name}_SOURCE_DIR} PARENT_SCOPE)
  set(${name}_BINARY_DIR ${${name}_BINARY_DIR} PARENT_SCOPE)
endfunction()
