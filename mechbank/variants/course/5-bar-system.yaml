title: {uk: Статично невизначувані стрижневі системи, en: Statically indeterminate bar systems}
text:
  uk: Розкрийте статичну невизначуваність обох систем. Деформації пружні й малі; власну вагу та можливу втрату стійкості не враховуйте.
  en: Solve both statically indeterminate systems. Deformations are small and elastic; neglect the parts' own weight, and buckling.
source:
  uk: Задачу складено для mechbank; вона не відтворює жодного посібника
  en: Written for mechbank; it follows no manual

givens:
  F: {unit: kN, draw: {from: 100, to: 260, step: 10}}
  l1: {unit: m, above: 0, draw: {from: 0.3, to: 0.8, step: 0.1}}
  l2: {unit: m, above: 0, draw: {from: 0.3, to: 0.8, step: 0.1}}
  l3: {unit: m, above: 0, draw: {from: 0.3, to: 0.8, step: 0.1}}
  A_a: {unit: cm^2, above: 0, draw: {from: 10, to: 15}}
  A_b: {unit: cm^2, above: 0, draw: {from: 18, to: 26}}
  dt: {symbol: Δt, unit: K, draw: [-30, -25, -20, -15, 15, 20, 25, 30, 35, 40]}
  alpha: {unit: 1/K, above: 0, value: 1.25e-5}
  E: {unit: MPa, above: 0, value: 2e5}
  P: {unit: kN, draw: {from: 40, to: 120, step: 5}}
  a: {unit: m, above: 0, draw: {from: 1, to: 1.6, step: 0.1}}
  b: {unit: m, above: 0, draw: {from: 2.4, to: 3.2, step: 0.1}}
  c: {unit: m, above: 0, draw: {near: "select(place, (a + b)/2, b + 0.8[m])", step: 0.1}}
  h: {unit: m, above: 0, draw: {from: 1, to: 2, step: 0.1}}
  beta: {unit: deg, above: 0, below: 90, draw: [30, 45, 60]}
  A_r1: {symbol: A_I, unit: cm^2, above: 0, draw: {from: 4, to: 9, step: 0.5}}
  A_r2: {symbol: A_II, unit: cm^2, above: 0, draw: {from: 5, to: 12, step: 0.5}}
  delta: {unit: mm, draw: [-1, -0.8, -0.6, -0.5, 0.5, 0.6, 0.8, 1, 1.2]}
  sigma_allow: {unit: MPa, above: 0, value: 160}

parts:
  bar:
    title: {uk: Стрижень між двома стінками, en: A bar between two walls}
    text:
      uk: Сталевий ступінчастий стрижень закріплено обома кінцями без початкових напружень. Потім до нього приклали силу $F$, а температуру всього стрижня змінили на $dt$ (мінус означає охолодження); $alpha$ — коефіцієнт лінійного розширення. Відкиньте праве закріплення, візьміть його реакцію за зайву невідому $X_1$ і знайдіть коефіцієнти канонічного рівняння $delta_11*X_1 + Delta_1F + Delta_1t = 0$; сила $X_1$ і переміщення додатні праворуч. Знайдіть реакції та побудуйте епюри $N$ і $sigma$ від спільної дії сили й температури.
      en: The stepped steel bar is built in at both ends, free of stress. Then the force $F$ is applied, and the temperature of the whole bar changes by $dt$ (a minus means cooling); $alpha$ is the coefficient of expansion. Remove the right-hand support, take its reaction as the redundant $X_1$, and find the coefficients of the compatibility equation $delta_11*X_1 + Delta_1F + Delta_1t = 0$; the force $X_1$ and the displacements are positive to the right. Find the reactions, and draw the diagrams of $N$ and $sigma$ under the force and the temperature together.
    member:
      kind: bar
      E: E
      alpha: alpha
      heating: dt
      supports: [{name: A, type: fixed, x: 0}, {name: B, type: fixed, x: l1 + l2 + l3}]
    steps: [{solve: stresses}]
    ask: [reactions, N, sigma]
    ask_working: [coefficients]
  rods:
    title: {uk: Жорсткий брус на двох тягах, en: A rigid beam on two rods}
    text:
      uk: Абсолютно жорсткий брус спирається на шарнір O й підвішений на сталевих тягах I і II з площами $A_r1$ і $A_r2$; верхні шарніри обох тяг розташовані на висоті $h$. Тягу II виготовлено коротшою за проєктну довжину на $delta$ (мінус означає, що вона довша). Складіть умову сумісності деформацій. Для цього знайдіть відношення $k$ видовження тяги II до видовження тяги I від самої лише сили $P$, а також податливості тяг $f_1$ та $f_2$ (видовження від одиничного зусилля). Знайдіть зусилля в тягах окремо від сили $P$ та від складання, а потім сумарні напруження, і перевірте міцність. Розтяг вважайте додатним. Температура тут не змінюється.
      en: A rigid beam is pinned at O and hangs on the steel rods I and II, of areas $A_r1$ and $A_r2$; the upper pins of both are at the height $h$. Rod II was made too short by $delta$ (a minus means too long). Set up the condition of compatibility. For this find the ratio $k$ of rod II's elongation to rod I's under the load $P$ alone, and the rods' flexibilities $f_1$ and $f_2$ (the elongations under a unit force). Find the forces in the rods from the load $P$ and from assembly, each by itself; then find the total stresses, and check the strength. Tension is positive. The temperature does not change here.
    # The two systems weigh about the same. Here little is left to do once the two redundants are found, so they and
    # the terms of the compatibility equation carry most of the points.
    steps:
      - name: L_2
        symbol: l_II
        heading: {uk: Рівновага й сумісність деформацій, en: Equilibrium and compatibility}
        condition:
          uk: "Невідомих чотири (два зусилля й дві реакції шарніра), а рівнянь статики три: система один раз статично невизначувана. Довжина тяги I дорівнює $h$."
          en: "There are four unknowns (two rod forces and two reactions at the pin) and three equations of statics: the system is indeterminate to the first degree. Rod I has the length $h$."
        formula: h/sin(beta)
        unit: m
        label: {uk: Довжина тяги II, en: Length of rod II}
      # A step of its own, so that a wrong arm is one mistake wherever it is used.
      - name: r_2
        symbol: r_II
        formula: b*sin(beta)
        unit: m
        label: {uk: Плече тяги II відносно шарніра O, en: Arm of rod II about the pin O}
      - name: k
        compatibility: term
        weight: 3
        condition:
          uk: 'Сума моментів відносно O: $N_I\,a + N_{II}\,r_{II} = P\,c$. Брус обертається на малий кут $\theta$, тому $\Delta l_I = \theta\,a$ і $\Delta l_{II} = \theta\,r_{II} + \delta$. Звідси умова сумісності: $\Delta l_{II} = k\,\Delta l_I + \delta$.'
          en: 'Moments about O give $N_I\,a + N_{II}\,r_{II} = P\,c$. The beam turns through a small angle $\theta$, so $\Delta l_I = \theta\,a$ and $\Delta l_{II} = \theta\,r_{II} + \delta$. Compatibility is therefore $\Delta l_{II} = k\,\Delta l_I + \delta$.'
        formula: r_2/a
        label: {uk: Відношення видовження тяги II до видовження тяги I від сили, en: Rod II's elongation over rod I's under the load}
      - name: f_1
        symbol: f_I
        compatibility: term
        weight: 1
        condition:
          uk: 'За законом Гука $\Delta l = f\,N$, де $f$ — податливість тяги. Маємо два рівняння: $N_I\,a + N_{II}\,r_{II} = P\,c$ і $f_{II}\,N_{II} = k\,f_I\,N_I + \delta$.'
          en: 'By Hooke’s law $\Delta l = f\,N$, where $f$ is a rod’s flexibility. That leaves two equations: $N_I\,a + N_{II}\,r_{II} = P\,c$ and $f_{II}\,N_{II} = k\,f_I\,N_I + \delta$.'
        formula: h/(E*A_r1)
        unit: mm/kN
        label: {uk: Податливість тяги I, en: Flexibility of rod I}
      - name: f_2
        symbol: f_II
        compatibility: term
        weight: 1
        formula: L_2/(E*A_r2)
        unit: mm/kN
        label: {uk: Податливість тяги II, en: Flexibility of rod II}
      - name: N_P1
        symbol: N_I,P
        compatibility: redundant
        weight: 2.5
        heading: {uk: Зусилля від навантаження, en: Forces from the load}
        condition: {uk: "Розв’язуємо рівняння при $delta = 0$.", en: Solve the equations with $delta = 0$.}
        formula: P*c/(a + r_2*k*f_1/f_2)
        unit: kN
        label: {uk: Зусилля в тязі I від сили, en: Force in rod I from the load}
      # The second force may come from either equation.
      - name: N_P2
        symbol: N_II,P
        weight: 2
        formula: (P*c - N_P1*a)/r_2
        also_right: [k*f_1*N_P1/f_2]
        unit: kN
        label: {uk: Зусилля в тязі II від сили, en: Force in rod II from the load}
      - name: N_d2
        symbol: N_II,δ
        compatibility: redundant
        weight: 2.5
        heading: {uk: Монтажні зусилля, en: Forces from assembly}
        condition: {uk: "Розв’язуємо рівняння при $P = 0$.", en: Solve the equations with $P = 0$.}
        formula: delta/(f_2 + k*f_1*r_2/a)
        unit: kN
        label: {uk: Монтажне зусилля в тязі II, en: Force in rod II from assembly}
      - name: N_d1
        symbol: N_I,δ
        weight: 2
        formula: -N_d2*r_2/a
        unit: kN
        label: {uk: Монтажне зусилля в тязі I, en: Force in rod I from assembly}
      - name: sigma_r1
        symbol: σ_I
        heading: {uk: Напруження та міцність, en: Stresses and strength}
        formula: (N_P1 + N_d1)/A_r1
        unit: MPa
        label: {uk: Сумарне напруження в тязі I, en: Total stress in rod I}
      - name: sigma_r2
        symbol: σ_II
        formula: (N_P2 + N_d2)/A_r2
        unit: MPa
        label: {uk: Сумарне напруження в тязі II, en: Total stress in rod II}
      - name: strong
        holds: max(abs(sigma_r1), abs(sigma_r2)) <= sigma_allow
        label: {uk: "Чи виконується умова міцності для обох тяг?", en: "Are both rods strong enough?"}
        conclusion:
          yes:
            uk: "Напруження в обох тягах не перевищують {sigma_allow}: міцність забезпечено."
            en: "Neither stress exceeds {sigma_allow}: the rods are strong enough."
          no:
            uk: "Напруження перевищує {sigma_allow}: міцність не забезпечено."
            en: "A stress exceeds {sigma_allow}: the system is not strong enough."
    ask: [N_P1, N_P2, N_d2, N_d1, sigma_r1, sigma_r2, strong]
    ask_working: [k, f_1, f_2]
    figure:
      alt:
        uk: Горизонтальний брус із шарніром O на лівому кінці. На відстані a його тримає вертикальна тяга I, на відстані b — тяга II, нахилена під кутом β до бруса; обидві закріплено на висоті h. Сила P діє вниз на відстані c.
        en: A level beam pinned at its left end O. The upright rod I holds it at a distance a, and rod II, at an angle β to the beam, at a distance b; both are fixed at a height h. The force P acts downwards at a distance c.
      let: {top: 190 + 90/tan(beta)}
      draw:
        - {ground: [[105, 90], [55, 90]]}
        - {ground: [[top + 25, 90], [top - 25, 90]]}
        - {line: [[80, 0], [80, 90]], style: bold, label: I}
        - {line: [[190, 0], [top, 90]], style: bold, label: II, side: 135}
        - {line: [[190, 0], [240, 0]], style: thin}
        - if: c <= b
          group:
            - {rectangle: [[0, -4], [190, 4]], fill: shade}
            - {force: [135, -4], away: -90, length: 40, label: $P$}
            - {dimension: [[0, -30], [135, -46]], along: x, offset: -38, label: $c$}
            - {dimension: [[0, -30], [190, -6]], along: x, offset: -78, label: $b$}
        - if: b + 1[mm] <= c
          group:
            - {rectangle: [[0, -4], [260, 4]], fill: shade}
            - {force: [260, -4], away: -90, length: 40, label: $P$}
            - {dimension: [[0, -30], [190, -6]], along: x, offset: -54, label: $b$}
            - {dimension: [[0, -30], [260, -46]], along: x, offset: -62, label: $c$}
        - {dimension: [[0, -30], [80, -6]], along: x, offset: -30, label: $a$}
        - {dimension: [[-8, 0], [55, 90]], along: y, offset: -30, label: $h$}
        - {angle: [190, 0], from: 0, to: beta, r: 36, label: $beta$}
        - {symbol: pin, label: $O$}
        - {symbol: hinge, at: [80, 0]}
        - {symbol: hinge, at: [190, 0]}
        - {symbol: hinge, at: [80, 90]}
        - {symbol: hinge, at: [top, 90]}

draw:
  vary: [mirror, directions]
  hidden:
    place: {draw: [1, 2]}
  require:
    # The steel stays elastic, and the slender rods in tension.
    - bar.sigma_max <= 200[MPa]
    - max(rods.sigma_r1, rods.sigma_r2) <= 220[MPa]
    - 100[MPa] <= max(rods.sigma_r1, rods.sigma_r2)
    - 15[MPa] <= min(rods.sigma_r1, rods.sigma_r2)

schemes:
  1:
    bar:
      segments: [{length: l1, area: A_a}, {length: l2, area: A_b}, {length: l3, area: A_b}]
      loads: [{type: force, x: l1 + l2, fx: F}]
  2:
    bar:
      segments: [{length: l1, area: A_a}, {length: l2, area: A_a}, {length: l3, area: A_b}]
      loads: [{type: force, x: l1, fx: F}]
  3:
    bar:
      segments: [{length: l1, area: A_a}, {length: l2, area: A_b}, {length: l3, area: A_a}]
      loads: [{type: force, x: l1, fx: F}]
  4:
    bar:
      segments: [{length: l1, area: A_b}, {length: l2, area: A_a}, {length: l3, area: A_b}]
      loads: [{type: force, x: l1 + l2, fx: -F}]
