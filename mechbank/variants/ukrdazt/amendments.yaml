# Fairer marking for the labs as format 1 first stored them. See mechbank/variants/amendments.py.

tension:
  fingerprint: "71e7f86abd05"
  givens:
    d_0: {division: 0.01}
    l_0: {division: 0.01}
    F_T: {division: 0.01}
    F_max: {division: 0.01}
    l_a: {division: 0.01}
    l_b: {division: 0.01, if_blank: {take: 0, when: l_0 <= l_a}}
    d_1: {division: 0.01}
    d_2: {division: 0.01}
    x_max: {division: 0.01}
    y_max: {division: 0.01}
  # The sheet names the grade by strength alone, so that stays the key. A student who went by the manual is right too.
  replace:
    steps:
      - name: A_0
        heading: {uk: Міцність, en: Strength}
        formula: pi*d_0^2/4
        unit: mm^2
        label: {uk: Початкова площа перерізу, en: Original cross-section area}
      - {name: sigma_T, formula: F_T/A_0, unit: MPa, label: {uk: Границя текучості, en: Yield strength}}
      - {name: sigma_B, formula: F_max/A_0, unit: MPa, label: {uk: Границя міцності, en: Tensile strength}}
      - name: l_z
        heading: {uk: Пластичність, en: Ductility}
        formula: l_a + 2*l_b
        unit: mm
        label: {uk: Довжина після розриву, en: Gauge length after fracture}
      - {name: dl, symbol: Δl, formula: l_z - l_0, unit: mm, label: {uk: Залишкове подовження, en: Permanent extension}}
      - {name: delta, formula: dl/l_0, unit: "%", label: {uk: Відносне залишкове подовження, en: Elongation at fracture}}
      - {name: d, formula: (d_1 + d_2)/2, unit: mm, label: {uk: Середній діаметр шийки, en: Mean diameter of the neck}}
      - {name: A, formula: pi*d^2/4, unit: mm^2, label: {uk: Площа шийки, en: Area of the neck}}
      - {name: psi, formula: (A_0 - A)/A_0, unit: "%", label: {uk: Відносне звуження, en: Reduction of area}}
      - name: m
        heading: {uk: Робота деформації, en: Work of deformation}
        formula: F_max/y_max
        unit: kN/cm
        label: {uk: Масштаб сил, en: Scale of loads}
      - {name: n, formula: dl/x_max, unit: mm/cm, label: {uk: Масштаб подовжень, en: Scale of extensions}}
      - {name: W, formula: S*m*n, unit: J, label: {uk: Повна робота розриву, en: Total work of fracture}}
      - {name: a_sp, symbol: a, formula: W/(A_0*l_0), unit: J/cm^3, label: {uk: Питома робота деформації, en: Work per unit volume}}
      - {name: eta, formula: W/(F_max*dl), label: {uk: Коефіцієнт повноти діаграми, en: Fullness of the diagram}}
      - name: k_2
        heading: {uk: "Марка сталі (норму виконано: k = 1; ні: k = 0)", en: "The grade (k = 1 where its minima are reached, else 0)"}
        holds: 1 <= min(sigma_T/220[MPa], sigma_B/340[MPa])
        label: {uk: "Ст2, $k_2$", en: "St2, $k_2$"}
      - {name: k_3, holds: "1 <= min(sigma_T/240[MPa], sigma_B/380[MPa])", label: {uk: "Ст3, $k_3$", en: "St3, $k_3$"}}
      - {name: k_4, holds: "1 <= sigma_T/260[MPa]", label: {uk: "Ст4, $k_4$", en: "St4, $k_4$"}}
      - {name: k_5, holds: "1 <= min(sigma_T/280[MPa], sigma_B/500[MPa])", label: {uk: "Ст5, $k_5$", en: "St5, $k_5$"}}
      - {name: k_6, holds: "1 <= min(sigma_T/310[MPa], sigma_B/600[MPa])", label: {uk: "Ст6, $k_6$", en: "St6, $k_6$"}}
      - name: N_T
        heading: {uk: Марки за таблицею 1.2 посібника (теж зараховуються), en: The grades by the manual's table 1.2 (also accepted)}
        look_up: sigma_T
        table: carbon_steels
        key: sigma_T_next
        column: grade
        label: {uk: Найвища марка за границею текучості, en: Highest grade by yield strength}
      - name: N_B
        look_up: sigma_B
        table: carbon_steels
        key: sigma_B_next
        column: grade
        label: {uk: Найвища марка за границею міцності, en: Highest grade by tensile strength}
      # St7 has no norm of yield strength.
      - name: N_max
        formula: select(max(N_B - 5, 1), min(N_T, N_B), N_B)
        label: {uk: Найвища марка за міцністю, en: Highest grade by strength}
      - name: N_min
        look_up: delta
        table: carbon_steel_elongations
        key: delta
        group: sigma_B
        group_key: sigma_B
        column: lowest
        label:
          uk: Найнижча марка, для якої подовження достатнє, а границя міцності не завелика (8, якщо такої немає)
          en: Lowest grade for which the elongation is enough and the tensile strength not too high (8 if there is none)
      - name: fits
        holds: N_min <= N_max
        label: {uk: Чи підходить хоч одна з марок Ст1–Ст7, en: Whether any of St1 to St7 fits}
      - name: grade
        heading: {uk: Марка за правилом з умови, en: The grade by the rule on the sheet}
        symbol: N
        formula: max(2*k_2, 3*k_3, 4*k_4, 5*k_5, 6*k_6)
        also_right:
          - select(1 + fits, 0, N_max)
          - select(1 + fits, 0, N_min)
          - select(1 + fits, 0, max(N_min, N_max - 1))
        exact: true
        prefixes: [Ст, St, Ct, ВСт, Сталь, Steel, Марка, Марки, Grade]
        label: {uk: "Номер марки сталі (3 для Ст3; 0, якщо жодна не підходить)", en: "Number of the grade (3 for St3; 0 if none fits)"}

bending:
  fingerprint: "bd0534833efd"
  givens:
    h: {division: 0.01}
    b: {division: 0.01}
    F: {division: 0.01}
    l: {division: 0.1}
    c: {division: 0.1}
    m: {division: 0.1, gauge: dial}
    a: {division: 0.1, gauge: extensometer}
  replace:
    plausible:
      - {value: l/h, from: 5, to: 300, why: not the proportions of a beam}
      - {value: h/b, from: 0.05, to: 8, why: not the proportions of a test bar}
      - {value: c/l, from: 0.05, to: 0.95, why: the extensometer stands between the supports}
      # 2 % is for the rounding of the allowable load, and for setting it on the dial.
      - {value: F/F_allow, from: 0.05, to: 1.02, why: the load must be large enough to measure and must not exceed the allowable one}
      - {value: k_sigma, from: 0.7, to: 1.3, why: the extensometer disagrees with the load and the sizes}
      - {value: k_f, from: 0.7, to: 1.4, why: the dial gauge disagrees with the load and the sizes}

torsion:
  fingerprint: "beebd34f97d5"
  givens:
    d: {division: 0.01}
    a_0: {division: 0.1, gauge: twist}
    a_1: {division: 0.1, gauge: twist}
    a_2: {division: 0.1, gauge: twist}
    a_3: {division: 0.1, gauge: twist}
    a_4: {division: 0.1, gauge: twist}
    a_5: {division: 0.1, gauge: twist}
    a_6: {division: 0.1, gauge: twist, if_blank: {take: a_5, when: n <= 0}}
    a_7: {division: 0.1, gauge: twist, if_blank: {take: a_6, when: n <= 1}}
    a_8: {division: 0.1, gauge: twist, if_blank: {take: a_7, when: n <= 2}}
    a_9: {division: 0.1, gauge: twist, if_blank: {take: a_8, when: n <= 3}}
    a_10: {division: 0.1, gauge: twist, if_blank: {take: a_9, when: n <= 4}}
    a_11: {division: 0.1, gauge: twist, if_blank: {take: a_10, when: n <= 5}}
    T_max: {division: 0.1}

gear:
  fingerprint: "3aef08ce458a"
  givens:
    W_a1: {division: 0.01}
    W_a2: {division: 0.01}
    W_a3: {division: 0.01}
    W_b1: {division: 0.01}
    W_b2: {division: 0.01}
    W_b3: {division: 0.01}
    d_a: {division: 0.01}
    d_f: {division: 0.01}
  steps:
    d: {exact: true}
    d_a0: {exact: true, also_right: [d + 2*m]}
    d_f0: {exact: true, also_right: [d - 2.5*m]}

involute:
  fingerprint: "316ca72fc367"
  givens:
    s_1: {division: 0.01}
    e_1: {division: 0.01}
    s_b1: {division: 0.01}
    s_a1: {division: 0.01}
    s_2: {division: 0.01}
    e_2: {division: 0.01}
    s_b2: {division: 0.01}
    s_a2: {division: 0.01}
  steps:
    # Not the shifted gear's diameters: the sheet allowed three figures in their working.
    d: {exact: true}
    d_a1: {exact: true}
    d_f1: {exact: true}
    l: {exact: true}
  replace:
    plausible:
      - {value: m, unit: mm, from: 2, to: 40, why: not the module of a drawing apparatus}
      - {value: z, from: 6, to: 30, why: not the tooth count of a drawing apparatus}
      - {value: x, from: 0.05, to: 1, why: the shift is positive and under one module}
      # For a rack, for a rack as the manual misprints it, and for a shaper cutter.
      - value: x
        one_of:
          - select(z - 8, 0.3, 0.35, 0.395, 0.444)
          - select(z - 8, 0.3, 0.35, 0.345, 0.444)
          - select(z - 8, 0.226, 0.333, 0.4, 0.466)
        within: 0.02
        why: the shifts that the manual gives for this number of teeth
      - {value: k_1, from: 0.88, to: 1.12, why: the thickness does not fit the module}
      - {value: k_2, from: 0.88, to: 1.12, why: the thickness does not fit the module and the shift}
      - {value: (s_1 + e_1)/p_t, from: 0.92, to: 1.08, why: a tooth and a space make one pitch}
      - {value: (s_2 + e_2)/p_t, from: 0.92, to: 1.08, why: a tooth and a space make one pitch}
      - {value: k_b, from: 1, to: 1.8, why: a positive shift thickens the base of the tooth}
      - {value: k_a, from: 0.1, to: 1, why: a positive shift thins the tip of the tooth}
