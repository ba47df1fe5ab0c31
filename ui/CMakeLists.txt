foreach(layer charts export base forms views tools window)
  add_subdirectory(${layer})
endforeach()
