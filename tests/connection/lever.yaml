# Every variant has the same answers, so that recorded submissions stay right whichever variants are drawn.
title: Lever
text: A force $F$ acts at right angles to a lever of length $l$ and width $b$.
givens:
  F: {unit: kN, value: 12}
  l: {unit: m, value: 2.5}
  b: {unit: mm, draw: {from: 20, to: 400, step: 1}}
steps:
  - {name: M, formula: F*l, unit: kN*m, label: Moment}
  - {name: q, formula: F/l, unit: kN/m, label: Force for a metre}
