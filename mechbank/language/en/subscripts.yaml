# Words in subscripts
subscript_act: act
subscript_allow: allow
subscript_beam: beam
subscript_belt: belt
subscript_bore: bore
subscript_bot: bot
subscript_brg: brg
subscript_buck: buck
subscript_calc: calc
subscript_cpl: cpl
subscript_cr: cr
subscript_drv: drv
subscript_eq: eq
subscript_ext: ext
subscript_fl: fl
subscript_fr: fr
subscript_gear: gear
subscript_key: key
subscript_mot: mot
subscript_nom: nom
subscript_open: open
subscript_pinion: pinion
subscript_plate: plate
subscript_pulley: pulley
subscript_req: req
subscript_screw: screw
subscript_serv: serv
subscript_shaft: shaft
subscript_spr: spr
subscript_sync: sync
subscript_tens: tens
subscript_theor: theor
subscript_thr: thr
subscript_top: top
subscript_tor: tor
subscript_tube: tube
subscript_web: web
subscript_weld: weld
subscript_wheel: wheel
subscript_work: work
subscript_yr: yr

# Whole symbols, which also serve with an index: M_k for M_k1 and M_k,max.

# Bearing and shear
symbol_σ_br: σ_br
symbol_[σ]_br: "[σ]_br"
symbol_P_br: P_br
symbol_τ_sh: τ_sh
symbol_[τ]_sh: "[τ]_sh"
symbol_P_sh: P_sh
symbol_n_sh: n_sh

# Allowable stresses in tension, compression and bending. A bare σ_t is left alone: it is also the yield stress
symbol_[σ]_t: "[σ]_t"
symbol_[σ]_c: "[σ]_c"
symbol_[σ]_b: "[σ]_b"
symbol_σ_comp: σ_comp

# The proportional limit
symbol_σ_pr: σ_pr
symbol_τ_pr: τ_pr
symbol_τ′_pr: τ′_pr
symbol_T_pr: T_pr
symbol_T′_pr: T′_pr

# The limiting slenderness
symbol_λ_lim: λ_lim

# A torque, and the bending moments in the vertical and the horizontal plane
symbol_M_k: M_k
symbol_M_v: M_v
symbol_M_h: M_h

# A beam's section: its top and bottom edges, flange and web
symbol_h_t: h_t
symbol_σ_t+: σ_t+
symbol_σ_t−: σ_t−
symbol_σ_b+: σ_b+
symbol_σ_b−: σ_b−
symbol_S_f: S_f
symbol_τ_f: τ_f
symbol_τ_w: τ_w

# Words that mean something else on another letter
symbol_η_red: η_red
symbol_i_red: i_red
symbol_P_red: P_red
symbol_M_res: M_res
symbol_[θ]_rad: "[θ]_rad"
symbol_σ_exp: σ_exp
symbol_f_exp: f_exp
symbol_k_shift: k_shift
symbol_t_shift: t_shift
