# CPack runs this once it has staged the files, before it packs them.
if(CPACK_GENERATOR STREQUAL "DEB")
    # Left to itself, CPack would go on and make a package that depends on no library.
    find_program(SHLIBDEPS_EXECUTABLE dpkg-shlibdeps)
    if(NOT SHLIBDEPS_EXECUTABLE)
        message(FATAL_ERROR "The package's dependencies are found by dpkg-shlibdeps. Install dpkg-dev.")
    endif()

    # The staged folders have their mode from the packager's umask.
    execute_process(COMMAND chmod -R u=rwX,go=rX "${CPACK_TEMPORARY_DIRECTORY}" COMMAND_ERROR_IS_FATAL ANY)
endif()
