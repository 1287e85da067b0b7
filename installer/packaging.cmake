# CPack reads this each time it makes a package.

# Folders must not take their mode from the packager's umask.
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)

if(CPACK_GENERATOR STREQUAL "DEB")
    # Left to itself, CPack would go on and make a package that depends on no library.
    find_program(SHLIBDEPS_EXECUTABLE dpkg-shlibdeps)
    if(NOT SHLIBDEPS_EXECUTABLE)
        message(FATAL_ERROR "The package's dependencies are found by dpkg-shlibdeps. Install dpkg-dev.")
    endif()
endif()
