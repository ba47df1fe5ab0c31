add_subdirectory(charts)
add_subdirectory(export)

# The window and all that it wires together.
file(GLOB sources CONFIGURE_DEPENDS base/* forms/* views/* tools/* window/*)
add_library(beplan_ui STATIC ${sources})
set_target_properties(beplan_ui PROPERTIES AUTOMOC ON)
target_link_libraries(beplan_ui PUBLIC beplan_export)
target_precompile_headers(beplan_ui PRIVATE <QApplication> <QBoxLayout> <QCheckBox> <QComboBox> <QDialog> <QFormLayout>
                          <QLabel> <QLineEdit> <QPainter> <QPushButton> <QTableView> <QUndoStack> <span>)
if(NOT MSVC)
  # The time is spent in the layers below.
  target_compile_options(beplan_ui PRIVATE -O1)
endif()
