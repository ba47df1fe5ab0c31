foreach(layer numerics design exact simulation search analysis study)
  add_subdirectory(${layer})
endforeach()
