# Fairer marking for assignments that hold an earlier definition of a task; see amendments.py.

screw-jack:
  fingerprint: "130f7e44c5c6"
  steps:
    H_nut: {exact: true}

safety-clutch:
  fingerprint: "0693e78d51c0"
  steps:
    R: {exact: true}

bevel-forces:
  fingerprint: "04aaef9a100f"
  steps:
    d_m1: {exact: true}

bevel-geometry:
  fingerprint: "7007df01528a"
  steps:
    d_e1: {exact: true}
    d_e2: {exact: true}

welded-angle:
  fingerprint: "45e95e6dd228"
  steps:
    l_sum: {weight: 1.5}
    l_1: {weight: 0.5}
    l_2: {weight: 0.5}
