title: {uk: "Привод із циліндричним редуктором: проєкт", en: "A drive with a spur reducer: a project"}
text:
  uk: "Спроєктуйте привод транспортера у три етапи. Кожен етап спирається на ваші власні результати: передачу розраховуйте для моменту $T2 = T_III$, частоти $n2 = n_III$ і числа $u$ з першого етапу, а вали — для знайдених там моментів $T_II$ і $T_III$."
  en: "Design a conveyor drive in three stages. Each stage builds on your own results: design the gear pair for the torque $T2 = T_III$, the speed $n2 = n_III$ and the ratio $u$ of the first stage, and the shafts for the torques $T_II$ and $T_III$ found there."
source:
  uk: "Інженерна механіка: практикум. ТДАТУ, Мелітополь, 2021. Розрахунки привода, прямозубої передачі та валів"
  en: "Engineering Mechanics: a Practical Course (in Ukrainian). TDATU, Melitopol, 2021. The drive, spur gear and shaft calculations"
note:
  uk: Проєкт складено із задач tdatu/drive, tdatu/gear і tdatu/shafts; їхні примітки стосуються і його. Кожен дозволений вибір студента переходить у наступні етапи, тому його відповіді можуть відрізнятися від ключа й бути правильними.
  en: The project is made of the tasks tdatu/drive, tdatu/gear and tdatu/shafts, whose notes hold for it too. Each allowed choice carries through to the later stages, so a student's answers may differ from the key and still be right.

parts:
  drive:
    use: tdatu/drive
    title: {uk: Етап 1. Привод, en: Stage 1. The drive}
    ask: [eta_belt, eta_gear, eta_bearings, eta_coupling, P_req, P_motor, n_I, u_total, i_trial, u, i, n_II, P_II, T_I, T_II, T_III]
  gear:
    use: tdatu/gear
    title: {uk: Етап 2. Зубчаста передача, en: Stage 2. The gear pair}
    with: {T2: drive.T_III, n2: drive.n_III, u: drive.u}
    ask: [HB2, HB1, N_sum, sigma_H_allow, sigma_F_allow, K_trial, psi_ba, a_calc, a_w, m, z_sum, z1, d1, d2, b2, b1, v, grade, F_t, F_r, K_Hbeta, K_HV, sigma_H, load_final, K_Fbeta, K_FV, Y_F, sigma_F]
  shafts:
    use: tdatu/shafts
    title: {uk: Етап 3. Вали, en: Stage 3. The shafts}
    with: {T_II: drive.T_II, T_III: drive.T_III}
