# A table of your own for a built-in task. The column 'scheme' names each row's scheme; without it, every row would go
# with every scheme.
#   mechbank solve own-table.yaml --all -o key.xlsx
based_on: tdatu/bar

table:
  columns: [scheme, a, F1, F2, q, A, E]
  rows:
    1: [3, 1.2, 24, 31, 9, 12, 2e5]
    2: [6, 0.8, 38, 27, 14, 20, 2e5]
    3: [9, 1.5, 42, 35, 11, 18, 2.1e5]
