title: slow-nim
quarto-required: ">=1.4.0"
contributes:
  filters:
    - slow-nim.lua
