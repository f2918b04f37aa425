title: {uk: "Курсовий проєкт: привод шестиланкового механізму", en: "Course project: the drive of a six-bar linkage"}
text:
  uk: Спроєктуйте привод механізму й вал III на опорах. Кожен етап спирається на ваші власні результати й на значення, які ви обрали раніше. Позначення, введені в етапі, діють лише в ньому, якщо інший етап на них не посилається. Величини, задані межами або рядом, оберіть самі; між стовпцями таблиць інтерполюйте. Якщо перевірка не виконується, змініть те, що вказано в етапі, і повторіть розрахунок. У відповідь запишіть остаточний варіант.
  en: Design the drive of a linkage, and its shaft III on bearings. Each stage builds on your own results and on the values that you chose earlier. A symbol that a stage brings in belongs to that stage alone, unless another refers to it. Where a range or a series is given, choose a value yourself; interpolate between the columns of a table. If a check fails, change what the stage tells you to, and repeat. Give the final design as your answer.
source:
  uk: Методичні вказівки з курсу «Технічна механіка». Розділи 5–12
  en: Course guide to Technical Mechanics (in Ukrainian). Sections 5–12
note:
  uk: Проєкт складено із задач techmech/linkage, drive, belt, spur, coupling, shaft, bearing і key; їхні примітки стосуються і його. Відношення передач обмежено рекомендованими значеннями, щоб за будь-якого вибору вистачило таблиць. Муфту вибирають перед валом, бо вона його навантажує, а підшипник — перед перевіркою на витривалість, бо від нього залежать діаметри; тож повторювати доводиться лише один етап. Довжини ділянок вала задано. Чи поміщається шпонковий паз у шестерні, перевірено лише для ключа; найменші з дозволених шестерень на практиці роблять заодно з валом. Відповіді студента можуть відрізнятися від ключа й бути правильними.
  en: The project is made of the tasks techmech/linkage, drive, belt, spur, coupling, shaft, bearing and key, whose notes hold for it too. The ratios are kept to their recommended values, so that the tables suffice for any choice. The coupling comes before the shaft, which it loads, and the bearing before the fatigue check, whose diameter it sets; so a failed check repeats one stage only. The shaft's lengths are givens. Only the key's pinion is checked to have room for a keyway; in practice the smallest allowed pinions would be cut on the shaft. A student's answers may differ from the key and still be right.

# The parts' own tasks use the same few letters, so some givens and steps get other symbols here.
givens:
  # Of the linkage's own proportions, those that nearly always meet its conditions: the later stages refuse enough.
  r: {symbol: l_O1A, unit: mm, above: 0, draw: {from: 50, to: 120, step: 5}, label: {uk: розміри механізму, en: sizes of the linkage}}
  l_AB: {unit: mm, above: 0, draw: {near: 3.65*r, scatter: 0.3*r, step: 10}}
  l_B: {symbol: l_O2B, unit: mm, above: 0, draw: {near: 2.9*r, scatter: 0.3*r, step: 10}}
  l_C: {symbol: l_O2C, unit: mm, above: 0, draw: {near: 1.85*l_B, scatter: 0.2*l_B, step: 10}}
  l_CD: {unit: mm, above: 0, draw: {near: 0.7*l_C, scatter: 0.1*l_C, step: 10}}
  a: {symbol: L_x, unit: mm, above: 0, draw: {near: 1.09*l_B, scatter: 0.08*l_B, step: 10}}
  b: {symbol: L_y, unit: mm, above: 0, draw: {near: 1.02*l_AB, scatter: 0.15*r, step: 10}}
  e: {unit: mm, above: 0, draw: {near: 1.16*l_C, scatter: 0.05*l_C, step: 10}}
  theta: {unit: deg, above: 0, below: 180, draw: {from: 100, to: 130, step: 5}}
  n: {unit: rpm, above: 0, draw: {near: "rated/crank_torque", step: 1}, label: {uk: частота обертання кривошипа, en: speed of the crank}}
  F: {unit: kN, above: 0, draw: {near: "4.7*crank_torque/(3.7*r)", scatter: 0.08*crank_torque/r, step: 0.1}, label: {uk: сила опору, en: resisting force}}
  n_sync: {unit: rpm, above: 0, below: 3001, draw: {near: "select(motor_no, 1500, 1500, 1500, 1500, 1500, 1000, 1000)*1[rpm]", step: 500}, label: {uk: синхронна частота обертання двигуна, en: synchronous speed of the motor}}
  t: {symbol: t_Σ, unit: h, above: 0, draw: {from: 12000, to: 30000, step: 1000}, label: {uk: строк служби привода, en: service life of the drive}}
  c: {unit: mm, above: 0, draw: {from: 60, to: 110, step: 5}, label: {uk: розміри вала III, en: lengths of shaft III}}
  l1: {unit: mm, above: 0, draw: {from: 70, to: 130, step: 5}}
  l2: {unit: mm, above: 0, draw: {from: 80, to: 200, step: 5}}
  sigma_B: {unit: MPa, above: 0, draw: [540, 610, 750, 950], label: {uk: границя міцності сталі вала, en: tensile strength of the shaft's steel}}
  reliability: {symbol: p, unit: "%", above: 0, draw: [95, 97, 98], label: {uk: надійність підшипника, en: reliability of the bearing}}
  K_safety: {symbol: K_b, above: 0, draw: [1.2, 1.5, 2], label: {uk: коефіцієнт безпеки підшипника, en: safety factor of the bearing}}
  K_E: {above: 0, draw: {near: "select(duty, 1, 0.8, 0.63, 0.57)", step: 0.01}, label: {uk: коефіцієнт режиму для підшипника, en: duty factor of the bearing}}
  K_H: {above: 0, draw: {near: "select(duty, 1, 0.3, 0.14, 0.07)", step: 0.01}, label: {uk: коефіцієнт режиму для зубів, en: duty factor of the teeth}}

draw:
  hidden:
    duty: {draw: {from: 1, to: 4}}
    # The force and the speed are drawn to suit a motor; the stroke is about 3.7 cranks long.
    motor_no: {draw: {from: 1, to: 7}}
    rated: {unit: kW, draw: {near: "select(motor_no, 2.2, 3, 4, 5.5, 7.5, 4, 5.5)*1[kW]", step: 0}}
    crank_torque: {unit: N*m, draw: {from: 280, to: 1120, step: 10}}
  require:
    # Any allowed efficiencies lead to the same motor, whose speed suits the table of belts.
    - drive.P_req <= 0.93*drive.P_motor
    - 0.8*drive.P_motor <= drive.P_req
    - select(n_sync/500[rpm] - 1, 3.25, 1.65)*1[kW] <= drive.P_req
    # With any allowed ratios, the table has a coupling for shaft III.
    - drive.T4 <= 1130[N*m]
    # The key's pinion has room for a keyway under its teeth.
    - 1.4*fatigue.D2 <= gears.d1
    - shaft.M_t_at_A <= shaft.M
    - 1.5 <= fatigue.S

# There are few motors and standard sizes, so many students share what follows from those alone. It weighs little.
parts:
  linkage:
    use: techmech/linkage
    title: {uk: Етап 1. Механізм, en: Stage 1. The linkage}
    change:
      # With these proportions the angles differ little between variants.
      phi_1: {minor_terms: true, weight: 0.1}
      beta: {weight: 0.25}
      psi_swing: {weight: 0.1}
      v_B: {weight: 3}
      # The linkage is one of the project's two halves, though it has few answers.
      H: {weight: 3}
      v_A: {weight: 2}
      v_D: {weight: 4}
      M_r: {weight: 4}
      M_d: {weight: 2}
    ask: [psi_swing, phi_1, H, beta, v_A, v_B, v_D, M_r, M_d, P]

  drive:
    use: techmech/drive
    title: {uk: Етап 2. Двигун і привод, en: Stage 2. The motor and the drive}
    text:
      uk: |-
        Двигун 1 обертає кривошип 6 через клинопасову передачу 2, редуктор 3, муфту 4 і відкриту зубчасту передачу 5. ККД: пасової передачі $eta_belt$ = 0,95…0,97; редуктора $eta_red$ = 0,96…0,98; відкритої передачі $eta_open$ = 0,94…0,96. За потужністю $P$ з етапу 1 виберіть найменший достатній двигун і запишіть його тип.

        Передаточні відношення: пасової передачі $i_belt$ = 2…4, редуктора $i_red$ — зі стандартного ряду, відкритої передачі $i_open$ = 2,5…4. Їхній добуток має відрізнятися від потрібного відношення не більш як на 3 %. Швидкості й моменти на валах I–IV рахуйте за обраними відношеннями від номінальних частоти обертання й потужності двигуна.
      en: |-
        A motor 1 turns the crank 6 through a V-belt drive 2, a reducer 3, a coupling 4 and an open gear pair 5. Efficiencies: the belt $eta_belt$ = 0.95…0.97; the reducer $eta_red$ = 0.96…0.98; the open pair $eta_open$ = 0.94…0.96. For the power $P$ of stage 1 take the smallest motor that will do, and give its type.

        Ratios: the belt $i_belt$ = 2…4, the reducer $i_red$ from the standard series, the open pair $i_open$ = 2.5…4. Their product must be within 3% of the required ratio. Work the speeds and torques of shafts I–IV with the ratios that you chose, from the motor's rated speed and rated power.
    with: {P: linkage.P}
    change:
      i_belt: {choose: 0.95*cbrt(i_total), from: 2, to: "min(4, 1.03*i_total/(2*2.5))", step: 0.1}
      i_red: {from: 0.97*i_total/(4*i_belt), to: 1.03*i_total/(2.5*i_belt)}
      P_req: {weight: 1}
      P_motor: {weight: 0.25}
      motor: {weight: 0.25}
      # Only the last shaft's torque depends on the crank's speed.
      n3: {weight: 0.25}
      T2: {weight: 0.5}
      i_open: {from: "max(2.5, 0.97*i_rest)", to: "min(4, 1.03*i_rest)", step: 0.01}
    ask: [eta_belt, eta_red, eta_open, P_req, P_motor, motor, i_total, i_belt, i_red, i_open, n3, T2, T3, T4]

  belt:
    use: techmech/belt
    title: {uk: Етап 3. Клинопасова передача, en: Stage 3. The V-belt drive}
    intro:
      uk: Потужність $P1$ і кутову швидкість $omega1$ візьміть для вала I, а $i = i_belt$.
      en: Take the power $P1$ and the angular speed $omega1$ of shaft I, and $i = i_belt$.
    with: {P1: drive.P1, omega1: drive.omega1, i: drive.i_belt}
    change:
      # The layout follows from the student's own pulley and ratio, so it suits nearly any variant.
      d2: {weight: 0.1}
      v: {weight: 0.25}
      l: {weight: 0.1}
      a: {weight: 0.1}
      alpha1: {weight: 0.1}
      P0: {weight: 0.1}
      P_allow: {weight: 0.5}
      Z: {weight: 0.25}
      F0: {weight: 0.5}
      R: {weight: 0.5}
    ask: [d1, d2, v, l, a, alpha1, P0, C_p1, C_z, P_allow, Z, F0, R]

  gears:
    use: techmech/spur
    title: {uk: Етап 4. Відкрита зубчаста передача, en: Stage 4. The open gear pair}
    intro:
      uk: Шестерня сидить на валу III, тож $T1$ і $omega1$ — його момент і кутова швидкість, а $i = i_open$. Розраховуючи зуби, вважайте шестерню розташованою симетрично, хоч на валу вона й зміщена; товщину її обода не перевіряйте.
      en: The pinion is on shaft III, so $T1$ and $omega1$ are that shaft's torque and angular speed, and $i = i_open$. For the teeth count the pinion as midway between the bearings, though on the shaft it is not; do not check the thickness of its rim.
    with: {T1: drive.T3, omega1: drive.omega3, i: drive.i_open}
    change:
      z2: {weight: 0.1}
      sigma_F2_allow: {weight: 0.1}
      Y_F1: {weight: 0.1}
      Y_F2: {weight: 0.1}
      # Over so long a life the softer wheel is nearly always the weaker.
      sigma_F_allow: {minor_terms: true}
      m_calc: {weight: 1}
      m: {weight: 0.25}
      d1: {weight: 0.1}
      F_t: {weight: 1}
      F_r: {weight: 0.5}
      sigma_F1: {weight: 1}
      sigma_F2: {weight: 0.5}
      c: {symbol: c_0}
      load: {symbol: k_F}
    ask: [z1, z2, HB2, HB1, sigma_F2_allow, psi_bd, K_Fbeta, Y_F1, Y_F2, m_calc, m, d1, a_w, b2, b1, F_t, F_r, sigma_F1, sigma_F2, load]

  coupling:
    use: techmech/coupling
    title: {uk: Етап 5. Кінець вала й муфта, en: Stage 5. The shaft's end and the coupling}
    text:
      uk: Для моменту $T$ на валу III знайдіть найменший діаметр кінця вала $d_req = k*cbrt(16*T/(pi*tau_allow))$, де $tau_allow$ = 20…25 МПа і $k$ = 1,05…1,1 (замість π/16 можна брати 0,2). Оберіть коефіцієнт запасу $K$ = 1…2. Візьміть найменшу пружну втулково-пальцеву муфту, у якої $T_nom >= K*T$ і є отвір, не менший за $d_req$, а з її отворів — найменший придатний $d$. Знайдіть силу, з якою муфта діє на вал, $F_M = c*T/D1$, де $c$ = 0,5…0,6, а $D1$ — діаметр кола пальців муфти.
      en: For the torque $T$ of shaft III find the least diameter of the shaft's end, $d_req = k*cbrt(16*T/(pi*tau_allow))$, with $tau_allow$ = 20…25 MPa and $k$ = 1.05…1.1 (0.2 will do for π/16). Choose a service factor $K$ = 1…2. Take the smallest flexible pin-and-bush coupling that has $T_nom >= K*T$ and a bore of at least $d_req$, and the smallest of its bores $d$ that will do. Find the force that the coupling puts on the shaft, $F_M = c*T/D1$, where $c$ = 0.5…0.6 and $D1$ is the diameter of the coupling's circle of pins.
    with: {T: drive.T3}
    first:
      - {name: tau_allow, choose: 25, from: 20, to: 25, unit: MPa, label: {uk: Допустиме напруження кручення, en: Allowable shear stress}}
      - {name: k, symbol: k_key, choose: 1.05, from: 1.05, to: 1.1, label: {uk: "Коефіцієнт, що враховує шпонковий паз", en: Allowance for the keyway}}
      - name: d_req
        symbol: d′
        condition:
          uk: "Кінець вала розраховуємо лише на кручення: $tau = T/W_p <= tau_allow$, де $W_p = pi*d^3/16$."
          en: "The shaft's end is sized for torsion alone: $tau = T/W_p <= tau_allow$, where $W_p = pi*d^3/16$."
        formula: k*cbrt(T/(pi_16*tau_allow))
        unit: mm
        label: {uk: Найменший діаметр кінця вала, en: Least diameter of the shaft's end}
    # Which of the two conditions governs depends on the factors that a student chooses.
    change:
      T_nom:
        minor_terms: true
        weight: 0.1
        show:
          title: {uk: "Муфти: номінальний момент, межі отворів і діаметри", en: "Couplings: the rated torque, the range of bores and the diameters"}
          columns: [T_nom, d_min, d_max, D1, D]
          symbols: {D1: D_M}
      d: {minor_terms: true, weight: 0.1}
      D1: {symbol: D_M}
      c: {symbol: c_M}
    ask: [tau_allow, k, d_req, K, T_nom, d, c, F_M]
    ask_working: []

  shaft:
    use: techmech/shaft
    take: {from: F_t, to: M}
    title: {uk: Етап 6. Навантаження вала III, en: Stage 6. The loads on shaft III}
    text:
      uk: Вал III стоїть на опорах $A$ і $B$. На нього діють сили зачеплення $F_t$ і $F_r$ з етапу 4 та сила від муфти $F_M$, що лежить у площині сили $F_t$ і напрямлена протилежно до неї. Знайдіть реакції опор (без знака), побудуйте епюри згинальних моментів у двох площинах і крутних моментів та знайдіть сумарний згинальний момент під шестернею. На рисунку $d$ — ділильний діаметр шестерні (етап 4), $D0$ — діаметр кінця вала (етап 5), $D1$ — отвір підшипника (етап 7), $D2$ — діаметр під шестернею (етап 8).
      en: Shaft III stands on bearings $A$ and $B$. It carries the mesh forces $F_t$ and $F_r$ of stage 4 and the coupling's force $F_M$, which lies in the plane of $F_t$ and points the opposite way. Find the reactions (as magnitudes), draw the diagrams of the bending moments in two planes and of the torque, and find the resultant bending moment under the pinion. In the figure $d$ is the pinion's pitch diameter (stage 4), $D0$ the diameter of the shaft's end (stage 5), $D1$ the bearing's bore (stage 7) and $D2$ the diameter under the pinion (stage 8).
    with: {T: drive.T3, d: gears.d1, F_M: coupling.F_M}
    change:
      F_t: {formula: gears.F_t}
      F_r: {formula: gears.F_r}
      R_Bt: {weight: 2}
      R_B: {weight: 2}
      M: {weight: 2}
    steps:
      - name: R_At
        formula: abs(F_t*l2 - F_M*(c + l1 + l2))/(l1 + l2)
        condition:
          uk: Реакції опори $A$ знаходимо з рівнянь моментів відносно опори $B$.
          en: The reactions at $A$ follow from the moments about $B$.
        unit: N
        label: {uk: Реакція опори $A$ у площині колової сили, en: Reaction at $A$ in the plane of the tangential force}
      - name: R_Ar
        formula: F_r*l2/(l1 + l2)
        unit: N
        label: {uk: Реакція опори $A$ у площині радіальної сили, en: Reaction at $A$ in the plane of the radial force}
      - {name: R_A, weight: 2, formula: sqrt(R_At^2 + R_Ar^2), unit: N, label: {uk: Повна реакція опори $A$, en: Resultant reaction at $A$}}
    ask: [R_Bt, R_Br, R_B, M_t_at_A, M_t_at_pinion, M_r_at_pinion, M, R_A]

  bearing:
    title: {uk: Етап 7. Підшипники, en: Stage 7. The bearings}
    text:
      uk: |-
        В обох опорах стоять однакові дворядні сферичні кулькові підшипники. Для більшої з двох повних реакцій $R_r$ знайдіть еквівалентне навантаження $R_E = R_r*K_safety*K_E$. Спершу візьміть підшипник, отвір якого — це діаметр кінця вала плюс 5 мм, округлений угору чи вниз до кратного 5 мм. Його ресурс у годинах $L_h = 1745*a1*a23*(C_r/R_E)^3/omega$, де $omega$ — кутова швидкість вала III, $a1$ — з таблиці за надійністю $reliability$, а $a23$ = 0,7…0,8. Якщо ресурс менший за строк служби $t$, беріть наступний підшипник, доки умова не виконається.
      en: |-
        Both supports have the same self-aligning double-row ball bearing. For the greater of the two resultant reactions, $R_r$, find the equivalent load $R_E = R_r*K_safety*K_E$. First take the bearing whose bore is the diameter of the shaft's end plus 5 mm, rounded up or down to a multiple of 5 mm. Its life in hours is $L_h = 1745*a1*a23*(C_r/R_E)^3/omega$, where $omega$ is the angular speed of shaft III, $a1$ comes from the table by the reliability $reliability$, and $a23$ = 0.7…0.8. If the life is less than the service life $t$, take the next bearing, until it is not.
    # The life goes as the cube of the load, which is too much for three figures after six stages.
    tolerance: 2%
    steps:
      - {name: R_r, formula: "max(shaft.R_A, shaft.R_B)", unit: kN, label: {uk: Більша з повних реакцій, en: The greater resultant reaction}}
      - {name: R_E, weight: 2, formula: R_r*K_safety*K_E, unit: kN, label: {uk: Еквівалентне навантаження, en: Equivalent load}}
      - name: a1
        look_up: reliability
        table: reliability_factors
        key: reliability
        column: a1
        label: {uk: Коефіцієнт надійності, en: Reliability factor}
        show:
          title: {uk: Коефіцієнт надійності, en: Reliability factor}
          symbols: {reliability: p}
      - {name: a23, choose: 0.75, from: 0.7, to: 0.8, label: {uk: Коефіцієнт якості матеріалу, en: Material factor}}
      - name: C_req
        condition:
          uk: Щоб не перебирати підшипники, розв’язуємо умову довговічності $L_h >= t$ відносно вантажопідйомності.
          en: Rather than try one bearing after another, solve the condition $L_h >= t$ for the load rating.
        formula: R_E*cbrt(t*drive.omega3/(1745[h]*1[rad/s]*a1*a23))
        empirical: true
        unit: kN
        label: {uk: Потрібна вантажопідйомність, en: Load rating needed}
      - name: d_life
        symbol: d_min
        look_up: C_req
        table: spherical_bearings
        key: C_r
        column: d
        unit: mm
        label: {uk: Отвір найменшого підшипника з такою вантажопідйомністю, en: Bore of the smallest bearing with that rating}
      # The floor guides the key and admits the larger bearing. A student's bearing is judged by the check, `lasts`.
      - name: number
        symbol: d
        weight: 0.5
        round_either: coupling.d + 5
        at_least: d_life
        leeway: 0.5
        table: spherical_bearings
        column: d
        answer: row
        unit: mm
        label: {uk: Номер підшипника, en: Bearing number}
        show:
          title: {uk: Дворядні сферичні кулькові підшипники, en: Self-aligning double-row ball bearings}
          names: {uk: №, en: No.}
          columns: [d, C_r]
      - {name: C_r, look_up: number, table: spherical_bearings, key: d, column: C_r, unit: kN, label: {uk: Динамічна вантажопідйомність, en: Dynamic load rating}}
      - name: L_h
        weight: 2
        formula: 1745[h]*a1*a23*(C_r/R_E)^3*1[rad/s]/drive.omega3
        empirical: true
        unit: h
        label: {uk: Ресурс у годинах, en: Life in hours}
      - name: lasts
        holds: L_h >= t
        checks: number
        label: {uk: "Чи достатня довговічність?", en: "Is the life long enough?"}
        conclusion:
          yes:
            uk: Підшипник № {number} відпрацює весь строк служби.
            en: Bearing No. {number} lasts the whole service life.
          no:
            uk: "Підшипник № {number} не відпрацює строку служби: потрібен наступний."
            en: "Bearing No. {number} does not last the service life: the next one is needed."
    ask: [R_E, a23, number, L_h]

  fatigue:
    use: techmech/shaft
    take: {from: b, to: endures}
    title: {uk: Етап 8. Витривалість вала, en: Stage 8. The shaft's fatigue check}
    text:
      uk: |-
        Діаметр під шестернею $D2$ візьміть на 5 або 10 мм більшим за отвір підшипника. Знайдіть моменти опору перерізу зі шпонковим пазом шириною $b$ і глибиною $t$: $W = pi*D2^3/32 - b*t*(D2 - t)^2/(2*D2)$, $W_p = pi*D2^3/16 - b*t*(D2 - t)^2/(2*D2)$ (можна брати 0,1 замість π/32 і 0,2 замість π/16). Перевірте переріз: $sigma_a = M/W$, $tau_a = T/(2*W_p)$; $S_sigma = sigma_end*K_d/(K_sigma*sigma_a)$, $S_tau = tau_end/((K_tau/K_d + psi_tau)*tau_a)$, $S = S_sigma*S_tau/sqrt(S_sigma^2 + S_tau^2) >= 1.5$. Границі витривалості й коефіцієнти знайдіть у таблицях за $sigma_B$. Для $K_d$ беріть перший рядок таблиці, у якому $sigma_B$ не менша, ніж у вашої сталі. Якщо запасу не досить, візьміть більший із двох діаметрів.
      en: |-
        Take the diameter under the pinion, $D2$, 5 or 10 mm more than the bearing's bore. Find the moduli of the section less its keyway of width $b$ and depth $t$: $W = pi*D2^3/32 - b*t*(D2 - t)^2/(2*D2)$, $W_p = pi*D2^3/16 - b*t*(D2 - t)^2/(2*D2)$ (0.1 will do for π/32 and 0.2 for π/16). Check the section: $sigma_a = M/W$, $tau_a = T/(2*W_p)$; $S_sigma = sigma_end*K_d/(K_sigma*sigma_a)$, $S_tau = tau_end/((K_tau/K_d + psi_tau)*tau_a)$, $S = S_sigma*S_tau/sqrt(S_sigma^2 + S_tau^2) >= 1.5$. Find the endurance limits and the factors in the tables by $sigma_B$. For $K_d$ take the table's first row whose $sigma_B$ is at least your steel's. If the margin is too small, take the larger of the two diameters.
    figure: []
    tolerance: 2%
    with: {T: drive.T3}
    first:
      - {name: M, symbol: M_Σ, formula: shaft.M, unit: N*m, label: {uk: Сумарний згинальний момент під шестернею, en: Resultant bending moment under the pinion}}
      - name: D2
        choose: bearing.number + 5
        from: bearing.number + 5
        to: bearing.number + 10
        series: [30, 35, 40, 45, 50, 55, 60, 65, 70, 75, 80, 85, 90]
        unit: mm
        label: {uk: Діаметр під шестернею, en: Diameter under the pinion}
    change:
      K_sigma: {weight: 0.1}
      K_tau: {weight: 0.1}
      K_d: {weight: 0.1}
      tau_a: {weight: 0.5}
      # Bending governs this shaft; the torsion's share is asked as S_tau.
      S_tau: {minor_terms: true}
      S: {minor_terms: true}
      endures: {checks: D2}
    ask: [D2, sigma_a, tau_a, K_sigma, K_tau, K_d, S_sigma, S_tau, S]

  key:
    use: techmech/key
    title: {uk: Етап 9. Шпонка під шестернею, en: Stage 9. The pinion's key}
    intro:
      uk: Момент $T$ — це момент на валу III, а $d$ — діаметр під шестернею з етапу 8.
      en: The torque $T$ is that of shaft III, and $d$ is the diameter under the pinion from stage 8.
    with: {T: drive.T3, d: fatigue.D2}
    # They would keep the key long, but here the bearing sets the diameter.
    keep_conditions: false
    change:
      k: {symbol: h_p}
      F_t: {weight: 1}
      l_p: {weight: 1}
      l_calc: {weight: 0.25}
      l_to_d: {weight: 0.1}
      l: {weight: 0.1}
    ask: [k, sigma_allow, F_t, l_p, l_calc, l, sigma]
