title: {uk: Вали й підшипники редуктора, en: The shafts and bearings of a reducer}
text:
  uk: |-
    Знайдіть діаметри ведучого (II) і веденого (III) валів редуктора з розрахунку лише на кручення: $d >= cbrt(16*T/(pi*tau_allow))$, де $T$ — у Н·мм. Згин ураховують зниженим напруженням $tau_allow$ = 15…30 МПа; оберіть його самі, однакове для обох валів. Округліть діаметри вгору до отвору підшипника з таблиці (отвір може бути меншим за розрахунковий діаметр щонайбільше на 1 %) і доберіть підшипники. Для прийнятих діаметрів $d_II$ і $d_III$ знайдіть напруження кручення. Замість $W_p = pi*d^3/16$ скрізь можна брати $0.2*d^3$.

    Кінець вала під шків на 3 мм тонший за $d_II$, а під півмуфту — на 5 мм тонший за $d_III$. Діаметр під колесом дорівнює діаметру заплечика $d_r$ підшипника вала III, а під шестернею лежить у межах від $d_II$ до $d_r$ підшипника вала II.
  en: |-
    Size the input (II) and output (III) shafts of a reducer for torsion alone: $d >= cbrt(16*T/(pi*tau_allow))$, with $T$ in N·mm. Bending is allowed for by a lowered stress $tau_allow$ = 15…30 MPa; choose it yourself, the same for both shafts. Round each diameter up to a bearing bore from the table (a shortfall of up to 1% is allowed) and select the bearings. Find the torsional stress at the diameters adopted, $d_II$ and $d_III$. Throughout, $0.2*d^3$ will do for $W_p = pi*d^3/16$.

    The shaft end for the pulley is 3 mm thinner than $d_II$, and that for the coupling 5 mm thinner than $d_III$. The wheel's seat equals the shoulder diameter $d_r$ of the bearing of shaft III; the pinion's seat lies between $d_II$ and the $d_r$ of the bearing of shaft II.
source:
  uk: "Інженерна механіка: практикум. ТДАТУ, Мелітополь, 2021. Розрахунок валів"
  en: "Engineering Mechanics: a Practical Course (in Ukrainian). TDATU, Melitopol, 2021. Design of shafts"
note:
  uk: "Діапазони даних і рисунок складено для mechbank. Посібник дає для [τ] то 15…25, то 23…30 МПа, тому зараховується 15…30; ключ бере 20 МПа. Правила округлення в посібнику немає: ключ округлює вгору, нестачу до 1 % зараховано. Діаметр під шестернею в тексті дорівнює отвору підшипника, а в прикладі — заплечику; зараховуються обидва. У прикладі для вала III має бути 50,3 мм, а не 45,1. Напруження за прийнятих діаметрів додано, щоб відповіді студентів різнилися. Ескізне компонування не перевіряється."
  en: "The ranges and the figure are mechbank's own. The manual gives [τ] as both 15…25 and 23…30 MPa, so 15…30 is accepted; the key takes 20 MPa. It gives no rounding rule: the key rounds up, and a shortfall of up to 1% is accepted. The pinion's seat is the bearing's bore in the text and its shoulder in the example; both are accepted. In the example shaft III needs 50.3 mm, not 45.1. The stresses at the adopted diameters are added so that students' answers differ. The layout drawing is not marked."

givens:
  T_II: {unit: N*m, above: 0, draw: {from: 20, to: 500}, label: {uk: момент на ведучому валу, en: torque on the input shaft}}
  T_III: {unit: N*m, above: 0, draw: {from: 60, to: 1500, step: 5}, label: {uk: момент на веденому валу, en: torque on the output shaft}}
draw:
  require:
    - T_III >= 2.2*T_II
    - T_III <= 6.3*T_II
    - T_II >= 20[N*m]

steps:
  - name: tau_allow
    choose: 20
    from: 15
    to: 30
    unit: MPa
    label: {uk: Допустиме напруження кручення, en: Allowable shear stress}
  - name: d_II_calc
    weight: 2
    symbol: d′_II
    heading: {uk: Ведучий вал, en: The input shaft}
    formula: cbrt(T_II/(pi_16*tau_allow))
    unit: mm
    label: {uk: Розрахунковий діаметр вала II, en: Calculated diameter of shaft II}
  - name: d_II
    round_up: d_II_calc
    under: 0.01
    table: ball_bearings
    column: d
    unit: mm
    label: {uk: Діаметр вала II під підшипниками, en: Diameter of shaft II at its bearings}
    show:
      title: {uk: Радіальні кулькові підшипники легкої серії, en: "Radial ball bearings, light series"}
      names: {uk: №, en: No.}
      columns: [d, D, B, d_r]
  - name: bearing_II
    round_up: d_II
    table: ball_bearings
    column: d
    answer: row
    unit: mm
    label: {uk: Номер підшипника вала II, en: Bearing number for shaft II}
  - name: tau_II
    weight: 2
    formula: T_II/(pi_16*d_II^3)
    unit: MPa
    label: {uk: Напруження кручення вала II під підшипником, en: Torsional stress in shaft II at its bearing}
  - name: d_rII
    look_up: d_II
    table: ball_bearings
    key: d
    column: d_r
    unit: mm
    label: {uk: Діаметр заплечика цього підшипника, en: Shoulder diameter for that bearing}
  - name: d_pulley
    symbol: d_pl
    formula: d_II - 3
    unit: mm
    exact: true
    label: {uk: Діаметр під шківом, en: Diameter of the pulley's seat}
  - name: d_pinion
    symbol: d_pn
    choose: d_rII
    from: d_II
    to: d_rII
    unit: mm
    label: {uk: Діаметр під шестернею, en: Diameter of the pinion's seat}
  - name: d_III_calc
    weight: 2
    symbol: d′_III
    heading: {uk: Ведений вал, en: The output shaft}
    formula: cbrt(T_III/(pi_16*tau_allow))
    unit: mm
    label: {uk: Розрахунковий діаметр вала III, en: Calculated diameter of shaft III}
  - name: d_III
    round_up: d_III_calc
    under: 0.01
    table: ball_bearings
    column: d
    unit: mm
    label: {uk: Діаметр вала III під підшипниками, en: Diameter of shaft III at its bearings}
  - name: bearing_III
    round_up: d_III
    table: ball_bearings
    column: d
    answer: row
    unit: mm
    label: {uk: Номер підшипника вала III, en: Bearing number for shaft III}
  - name: tau_III
    weight: 2
    formula: T_III/(pi_16*d_III^3)
    unit: MPa
    label: {uk: Напруження кручення вала III під підшипником, en: Torsional stress in shaft III at its bearing}
  - name: d_coupling
    symbol: d_c
    formula: d_III - 5
    unit: mm
    exact: true
    label: {uk: Діаметр під півмуфтою, en: Diameter of the coupling's seat}
  - name: d_wheel
    symbol: d_w
    look_up: d_III
    table: ball_bearings
    key: d
    column: d_r
    unit: mm
    label: {uk: Діаметр під колесом, en: Diameter of the wheel's seat}
ask: [tau_allow, d_II_calc, d_II, bearing_II, tau_II, d_pulley, d_pinion, d_III_calc, d_III, bearing_III, tau_III, d_coupling, d_wheel]

figure:
  alt: {uk: "Два ступінчасті вали на кулькових підшипниках: кінець вала, цапфи й місце під зубчасте колесо", en: "Two stepped shafts on ball bearings: the shaft end, the journals and the gear's seat"}
  draw:
    - at: [0, 0]
      group:
        - {rectangle: [[0, -12], [70, 12]], fill: white}
        - {rectangle: [[70, -16], [160, 16]], fill: white}
        - {rectangle: [[160, -21], [270, 21]], fill: white}
        - {rectangle: [[270, -16], [300, 16]], fill: white}
        - repeat: {name: x, from: 147, to: 283, count: 2}
          mirror: x
          group:
            - {rectangle: [[x - 13, 16], [x + 13, 40]], fill: hatch}
            - {circle: [x, 28], r: 7, fill: white}
        - {line: [[-8, 0], [308, 0]], style: centre}
        - {dimension: [[0, -12], [0, 12]], offset: -20, label: $d_pl$}
        - {dimension: [[300, -16], [300, 16]], offset: 22, label: $d_II$}
        - {leader: [[215, 12], [228, 36]], label: $d_pn$}
    - at: [0, -100]
      group:
        - {rectangle: [[0, -12], [70, 12]], fill: white}
        - {rectangle: [[70, -16], [160, 16]], fill: white}
        - {rectangle: [[160, -21], [270, 21]], fill: white}
        - {rectangle: [[270, -16], [300, 16]], fill: white}
        - repeat: {name: x, from: 147, to: 283, count: 2}
          mirror: x
          group:
            - {rectangle: [[x - 13, 16], [x + 13, 40]], fill: hatch}
            - {circle: [x, 28], r: 7, fill: white}
        - {line: [[-8, 0], [308, 0]], style: centre}
        - {dimension: [[0, -12], [0, 12]], offset: -20, label: $d_c$}
        - {dimension: [[300, -16], [300, 16]], offset: 22, label: $d_III$}
        - {leader: [[215, 12], [228, 36]], label: $d_w$}
