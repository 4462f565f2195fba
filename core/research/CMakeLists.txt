# For the command line and the tests. The window links none of it.
add_subdirectory(corpus)
add_subdirectory(evaluation)
add_subdirectory(training)
