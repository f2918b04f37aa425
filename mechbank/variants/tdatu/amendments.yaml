# Fairer marking for assignments that hold an earlier definition of a task; see amendments.py.

drive:
  fingerprint: "2ed14a6e7ffd"
  steps: &drive
    P_req: {weight: 2}
    u_total: {weight: 2}
    u: {weight: 0.5}
    T_I: {weight: 2}
    T_II: {weight: 2}
    T_III: {weight: 2}

gear:
  fingerprint: "fa286f5f5188"
  steps: &gear
    sigma_F_allow: {weight: 0.25}
    a_calc: {weight: 2}
    F_t: {weight: 2}
    sigma_H: {weight: 2}
    Y_F: {weight: 0.25}
    sigma_F: {weight: 2}
    a_w: {leeway: 0.5}
    z2: {exact: true}
    d1: {exact: true}
    d2: {exact: true}
    d_a1: {exact: true}
    d_f1: {exact: true}
    K_HV: {leeway: 0.03}
    K_FV: {leeway: 0.03}
    contact_ok: {checks: a_w}
    # Every drawn key is within 110 %, so lifting the cap changes none.
    load_final:
      weight: 2
      formula: load
      label: {uk: Завантаження остаточного варіанта, en: Contact load of the final design}
  replace:
    note:
      uk: "Діапазони даних і рисунок складено для mechbank. Ключ бере сталі й коефіцієнти як у прикладі посібника, а розміри — з першого ряду. Щоб не наводити розрахунок двічі, ключ одразу оцінює завантаження за найближчої стандартної відстані й, якщо воно понад 110 %, бере наступну. Якщо в остаточному варіанті студента завантаження понад 110 %, не зараховується міжосьова відстань, а правильно обчислене завантаження зараховується. «Кілька десятків HB» прочитано як щонайменше 20. Коефіцієнти динамічності зараховуються в межах 3 % від інтерпольованих, решта коефіцієнтів — будь-де між сусідніми клітинками. Для поліпшеної сталі 40Х взято 596 МПа замість 597."
      en: "The ranges and the figure are mechbank's own. The key takes the steels and factors of the manual's example, and sizes from the first row. So as not to print the work twice, the key estimates the load at the nearest standard distance straight away, and takes the next one if it is over 110%. If a student's final design is loaded to over 110%, the centre distance is marked wrong, and the load, if rightly worked out, is right. 'Some tens of HB' is read as at least 20. The dynamic factors are accepted within 3% of the interpolated values, and the other factors anywhere between the neighbouring cells. Improved steel 40Kh has 596 MPa in place of 597."

shafts:
  fingerprint: "a97cbc8a48f5"
  steps: &shafts
    d_II_calc: {formula: cbrt(T_II/(pi_16*tau_allow)), weight: 2}
    tau_II: {formula: T_II/(pi_16*d_II^3), weight: 2}
    d_pulley: {exact: true}
    d_III_calc: {formula: cbrt(T_III/(pi_16*tau_allow)), weight: 2}
    tau_III: {formula: T_III/(pi_16*d_III^3), weight: 2}
    d_coupling: {exact: true}

reducer:
  fingerprint: "577d71b8e501"
  parts:
    drive: {steps: *drive}
    gear: {steps: *gear}
    shafts: {steps: *shafts}
