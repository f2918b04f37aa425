# Words in subscripts. None is a lone «в», which is read as a Latin b when a student types it.
subscript_act: ф
subscript_allow: доп
subscript_beam: б
subscript_belt: пас
subscript_bore: отв
subscript_bot: низ
subscript_brg: пп
subscript_buck: пз
subscript_calc: розр
subscript_cpl: м
subscript_cr: кр
subscript_drv: руш
subscript_eq: екв
subscript_ext: екстр
subscript_fl: п
subscript_fr: тер
subscript_gear: зп
subscript_key: шп
subscript_mot: дв
subscript_nom: ном
subscript_open: відкр
subscript_pinion: ш
subscript_plate: с
subscript_pulley: шк
subscript_req: потр
subscript_screw: гв
subscript_serv: б
subscript_shaft: вал
subscript_spr: пр
subscript_sync: с
subscript_tens: р
subscript_theor: теор
subscript_thr: різ
subscript_top: верх
subscript_tor: кр
subscript_tube: тр
subscript_web: ст
subscript_weld: шв
subscript_wheel: к
subscript_work: роб
subscript_yr: р

# Whole symbols, which also serve with an index: M_k for M_k1 and M_k,max.

# Bearing and shear
symbol_σ_br: σ_зм
symbol_[σ]_br: "[σ]_зм"
symbol_P_br: P_зм
symbol_τ_sh: τ_зр
symbol_[τ]_sh: "[τ]_зр"
symbol_P_sh: P_зр
symbol_n_sh: n_зр

# Allowable stresses in tension, compression and bending. A bare σ_t is left alone: it is also the yield stress
symbol_[σ]_t: "[σ]_р"
symbol_[σ]_c: "[σ]_ст"
symbol_[σ]_b: "[σ]_зг"
symbol_σ_comp: σ_ст

# The proportional limit
symbol_σ_pr: σ_пц
symbol_τ_pr: τ_пц
symbol_τ′_pr: τ′_пц
symbol_T_pr: T_пц
symbol_T′_pr: T′_пц

# The limiting slenderness
symbol_λ_lim: λ_гран

# A torque, and the bending moments in the vertical and the horizontal plane
symbol_M_k: M_кр
symbol_M_v: M_верт
symbol_M_h: M_гор

# A beam's section: its top and bottom edges, flange and web
symbol_h_t: h_верх
symbol_σ_t+: σ_верх+
symbol_σ_t−: σ_верх−
symbol_σ_b+: σ_низ+
symbol_σ_b−: σ_низ−
symbol_S_f: S_п
symbol_τ_f: τ_п
symbol_τ_w: τ_ст

# Words that mean something else on another letter
symbol_η_red: η_ред
symbol_i_red: i_ред
symbol_P_red: P_ред
symbol_M_res: M_оп
symbol_[θ]_rad: "[θ]_рад"
symbol_σ_exp: σ_досл
symbol_f_exp: f_досл
symbol_k_shift: k_зм
symbol_t_shift: t_зм
