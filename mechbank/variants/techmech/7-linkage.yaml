title: {uk: Кінематика шестиланкового механізму, en: Kinematics of a six-bar linkage}
text:
  uk: |
    Кривошип O₁A обертається проти годинникової стрілки зі сталою частотою $n$. Через шатун $AB$ він хитає коромисло з віссю $O_2$ (точки $B$ і $C$ лежать на одній прямій з віссю), а шатун $CD$ рухає повзун $D$ по вертикальній напрямній. Під час робочого ходу (униз) повзун долає сталу силу $F$; на зворотному ході опору немає. Вагу, інерцію ланок і тертя не враховуйте.

    Знайдіть крайні положення механізму, кут розмаху коромисла та хід повзуна. Для положення, у якому кут повороту кривошипа від початку робочого ходу дорівнює $theta$, визначте швидкості та зведений до кривошипа момент сили опору (усі без знака). Знайдіть сталий рушійний момент, робота якого за оберт дорівнює роботі сили опору, і потужність на кривошипі. Побудуйте плани положень і швидкостей. Кути кривошипа $phi$ (від $O_1$ до $A$) і шатуна $beta$ (від $A$ до $B$) відлічуйте від горизонталі, напрямленої праворуч, проти годинникової стрілки. Робочий хід починається за кута $phi_1$ (точка $A_0$) і відповідає повороту кривошипа на кут $phi_w$.

    Відповіді щодо механізму зараховуються з похибкою до 2 %: зніміть їх із планів великого масштабу або обчисліть, зберігаючи п’ять значущих цифр.
  en: |
    The crank O₁A turns counter-clockwise at a constant speed $n$. Through the coupler $AB$ it swings a rocker pivoted at $O_2$ ($B$ and $C$ are in line with the pivot), and the rod $CD$ moves the slider $D$ along a vertical guide. On its working stroke, downwards, the slider overcomes a constant force $F$; nothing resists the return. Neglect the links' weight and inertia, and friction.

    Find the extreme positions, the rocker's swing and the stroke of the slider. For the position in which the crank has turned through $theta$ from the start of the working stroke, find the velocities and the resisting moment reduced to the crank (all as magnitudes). Find the constant driving moment whose work in a revolution equals that of the resistance, and the power at the crank. Draw the position and velocity plans. Measure the angles of the crank, $phi$ (from $O_1$ to $A$), and of the coupler, $beta$ (from $A$ to $B$), counter-clockwise from the horizontal that points to the right. The working stroke starts at the angle $phi_1$ (the point $A_0$) and lasts while the crank turns through $phi_w$.

    The answers for the linkage are accepted within 2%: scale them off large plans, or calculate them keeping five significant figures.
source:
  uk: Методичні вказівки з курсу «Технічна механіка». Розділ 5
  en: Course guide to Technical Mechanics (in Ukrainian). Section 5
note:
  uk: Рисунок і числові дані посібника не збереглися; схему складено за його описом. Посібник розв’язує задачу графічно, а ключ — аналітично; допуск 2 % розраховано на ретельне креслення. Рушійний момент знайдено з роботи за цикл, що рівносильно графічному інтегруванню в посібнику.
  en: The manual's figure and data are lost; the scheme follows its description. The manual works graphically and the key analytically; the tolerance of 2% is meant to admit a careful drawing. The driving moment comes from the work in a cycle, which is what the manual's graphical integration finds.

# The manual's method is a drawing, which the analysis of rounding does not describe.
tolerance: 2%

givens:
  r: {symbol: l_O1A, unit: mm, above: 0, draw: {from: 50, to: 120, step: 5}}
  l_AB: {unit: mm, above: 0, draw: {near: 3.4*r, scatter: 0.5*r, step: 10}}
  l_B: {symbol: l_O2B, unit: mm, above: 0, draw: {near: 2.6*r, scatter: 0.4*r, step: 10}}
  l_C: {symbol: l_O2C, unit: mm, above: 0, draw: {near: 1.85*l_B, scatter: 0.2*l_B, step: 10}}
  l_CD: {unit: mm, above: 0, draw: {near: 0.7*l_C, scatter: 0.1*l_C, step: 10}}
  a: {unit: mm, above: 0, draw: {near: 1.3*l_B, scatter: 0.2*l_B, step: 10}}
  b: {unit: mm, above: 0, draw: {near: 0.92*l_AB, scatter: 0.3*r, step: 10}}
  e: {unit: mm, above: 0, draw: {near: 1.14*l_C, scatter: 0.08*l_C, step: 10}}
  n: {unit: rpm, above: 0, draw: {from: 40, to: 140, step: 5}}
  F: {unit: kN, above: 0, draw: {from: 2, to: 12, step: 0.5}}
  # Near a dead point the speeds are too sensitive to the angles for a drawing.
  theta: {unit: deg, above: 0, below: 180, draw: {from: 55, to: 130, step: 5}}

steps:
  - name: L
    heading: {uk: "Крайні положення: кривошип і шатун AB на одній прямій", en: "Extreme positions: the crank and the coupler are in line"}
    formula: sqrt(a^2 + b^2)
    unit: mm
    label: {uk: Відстань між осями $O_1$ і $O_2$, en: Distance between the pivots $O_1$ and $O_2$}
  - {name: gamma, formula: atan(b/a), unit: deg, label: {uk: Нахил лінії осей до горизонталі, en: Slope of the line of the pivots}}
  - name: psi_1
    condition:
      uk: Кут коромисла $psi$ відлічуємо від горизонталі. У крайніх положеннях точка $B$ віддалена від $O_1$ на $l_AB + r$ і $l_AB - r$, тож кути дає теорема косинусів.
      en: The rocker's angle $psi$ is measured from the horizontal. In the extreme positions $B$ is $l_AB + r$ and $l_AB - r$ from $O_1$, so the law of cosines gives the angles.
    formula: acos((L^2 + l_B^2 - (l_AB + r)^2)/(2*L*l_B)) - gamma
    unit: deg
    label: {uk: Кут коромисла у верхньому положенні, en: Angle of the rocker at the top}
  - name: psi_2
    formula: acos((L^2 + l_B^2 - (l_AB - r)^2)/(2*L*l_B)) - gamma
    unit: deg
    label: {uk: Кут коромисла в нижньому положенні (зі знаком), en: Angle of the rocker at the bottom (signed)}
  - name: psi_swing
    symbol: Δψ
    weight: 0.5
    formula: psi_1 - psi_2
    unit: deg
    label: {uk: Кут розмаху коромисла, en: Angle that the rocker swings through}
  - name: phi_1
    formula: acos((l_B*cos(psi_1) - a)/(l_AB + r))
    unit: deg
    label: {uk: Кут кривошипа на початку робочого ходу, en: Angle of the crank at the start of the working stroke}
  - name: phi_w
    symbol: φ_work
    weight: 0.25
    formula: 180 + acos((l_B*cos(psi_2) - a)/(l_AB - r)) - phi_1
    unit: deg
    label: {uk: Кут повороту кривошипа за робочий хід, en: Angle that the crank turns through in the working stroke}
  - name: y_1
    formula: l_C*sin(psi_1) - sqrt(l_CD^2 - (e - l_C*cos(psi_1))^2)
    unit: mm
    label: {uk: Висота повзуна над віссю $O_2$ у верхньому положенні, en: Height of the slider above $O_2$ at the top}
  - name: y_2
    formula: l_C*sin(psi_2) - sqrt(l_CD^2 - (e - l_C*cos(psi_2))^2)
    unit: mm
    label: {uk: Те саме в нижньому положенні, en: The same at the bottom}
  - {name: H, formula: y_1 - y_2, unit: mm, label: {uk: Хід повзуна, en: Stroke of the slider}}
  - name: phi
    heading: {uk: Задане положення (початок координат в $O_2$), en: The given position (the origin is at $O_2$)}
    formula: phi_1 + theta
    unit: deg
    label: {uk: Кут кривошипа, en: Angle of the crank}
  - {name: x_A, formula: a + r*cos(phi), unit: mm, label: {uk: Абсциса точки $A$, en: Abscissa of $A$}}
  - {name: y_A, formula: r*sin(phi) - b, unit: mm, label: {uk: Ордината точки $A$, en: Ordinate of $A$}}
  - {name: s, formula: sqrt(x_A^2 + y_A^2), unit: mm, label: {uk: Відстань від $O_2$ до $A$, en: Distance from $O_2$ to $A$}}
  - name: psi
    formula: acos((s^2 + l_B^2 - l_AB^2)/(2*s*l_B)) - acos(x_A/s)
    unit: deg
    label: {uk: Кут коромисла, en: Angle of the rocker}
  - {name: beta, formula: acos((l_B*cos(psi) - x_A)/l_AB), unit: deg, label: {uk: Кут шатуна $AB$ у заданому положенні, en: Angle of the coupler $AB$ in the given position}}
  - {name: lambda, formula: asin((e - l_C*cos(psi))/l_CD), unit: deg, label: {uk: Відхилення шатуна $CD$ від вертикалі, en: Angle of the rod $CD$ to the vertical}}
  - name: omega
    heading: {uk: "Швидкості: проєкції швидкостей кінців ланки на її вісь однакові", en: "Velocities: both ends of a link move equally fast along it"}
    formula: pi*n*1[rad/s]/30[rpm]
    empirical: true
    unit: rad/s
    label: {uk: Кутова швидкість кривошипа, en: Angular speed of the crank}
  - {name: v_A, formula: omega*r, unit: m/s, label: {uk: Швидкість точки $A$, en: Speed of $A$}}
  # In a sound linkage the coupler is nearly square to the rocker, and there the sine hardly changes.
  - {name: v_B, minor_terms: true, formula: abs(v_A*sin(phi - beta)/sin(beta - psi)), unit: m/s, label: {uk: Швидкість точки $B$, en: Speed of $B$}}
  - {name: v_C, formula: v_B*l_C/l_B, unit: m/s, label: {uk: Швидкість точки $C$, en: Speed of $C$}}
  - {name: v_D, weight: 2, formula: v_C*cos(psi - lambda)/cos(lambda), unit: m/s, label: {uk: Швидкість повзуна, en: Speed of the slider}}
  - name: M_r
    symbol: M_res
    weight: 2
    heading: {uk: Моменти й потужність, en: Moments and power}
    condition:
      uk: "Зведений момент розвиває ту саму потужність, що й сила опору: $M_r*omega = F*v_D$."
      en: "The reduced moment has the same power as the resistance: $M_r*omega = F*v_D$."
    formula: F*v_D/omega
    unit: N*m
    label: {uk: Зведений момент сили опору в заданому положенні, en: Reduced moment of the resistance in the given position}
  - {name: W, formula: F*H, unit: J, label: {uk: Робота сили опору за оберт, en: Work of the resistance in a revolution}}
  - name: M_d
    symbol: M_drv
    condition:
      uk: "В усталеному русі робота рушійного моменту за оберт дорівнює роботі опору: $2*pi*M_d = W$."
      en: "In steady running the driving moment's work in a revolution equals that of the resistance: $2*pi*M_d = W$."
    formula: W/(2*pi)
    unit: N*m
    label: {uk: Рушійний момент на кривошипі, en: Driving moment at the crank}
  - name: P
    formula: M_d*omega
    unit: kW
    label: {uk: Потужність на кривошипі, en: Power at the crank}
    conclusion:
      uk: Отже, за ходу повзуна {H} до кривошипа треба прикласти момент {M_d} і підвести потужність {P}.
      en: So, with a stroke of {H}, the crank needs a moment of {M_d} and a power of {P}.
ask: [phi_1, phi_w, H, beta, omega, v_A, v_B, v_C, v_D, M_r, M_d, P]
# In a linkage of these proportions the working stroke always takes 185° to 190°.
ask_instead: {phi_w: psi_swing}

draw:
  # The crank turns fully, with sound transmission angles, and the position lies within the working stroke.
  require:
    - L + r <= 0.93*(l_AB + l_B)
    - abs(l_AB - l_B) + 0.5*r <= L - r
    - theta + 30[deg] <= phi_w
    - 1.3*r <= e - a
    - 8[deg] <= abs(psi)
    # The working stroke is the slower one.
    - 182[deg] <= phi_w
    # Otherwise a guess of equal speeds would pass.
    - 0.03*v_A <= abs(v_B - v_A)
    - 0.03*v_C <= abs(v_D - v_C)

figure:
  - alt:
      uk: Кривошип O1A, шатун AB, коромисло O2BC, шатун CD і повзун D на вертикальній напрямній. Вісь O1 лежить на a правіше й на b нижче за O2, напрямна — на e правіше за O2. Поруч кривошип збільшено й позначено його кути та кут шатуна
      en: Crank O1A, coupler AB, rocker O2BC, rod CD and slider D on a vertical guide. O1 lies a to the right of O2 and b below it; the guide is e to the right of O2. Beside it the crank is enlarged, with its angles and that of the coupler
    draw:
      - {circle: [140, -150], r: 42, style: centre}
      - {line: [[250, 50], [250, -165]], style: centre}
      - {line: [[140, -150], [103, -130], [112, 22.3]], style: bold}
      - {line: [[0, 0], [216, 43], [250, -90]], style: bold}
      - {ground: [[259, -125], [259, -55]]}
      - {symbol: slider, at: [250, -90], turn: 90, label: $D$, side: 180}
      - {symbol: hinge, at: [250, -90]}
      - {symbol: pin, at: [140, -150], label: $O_1$, side: 0}
      - {symbol: pin, label: $O_2$, side: 110}
      - {symbol: hinge, at: [103, -130], label: $A$, side: 160}
      - {symbol: hinge, at: [112, 22.3], label: $B$, side: 100}
      - {symbol: hinge, at: [216, 43], label: $C$, side: 100}
      - {moment: [140, -150], from: 10, to: 80, r: 54, colour: black, label: $n$}
      - {force: [250, -104], towards: 90, label: $F$, side: 180}
      - {dimension: [[0, -26], [140, -176]], along: x, offset: -40, label: $a$}
      - {dimension: [[0, -26], [250, -165]], along: x, offset: -76, label: $e$}
      - {dimension: [[-6, 0], [92, -150]], along: y, offset: -34, label: $b$}
      # The crank, enlarged.
      - at: [420, -100]
        let: {start: "98[deg]", now: "152[deg]", end: "286[deg]"}
        group:
          - {circle: [0, 0], r: 100, style: centre}
          - {line: [[0, 0], [66, 0]], style: thin}
          - {line: [[100*cos(start), 100*sin(start)], [0, 0], [100*cos(end), 100*sin(end)]], style: hidden}
          - {line: [[0, 0], [100*cos(now), 100*sin(now)], [-82, 150]], style: bold}
          - {line: [[100*cos(now), 100*sin(now)], [-54, 100*sin(now)]], style: thin}
          - {angle: [0, 0], from: 0, to: start, r: 36, label: $phi_1$}
          - {angle: [0, 0], from: start, to: now, r: 44, label: $theta$}
          - {angle: [0, 0], from: start, to: end, r: 24, label: $phi_w$, side: 200}
          - {angle: [100*cos(now), 100*sin(now)], from: 0, to: 86.5, r: 18, label: $beta$}
          - {symbol: hinge, label: $O_1$, side: 325}
          - {symbol: hinge, at: [100*cos(now), 100*sin(now)], label: $A$, side: 180}
          - {symbol: hinge, at: [100*cos(start), 100*sin(start)], label: $A_0$, side: 90}
          - {point: [-82, 150], label: {uk: до $B$, en: to $B$}, side: 90}
  - alt:
      uk: План дванадцяти положень механізму; задане положення виділено, показано хід повзуна
      en: The plan of twelve positions of the linkage, with the given one in bold and the stroke of the slider
    in: solution
    fit: [300, 330]
    draw:
      - {circle: [a, -b], r: r, style: centre}
      - {arc: [0, 0], r: l_B, from: psi_2, to: psi_1, style: hidden}
      - {arc: [0, 0], r: l_C, from: psi_2, to: psi_1, style: hidden}
      - repeat: {name: i, from: 0, to: 11, count: 12}
        let: &position
          crank: phi_1 + i*pi/6
          xa: a + r*cos(crank)
          ya: r*sin(crank) - b
          reach: sqrt(xa^2 + ya^2)
          rocker: acos((reach^2 + l_B^2 - l_AB^2)/(2*reach*l_B)) - acos(xa/reach)
          coupler: acos((l_B*cos(rocker) - xa)/l_AB)
          rod: asin((e - l_C*cos(rocker))/l_CD)
        group:
          - {line: [[a, -b], [xa, ya], [l_B*cos(rocker), l_B*sin(rocker)]], style: thin, colour: grey}
          - {line: [[0, 0], [l_C*cos(rocker), l_C*sin(rocker)], [e, l_C*sin(rocker) - l_CD*cos(rod)]], style: thin, colour: grey}
          - {point: [xa, ya], colour: grey}
      - {point: [a + r*cos(phi_1), r*sin(phi_1) - b], colour: blue}
      - {point: [a + r*cos(phi_1), r*sin(phi_1) - b], colour: blue, label: $A_0$, side: [60, 30, 90]}
      - {line: [[a, -b], [x_A, y_A], [l_B*cos(psi), l_B*sin(psi)]], style: bold}
      - {line: [[0, 0], [l_C*cos(psi), l_C*sin(psi)], [e, l_C*sin(psi) - l_CD*cos(lambda)]], style: bold}
      - {line: [[e, y_1], [e, y_2]], style: centre}
      - {symbol: slider, at: [e, l_C*sin(psi) - l_CD*cos(lambda)], turn: 90, label: $D$, side: 0}
      - {symbol: hinge, at: [e, l_C*sin(psi) - l_CD*cos(lambda)]}
      - {symbol: pin, label: $O_2$, side: [110, 180]}
      - {symbol: hinge, at: [a, -b]}
      - {symbol: hinge, at: [x_A, y_A], label: $A$, side: [180, 210, 150]}
      - {symbol: hinge, at: [l_B*cos(psi), l_B*sin(psi)]}
      - {symbol: hinge, at: [l_C*cos(psi), l_C*sin(psi)]}
      - {point: [l_B*cos(psi_1), l_B*sin(psi_1)], label: $B_0$, side: [110, 135]}
      - {point: [l_C*cos(psi_1), l_C*sin(psi_1)], label: $C_0$, side: [110, 90]}
      - {dimension: [[e, y_1], [e, y_2]], offset: 44, label: "$H$ = {H}"}
  - alt:
      uk: План швидкостей для заданого положення з полюсом p
      en: The velocity plan for the given position, with its pole p
    in: solution
    fit: [170, 260]
    let: {xa: -v_A*sin(phi), ya: v_A*cos(phi), across: sin(psi), down: -cos(psi)}
    draw:
      - {arrow: [[0, 0], [xa, ya]], colour: blue}
      - {arrow: [[0, 0], [v_B*across, v_B*down]], colour: blue}
      - {arrow: [[0, 0], [v_C*across, v_C*down]], colour: blue}
      - {arrow: [[0, 0], [0, -v_D]], colour: red}
      - {line: [[xa, ya], [v_B*across, v_B*down]], style: thin}
      - {line: [[v_C*across, v_C*down], [0, -v_D]], style: thin}
      - {point: [0, 0], label: p, side: 90}
      - {point: [xa, ya], label: "a ({v_A})", side: [180, 0, 135, 45]}
      - {point: [v_B*across, v_B*down], label: "b ({v_B})", side: [0, 180, 330, 210]}
      - {point: [v_C*across, v_C*down], label: "c ({v_C})", side: [0, 180, 45, 135]}
      - {point: [0, -v_D], label: "d ({v_D})", side: [270, 180, 0], colour: red}
  - alt:
      uk: Зведений момент сили опору за оберт кривошипа і сталий рушійний момент
      en: The reduced moment of the resistance over a revolution of the crank, and the constant driving moment
    in: solution
    stretch: [340, 150]
    let: {turned: "theta/1[deg]", working: "phi_w/1[deg]"}
    draw:
      - {axis: [[0, 0], [360, 0]], ticks: 8, label: "$theta$, °"}
      - {axis: [[0, 0], [0, 3.8*M_d]], ticks: 5, label: {uk: "$M$, Н·м", en: "$M$, N·m"}}
      - colour: red
        style: bold
        line:
          # One point for each position of the crank.
          - curve: [30*i, F*r*l_C/l_B*sin(crank - coupler)/sin(coupler - rocker)*cos(rocker - rod)/cos(rod)]
            over: {name: once, from: 0, to: 0, count: 1}
            repeat: {name: i, from: 0, to: working/30, count: 37}
            let: *position
          - [360, 0]
      - {line: [[0, M_d], [360, M_d]], colour: blue}
      - {point: [290, M_d], colour: blue, label: "$M_d$ = {M_d}", side: 90}
      - {line: [[turned, 0], [turned, M_r]], style: hidden}
      - {symbol: hinge, at: [turned, M_r], label: "$M_r$ = {M_r}", side: [60, 90, 30, 0]}
