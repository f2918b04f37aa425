# Fairer marking for assignments that hold an earlier definition of a task; see amendments.py.

belt:
  fingerprint: "b580231f49ba"
  steps:
    P_allow: {weight: 2}
    Z: {weight: 2}
    l: {weight: 1}
    F0: {weight: 2}
    P0: {leeway: 0.03}
    # These sheets ask for an estimate of the number of belts, and not to repeat. So the factor need only suit the
    # estimate: 0.95 for Z′ up to 3.5, 0.9 from 2.5 to 7, and 0.85 from 5.
    C_z:
      from: 0.95 - Z_trial/50
      to: max(0.85, 1 - Z_trial/70)
  replace:
    note:
      uk: "Діапазони даних і рисунок складено для mechbank. Розглянуто нормальні перерізи О, А, Б; рядок перерізу В схожий на помилковий. Число пасів округлено вгору, а не до найближчого, інакше паси перевантажені. До рядів повернуто шків 630 мм і довжини 1000 та 1250 мм. Посібник не каже, як читати P₀ між швидкостями: ключ інтерполює, і зараховується відхилення до 3 %. Коефіцієнт числа пасів зараховується, якщо він відповідає остаточному числу пасів або розумній попередній оцінці."
      en: "The ranges and the figure are mechbank's own. The classical sections Z, A and B are used; the row of the next section looks misprinted. The number of belts is rounded up, not to the nearest, which would overload them. The pulley of 630 mm and the lengths 1000 and 1250 mm are restored to their series. The manual does not say how to read P₀ between speeds: the key interpolates, and a value within 3% of that is accepted. The factor for the number of belts is accepted if it suits the final number or a reasonable first estimate."

# The sheets of the two gear pairs say not to change the module, so a failed check costs nothing.
spur:
  fingerprint: "a56dcb772b0f"
  steps:
    sigma_F1_allow: {weight: 0.25}
    Y_F2: {weight: 0.25}
    strong: {weight: 0.1}
    F_t: {weight: 2}
    sigma_F1: {weight: 2}
    sigma_F2: {weight: 2}
    m_calc:
      weight: 2
      also_right:
        - 14[mm]*cbrt(T1*K_Fbeta*max(Y_F1/sigma_F1_allow, Y_F2/sigma_F2_allow)*1[MPa]/(1[N*m]*psi_bd*z1^2))
    d1: {exact: true}
    d2: {exact: true}
    d_a1: {exact: true, weight: 0.2}
    d_f1: {exact: true, weight: 0.2}
    # Not a_w: these sheets allow three figures, and d1 + d2 so rounded can move it by a millimetre.

bevel:
  fingerprint: "e14d4dece1a0"
  steps:
    d_min: {weight: 2}
    m_m: {weight: 0.4}
    d_m1: {weight: 0.4}
    d_ae1: {weight: 0.4}
    F_t: {weight: 2}
    epsilon: {weight: 0.25}
    sigma_H: {weight: 2}
    Y_F2: {weight: 0.25}
    d_e2: {exact: true}

shaft:
  fingerprint: "5435ed0cb8c3"
  steps:
    d_min: {formula: k*cbrt(T/(pi_16*tau_allow))}
    W: {formula: pi_32*D2^3 - b*t*(D2 - t)^2/(2*D2)}
    W_p: {formula: pi_16*D2^3 - b*t*(D2 - t)^2/(2*D2)}
    K_sigma: {leeway: 0.03}
    K_tau: {leeway: 0.03}
    K_d: {leeway: 0.03}
    # With each factor in it twice, S would be too loose for a late student's variant to be drawn.
    S: {formula: 1/sqrt(1/S_sigma^2 + 1/S_tau^2)}

linkage:
  fingerprint: "e78a0fa1acbd"
  steps:
    phi_w: {weight: 0.25}
    v_D: {weight: 2}
    M_r: {weight: 2}

drive:
  fingerprint: "f13044b707cf"
  steps:
    P_req: {weight: 2}
    i_total: {weight: 2}
    P_red: {weight: 0.5}
    P2: {weight: 0.5}
    P3: {weight: 0.5}
    P4: {weight: 0.5}
    n2: {weight: 0.5}
    n3: {weight: 0.5}
    omega3: {weight: 0.5}
    T4: {weight: 2}

key:
  fingerprint: "c3bcd2845820"
  steps:
    F_t: {weight: 2}
    l_p: {weight: 2}
