add_executable(mathprog-studio WIN32 main.cpp)
target_link_libraries(mathprog-studio PRIVATE mathprog_ui)
