title: slow-nim
version: 0.2.0
quarto-required: ">=1.4.0"
contributes:
  filters:
    - slow-nim.lua
