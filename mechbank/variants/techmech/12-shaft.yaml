title: {uk: Проєктування вала й перевірка на витривалість, en: A shaft and its fatigue check}
text:
  uk: |-
    Вал на опорах $A$ і $B$ дістає момент $T$ від муфти й передає його прямозубою шестернею, що сидить на шпонці. Сила від муфти $F_M$ лежить у площині колової сили $F_t$ і напрямлена протилежно до неї; кут зачеплення 20°. Величини, задані межами або рядом, оберіть самі й далі рахуйте зі своїми значеннями.

    1. Знайдіть $d_min = k*cbrt(16*T/(pi*tau_allow))$, де $tau_allow$ = 20…25 МПа і $k$ = 1,05…1,1, та округліть угору до отвору півмуфти $D0$. Діаметр під підшипниками $D1$ — це $D0$ + 5 мм, округлене вгору чи вниз до кратного 5 мм; діаметр під шестернею $D2$ на 5 мм більший за $D1$.

    2. У перерізі під шестернею знайдіть сумарний згинальний момент $M$ і моменти опору з урахуванням паза шириною $b$ і глибиною $t$: $W = pi*D2^3/32 - b*t*(D2 - t)^2/(2*D2)$, $W_p = pi*D2^3/16 - b*t*(D2 - t)^2/(2*D2)$. Тут і в пункті 1 можна брати 0,1 замість π/32 і 0,2 замість π/16. Знайдіть еквівалентне напруження $sigma_eq = sqrt(M^2 + 0.75*T^2)/W$.

    3. Перевірте цей переріз на витривалість: $sigma_a = M/W$, $tau_a = T/(2*W_p)$; $S_sigma = sigma_end*K_d/(K_sigma*sigma_a)$, $S_tau = tau_end/((K_tau/K_d + psi_tau)*tau_a)$, $S = S_sigma*S_tau/sqrt(S_sigma^2 + S_tau^2) >= 1.5$. Сталь знайдіть у таблиці за її границею міцності; коефіцієнти між стовпцями таблиць інтерполюйте. Для $K_d$ беріть перший рядок таблиці, у якому $sigma_B$ не менша, ніж у вашої сталі. Запишіть отриманий запас; діаметрів не змінюйте.
  en: |-
    A shaft on bearings $A$ and $B$ takes a torque $T$ from a coupling and passes it on through a keyed spur pinion. The coupling's force $F_M$ lies in the plane of the tangential force $F_t$ and points the opposite way; the pressure angle is 20°. Where a range or a series is given, choose a value yourself and carry on with it.

    1. Find $d_min = k*cbrt(16*T/(pi*tau_allow))$ with $tau_allow$ = 20…25 MPa and $k$ = 1.05…1.1, and round it up to a coupling bore $D0$. The diameter at the bearings, $D1$, is $D0$ + 5 mm rounded up or down to a multiple of 5 mm; the diameter under the pinion, $D2$, is 5 mm more than $D1$.

    2. At the section under the pinion find the resultant bending moment $M$ and the section moduli less the keyway of width $b$ and depth $t$: $W = pi*D2^3/32 - b*t*(D2 - t)^2/(2*D2)$, $W_p = pi*D2^3/16 - b*t*(D2 - t)^2/(2*D2)$. Here and in item 1, 0.1 will do for π/32 and 0.2 for π/16. Find the equivalent stress $sigma_eq = sqrt(M^2 + 0.75*T^2)/W$.

    3. Check this section for fatigue: $sigma_a = M/W$, $tau_a = T/(2*W_p)$; $S_sigma = sigma_end*K_d/(K_sigma*sigma_a)$, $S_tau = tau_end/((K_tau/K_d + psi_tau)*tau_a)$, $S = S_sigma*S_tau/sqrt(S_sigma^2 + S_tau^2) >= 1.5$. Find the steel in the table by its tensile strength, and interpolate the factors between a table's columns. For $K_d$ take the table's first row whose $sigma_B$ is at least your steel's. Give the safety factor that you find; do not change the diameters.
source:
  uk: Методичні вказівки з курсу «Технічна механіка». Розділ 9
  en: Course guide to Technical Mechanics (in Ukrainian). Section 9
note:
  uk: Діапазони даних і рисунок складено для mechbank. Ескіз вала втрачено, тому довжини задано, а силу від муфти напрямлено найнесприятливіше. У запасі за дотичними напруженнями взято τ₋₁ (у посібнику помилково σ₋₁), а глибину паза на валу — зі стовпця t, а не t₁. Еквівалентне напруження — за четвертою теорією міцності, як у розділі 4; допустимого значення для нього посібник не дає. Коефіцієнти з таблиць зараховуються в межах 3 % від інтерпольованих. Загальний запас у розв’язку записано в рівносильній формі, через обернені величини.
  en: The ranges and the figure are mechbank's own. The shaft's drawing is lost, so the lengths are givens, and the coupling's force is put in its worst direction. The safety factor in shear has τ₋₁ (the manual misprints σ₋₁), and the keyway's depth in the shaft is column t, not t₁. The equivalent stress is by the distortion-energy theory, as in section 4; the manual gives no allowable value for it. A factor from a table is accepted within 3% of the interpolated value. The solution writes the overall safety factor in an equivalent form, with reciprocals.

givens:
  T: {unit: N*m, above: 0, draw: {from: 100, to: 900, step: 10}, label: {uk: крутний момент, en: torque}}
  d: {unit: mm, above: 0, draw: {near: "14[mm]*cbrt(T/1[N*m])", scatter: 10, step: 2}, label: {uk: ділильний діаметр шестерні, en: pitch diameter of the pinion}}
  F_M: {unit: N, above: 0, draw: {near: "95[N]*sqrt(T/1[N*m])", scatter: "20[N]*sqrt(T/1[N*m])", step: 50}, label: {uk: сила від муфти, en: force from the coupling}}
  c: {unit: mm, above: 0, draw: {from: 80, to: 160, step: 10}, label: {uk: розміри, en: lengths}}
  l1: {unit: mm, above: 0, draw: {from: 80, to: 240, step: 10}}
  l2: {unit: mm, above: 0, draw: {from: 80, to: 240, step: 10}}
  sigma_B: {unit: MPa, above: 0, draw: [540, 610, 750, 950], label: {uk: границя міцності сталі, en: tensile strength of the steel}}
draw:
  require:
    - d >= 1.7*D2
    - F_M*c <= M
    # Torsion must count in the overall safety factor.
    - 1.05*S <= S_sigma

steps:
  - name: tau_allow
    heading: {uk: Діаметри, en: Diameters}
    choose: 25
    from: 20
    to: 25
    unit: MPa
    label: {uk: Допустиме напруження кручення, en: Allowable shear stress}
  - name: k
    choose: 1.05
    from: 1.05
    to: 1.1
    label: {uk: "Коефіцієнт, що враховує шпонковий паз", en: Allowance for the keyway}
  - name: d_min
    condition:
      uk: "Попередньо вал розраховуємо лише на кручення: $tau = T/W_p <= tau_allow$, де $W_p = pi*d_min^3/16$. Коефіцієнт $k$ збільшує діаметр на шпонковий паз."
      en: "The shaft is first sized for torsion alone: $tau = T/W_p <= tau_allow$, where $W_p = pi*d_min^3/16$. The factor $k$ enlarges the diameter for the keyway."
    formula: k*cbrt(T/(pi_16*tau_allow))
    unit: mm
    label: {uk: Найменший діаметр вала, en: Least diameter of the shaft}
  - name: D0
    round_up: d_min
    table: coupling_bores
    column: d
    unit: mm
    label: {uk: Діаметр під півмуфтою, en: Diameter at the coupling}
    show:
      title: {uk: Отвори півмуфт, en: Coupling bores}
      symbols: {d: D_0}
  - name: tau_at_coupling
    symbol: τ_0
    formula: T/(pi_16*D0^3)
    unit: MPa
    label: {uk: "Перевірка: напруження кручення під півмуфтою", en: "Check: the torsional stress at the coupling"}
    conclusion:
      uk: "{tau_at_coupling} ≤ {tau_allow}: кінець вала діаметром {D0} міцний."
      en: "{tau_at_coupling} ≤ {tau_allow}: a shaft end of {D0} is strong enough."
  - name: D1
    round_either: D0 + 5
    to: 5
    unit: mm
    label: {uk: Діаметр під підшипниками, en: Diameter at the bearings}
  - name: D2
    round: D1 + 5
    to: 5
    unit: mm
    label: {uk: Діаметр під шестернею, en: Diameter under the pinion}
  - name: F_t
    heading: {uk: Сили й моменти, en: Forces and moments}
    formula: 2*T/d
    unit: N
    label: {uk: Колова сила, en: Tangential force}
  - name: F_r
    formula: F_t*tan(20[deg])
    unit: N
    label: {uk: Радіальна сила, en: Radial force}
  - name: R_Bt
    condition:
      uk: Реакції опори $B$ знаходимо з рівнянь моментів відносно опори $A$ в кожній із двох площин.
      en: The reactions at $B$ follow from the moments about $A$ in each of the two planes.
    formula: (F_t*l1 + F_M*c)/(l1 + l2)
    unit: N
    label: {uk: Реакція опори $B$ у площині колової сили, en: Reaction at $B$ in the plane of the tangential force}
  - name: R_Br
    formula: F_r*l1/(l1 + l2)
    unit: N
    label: {uk: Реакція опори $B$ у площині радіальної сили, en: Reaction at $B$ in the plane of the radial force}
  - name: R_B
    formula: sqrt(R_Bt^2 + R_Br^2)
    unit: N
    label: {uk: Повна реакція опори $B$, en: Resultant reaction at $B$}
  - name: M_t_at_A
    symbol: M_At
    formula: F_M*c
    unit: N*m
    label: {uk: Згинальний момент на опорі $A$ у площині колової сили, en: Bending moment at $A$ in the plane of the tangential force}
  - name: M_t_at_pinion
    symbol: M_t
    formula: R_Bt*l2
    unit: N*m
    label: {uk: Згинальний момент під шестернею в тій самій площині, en: Bending moment under the pinion in the same plane}
  - name: M_r_at_pinion
    symbol: M_r
    formula: R_Br*l2
    unit: N*m
    label: {uk: Згинальний момент під шестернею в площині радіальної сили, en: Bending moment under the pinion in the plane of the radial force}
  - name: M
    symbol: M_Σ
    formula: R_B*l2
    unit: N*m
    label: {uk: Сумарний згинальний момент під шестернею, en: Resultant bending moment under the pinion}
  - name: b
    heading: {uk: Переріз під шестернею, en: The section under the pinion}
    look_up: D2
    table: keys
    key: d_max
    column: b
    unit: mm
    label: {uk: Ширина шпонкового паза, en: Width of the keyway}
    show:
      title: {uk: Шпонкові пази для валів діаметром до $d_max$ включно, en: Keyways for shafts of up to and including $d_max$}
      columns: [d_max, b, t]
  - name: t
    look_up: D2
    table: keys
    key: d_max
    column: t
    unit: mm
    label: {uk: Глибина паза на валу, en: Depth of the keyway in the shaft}
  - name: W
    formula: pi_32*D2^3 - b*t*(D2 - t)^2/(2*D2)
    unit: mm^3
    label: {uk: Осьовий момент опору, en: Section modulus in bending}
  - name: W_p
    formula: pi_16*D2^3 - b*t*(D2 - t)^2/(2*D2)
    unit: mm^3
    label: {uk: Полярний момент опору, en: Section modulus in torsion}
  - name: sigma_eq
    formula: sqrt(M^2 + 0.75*T^2)/W
    unit: MPa
    label: {uk: Еквівалентне напруження, en: Equivalent stress}
  - name: sigma_a
    heading: {uk: Витривалість, en: Fatigue}
    condition:
      uk: "Вал обертається, тому напруження згину змінюються за симетричним циклом; цикл напружень кручення вважаємо віднульовим. Умова витривалості: $S >= 1.5$."
      en: The shaft turns, so the bending stress is fully reversed; the torsional stress is taken to pulsate from zero. The fatigue condition is $S >= 1.5$.
    formula: M/W
    unit: MPa
    label: {uk: Амплітуда нормальних напружень, en: Amplitude of the normal stress}
  - name: tau_a
    formula: T/(2*W_p)
    unit: MPa
    label: {uk: Амплітуда дотичних напружень, en: Amplitude of the shear stress}
  - name: sigma_end
    symbol: σ_−1
    look_up: sigma_B
    table: shaft_steels
    key: sigma_B
    column: sigma_end
    name_row: true
    unit: MPa
    label: {uk: Границя витривалості при згині, en: Endurance limit in bending}
    show:
      title: {uk: Сталі для валів, en: Shaft steels}
      names: {uk: Сталь, en: Steel}
      columns: [sigma_B, sigma_end, tau_end, psi_tau]
      symbols: {sigma_end: σ_−1, tau_end: τ_−1}
  - name: tau_end
    symbol: τ_−1
    look_up: sigma_B
    table: shaft_steels
    key: sigma_B
    column: tau_end
    unit: MPa
    label: {uk: Границя витривалості при крученні, en: Endurance limit in torsion}
  - name: psi_tau
    look_up: sigma_B
    table: shaft_steels
    key: sigma_B
    column: psi_tau
    label: {uk: Коефіцієнт чутливості до асиметрії циклу, en: Mean-stress sensitivity}
  - name: K_sigma
    interpolate: sigma_B
    table: keyway_factors
    key: sigma_B
    column: K_sigma
    step: 0.01
    leeway: 0.03
    label: {uk: Коефіцієнт концентрації напружень при згині, en: Stress concentration factor in bending}
    show:
      title: {uk: Концентрація напружень від шпонкового паза, en: Stress concentration at a keyway}
      columns: [sigma_B, K_sigma, K_tau]
  - name: K_tau
    interpolate: sigma_B
    table: keyway_factors
    key: sigma_B
    column: K_tau
    step: 0.01
    leeway: 0.03
    label: {uk: Коефіцієнт концентрації напружень при крученні, en: Stress concentration factor in torsion}
  - name: K_d
    interpolate: D2
    table: size_factors
    key: d
    group: sigma_B
    group_key: sigma_B
    column: K_d
    step: 0.01
    leeway: 0.03
    label: {uk: Масштабний коефіцієнт, en: Size factor}
    show:
      title: {uk: Масштабний коефіцієнт, en: Size factor}
      symbols: {d: D_2}
  - name: S_sigma
    formula: sigma_end*K_d/(K_sigma*sigma_a)
    label: {uk: Запас за нормальними напруженнями, en: Safety factor in bending}
  - name: S_tau
    formula: tau_end/((K_tau/K_d + psi_tau)*tau_a)
    label: {uk: Запас за дотичними напруженнями, en: Safety factor in torsion}
  # The manual's fraction has each factor twice, which would count their rounding twice and leave S ±7 %.
  - name: S
    formula: 1/sqrt(1/S_sigma^2 + 1/S_tau^2)
    label: {uk: Загальний запас витривалості, en: Overall safety factor}
  - name: endures
    holds: S >= 1.5
    label: {uk: "Чи забезпечено витривалість вала?", en: "Is the shaft safe against fatigue?"}
    conclusion:
      yes:
        uk: Витривалість вала діаметром {D2} під шестернею забезпечено.
        en: With {D2} under the pinion, the shaft is safe against fatigue.
      no:
        uk: "Запасу витривалості під шестернею не досить: потрібен діаметр, більший за {D2}, або міцніша сталь."
        en: "The margin against fatigue under the pinion is too small: it needs a diameter over {D2}, or a stronger steel."
ask: [tau_allow, k, d_min, D0, D1, D2, F_t, F_r, R_B, M, W, W_p, sigma_eq, sigma_a, tau_a, K_sigma, K_tau, K_d, S_sigma, S_tau, S, endures]
ask_instead: {endures: S}

figure:
  - alt:
      uk: "Ступінчастий вал: ліворуч кінець під муфту, далі опора A, шестерня й опора B. Радіальна сила тисне на шестерню згори; колова сила й сила від муфти перпендикулярні до рисунка й протилежні. На вигляді справа момент T зрівноважує колову силу."
      en: "A stepped shaft: from the left the coupling's end, bearing A, the pinion and bearing B. The radial force presses on the pinion from above; the tangential force and the coupling's force are normal to the page and opposite. In the view from the right the torque T balances the tangential force."
    draw:
      - {rectangle: [[-30, -11], [50, 11]], fill: white}
      - {rectangle: [[50, -15], [160, 15]], fill: white}
      - {rectangle: [[160, -19], [250, 19]], fill: white}
      - {rectangle: [[250, -15], [335, 15]], fill: white}
      - {rectangle: [[180, 19], [230, 40]], fill: hatch, mirror: x}
      - {line: [[-38, 0], [343, 0]], style: centre}
      - {symbol: pin, at: [100, -15], label: $A$}
      - {symbol: roller, at: [315, -15], label: $B$}
      - {circle: [0, 0], r: 6, colour: red, fill: white}
      - {line: [[-4, -4], [4, 4]], colour: red, mirror: x}
      - {point: [0, 12], colour: red, label: $F_M$, side: 90}
      - {force: [205, 47], towards: -90, length: 36, label: $F_r$}
      - {circle: [205, 40], r: 6, colour: red, fill: white}
      - {point: [205, 40], colour: red}
      - {point: [197, 46], colour: red, label: $F_t$, side: 150}
      - {dimension: [[-30, -11], [-30, 11]], offset: -20, label: $D0$}
      - {dimension: [[335, -15], [335, 15]], offset: 22, label: $D1$}
      - {leader: [[241, 11], [262, 42]], label: $D2$}
      - {dimension: [[0, -11], [100, -44]], along: x, offset: -34, label: $c$}
      - {dimension: [[100, -44], [205, -44]], offset: -34, label: $l1$}
      - {dimension: [[205, -44], [315, -44]], offset: -34, label: $l2$}
      - at: [470, 0]
        group:
          - {circle: [0, 0], r: 40, style: centre}
          - {circle: [0, 0], r: 19}
          - {force: [0, 40], towards: -90, length: 36, label: $F_r$}
          - {force: [0, 40], away: 180, length: 54, label: $F_t$, side: 90}
          - {force: [0, 0], away: 0, length: 66, label: $F_M$, side: 90}
          - {point: [0, 0]}
          - {moment: [0, 0], from: 225, to: 160, r: 50, label: $T$}
          - {dimension: [[-40, 0], [40, 0]], offset: -62, label: $d$}
          - {point: [0, -72], side: 270, label: {uk: Вигляд справа, en: From the right}}
  - alt:
      uk: Розрахункові схеми вала й епюри згинальних моментів у площинах колової та радіальної сил, а під ними епюра крутних моментів
      en: The shaft as a beam, with its bending moment diagrams in the planes of the tangential and the radial force, and under them the torque diagram
    in: solution
    # Both bending diagrams have one scale.
    let:
      x_A: 340*c/(c + l1 + l2)
      x_pinion: 340*(c + l1)/(c + l1 + l2)
      per_moment: 56/max(M_t_at_A, M_t_at_pinion)
    draw:
      - at: [0, y]
        repeat: {name: y, from: -190, to: 0, count: 2}
        group:
          - {line: [[0, 0], [340, 0]], style: heavy}
          - {symbol: pin, at: [x_A, -3], label: $A$, side: 180}
          - {symbol: roller, at: [340, -3], label: $B$, side: 0}
      - {force: [0, 2], away: 90, length: 32, label: $F_M$, side: 180}
      - {force: [x_pinion, 2], towards: -90, length: 32, label: $F_t$}
      - {force: [340, 3], away: 90, length: 32, colour: blue, label: $R_Bt$, side: 0}
      - at: [0, -115]
        group:
          - {polygon: [[0, 0], [x_A, per_moment*M_t_at_A], [x_pinion, per_moment*M_t_at_pinion], [340, 0]], fill: shade}
          - {line: [[x_A, 0], [x_A, per_moment*M_t_at_A]], style: thin}
          - {line: [[x_pinion, 0], [x_pinion, per_moment*M_t_at_pinion]], style: thin}
          - {point: [x_A, per_moment*M_t_at_A], label: "{M_t_at_A}", side: [135, 110]}
          - {point: [x_pinion, per_moment*M_t_at_pinion], label: "{M_t_at_pinion}", side: [60, 45]}
          - {point: [-8, 0], label: $M_t$, side: 180}
      - {force: [x_pinion, -188], towards: -90, length: 32, label: $F_r$}
      - {force: [340, -187], away: 90, length: 32, colour: blue, label: $R_Br$, side: 0}
      - at: [0, -265]
        group:
          - {line: [[0, 0], [x_A, 0]]}
          - {polygon: [[x_A, 0], [x_pinion, per_moment*M_r_at_pinion], [340, 0]], fill: shade}
          - {line: [[x_pinion, 0], [x_pinion, per_moment*M_r_at_pinion]], style: thin}
          - {point: [x_pinion, per_moment*M_r_at_pinion], label: "{M_r_at_pinion}", side: 90}
          - {point: [-8, 0], label: $M_r$, side: 180}
      - at: [0, -335]
        group:
          - {line: [[x_pinion, 0], [340, 0]]}
          - {rectangle: [[0, 0], [x_pinion, 30]], fill: shade}
          - {point: [x_pinion/2, 30], label: "{T}", side: 90}
          - {point: [-8, 0], label: $T$, side: 180}
