title: {uk: Стійкість стиснутого стрижня, en: Buckling of a column}
text:
  uk: |-
    Стояк зі сталі Ст3 завдовжки $l$ стиснуто центральною силою $F$. Номери схеми закріплення й перерізу вказано в даних; закріплення однакове в усіх площинах. Усі стінки й полиці перерізу мають товщину $t$.

    Знайдіть моменти інерції перерізу, найменший радіус інерції, коефіцієнт зведення довжини $mu$ і гнучкість $lambda$. За границею пропорційності $sigma_pr$ обчисліть граничну гнучкість, з’ясуйте, чи застосовна формула Ейлера, і знайдіть критичне напруження та критичну силу: за Ейлером або, якщо його формула незастосовна, за Ясинським, $sigma_cr = a_Y - b_Y*lambda$.

    Визначте коефіцієнт поздовжнього згину $phi$ лінійною інтерполяцією за таблицею, допустиму силу за цим коефіцієнтом і запас стійкості, який їй відповідає. Чи можна навантажити стояк силою $F$?
  en: |-
    A column of mild steel (St3), of length $l$, carries an axial force $F$. The givens name its end conditions and its section by their numbers; the ends are held alike in every plane. Every wall and flange of the section has the thickness $t$.

    Find the section's second moments of area, the least radius of gyration, the effective length factor $mu$ and the slenderness $lambda$. From the proportional limit $sigma_pr$ find the limiting slenderness, decide whether Euler's formula applies, and find the critical stress and force: by Euler or, where his formula does not apply, by Yasinsky, $sigma_cr = a_Y - b_Y*lambda$.

    Find the buckling factor $phi$ by linear interpolation in the table, the allowable force by that factor, and the factor of safety against buckling at the allowable force. Can the column safely carry $F$?
source:
  uk: Задачу складено для mechbank; вона не відтворює жодного посібника
  en: Written for mechbank; it follows no manual
note:
  uk: Коефіцієнти 310 і 1,14 МПа — звичайні в курсах опору матеріалів значення формули Тетмаєра — Ясинського для сталі Ст3; таблиця $phi$ — також навчальна, а не з чинних будівельних норм. Гнучкість у варіантах лежить між 62 і 120, тому критичне напруження не перевищує границі текучості 240 МПа. Місцеву стійкість стінок не розглянуто.
  en: The coefficients 310 and 1.14 MPa are those that courses give for the Tetmajer–Yasinsky line of mild steel; the table of $phi$ is a course's too, and not a current building code's. Drawn variants have a slenderness of 62 to 120, so the critical stress stays under the yield stress of 240 MPa. Local buckling of the walls is not considered.

givens:
  ends: {symbol: n_1, above: 0, below: 5, draw: [1, 2, 3, 4], label: {uk: схема закріплення, en: end conditions}}
  shape: {symbol: n_2, above: 0, below: 3, draw: [1, 2], label: {uk: переріз, en: section}}
  b: {unit: cm, above: 0, draw: {from: 7, to: 14}}
  h: {unit: cm, above: 0, draw: {from: 7, to: 16}}
  t: {unit: cm, above: 0, draw: [0.6, 0.8, 1, 1.2]}
  l: {unit: m, above: 0, draw: {near: "slender*select(shape, 0.37*min(b, h), 0.24*b)/select(ends, 2, 1, 0.7, 0.5)", step: 0.05}}
  F: {unit: kN, above: 0, draw: {near: "(1.28 - 0.0068*slender)*sigma_allow*t*select(shape, 2*(b + h) - 4*t, 2*b + h - 2*t)", scatter: "0.3*sigma_allow*t*(b + h)", step: 5}}
  E: {unit: MPa, above: 0, value: 2e5}
  sigma_pr: {unit: MPa, above: 0, value: 200}
  a_Y: {symbol: a_0, unit: MPa, above: 0, value: 310}
  b_Y: {symbol: a_1, unit: MPa, above: 0, value: 1.14}
  sigma_allow: {unit: MPa, above: 0, value: 160}
draw:
  hidden:
    slender: {draw: [66, 72, 78, 84, 90, 108, 110, 112, 114, 116, 118]}
  require:
    - 62 <= lambda
    # Near the limit the two formulas agree, and the wrong one would pass.
    - 7 <= abs(lambda - lambda_lim)
    - 1.3*J_min <= max(J_x, J_y)
    - max(b, h) <= 2*min(b, h)
    - l <= 8[m]
    - 0.04*F <= abs(F - F_allow)

steps:
  - name: A
    heading: {uk: Геометрія перерізу, en: The section}
    formula: select(shape, b*h - (b - 2*t)*(h - 2*t), 2*b*t + (h - 2*t)*t)
    unit: cm^2
    label: {uk: Площа перерізу, en: Area of the section}
  - name: J_x
    formula: select(shape, (b*h^3 - (b - 2*t)*(h - 2*t)^3)/12, (b*h^3 - (b - t)*(h - 2*t)^3)/12)
    unit: cm^4
    label: {uk: Момент інерції відносно осі $x$, en: Second moment about $x$}
  - name: J_y
    formula: select(shape, (h*b^3 - (h - 2*t)*(b - 2*t)^3)/12, (2*t*b^3 + (h - 2*t)*t^3)/12)
    # An I-section's web adds next to nothing about its own plane.
    minor_terms: true
    unit: cm^4
    label: {uk: Момент інерції відносно осі $y$, en: Second moment about $y$}
  - name: J_min
    condition:
      uk: Закріплення однакове в усіх площинах, тому стояк вигнеться в площині найменшої жорсткості.
      en: The ends are held alike in every plane, so the column buckles in the plane of least stiffness.
    formula: min(J_x, J_y)
    unit: cm^4
    label: {uk: Найменший момент інерції, en: Least second moment}
  - name: i_min
    formula: sqrt(J_min/A)
    unit: cm
    label: {uk: Найменший радіус інерції, en: Least radius of gyration}
  - name: mu
    heading: {uk: Критична сила, en: The critical force}
    condition:
      uk: Для схем 1, 2, 3 і 4 коефіцієнт $mu$ дорівнює відповідно 2; 1; 0,7 і 0,5.
      en: For the end conditions 1, 2, 3 and 4, $mu$ is 2, 1, 0.7 and 0.5 in that order.
    formula: select(ends, 2, 1, 0.7, 0.5)
    label: {uk: Коефіцієнт зведення довжини, en: Effective length factor}
  - name: lambda
    formula: mu*l/i_min
    label: {uk: Гнучкість, en: Slenderness}
  - name: lambda_lim
    symbol: λ_lim
    condition:
      uk: Формула Ейлера застосовна, доки критичне напруження не перевищує $sigma_pr$, тобто при $lambda >= lambda_lim$.
      en: Euler's formula holds while the critical stress is within $sigma_pr$, that is for $lambda >= lambda_lim$.
    formula: pi*sqrt(E/sigma_pr)
    label: {uk: Гранична гнучкість, en: Limiting slenderness}
  - name: euler
    holds: lambda_lim <= lambda
    label: {uk: "Чи застосовна формула Ейлера?", en: "Does Euler's formula apply?"}
    conclusion:
      yes:
        uk: "Стрижень великої гнучкості: рахуємо за формулою Ейлера."
        en: "The column is slender: use Euler's formula."
      no:
        uk: "Стрижень середньої гнучкості: рахуємо за формулою Ясинського."
        en: "The column is of intermediate slenderness: use Yasinsky's formula."
  - name: sigma_cr
    formula: select(1 + euler, a_Y - b_Y*lambda, pi^2*E/lambda^2)
    unit: MPa
    label: {uk: Критичне напруження, en: Critical stress}
  - name: F_cr
    formula: sigma_cr*A
    unit: kN
    label: {uk: Критична сила, en: Critical force}
  - name: phi
    heading: {uk: Допустима сила, en: The allowable force}
    interpolate: lambda
    table: buckling_factors
    key: lambda
    column: phi
    strictly: true
    leeway: 0.015
    label: {uk: Коефіцієнт поздовжнього згину, en: Buckling factor}
    show:
      title: {uk: Коефіцієнт поздовжнього згину сталі Ст3 залежно від гнучкості, en: The buckling factor of mild steel by slenderness}
  - name: F_allow
    condition:
      uk: "Умова стійкості: $F/A <= phi*sigma_allow$."
      en: The condition against buckling is $F/A <= phi*sigma_allow$.
    formula: phi*sigma_allow*A
    unit: kN
    label: {uk: Допустима сила, en: Allowable force}
  - name: n
    formula: F_cr/F_allow
    label: {uk: Запас стійкості при допустимій силі, en: Factor of safety at the allowable force}
  - name: stable
    holds: F <= F_allow
    label: {uk: "Чи можна навантажити стояк силою $F$?", en: "Can the column safely carry $F$?"}
    conclusion:
      yes:
        uk: Стійкість стояка забезпечено.
        en: The column is safe against buckling.
      no:
        uk: "Умова стійкості не виконується: силу слід зменшити до {F_allow} або збільшити переріз."
        en: "The condition fails: lower the force to {F_allow}, or take a larger section."
ask: [A, J_x, J_y, i_min, mu, lambda, lambda_lim, euler, sigma_cr, F_cr, phi, F_allow, n, stable]

figure:
  - alt:
      uk: "Чотири схеми закріплення стояка завдовжки l під силою F: 1 — низ затиснуто, верх вільний; 2 — обидва кінці шарнірні; 3 — низ затиснуто, верх шарнірний; 4 — низ затиснуто, верх ковзає в напрямних без повороту."
      en: "Four ways to hold a column of length l under a force F: 1, fixed at the foot and free at the top; 2, pinned at both ends; 3, fixed at the foot and pinned at the top; 4, fixed at the foot, with the top sliding in guides that keep it from turning."
    draw:
      - repeat: {name: x, from: 0, to: 300, count: 4}
        group:
          - {line: [[x, 0], [x, 120]], style: heavy}
      - {force: [0, 121], towards: -90, length: 34, label: $F$}
      - {force: [100, 125], towards: -90, length: 34, label: $F$}
      - {force: [200, 125], towards: -90, length: 34, label: $F$}
      - {force: [300, 139], towards: -90, length: 30, label: $F$}
      - {ground: [[-20, 0], [20, 0]]}
      - {symbol: pin, at: [100, 0]}
      - {symbol: roller, at: [100, 120], turn: 90}
      - {ground: [[180, 0], [220, 0]]}
      - {symbol: roller, at: [200, 120], turn: 90}
      - {ground: [[280, 0], [320, 0]]}
      - {rectangle: [[293, 120], [307, 138]], fill: shade}
      - {ground: [[310, 114], [310, 144]]}
      - {ground: [[290, 144], [290, 114]]}
      - {dimension: [[-20, 0], [-2, 120]], along: y, offset: -16, label: $l$}
      - {point: [0, -44], label: $ends$ = 1, side: centre}
      - {point: [100, -44], label: $ends$ = 2, side: centre}
      - {point: [200, -44], label: $ends$ = 3, side: centre}
      - {point: [300, -44], label: $ends$ = 4, side: centre}
  - alt:
      uk: "Два перерізи завширшки b (уздовж осі x) і заввишки h зі стінками завтовшки t: 1 — прямокутна труба; 2 — двотавр із вертикальною стінкою."
      en: "Two sections of width b (along x) and height h, with walls of thickness t: 1, a rectangular tube; 2, an I-section with an upright web."
    draw:
      - {rectangle: [[-34, -42], [34, 42]], fill: shade}
      - {rectangle: [[-26, -34], [26, 34]], fill: white}
      - {polygon: [[146, -42], [214, -42], [214, -34], [184, -34], [184, 34], [214, 34], [214, 42], [146, 42], [146, 34], [176, 34], [176, -34], [146, -34]], fill: shade}
      - repeat: {name: x, from: 0, to: 180, count: 2}
        group:
          - {line: [[x - 42, 0], [x + 48, 0]], style: centre}
          - {line: [[x, -48], [x, 54]], style: centre}
          - {point: [x + 48, 0], label: $x$, side: 0}
          - {point: [x, 54], label: $y$, side: 90}
          - {dimension: [[x - 34, -42], [x + 34, -42]], offset: -26, label: $b$}
          - {dimension: [[x - 34, -42], [x - 34, 42]], offset: -20, label: $h$}
          - {dimension: [[x + 34, 34], [x + 34, 42]], offset: 14, label: $t$}
      - {point: [0, -88], label: $shape$ = 1, side: centre}
      - {point: [180, -88], label: $shape$ = 2, side: centre}
