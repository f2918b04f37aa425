title: {uk: Проєктування вала й перевірка на витривалість, en: A shaft and its fatigue check}
text:
  uk: |-
    Вал на опорах $A$ і $B$ дістає момент $T$ від муфти й передає його прямозубою шестернею, що сидить на шпонці. Сила від муфти $F_M$ лежить у площині колової сили $F_t$ і напрямлена протилежно до неї; кут зачеплення 20°. Величини, задані межами або рядом, оберіть самі й далі рахуйте зі своїми значеннями.

    1. Знайдіть $d_min = k*cbrt(16*T/(pi*tau_allow))$, де $tau_allow$ = 20…25 МПа і $k$ = 1,05…1,1, та округліть угору до отвору півмуфти $D0$. Діаметр під підшипниками $D1$ — це $D0$ + 5 мм, округлене до сусіднього кратного 5 мм; діаметр під шестернею $D2$ на 5 мм більший за $D1$.

    2. У перерізі під шестернею знайдіть сумарний згинальний момент $M$ і моменти опору з урахуванням паза шириною $b$ і глибиною $t$: $W = pi*D2^3/32 - b*t*(D2 - t)^2/(2*D2)$, $W_p = pi*D2^3/16 - b*t*(D2 - t)^2/(2*D2)$. Тут і в пункті 1 можна брати 0,1 замість π/32 і 0,2 замість π/16. Знайдіть еквівалентне напруження $sigma_eq = sqrt(M^2 + 0.75*T^2)/W$.

    3. Перевірте цей переріз на витривалість: $sigma_a = M/W$, $tau_a = T/(2*W_p)$; $S_sigma = sigma_end*K_d/(K_sigma*sigma_a)$, $S_tau = tau_end/((K_tau/K_d + psi_tau)*tau_a)$, $S = S_sigma*S_tau/sqrt(S_sigma^2 + S_tau^2) >= 1.5$. Сталь знайдіть у таблиці за її границею міцності; коефіцієнти між стовпцями таблиць інтерполюйте. Якщо запасу не досить, так і відповідайте; діаметрів не змінюйте.
  en: |-
    A shaft on bearings $A$ and $B$ takes a torque $T$ from a coupling and passes it on through a keyed spur pinion. The coupling's force $F_M$ lies in the plane of the tangential force $F_t$ and points the opposite way; the pressure angle is 20°. Where a range or a series is given, choose a value yourself and carry on with it.

    1. Find $d_min = k*cbrt(16*T/(pi*tau_allow))$ with $tau_allow$ = 20…25 MPa and $k$ = 1.05…1.1, and round it up to a coupling bore $D0$. The diameter at the bearings, $D1$, is $D0$ + 5 mm rounded to a neighbouring multiple of 5 mm; the diameter under the pinion, $D2$, is 5 mm more than $D1$.

    2. At the section under the pinion find the resultant bending moment $M$ and the section moduli less the keyway of width $b$ and depth $t$: $W = pi*D2^3/32 - b*t*(D2 - t)^2/(2*D2)$, $W_p = pi*D2^3/16 - b*t*(D2 - t)^2/(2*D2)$. Here and in item 1, 0.1 will do for π/32 and 0.2 for π/16. Find the equivalent stress $sigma_eq = sqrt(M^2 + 0.75*T^2)/W$.

    3. Check this section for fatigue: $sigma_a = M/W$, $tau_a = T/(2*W_p)$; $S_sigma = sigma_end*K_d/(K_sigma*sigma_a)$, $S_tau = tau_end/((K_tau/K_d + psi_tau)*tau_a)$, $S = S_sigma*S_tau/sqrt(S_sigma^2 + S_tau^2) >= 1.5$. Find the steel in the table by its tensile strength, and interpolate the factors between a table's columns. If the shaft is not safe, say so; do not change its diameters.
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
      title: {uk: "Беріть перший рядок, у якому $sigma_B$ не менша, ніж у вашої сталі. Масштабний коефіцієнт", en: "Take the first row whose $sigma_B$ is at least your steel's. The size factor"}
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
ask: [tau_allow, k, d_min, D0, D1, D2, F_t, F_r, R_B, M, W, W_p, sigma_eq, sigma_a, tau_a, K_sigma, K_tau, K_d, S_sigma, S_tau, S, endures]

figure:
  alt: {uk: "Ступінчастий вал: ліворуч кінець під муфту, далі опора A, шестерня й опора B; сили в площині колової сили", en: "A stepped shaft: from the left the coupling's end, bearing A, the pinion and bearing B, with the forces in the tangential plane"}
  draw:
    - {rectangle: [[-30, -11], [50, 11]], fill: white}
    - {rectangle: [[50, -15], [160, 15]], fill: white}
    - {rectangle: [[160, -19], [250, 19]], fill: white}
    - {rectangle: [[250, -15], [335, 15]], fill: white}
    - {rectangle: [[180, 19], [230, 40]], fill: hatch, mirror: x}
    - {line: [[-38, 0], [343, 0]], style: centre}
    - {symbol: pin, at: [100, -15], label: $A$}
    - {symbol: roller, at: [315, -15], label: $B$}
    - {force: [0, 11], away: 90, label: $F_M$}
    - {force: [205, 40], towards: -90, label: $F_t$}
    - {dimension: [[-30, -11], [-30, 11]], offset: -20, label: $D0$}
    - {dimension: [[335, -15], [335, 15]], offset: 22, label: $D1$}
    - {leader: [[241, 11], [262, 42]], label: $D2$}
    - {dimension: [[0, -11], [100, -44]], along: x, offset: -34, label: $c$}
    - {dimension: [[100, -44], [205, -44]], offset: -34, label: $l1$}
    - {dimension: [[205, -44], [315, -44]], offset: -34, label: $l2$}
