foreach(layer numerics input design catalogue protocol exact simulation search files data nca analysis document study planning
              trial figures reports validation)
  add_subdirectory(${layer})
endforeach()
