title: {uk: Вибір шпонки, en: Selecting a key}
text:
  uk: |-
    Момент $T$ передається між валом і маточиною через призматичну шпонку з обома заокругленими торцями. Доберіть переріз шпонки за діаметром вала й знайдіть силу $F_t = 2*T/d$, що діє на шпонку, та робочу довжину з умови міцності на зминання: $l_p = F_t/(k*sigma_allow)$. Допустиме напруження $sigma_allow$ = 80…150 МПа оберіть самі. Робоча висота $k = h - t$; наближено можна взяти $k = h/2$.

    Візьміть найкоротшу стандартну довжину $l$, не меншу за $l_calc = l_p + b$ і за $l_min$, та знайдіть напруження зминання на її робочій довжині $l - b$. Запишіть також відношення $l_to_d = l/d$: від нього залежить довжина маточини.
  en: |-
    A torque $T$ passes between a shaft and a hub through a parallel key with both ends rounded. Select the key's section by the shaft's diameter, and find the force on the key, $F_t = 2*T/d$, and the working length that bearing stress calls for: $l_p = F_t/(k*sigma_allow)$. Choose the allowable stress $sigma_allow$ = 80…150 MPa yourself. The working height is $k = h - t$; as an approximation you may take $k = h/2$.

    Take the shortest standard length $l$ that is at least $l_calc = l_p + b$ and at least $l_min$, and find the bearing stress over its working length $l - b$. Give also the ratio $l_to_d = l/d$, which decides how long the hub must be.
source:
  uk: Методичні вказівки з курсу «Технічна механіка». Розділ 11
  en: Course guide to Technical Mechanics (in Ukrainian). Section 11
note:
  uk: Діапазони даних і рисунок складено для mechbank. Глибину паза на валу взято зі стовпця t додатка 7 (у формулі посібника стоїть t₁, але в таблиці це глибина паза в маточині). Посібник дає точну й наближену формули, тому робоча висота — вибір студента. До ряду довжин повернуто 25 і 63 мм. Діаметри на межі двох рядків таблиці не трапляються.
  en: The ranges and the figure are mechbank's own. The keyway's depth in the shaft is column t of appendix 7 (the manual's formula has t₁, which in that table is the depth in the hub). The manual gives an exact and an approximate formula, so the working height is the student's choice. The lengths 25 and 63 mm are restored to the series. No drawn diameter lies on the border of two rows.

givens:
  T: {unit: N*m, above: 0, draw: {from: 100, to: 6000, step: 5}, label: {uk: крутний момент, en: torque}}
  d: {unit: mm, above: 29.9, draw: [32, 34, 35, 36, 40, 42, 45, 47, 48, 52, 53, 55, 56, 60, 62, 63, 67, 70, 71, 72, 80, 90, 100, 105], label: {uk: діаметр вала, en: diameter of the shaft}}
draw:
  require:
    - l_p >= 0.6*d
    - l_p <= 1.5*d

steps:
  - name: b
    look_up: d
    table: keys
    key: d_max
    column: b
    unit: mm
    label: {uk: Ширина шпонки, en: Width of the key}
    show:
      title: {uk: Шпонки для валів діаметром понад $d_min$ до $d_max$ включно, en: Keys for shafts of over $d_min$ up to and including $d_max$}
      columns: [d_min, d_max, b, h, t, l_min]
  - name: h
    look_up: d
    table: keys
    key: d_max
    column: h
    unit: mm
    label: {uk: Висота шпонки, en: Height of the key}
  - name: t
    look_up: d
    table: keys
    key: d_max
    column: t
    unit: mm
    label: {uk: Глибина паза на валу, en: Depth of the keyway in the shaft}
  - name: l_min
    look_up: d
    table: keys
    key: d_max
    column: l_min
    unit: mm
    label: {uk: Найменша довжина шпонки цього перерізу, en: The least length of a key of this section}
  - name: k
    choose: h - t
    from: h - t
    to: h/2
    unit: mm
    label: {uk: Робоча висота шпонки, en: Working height of the key}
  - name: sigma_allow
    symbol: "[σ]_br"
    choose: 100
    from: 80
    to: 150
    unit: MPa
    label: {uk: Допустиме напруження зминання, en: Allowable bearing stress}
  - name: F_t
    weight: 2
    formula: 2*T/d
    unit: kN
    label: {uk: "Сила, що діє на шпонку", en: Force on the key}
  - name: l_p
    weight: 2
    condition:
      uk: "Умова міцності на зминання: $sigma = F_t/(k*l_p) <= sigma_allow$. Розв’язуємо її відносно робочої довжини."
      en: The condition for bearing strength is $sigma = F_t/(k*l_p) <= sigma_allow$. Solve it for the working length.
    formula: F_t/(k*sigma_allow)
    unit: mm
    label: {uk: Потрібна робоча довжина, en: Working length needed}
  - name: l_calc
    symbol: l′
    formula: l_p + b
    unit: mm
    label: {uk: Потрібна повна довжина, en: Full length needed}
  # The least length governs only for a student who takes a high allowable stress.
  - name: l
    minor_terms: true
    round_up: max(l_calc, l_min)
    table: key_lengths
    column: l
    unit: mm
    label: {uk: Стандартна довжина шпонки, en: Standard length of the key}
    show:
      title: {uk: Стандартні довжини шпонок, en: Standard key lengths}
  - name: sigma
    symbol: σ_br
    formula: F_t/(k*(l - b))
    unit: MPa
    label: {uk: Напруження зминання, en: Bearing stress}
    conclusion:
      uk: "{sigma} ≤ {sigma_allow}: міцність забезпечено. Приймаємо шпонку перерізом {b} × {h} і завдовжки {l}."
      en: "{sigma} ≤ {sigma_allow}: the joint is strong enough. Adopt a key of {b} × {h}, {l} long."
  - name: l_to_d
    symbol: λ
    formula: l/d
    label: {uk: Відношення довжини шпонки до діаметра вала, en: The key's length over the shaft's diameter}
ask: [b, h, k, sigma_allow, F_t, l_p, l_calc, l, sigma]
# Only F_t reads the diameter itself, so without this a sheet for another shaft looks like one slip in F_t.
ask_working: [l_to_d]

figure:
  alt: {uk: Переріз вала зі шпонкою та вигляд шпонки згори, en: "A shaft with its key in section, and the key from above"}
  draw:
    - {circle: [0, 0], r: 54, fill: hatch}
    - {rectangle: [[-16, 32], [16, 68]], fill: shade}
    - {line: [[0, -62], [0, 74]], style: centre}
    - {dimension: [[-54, 0], [54, 0]], offset: -78, label: $d$}
    - {dimension: [[-16, 68], [16, 68]], offset: 18, label: $b$}
    - {dimension: [[16, 32], [16, 68]], offset: 54, label: $h$}
    - {dimension: [[-16, 32], [0, 54]], along: y, offset: -54, label: $t$}
    - {polygon: [{arc: [150, 0], r: 16, from: 90, to: 270}, {arc: [260, 0], r: 16, from: -90, to: 90}], fill: shade}
    - {dimension: [[150, 16], [260, 16]], offset: 18, label: $l - b$}
    - {dimension: [[134, 0], [276, 0]], offset: -44, label: $l$}
