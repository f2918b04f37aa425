# A task made of formulas. Copy this file and change it: the file's name is the task's name.
#   mechbank solve tie-rod.yaml --variant 2 --steps
#   mechbank issue roster.csv --task tie-rod.yaml -o homework
#   mechbank export tie-rod.yaml --as cloze -o tie-rod.xml
# Indent with spaces. Write decimals with a point. Put text that has a colon in "quotes".

# Any text is either one line for both languages, or uk: and en:. Formulas stand between dollar signs.
title: {uk: Добір діаметра тяги, en: Sizing a tie rod}
text:
  uk: Сталеву тягу круглого перерізу завдовжки $l$ розтягує сила $F$. Доберіть її діаметр, округливши його вгору до цілого парного числа міліметрів, і знайдіть напруження та видовження.
  en: A round steel tie rod of length $l$ is pulled by a force $F$. Size its diameter, rounding it up to an even number of millimetres, and find the stress and the elongation.

# 'draw' says what new variants may have: a range, or a list. 'value' is for a given that the table lacks.
# A name makes the symbol: sigma_allow is printed as [σ], F1 as F₁.
givens:
  F: {unit: kN, draw: {from: 20, to: 400, step: 2}}
  l: {unit: m, draw: {from: 0.8, to: 4, step: 0.1}}
  sigma_allow: {unit: MPa, draw: [100, 120, 140, 160, 180]}
  E: {unit: MPa, value: 2e5}

# The variant table is optional.
table:
  columns: [F, l, sigma_allow]
  rows:
    1: [50, 2, 160]
    2: [84, 1.5, 140]
    3: [120, 3, 120]

# The solution, as a student would write it. Units are converted for you, and checked: metres cannot be added to newtons.
steps:
  - name: A_min
    formula: F/sigma_allow
    unit: mm^2
    label: {uk: Потрібна площа перерізу, en: Area needed}
  - name: d_min
    formula: sqrt(4*A_min/pi)
    unit: mm
    label: {uk: Потрібний діаметр, en: Diameter needed}
  - name: d
    round_up: d_min
    to: 2
    unit: mm
    label: {uk: Прийнятий діаметр, en: Adopted diameter}
  - name: A
    formula: pi*d^2/4
    unit: mm^2
    label: {uk: Площа перерізу, en: Area of the section}
  - name: sigma
    formula: F/A
    unit: MPa
    label: {uk: Нормальне напруження, en: Normal stress}
  - name: dl
    symbol: Δl
    formula: F*l/(E*A)
    unit: mm
    label: {uk: Видовження, en: Elongation}

# What is marked. Leave this line out to ask for every step.
ask: [A_min, d_min, d, sigma, dl]

# Drawn variants that break a condition are passed over. A number takes its unit in brackets.
draw:
  require:
    - d <= 60[mm]
