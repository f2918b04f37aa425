# The schemes from your printed copy of a manual, under a built-in task. All else, the table too, comes from that task,
# so here variant 27 is scheme 2 with the table's row 7. The two below are only examples: replace them.
#   mechbank solve book-schemes.yaml --variant 27 --steps -o check-me.pdf
based_on: tdatu/reactions

# x runs from the left end. Forces are positive up; couples and angles are counter-clockwise, angles from the +x axis.
# This task has two beams, I and II.
schemes:
  1:
    I:
      length: 3*a
      supports: [{name: A, type: fixed, x: 0}]
      loads:
        - {type: udl, from: 0, to: 2*a, q: -q}
        - {type: couple, x: 2*a, m: -M}
        - {type: inclined_force, x: 3*a, f: F, angle_deg: -alpha}
    II:
      length: 4*a
      supports: [{name: A, type: pin, x: 0}, {name: B, type: roller, x: 3*a}]
      loads:
        - {type: udl, from: 0, to: 2*a, q: -q}
        - {type: inclined_force, x: 2*a, f: F, angle_deg: alpha - 180}
        - {type: couple, x: 4*a, m: -M}
  2:
    I:
      length: 4*a
      supports: [{name: A, type: fixed, x: 4*a}]
      loads:
        - {type: couple, x: 0, m: M}
        - {type: inclined_force, x: a, f: F, angle_deg: alpha - 180}
        - {type: udl, from: 2*a, to: 4*a, q: -q}
    II:
      length: 5*a
      supports: [{name: A, type: roller, x: a}, {name: B, type: pin, x: 5*a}]
      loads:
        - {type: inclined_force, x: 0, f: F, angle_deg: -alpha}
        - {type: couple, x: 2*a, m: M}
        - {type: udl, from: 2*a, to: 5*a, q: -q}

# Drawn variants rearrange these schemes. To keep them as they are, remove the # from the next line.
# draw: {vary: []}
