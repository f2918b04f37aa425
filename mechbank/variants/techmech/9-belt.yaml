title: {uk: Клинопасова передача, en: A V-belt drive}
text:
  uk: |-
    Розрахуйте клинопасову передачу, що працює з незначними коливаннями навантаження. Ковзанням паса знехтуйте. Величини, задані межами або рядом, оберіть самі й далі рахуйте зі своїми значеннями.

    1. За моментом $T1$ виберіть переріз паса, а для нього — один із трьох діаметрів $d1$ у межах $d_min$…$d_max$, що є в таблиці потужностей. Округліть $i*d1$ до стандартного діаметра $d2$, угору чи вниз на ваш вибір. За $a_trial = 1.5*(d1 + d2)$ знайдіть довжину $l_calc = 2*a_trial + pi*(d1 + d2)/2 + (d2 - d1)^2/(4*a_trial)$ і так само округліть її до стандартної $l$. Тоді $a = (w + sqrt(w^2 - 8*(d2 - d1)^2))/8$, де $w = 2*l - pi*(d1 + d2)$, а кут обхвату $alpha1 = 180[deg] - 57[deg]*(d2 - d1)/a$. Число пробігів паса $runs = v/l$ не має перевищувати 12 за секунду, інакше візьміть довший пас.

    2. Один пас передає $P_allow = P0*C_alpha*C_l*C_p*C_z$. Тут $P0$ — з таблиці за $d1$ і швидкістю паса $v$ (між стовпцями інтерполюйте); $C_alpha = 1 - 0.003*(180 - alpha1)$, кут у градусах; $C_l = (l/l0)^(1/6)$; $C_p$ дорівнює $C_p1$ = 0,8…0,9, помноженому на 1; 0,87 або 0,72 відповідно для однієї, двох або трьох змін; $C_z$ = 0,95, якщо пасів не більше трьох, 0,9 для 4–6 і 0,85 для більшої кількості (її спершу оцініть). Число пасів $P1/P_allow$ округліть угору. Якщо отриманому числу відповідає інший $C_z$, візьміть його й повторіть розрахунок.

    3. Знайдіть силу попереднього натягу $F0 = 0.85*P1*C_l/(v*C_alpha*C_p)$, Н ($P1$ у Вт, $v$ у м/с), і навантаження на вал $R = 2*F0*sin(alpha1/2)$.
  en: |-
    Design a V-belt drive that runs with slight fluctuations of load. Ignore belt slip. Where a range or a series is given, choose a value yourself and carry on with it.

    1. Pick the belt section by the torque $T1$, and one of the three diameters $d1$ within its $d_min$…$d_max$ that the table of powers has. Round $i*d1$ to a standard diameter $d2$, up or down as you choose. With $a_trial = 1.5*(d1 + d2)$ find the length $l_calc = 2*a_trial + pi*(d1 + d2)/2 + (d2 - d1)^2/(4*a_trial)$ and round it likewise to a standard length $l$. Then $a = (w + sqrt(w^2 - 8*(d2 - d1)^2))/8$, where $w = 2*l - pi*(d1 + d2)$, and the angle of wrap is $alpha1 = 180[deg] - 57[deg]*(d2 - d1)/a$. The belt must make no more than 12 passes a second, $runs = v/l$; otherwise take a longer one.

    2. One belt carries $P_allow = P0*C_alpha*C_l*C_p*C_z$. Here $P0$ comes from the table by $d1$ and the belt speed $v$ (interpolate between columns); $C_alpha = 1 - 0.003*(180 - alpha1)$, the angle in degrees; $C_l = (l/l0)^(1/6)$; $C_p$ is $C_p1$ = 0.8…0.9 times 1, 0.87 or 0.72 for one, two or three shifts; $C_z$ = 0.95 for up to 3 belts, 0.9 for 4–6 and 0.85 for more (estimate their number first). Round the number of belts $P1/P_allow$ up. If that number calls for another $C_z$, take it and repeat.

    3. Find the initial tension $F0 = 0.85*P1*C_l/(v*C_alpha*C_p)$ in N ($P1$ in W, $v$ in m/s) and the load on the shaft $R = 2*F0*sin(alpha1/2)$.
source:
  uk: Методичні вказівки з курсу «Технічна механіка». Розділ 7
  en: Course guide to Technical Mechanics (in Ukrainian). Section 7
note:
  uk: "Діапазони даних і рисунок складено для mechbank. Розглянуто нормальні перерізи О, А, Б; рядок перерізу В схожий на помилковий. Число пасів округлено вгору, а не до найближчого, інакше паси перевантажені. До рядів повернуто шків 630 мм і довжини 1000 та 1250 мм. Посібник не каже, як читати P₀ між швидкостями: ключ інтерполює, і зараховується відхилення до 3 %. Коефіцієнт числа пасів має відповідати числу пасів, яке отримав студент; поблизу межі (3 чи 4 паси, 6 чи 7) таких розв’язків буває два, і обидва правильні."
  en: "The ranges and the figure are mechbank's own. The classical sections Z, A and B are used; the row of the next section looks misprinted. The number of belts is rounded up, not to the nearest, which would overload them. The pulley of 630 mm and the lengths 1000 and 1250 mm are restored to their series. The manual does not say how to read P₀ between speeds: the key interpolates, and a value within 3% of that is accepted. The factor for the number of belts must suit the number that the student arrives at; near a border (3 or 4 belts, 6 or 7) there can be two such solutions, and both are right."

givens:
  P1: {unit: kW, above: 0, draw: {from: 1, to: 9, step: 0.1}, label: {uk: потужність на ведучому валу, en: power on the driving shaft}}
  omega1: {unit: rad/s, above: 0, draw: [96, 99, 101, 146, 148, 150, 152, 295, 298, 302], label: {uk: його кутова швидкість, en: its angular speed}}
  i: {above: 0.99, draw: {from: 1.8, to: 4, step: 0.1}, label: {uk: передаточне відношення, en: ratio}}
  shifts: {symbol: k_shift, above: 0, below: 4, draw: [1, 2, 3], label: {uk: змін на добу, en: shifts a day}}
draw:
  require:
    # Each of the section's three pulleys must give a speed that the table of powers has.
    - omega1*d_min/2 >= 5[m/s]
    - omega1*d_max/2 <= 15[m/s]
    # The shortest belt that a student may take makes up to 1.3 times the key's passes.
    - 1.3*runs <= 12[1/s]
    - abs(i_actual - i) <= 0.04*i
    - Z >= 2
    - Z <= 6

steps:
  - name: T1
    heading: {uk: Переріз паса й шківи, en: The belt section and the pulleys}
    formula: P1/omega1
    unit: N*m
    label: {uk: Момент на ведучому валу, en: Torque on the driving shaft}
  - name: l0
    look_up: T1
    table: belt_sections
    key: T_max
    column: l0
    name_row: true
    unit: mm
    label: {uk: Базова довжина паса вибраного перерізу, en: Base length of the section selected}
    show:
      title: {uk: "Перерізи пасів: найбільший момент, базова довжина й межі діаметра $d1$", en: "Belt sections: the greatest torque, the base length and the range of $d1$"}
      names: {uk: Переріз, en: Section}
      columns: [T_max, l0, d_min, d_max]
  - name: d_min
    look_up: l0
    table: belt_sections
    key: l0
    column: d_min
    unit: mm
    label: {uk: Найменший шків для цього перерізу, en: The smallest pulley for this section}
  - name: d_max
    look_up: l0
    table: belt_sections
    key: l0
    column: d_max
    unit: mm
    label: {uk: Найбільший табличний шків, en: The largest tabulated pulley}
  - name: d1
    choose: (d_min + d_max)/2
    from: d_min
    to: d_max
    table: belt_powers
    column: d1
    unit: mm
    label: {uk: Діаметр ведучого шківа, en: Diameter of the driving pulley}
  - name: d2
    round_either: i*d1
    table: pulleys
    column: d
    unit: mm
    label: {uk: Діаметр веденого шківа, en: Diameter of the driven pulley}
    show:
      title: {uk: Стандартні діаметри шківів, en: Standard pulley diameters}
  - name: i_actual
    symbol: i_act
    formula: d2/d1
    label: {uk: Фактичне передаточне відношення, en: Actual ratio}
  - name: v
    formula: omega1*d1/2
    unit: m/s
    label: {uk: Швидкість паса, en: Belt speed}
  - name: a_trial
    symbol: a′
    heading: {uk: Довжина паса й міжосьова відстань, en: Belt length and centre distance}
    formula: 1.5*(d1 + d2)
    unit: mm
    label: {uk: Орієнтовна міжосьова відстань, en: Trial centre distance}
  - name: l_calc
    symbol: l′
    formula: 2*a_trial + pi*(d1 + d2)/2 + (d2 - d1)^2/(4*a_trial)
    unit: mm
    label: {uk: Розрахункова довжина паса, en: Calculated belt length}
  # The floor guides the key and admits a longer belt. A student's length is judged by the check, `runs_ok`.
  - name: l
    weight: 1
    round_either: l_calc
    at_least: v/12[1/s]
    leeway: 0.5
    table: belt_lengths
    column: l
    unit: mm
    label: {uk: Стандартна довжина паса, en: Standard belt length}
    show:
      title: {uk: Стандартні довжини пасів, en: Standard belt lengths}
  - name: w
    formula: 2*l - pi*(d1 + d2)
    unit: mm
    label: {uk: Допоміжна величина, en: An auxiliary length}
  - name: a
    formula: (w + sqrt(w^2 - 8*(d2 - d1)^2))/8
    unit: mm
    label: {uk: Дійсна міжосьова відстань, en: Actual centre distance}
  - name: runs
    symbol: u
    condition:
      uk: "Умова довговічності паса: не більше 12 пробігів за секунду."
      en: For the belt to last, it must make no more than 12 passes a second.
    formula: v/l
    unit: 1/s
    label: {uk: Число пробігів паса за секунду, en: Passes of the belt a second}
  - name: runs_ok
    holds: runs <= 12[1/s]
    checks: l
    label: {uk: "Чи достатня довговічність паса?", en: "Will the belt last?"}
    conclusion:
      yes:
        uk: Пас завдовжки {l} достатньо довговічний.
        en: A belt of {l} will last.
      no:
        uk: "Пас завдовжки {l} зноситься зарано: потрібен довший."
        en: "A belt of {l} will wear out too soon: a longer one is needed."
  - name: alpha1
    formula: 180[deg] - 57[deg]*(d2 - d1)/a
    unit: deg
    label: {uk: Кут обхвату меншого шківа, en: Angle of wrap on the small pulley}
  - name: P0
    heading: {uk: Число пасів, en: The number of belts}
    interpolate: v
    table: belt_powers
    key: v
    group: d1
    group_key: d1
    column: P0
    step: 0.01
    unit: kW
    leeway: 0.03
    label: {uk: Таблична потужність одного паса, en: Tabulated power of one belt}
    show:
      title: {uk: Потужність одного паса, en: The power of one belt}
  - name: C_alpha
    formula: 1 - 0.003*(180 - alpha1/1[deg])
    empirical: true
    label: {uk: Коефіцієнт кута обхвату, en: Wrap factor}
  - name: C_l
    formula: (l/l0)^(1/6)
    label: {uk: Коефіцієнт довжини паса, en: Length factor}
  - name: C_p1
    choose: 0.85
    from: 0.8
    to: 0.9
    label: {uk: Коефіцієнт режиму для однієї зміни, en: Service factor for one shift}
  - name: C_p
    formula: select(shifts, C_p1, 0.87*C_p1, 0.72*C_p1)
    label: {uk: Коефіцієнт режиму, en: Service factor}
  - name: Z_trial
    symbol: Z′
    formula: P1/(P0*C_alpha*C_l*C_p)
    label: {uk: Орієнтовне число пасів, en: Estimated number of belts}
  # The value nearest to this line is the manual's: it changes where Z passes 3 (0.95·3 = 2.85) and 6 (0.9·6 = 5.4).
  - name: C_z
    choose: 0.925 - 0.05*(Z_trial - 2.85)/(5.4 - 2.85)
    series: [0.85, 0.9, 0.95]
    label: {uk: Коефіцієнт числа пасів, en: Factor for the number of belts}
  - name: P_allow
    weight: 2
    formula: P0*C_alpha*C_l*C_p*C_z
    unit: kW
    label: {uk: Допустима потужність одного паса, en: Allowable power of one belt}
  - name: Z
    weight: 2
    condition:
      uk: "Умова тягової здатності: паси разом мають передати всю потужність, $Z*P_allow >= P1$."
      en: "Together the belts must carry the whole power: $Z*P_allow >= P1$."
    round_up: P1/P_allow
    to: 1
    label: {uk: Число пасів, en: Number of belts}
  - name: C_table
    symbol: C′_z
    look_up: Z
    table: belt_count_factors
    key: Z_max
    column: C_z
    label: {uk: Коефіцієнт для отриманого числа пасів, en: The factor for that number of belts}
  # A lower factor never gives fewer belts, so repeating always ends at a factor that suits its own number.
  - name: C_z_ok
    holds: abs(C_z - C_table) <= 0.01
    checks: C_z
    label: {uk: "Чи відповідає прийнятий коефіцієнт числу пасів?", en: "Does the factor taken suit the number of belts?"}
    conclusion:
      yes:
        uk: Коефіцієнт узято правильно, тож число пасів {Z} остаточне.
        en: The factor was rightly taken, so the number of belts, {Z}, is final.
      no:
        uk: Розрахунок числа пасів треба повторити з коефіцієнтом {C_table}.
        en: The number of belts must be worked again with the factor {C_table}.
  - name: P_all_belts
    symbol: P_Σ
    formula: Z*P_allow
    unit: kW
    label: {uk: "Перевірка: потужність, яку можуть передати всі паси", en: "Check: the power that all the belts can carry"}
    conclusion:
      uk: "{P_all_belts} ≥ {P1}: тягову здатність забезпечено."
      en: "{P_all_belts} ≥ {P1}: the belts carry the power."
  - name: F0
    weight: 2
    heading: {uk: Сили, en: Forces}
    formula: 0.85*P1*C_l/(v*C_alpha*C_p)
    unit: N
    label: {uk: Сила попереднього натягу пасів, en: Initial tension of the belts}
  - name: R
    formula: 2*F0*sin(alpha1/2)
    unit: N
    label: {uk: Навантаження на вал, en: Load on the shaft}
    conclusion:
      uk: "Параметри передачі: шківи {d1} і {d2}, міжосьова відстань {a}, довжина паса {l}, число пасів {Z}."
      en: The drive has pulleys of {d1} and {d2} at a centre distance of {a}, and {Z} belts of {l}.
ask: [T1, l0, d1, d2, v, l_calc, l, a, runs, alpha1, P0, C_p1, C_z, P_allow, Z, F0, R]

figure:
  alt: {uk: Пасова передача з меншим ведучим і більшим веденим шківом, en: A belt drive with a small driving pulley and a large driven one}
  draw:
    - {symbol: belt_end_on, sizes: [34, 68, 210]}
    - {line: [[-44, 0], [288, 0]], style: centre}
    - {dimension: [[0, 0], [210, 0]], offset: -92, label: $a$}
    - {dimension: [[0, -34], [0, 34]], offset: -76, label: $d1$}
    - {dimension: [[210, -68], [210, 68]], offset: 92, label: $d2$}
    - {line: [[-5.5, 33.6], [0, 0], [-5.5, -33.6]], style: thin}
    - {angle: [0, 0], from: 99, to: 261, r: 44, label: $alpha1$, side: [135]}
    - {moment: [0, 0], from: 110, to: 45, r: 54, label: $omega1$}
