title: {uk: Відкрита прямозуба передача, en: An open spur gear pair}
text:
  uk: |-
    Розрахуйте на згин відкриту нереверсивну прямозубу передачу із шестернею, розташованою симетрично між опорами. Величини, задані межами або рядом, оберіть самі й далі рахуйте зі своїми значеннями. Між стовпцями таблиць інтерполюйте.

    1. Візьміть $z1$ = 17…20 і округліть $i*z1$ до найближчого цілого $z2$. Колеса — з поліпшеної сталі: $HB2$ = 235…262, $HB1$ = 269…302, причому шестерня твердіша щонайменше на 25 HB. Для шестерні й для колеса знайдіть число циклів $N = 572.4*omega*t*K_H$ ($t$ у годинах, $omega2 = omega1/i$), коефіцієнт $K_FL = (4*10^6/N)^(1/6)$ (якщо вийшло менше за 1, беріть 1, а якщо більше за 2 — беріть 2) і допустиме напруження $sigma_F_allow = 1.8*HB*K_FL/2$, МПа.

    2. Оберіть $psi_bd$ = 0,8…1,4. Обчисліть $m_calc = 14*cbrt(T1*K_Fbeta*Y_F/(psi_bd*z1^2*sigma_F_allow))$, мм ($T1$ у Н·м), де $Y_F$ і $sigma_F_allow$ беруть для менш міцного з двох коліс. Таким можна вважати або те, у якого менше допустиме напруження, або те, у якого менше відношення $sigma_F_allow/Y_F$: зараховуються обидва правила. Округліть $m_calc$ до стандартного модуля, угору чи вниз на ваш вибір; модулі другого ряду можна і брати, і пропускати. Ширину $b2 = psi_bd*d1$ округліть до цілих міліметрів; шестерня ширша на 2…5 мм.

    3. Знайдіть розміри коліс, колову швидкість і сили. Зуби нарізано без зміщення: головка має висоту $m$, ніжка $1.25*m$, кут зачеплення 20°. Перевірте напруження $sigma_F1 = Y_F1*F_t*K_Fbeta*K_FV/(b2*m)$ і $sigma_F2 = sigma_F1*Y_F2/Y_F1$ за $K_FV = 1.4$. Якщо хоч одне з них перевищує допустиме, візьміть наступний більший модуль (другий ряд і тут можна пропускати) і повторіть розрахунок. У відповідь запишіть остаточний варіант.
  en: |-
    Design for bending an open, non-reversing spur pair whose pinion sits midway between its bearings. Where a range or a series is given, choose a value yourself and carry on with it. Interpolate between the columns of a table.

    1. Take $z1$ = 17…20 and round $i*z1$ to the nearest whole $z2$. The gears are of improved steel: $HB2$ = 235…262 and $HB1$ = 269…302, the pinion at least 25 HB harder. For each gear the number of cycles is $N = 572.4*omega*t*K_H$ ($t$ in hours, $omega2 = omega1/i$), the life factor is $K_FL = (4*10^6/N)^(1/6)$ (take 1 if it comes out under 1, and 2 if over 2), and the allowable stress is $sigma_F_allow = 1.8*HB*K_FL/2$ MPa.

    2. Choose $psi_bd$ = 0.8…1.4. Find $m_calc = 14*cbrt(T1*K_Fbeta*Y_F/(psi_bd*z1^2*sigma_F_allow))$ in mm ($T1$ in N·m), with the $Y_F$ and $sigma_F_allow$ of the weaker gear. That is either the one with the lower allowable stress or the one with the lower ratio $sigma_F_allow/Y_F$: both rules are accepted. Round $m_calc$ to a standard module, up or down as you choose; you may use the modules of the second row or pass over them. Round the width $b2 = psi_bd*d1$ to whole millimetres; the pinion is 2…5 mm wider.

    3. Find the sizes of the gears, the pitch-line speed and the forces. The teeth have no profile shift: the addendum is $m$, the dedendum $1.25*m$ and the pressure angle 20°. Check the stresses $sigma_F1 = Y_F1*F_t*K_Fbeta*K_FV/(b2*m)$ and $sigma_F2 = sigma_F1*Y_F2/Y_F1$ with $K_FV = 1.4$. If either exceeds its allowable stress, take the next larger module (here too you may pass over the second row) and repeat. Give the final design as your answer.
source:
  uk: Методичні вказівки з курсу «Технічна механіка». Розділ 8.1
  en: Course guide to Technical Mechanics (in Ukrainian). Section 8.1
note:
  uk: "Діапазони даних і рисунок складено для mechbank. Узято поліпшені сталі (перший рядок таблиці 8.1) і симетричне розташування шестерні. Множник у формулі модуля — 14 для моменту в Н·м (у посібнику 1,4, що відповідає Н·мм). У першому ряді модулів 2,25 виправлено на 2,5. Посібник не каже, яке колесо менш міцне: ключ порівнює допустимі напруження, а зараховується й порівняння їхніх відношень до коефіцієнта форми зуба. Ключ округлює модуль угору. Цього не завжди досить, тому, щоб не друкувати розрахунок двічі, він одразу оцінює модуль, потрібний для перевірки. Модуль студента зараховується, лише якщо зуби з ним проходять перевірку. Швидкість не перевищує 2 м/с, тож досить 9-го ступеня точності."
  en: "The ranges and the figure are mechbank's own. The steels are the improved ones (the first row of table 8.1), and the pinion is placed symmetrically. The module's formula has the factor 14 for torque in N·m (the manual's 1.4 is for N·mm). In the first row of modules 2.25 is corrected to 2.5. The manual does not say which gear is the weaker: the key compares the allowable stresses, and comparing their ratios to the form factor is accepted too. The key rounds the module up. That is not always enough, so, rather than print the work twice, it first estimates the module that the check needs. A student's module is right only if the teeth pass the check with it. The speed is at most 2 m/s, so accuracy grade 9 will do."

givens:
  T1: {unit: N*m, above: 0, draw: {from: 80, to: 800, step: 10}, label: {uk: момент на шестерні, en: torque on the pinion}}
  omega1: {unit: rad/s, above: 0, draw: {from: 6, to: 24}, label: {uk: її кутова швидкість, en: its angular speed}}
  i: {above: 0.99, draw: {from: 2.4, to: 4.4, step: 0.2}, label: {uk: передаточне відношення, en: ratio}}
  t: {unit: h, above: 0, draw: {from: 4000, to: 16000, step: 2000}, label: {uk: строк служби, en: service life}}
  K_H: {above: 0, draw: [1, 0.3, 0.14, 0.07], label: {uk: коефіцієнт режиму навантаження, en: duty factor}}
draw:
  require:
    - v <= 2[m/s]
    - sigma_F1 <= sigma_F1_allow
    - sigma_F2 <= sigma_F2_allow

steps:
  - name: z1
    heading: {uk: Числа зубів і допустимі напруження, en: Teeth and allowable stresses}
    choose: 20
    series: [17, 18, 19, 20]
    label: {uk: Число зубів шестерні, en: Teeth of the pinion}
  - name: z2
    round: i*z1
    to: 1
    label: {uk: Число зубів колеса, en: Teeth of the wheel}
  - name: HB2
    choose: 250
    from: 235
    to: 262
    label: {uk: Твердість колеса, en: Hardness of the wheel}
  - name: HB1
    choose: 285
    from: max(269, HB2 + 25)
    to: 302
    label: {uk: Твердість шестерні, en: Hardness of the pinion}
  - name: N1
    formula: 572.4*omega1*t*K_H/(1[rad/s]*1[h])
    empirical: true
    label: {uk: Число циклів шестерні, en: Load cycles of the pinion}
  - name: N2
    formula: N1/i
    label: {uk: Число циклів колеса, en: Load cycles of the wheel}
  - name: K_FL1
    condition:
      uk: "Коефіцієнт довговічності обмежено: $1 <= K_FL <= 2$."
      en: "The life factor is kept within limits: $1 <= K_FL <= 2$."
    formula: min(max((4*10^6/N1)^(1/6), 1), 2)
    label: {uk: Коефіцієнт довговічності шестерні, en: Life factor of the pinion}
  - name: K_FL2
    formula: min(max((4*10^6/N2)^(1/6), 1), 2)
    label: {uk: Коефіцієнт довговічності колеса, en: Life factor of the wheel}
  - name: sigma_F1_allow
    weight: 0.25
    symbol: "[σ]_F1"
    formula: 1.8[MPa]*HB1*K_FL1/2
    empirical: true
    unit: MPa
    label: {uk: Допустиме напруження для шестерні, en: Allowable stress of the pinion}
  - name: sigma_F2_allow
    symbol: "[σ]_F2"
    formula: 1.8[MPa]*HB2*K_FL2/2
    empirical: true
    unit: MPa
    label: {uk: Допустиме напруження для колеса, en: Allowable stress of the wheel}
  - name: psi_bd
    heading: {uk: Модуль, en: The module}
    choose: 0.8
    from: 0.8
    to: 1.4
    label: {uk: Коефіцієнт ширини вінця, en: Face width factor}
  - name: K_Fbeta
    symbol: K_Fβ
    interpolate: psi_bd
    table: open_face_factors
    key: psi_bd
    column: symmetric
    step: 0.01
    label: {uk: Коефіцієнт нерівномірності навантаження, en: Load distribution factor}
    show:
      title: {uk: Коефіцієнт нерівномірності навантаження, en: Load distribution factor}
      symbols: {symmetric: K_Fβ}
  - name: Y_F1
    interpolate: z1
    table: tooth_form_factors
    key: z
    column: Y_F
    step: 0.01
    label: {uk: Коефіцієнт форми зуба шестерні, en: Form factor of the pinion's teeth}
    show:
      title: {uk: Коефіцієнт форми зуба, en: Tooth form factor}
  - name: Y_F2
    weight: 0.25
    interpolate: z2
    table: tooth_form_factors
    key: z
    column: Y_F
    step: 0.01
    extend: true
    label: {uk: Коефіцієнт форми зуба колеса, en: Form factor of the wheel's teeth}
  - name: wheel_weaker
    holds: sigma_F2_allow <= sigma_F1_allow
    label: {uk: "Чи колесо менш міцне за шестерню?", en: "Is the wheel the weaker of the two?"}
    conclusion:
      yes:
        uk: Модуль розраховуємо за зубами колеса.
        en: The module is worked out for the wheel's teeth.
      no:
        uk: Модуль розраховуємо за зубами шестерні.
        en: The module is worked out for the pinion's teeth.
  - name: Y_F
    formula: select(1 + wheel_weaker, Y_F1, Y_F2)
    label: {uk: Коефіцієнт форми зуба менш міцного колеса, en: Form factor of the weaker gear}
  - name: sigma_F_allow
    symbol: "[σ]_F"
    formula: min(sigma_F1_allow, sigma_F2_allow)
    unit: MPa
    label: {uk: Його допустиме напруження, en: Its allowable stress}
  - name: m_calc
    weight: 2
    symbol: m′
    condition:
      uk: "Відкриту передачу розраховують на витривалість зубів при згині: $sigma_F <= sigma_F_allow$. З цієї умови знаходимо модуль."
      en: "An open pair is designed for its teeth's endurance in bending: $sigma_F <= sigma_F_allow$. This condition gives the module."
    formula: 14[mm]*cbrt(T1*K_Fbeta*Y_F*1[MPa]/(1[N*m]*psi_bd*z1^2*sigma_F_allow))
    also_right:
      - 14[mm]*cbrt(T1*K_Fbeta*max(Y_F1/sigma_F1_allow, Y_F2/sigma_F2_allow)*1[MPa]/(1[N*m]*psi_bd*z1^2))
    empirical: true
    unit: mm
    label: {uk: Розрахунковий модуль, en: Calculated module}
  # The check solved for the module has the factor 14.1; 14.2 leaves room for a width that is rounded down.
  - name: m_min
    condition:
      uk: Умова має виконуватися для обох коліс, тому оцінюємо модуль і за більшим із відношень $Y_F/sigma_F_allow$.
      en: The condition must hold for both gears, so the module is also estimated from the larger ratio $Y_F/sigma_F_allow$.
    formula: 14.2[mm]*cbrt(T1*K_Fbeta*max(Y_F1/sigma_F1_allow, Y_F2/sigma_F2_allow)*1[MPa]/(1[N*m]*psi_bd*z1^2))
    empirical: true
    unit: mm
    label: {uk: "Модуль, за якого зуби обох коліс витримають перевірку", en: A module with which both gears will pass the check}
  # Rounding up is not always enough. The floor guides the key and admits the next module, and a student's module is
  # judged by the check, `strong`.
  - name: m
    round_either: m_calc
    prefer: up
    at_least: m_min
    leeway: 0.5
    table: modules
    column: m
    unit: mm
    label: {uk: Стандартний модуль, en: Standard module}
    show:
      title: {uk: Стандартні модулі, en: Standard modules}
  - name: d1
    heading: {uk: Розміри, en: Sizes}
    formula: m*z1
    unit: mm
    exact: true
    label: {uk: Ділильний діаметр шестерні, en: Pitch diameter of the pinion}
  - name: d2
    formula: m*z2
    unit: mm
    exact: true
    label: {uk: Ділильний діаметр колеса, en: Pitch diameter of the wheel}
  - name: d_a1
    weight: 0.2
    formula: d1 + 2*m
    unit: mm
    exact: true
    label: {uk: Діаметр вершин зубів шестерні, en: Tip diameter of the pinion}
  - name: d_a2
    formula: d2 + 2*m
    unit: mm
    exact: true
    label: {uk: Діаметр вершин зубів колеса, en: Tip diameter of the wheel}
  - name: d_f1
    weight: 0.2
    formula: d1 - 2.5*m
    unit: mm
    exact: true
    label: {uk: Діаметр западин шестерні, en: Root diameter of the pinion}
  - name: d_f2
    formula: d2 - 2.5*m
    unit: mm
    exact: true
    label: {uk: Діаметр западин колеса, en: Root diameter of the wheel}
  - name: a_w
    formula: (d1 + d2)/2
    unit: mm
    exact: true
    label: {uk: Міжосьова відстань, en: Centre distance}
  - name: h
    formula: 2.25*m
    unit: mm
    exact: true
    label: {uk: Висота зуба, en: Tooth depth}
  - name: c
    formula: 0.25*m
    unit: mm
    exact: true
    label: {uk: Радіальний зазор, en: Bottom clearance}
  - name: b_calc
    symbol: b′_2
    formula: psi_bd*d1
    unit: mm
    label: {uk: Розрахункова ширина колеса, en: Calculated width of the wheel}
  - name: b2
    choose: b_calc
    from: b_calc - 1
    to: b_calc + 2
    step: 1
    unit: mm
    label: {uk: Ширина колеса, en: Width of the wheel}
  - name: b1
    choose: b2 + 4
    from: b2 + 2
    to: b2 + 5
    unit: mm
    label: {uk: Ширина шестерні, en: Width of the pinion}
  - name: v
    heading: {uk: Сили й перевірка на згин, en: Forces and the bending check}
    formula: omega1*d1/2
    unit: m/s
    label: {uk: Колова швидкість, en: Pitch-line speed}
  - name: F_t
    weight: 2
    formula: 2*T1/d1
    unit: N
    label: {uk: Колова сила, en: Tangential force}
  - name: F_r
    formula: F_t*tan(20[deg])
    unit: N
    label: {uk: Радіальна сила, en: Radial force}
  - name: sigma_F1
    weight: 2
    condition:
      uk: "Перевіряємо прийнятий модуль: має бути $sigma_F1 <= sigma_F1_allow$ і $sigma_F2 <= sigma_F2_allow$."
      en: "Check the adopted module: $sigma_F1 <= sigma_F1_allow$ and $sigma_F2 <= sigma_F2_allow$ must hold."
    formula: Y_F1*F_t*K_Fbeta*1.4/(b2*m)
    unit: MPa
    label: {uk: Напруження згину в зубах шестерні, en: Bending stress in the pinion's teeth}
  - name: sigma_F2
    weight: 2
    formula: sigma_F1*Y_F2/Y_F1
    unit: MPa
    label: {uk: Напруження згину в зубах колеса, en: Bending stress in the wheel's teeth}
  - name: load
    weight: 0.25
    symbol: k
    formula: max(sigma_F1/sigma_F1_allow, sigma_F2/sigma_F2_allow)
    label: {uk: Більше з відношень напруження до допустимого, en: The greater ratio of stress to allowable stress}
  - name: strong
    weight: 0.1
    holds: load <= 1
    checks: m
    label: {uk: "Чи забезпечено міцність зубів обох коліс?", en: "Are the teeth of both gears strong enough?"}
    conclusion:
      yes:
        uk: Зуби обох коліс міцні. Приймаємо $m$ = {m}, $z1$ = {z1}, $z2$ = {z2}, $a_w$ = {a_w}, $b2$ = {b2}.
        en: The teeth of both gears are strong enough. Adopt $m$ = {m}, $z1$ = {z1}, $z2$ = {z2}, $a_w$ = {a_w} and $b2$ = {b2}.
      no:
        uk: "Зуби перевантажено: потрібен модуль, більший за {m}."
        en: "The teeth are overstressed: they need a module over {m}."
ask: [z1, z2, HB2, HB1, N1, sigma_F1_allow, sigma_F2_allow, psi_bd, K_Fbeta, Y_F1, Y_F2, m_calc, m, d1, d2, d_a1, d_f1, a_w, b2, b1, v, F_t, F_r, sigma_F1, sigma_F2, strong]
ask_instead: {strong: load}

figure:
  alt: {uk: "Шестерня й колесо між опорами; позначено діаметри, ширини та міжосьову відстань", en: "A pinion and a wheel between their bearings, with the diameters, widths and centre distance"}
  draw:
    - {rectangle: [[-24, 54], [24, 106]], fill: white}
    - {rectangle: [[-20, -54], [20, 54]], fill: white}
    - repeat: {name: y, from: 0, to: 80, count: 2}
      group:
        - {line: [[-66, y], [66, y]], style: bold}
        - {symbol: keyed, at: [0, y]}
        - {symbol: bearing, at: [-52, y]}
        - {symbol: bearing, at: [52, y]}
    - {dimension: [[-66, 0], [-66, 80]], offset: -22, label: $a_w$}
    - {dimension: [[24, 54], [24, 106]], offset: 62, label: $d1$}
    - {dimension: [[20, -54], [20, 54]], offset: 66, label: $d2$}
    - {dimension: [[-24, 106], [24, 106]], offset: 16, label: $b1$}
    - {dimension: [[-20, -54], [20, -54]], offset: -24, label: $b2$}
