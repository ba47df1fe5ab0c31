# What is built into the window's program: its icon, the manual and the translations.
add_library(beplan_resources OBJECT)
target_link_libraries(beplan_resources PRIVATE Qt6::Core)
file(GLOB_RECURSE manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*.md ${PROJECT_SOURCE_DIR}/docs/*.png)
qt_add_resources(beplan_resources icons PREFIX / FILES icons/beplan.svg)
qt_add_resources(beplan_resources manual PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${manual})

find_package(Qt6 REQUIRED COMPONENTS LinguistTools)
file(GLOB translations CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/translations/*.ts)
qt_add_translation(compiled ${translations} OPTIONS -silent)
qt_add_resources(beplan_resources translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})
