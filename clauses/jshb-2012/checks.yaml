# yaml-language-server: $schema=../../schemas/clause.schema.json
id: checks
version: 4
amends: true
source: {basis: derived}
inputs:
  situation:
    name: {ja: 設計状況, en: Design situation}
    default: {value: ordinary}
    choices:
      ordinary: {ja: 常時, en: Ordinary}
      temperature: {ja: 温度変化時, en: With temperature}
      wind: {ja: 風時, en: With wind}
      wind-alone: {ja: 風荷重のみ, en: Wind alone}
      temperature-wind: {ja: 温度変化＋風時, en: With temperature and wind}
      earthquake: {ja: 地震時, en: Earthquake}
steps:
  ordinary: {expr: situation == "ordinary", name: {ja: 限界を割り増さない設計状況, en: The limits are not raised}}
  raised: {call: situation, with: {situation: situation}}
  k: {expr: raised.k}
  twisted: {expr: T != 0 and twistable, name: {ja: 閉断面にねじりが作用する, en: A closed section is twisted}}
  twistable: {expr: member.is_box or member.is_pipe or member.section.shape == "tube", name: {ja: ねじりを照査できる閉断面, en: A closed section whose torsion can be checked}}
  web_sheared: {expr: V != 0 or twisted, name: {ja: 腹板がせん断を受ける, en: The web is in shear}}
  flanges_sheared: {expr: V_weak != 0 or (twisted and not member.is_pipe), name: {ja: フランジがせん断を受ける, en: The flanges are in shear}}
  girder: {expr: M != 0 or web_sheared, name: {ja: 腹板が曲げかせん断を受ける, en: The web is bent or in shear}}

  # Axial force
  N_c: {expr: N, unit: N, symbol: N_c, name: {ja: 軸方向圧縮力, en: Compression}}
  N_t: {expr: abs(N), unit: N, symbol: N_t, name: {ja: 軸方向引張力, en: Tension}}
  N_cud:
    unit: N
    symbol: N_cud
    name: {ja: 軸方向圧縮力の上限, en: Greatest compression}
    cases:
      - {when: ordinary, expr: member.N_rd}
      - {expr: k*member.N_rd}
  N_tud:
    unit: N
    symbol: N_tud
    name: {ja: 軸方向引張力の上限, en: Greatest tension}
    cases:
      - {when: ordinary, expr: member.N_trd}
      - {when: not ordinary and member.ruptures, expr: "min(k*member.tension.N_rd, member.rupture.N_rd)"}
      - {expr: k*member.N_trd}
  sigma_c: {expr: N_c/member.A_c, unit: N/mm2, symbol: σ_c, name: {ja: 軸方向圧縮応力度, en: Axial compressive stress}}
  sigma_t: {expr: N_t/member.A_t, unit: N/mm2, symbol: σ_t, name: {ja: 軸方向引張応力度, en: Axial tensile stress}}
  sigma_cd: {expr: N_cud/member.A_c, unit: N/mm2, symbol: σ_cd, name: {ja: 軸方向圧縮応力度の限界, en: Limit of axial compressive stress}}
  sigma_td: {expr: N_tud/member.A_t, unit: N/mm2, symbol: σ_td, name: {ja: 軸方向引張応力度の限界, en: Limit of axial tensile stress}}
  eta_c: {expr: sigma_c/sigma_cd, symbol: η_c, name: {ja: 照査値, en: Ratio}}
  eta_t: {expr: sigma_t/sigma_td, symbol: η_t, name: {ja: 照査値, en: Ratio}}
  stiffness:
    cases:
      - {when: N > 0, expr: member.as_strut}
      - {expr: member.as_tie}

  # Bending
  beam:
    cases:
      - {when: M >= 0, expr: member.sagging}
      - {when: M < 0, expr: member.hogging}
  M_d:
    unit: N*mm
    symbol: M_d
    name: {ja: 曲げモーメント, en: Moment}
    cases:
      - {when: member.is_pipe and M_weak != 0, expr: sqrt(M**2 + M_weak**2)}
      - {expr: abs(M)}
  sigma_bc: {expr: M_d/beam.W_c, unit: N/mm2, symbol: σ_bc, name: {ja: 圧縮フランジの曲げ応力度, en: Bending stress in the compression flange}}
  sigma_bt: {expr: M_d/beam.W_t, unit: N/mm2, symbol: σ_bt, name: {ja: 引張フランジの曲げ応力度, en: Bending stress in the tension flange}}
  sigma_bcd:
    unit: N/mm2
    symbol: σ_cud
    name: {ja: 曲げ圧縮応力度の限界, en: Limit of compressive bending stress}
    cases:
      - {when: ordinary, expr: beam.sigma_cud}
      - {expr: k*beam.sigma_cud}
  sigma_btd:
    unit: N/mm2
    symbol: σ_tud
    name: {ja: 曲げ引張応力度の限界, en: Limit of tensile bending stress}
    cases:
      - {when: member.ruptures, expr: "min(k*beam.sigma_tud, member.f_ud)"}
      - cases: [{when: ordinary, expr: beam.sigma_tud}, {expr: k*beam.sigma_tud}]
  eta_bc: {expr: sigma_bc/sigma_bcd, symbol: η_bc, name: {ja: 圧縮フランジの照査値, en: Ratio of the compression flange}}
  eta_bt: {expr: sigma_bt/sigma_btd, symbol: η_bt, name: {ja: 引張フランジの照査値, en: Ratio of the tension flange}}
  eta_b: {expr: "max(eta_bc, eta_bt)", symbol: η_b, name: {ja: 照査値, en: Ratio}}
  M_rd: {expr: "min(sigma_bcd*beam.W_c, sigma_btd*beam.W_t)", unit: N*mm, symbol: M_rd, name: {ja: 曲げモーメントの上限, en: Greatest moment}}
  M_weak_d: {expr: abs(M_weak), unit: N*mm, symbol: M_yd, name: {ja: 弱軸まわりの曲げモーメント, en: Moment about the weak axis}}
  sigma_y: {expr: M_weak_d/member.W_y, unit: N/mm2, symbol: σ_by, name: {ja: 弱軸まわりの曲げ応力度, en: Bending stress about the weak axis}}
  sigma_yd:
    unit: N/mm2
    symbol: σ_byd
    name: {ja: 弱軸まわりの曲げ応力度の限界, en: Limit of bending stress about the weak axis}
    cases:
      - {when: member.ruptures, expr: "min(k*member.sigma_weak, member.f_ud)"}
      - cases: [{when: ordinary, expr: member.sigma_weak}, {expr: k*member.sigma_weak}]
  eta_y: {expr: sigma_y/sigma_yd, symbol: η_y, name: {ja: 照査値, en: Ratio}}
  M_weak_rd: {expr: sigma_yd*member.W_y, unit: N*mm, symbol: M_yrd, name: {ja: 弱軸まわりの曲げモーメントの上限, en: Greatest moment about the weak axis}}

  # Shear and torsion
  V_0:
    unit: N
    symbol: S
    name: {ja: せん断力, en: Shear}
    cases:
      - {when: member.is_pipe and V_weak != 0, expr: sqrt(V**2 + V_weak**2)}
      - {expr: abs(V)}
  V_d:
    unit: N
    symbol: S_d
    name: {ja: ねじりを含めたせん断力, en: Shear with that from torsion}
    cases:
      - {when: twisted, expr: V_0 + abs(T)*member.shear.A_w/(2*member.section.A_m*member.shear.t_w)}
      - {expr: V_0}
  V_weak_d:
    unit: N
    symbol: S_fd
    name: {ja: ねじりを含めたフランジのせん断力, en: Shear along the flanges with that from torsion}
    cases:
      - {when: twisted and not member.is_pipe, expr: abs(V_weak) + abs(T)*member.shear.A_f/(2*member.section.A_m*member.shear.t_f)}
      - {expr: abs(V_weak)}
  tau_w:
    unit: N/mm2
    symbol: τ
    name: {ja: 腹板のせん断応力度, en: Shear stress in the web}
    cases:
      - {when: web_sheared or member.is_pipe, expr: V_d/member.shear.A_w}
      - {value: 0}
  tau_f:
    unit: N/mm2
    symbol: τ_f
    name: {ja: フランジのせん断応力度, en: Shear stress in the flanges}
    cases:
      - {when: flanges_sheared, expr: V_weak_d/member.shear.A_f}
      - {value: 0}
  tau_wd:
    unit: N/mm2
    symbol: τ_ud
    name: {ja: 腹板のせん断応力度の限界, en: Limit of shear stress in the web}
    cases:
      - {when: ordinary, expr: member.shear.tau_wd}
      - {expr: k*member.shear.tau_wd}
  tau_fd:
    unit: N/mm2
    symbol: τ_fd
    name: {ja: フランジのせん断応力度の限界, en: Limit of shear stress in the flanges}
    cases:
      - {when: ordinary, expr: member.shear.tau_fd}
      - {expr: k*member.shear.tau_fd}
  eta_w: {expr: tau_w/tau_wd, symbol: η_S, name: {ja: 照査値, en: Ratio}}
  eta_f: {expr: tau_f/tau_fd, symbol: η_Sf, name: {ja: 照査値, en: Ratio}}
  V_rd: {expr: tau_wd*member.shear.A_w, unit: N, symbol: S_rd, name: {ja: せん断力の上限, en: Greatest shear}}
  V_weak_rd: {expr: tau_fd*member.shear.A_f, unit: N, symbol: S_frd, name: {ja: フランジのせん断力の上限, en: Greatest shear along the flanges}}

  # Forces together
  bent_weak: {expr: M_weak != 0 and not (member.is_pipe and M != 0), name: {ja: 弱軸まわりの曲げを別に加える, en: The weak-axis moment is added by itself}}
  sigma_0:
    unit: N/mm2
    symbol: σ_yd
    name: {ja: 座屈しないときの垂直応力度の限界, en: Limit of normal stress without buckling}
    cases:
      - {when: member.ruptures, expr: "min(k*member.basic.sigma_rd, member.f_ud)"}
      - cases: [{when: ordinary, expr: member.basic.sigma_rd}, {expr: k*member.basic.sigma_rd}]
  sigma_0w:
    unit: N/mm2
    symbol: σ_yd
    name: {ja: 腹板の垂直応力度の限界, en: Limit of normal stress in the web}
    cases:
      - {when: ordinary, expr: member.basic_web.sigma_rd}
      - {expr: k*member.basic_web.sigma_rd}
  sigma_brgd:
    unit: N/mm2
    symbol: σ_brgd
    name: {ja: 横倒れ座屈に対する限界, en: Limit against lateral buckling}
    cases:
      - {when: ordinary, expr: beam.sigma_brgd}
      - {expr: k*beam.sigma_brgd}
  sigma_crld:
    unit: N/mm2
    symbol: σ_crld
    name: {ja: 局部座屈に対する限界, en: Limit against local buckling}
    cases:
      - {when: ordinary, expr: beam.sigma_crld}
      - {expr: k*beam.sigma_crld}
  offset_adds:
    name: {ja: 連結の偏心による曲げが，ウェブ先端の引張に加わる, en: The eccentric connection adds to the tension at the tip of the stem}
    expr: N > 0 and M > 0 and member.one_side and (member.section.shape == "tee" or member.section.shape == "double-angle")
  interaction:
    call: axial-bending
    with:
      sigma_c: {cases: [{when: N > 0, expr: sigma_c}, {value: 0}]}
      sigma_ex: {cases: [{when: member.is_pipe and M_weak != 0, expr: "min(member.sigma_ex, member.sigma_ey)"}, {expr: member.sigma_ex}]}
      sigma_ey: member.sigma_ey
      eta_c: {cases: [{when: N > 0, expr: eta_c}, {value: 0}]}
      eta_cl: {cases: [{when: N > 0, expr: sigma_c/(member.rho_crl*sigma_0)}, {value: 0}]}
      eta_t: {cases: [{when: N < 0, expr: eta_t}, {value: 0}]}
      eta_xg: {cases: [{when: M != 0, expr: sigma_bc/sigma_brgd}, {value: 0}]}
      eta_xl: {cases: [{when: M != 0, expr: sigma_bc/sigma_crld}, {value: 0}]}
      eta_xt:
        cases:
          - {when: offset_adds, expr: "eta_bt + max(N_c*member.e_gusset/beam.W_t - sigma_c, 0)/sigma_btd"}
          - cases: [{when: M != 0, expr: eta_bt}, {value: 0}]
      eta_yl: {cases: [{when: bent_weak, expr: eta_y}, {value: 0}]}
      eta_yt: {cases: [{when: bent_weak, expr: sigma_y/sigma_0}, {value: 0}]}
  sigma_N:
    unit: N/mm2
    symbol: σ_N
    name: {ja: 軸方向応力度, en: Axial stress}
    cases:
      - {when: N > 0, expr: sigma_c}
      - {when: N < 0, expr: sigma_t}
      - {value: 0}
  sigma_Mw:
    unit: N/mm2
    symbol: σ_bw
    name: {ja: 腹板の縁の曲げ応力度, en: Bending stress at the web's edge}
    cases:
      - {when: M != 0, expr: M_d*beam.h_w/beam.I}
      - {value: 0}
  sigma_Mf:
    unit: N/mm2
    symbol: σ_bf
    name: {ja: フランジの縁の曲げ応力度, en: Bending stress at the flange's face}
    cases:
      - {when: M != 0, expr: "max(sigma_bc, sigma_bt)"}
      - {value: 0}
  sigma_My:
    unit: N/mm2
    symbol: σ_by
    name: {ja: 弱軸まわりの曲げ応力度, en: Bending stress about the weak axis}
    cases:
      - {when: bent_weak, expr: sigma_y}
      - {value: 0}
  on_axis:
    expr: member.section.shape == "welded-i" or member.section.shape == "rolled-h" or member.section.shape == "tee"
    name: {ja: 腹板が弱軸の上にある, en: The web lies on the weak axis}
  sigma_w:
    unit: N/mm2
    symbol: σ_w
    name: {ja: 腹板の縁の垂直応力度, en: Normal stress at the web's edge}
    cases:
      - {when: bent_weak and not on_axis, expr: sigma_N + sigma_Mw + sigma_My}
      - {when: N != 0 and (on_axis or not bent_weak), expr: sigma_N + sigma_Mw}
      - {expr: sigma_Mw}
  sigma_f: {expr: sigma_N + sigma_Mf + sigma_My, unit: N/mm2, symbol: σ_f, name: {ja: フランジの縁の垂直応力度, en: Normal stress at the flange's face}}
  tau_c:
    unit: N/mm2
    symbol: τ_fc
    name: {ja: フランジの端のせん断応力度, en: Shear stress at the flange's end}
    cases:
      - when: twistable and V != 0
        expr: tau_f + abs(V)/member.shear.A_w*member.shear.t_w/member.shear.t_f
        note: {ja: 腹板のせん断流は，隅でフランジに続く．, en: The web's shear flow goes on into the flange at the corner.}
      - {expr: tau_f}
  in_web: {call: combined-shear, name: {ja: 腹板, en: Web}, subscript: w, with: {sigma: sigma_w, tau: tau_w, sigma_rd: sigma_0w, tau_rd: tau_wd}}
  in_flange: {call: combined-shear, name: {ja: フランジ, en: Flanges}, subscript: f, with: {sigma: sigma_f, tau: tau_c, sigma_rd: sigma_0f, tau_rd: tau_0f}}
  sigma_0f:
    unit: N/mm2
    symbol: σ_ydf
    name: {ja: フランジの垂直応力度の限界, en: Limit of normal stress in the flanges}
    cases:
      - {when: ordinary, expr: member.basic_flanges.sigma_rd}
      - {expr: k*member.basic_flanges.sigma_rd}
  tau_0f:
    unit: N/mm2
    symbol: τ_ydf
    name: {ja: 座屈しないフランジのせん断応力度の限界, en: Limit of shear stress in the flanges without buckling}
    cases:
      - {when: ordinary, expr: member.shear.strength_f.tau_rd}
      - {expr: k*member.shear.strength_f.tau_rd}
  in_pipe:
    expr: sigma_f/(member.rho_crl*sigma_0w) + (tau_w/tau_wd)**2
    symbol: η_κ
    name: {ja: 鋼管の合成応力度の照査値, en: Ratio of a pipe under combined stresses}
    source: {document: jshb-2012, at: "15.5", basis: unverified}
  eta_k:
    symbol: η_κ
    name: {ja: 照査値, en: Ratio}
    cases:
      - {when: member.is_pipe, expr: in_pipe}
      - cases:
          - {when: twistable or flanges_sheared, expr: "max(in_web.ratio, in_flange.ratio)"}
          - {expr: in_web.ratio}

  # Thicknesses and stiffeners
  n_h:
    symbol: n_h
    name: {ja: 圧縮側の水平補剛材の段数, en: Horizontal stiffeners on the compressed side}
    cases:
      - {when: M > 0, expr: member.n_h_top}
      - {when: M < 0, expr: member.n_h_bottom}
      - {expr: member.n_h}
  web: {call: web, with: {fyk: member.fyk_web, n: n_h}}
  eta_web:
    symbol: η_w
    name: {ja: 腹板の照査値, en: Ratio of the web}
    cases:
      - {when: girder and member.shear.webs, expr: member.shear.web_slenderness/web.most}
      - {value: 0}
  eta_plates:
    symbol: η_p
    name: {ja: 照査値, en: Ratio}
    cases:
      - {when: member.outstand_slenderness == 0, expr: eta_web}
      - {expr: "max(eta_web, member.outstand.ratio)"}
  out_of_proportion:
    name: {ja: 幅厚比が上限を超える, en: A plate is beyond its limit}
    cases:
      - {when: may_buckle and not girder, expr: eta_plates > 1}
      - {value: false}
  spaced:
    name: {ja: 垂直補剛材の間隔を照査する, en: The spacing of the stiffeners is checked}
    cases:
      - {when: girder, expr: member.shear.needs_stiffeners}
      - {value: false}
  sigma_wb:
    unit: N/mm2
    symbol: σ_wb
    name: {ja: 腹板の圧縮縁の曲げ応力度, en: Bending stress at the web's compressed edge}
    cases:
      - {when: M != 0, expr: M_d*beam.h_c/beam.I}
      - {value: 0}
  spacing:
    call: web.spacing
    with:
      b: member.shear.d
      t: member.shear.t_w
      a: member.a_web
      n: n_h
      sigma: {cases: [{when: N > 0, expr: sigma_c + sigma_wb}, {expr: sigma_wb}]}
      tau: tau_w
  eta_a:
    symbol: η_a
    name: {ja: 照査値, en: Ratio}
    cases:
      - {when: member.web_stiffened, expr: spacing.ratio}
      - expr: member.shear.web_slenderness/member.shear.web.free
        warn:
          ja: この腹板には垂直補剛材が必要です．設けるときは，その間隔を stiffeners に与えてください．
          en: This web needs vertical stiffeners. If it has them, give their spacing as stiffeners.
checks:
  compression: {clause: compression, demand: N_c, resistance: N_cud, stress: sigma_c, limit: sigma_cd, ratio: eta_c, curve: member.column}
  tension: {clause: tension, demand: N_t, resistance: N_tud, stress: sigma_t, limit: sigma_td, ratio: eta_t}
  bending:
    clause: beam
    demand: M_d
    resistance: M_rd
    stress: {cases: [{when: eta_bc >= eta_bt, expr: sigma_bc}, {expr: sigma_bt}]}
    limit: {cases: [{when: eta_bc >= eta_bt, expr: sigma_bcd}, {expr: sigma_btd}]}
    ratio: eta_b
  bending-weak: {clause: bending, demand: M_weak_d, resistance: M_weak_rd, stress: sigma_y, limit: sigma_yd, ratio: eta_y}
  shear:
    name: {ja: せん断（腹板）, en: Shear}
    clause: shear
    when: web_sheared
    covers: [V, T]
    demand: V_d
    resistance: V_rd
    stress: tau_w
    limit: tau_wd
    ratio: eta_w
  shear-weak: {clause: shear, when: flanges_sheared, demand: V_weak_d, resistance: V_weak_rd, stress: tau_f, limit: tau_fd, ratio: eta_f}
  torsion:
    when: T != 0 and not twistable
    ratio:
      refuse:
        ja: "ねじりを照査できるのは，箱形断面と鋼管だけです．別に検討したうえで，neglect: [T] と書いてください．"
        en: "Torsion can be checked only on a box, a tube or a pipe. Deal with it separately, then write neglect: [T]."
  axial-bending: {clause: axial-bending, ratio: interaction.ratio}
  combined-shear:
    name: {ja: 合成応力度, en: Combined stresses}
    clause: combined-shear
    when: (N != 0 or M != 0 or M_weak != 0) and (web_sheared or flanges_sheared)
    ratio: eta_k
  slenderness:
    name: {ja: 細長比, en: Slenderness}
    clause: slenderness
    when: N != 0
    covers: []
    ratio: stiffness.ratio
  width-thickness:
    name: {ja: 幅厚比, en: Width over thickness}
    clause: web
    when: (girder and not member.is_pipe) or out_of_proportion
    covers: []
    ratio: eta_plates
  stiffener-spacing:
    name: {ja: 垂直補剛材の間隔, en: Spacing of stiffeners}
    clause: web.spacing
    when: spaced
    covers: []
    ratio: eta_a
  thickness:
    name: {ja: 最小板厚, en: Least thickness}
    clause: thickness
    when: (N != 0 or may_buckle) and member.thickness.ratio > 1
    covers: []
    ratio: member.thickness.ratio
assumptions:
  - ja: 直接与えられた断面力は，荷重係数を含まないものとして扱う．許容応力度は，設計状況が与えられたときだけ割り増す．
    en: >-
      Forces that the job gives directly are taken to be unfactored. Their allowable stresses are raised only for a situation
      that the job states.
  - ja: 許容応力度は，強度を安全率で割って求める．示方書が鋼種ごとに表で与える値を，わずかに下回ることがある．
    en: >-
      Allowable stresses are strengths divided by the safety factor. They may be slightly below those that the specifications
      tabulate for each grade.
  - ja: 疲労，継手，支点上と荷重集中点の補剛材，床版との合成作用は照査しない．たわみは，その値が与えられた部材についてだけ照査する．
    en: >-
      Fatigue, connections, bearing stiffeners and composite action with a deck are not checked. Deflection is checked
      only for the members that are given one.
commentary:
  ja: >-
    断面力ごとに応力度を限界と比べ，同時に作用するものは組み合わせて照査する．曲げは，圧縮フランジと引張フランジを別々に照査する．
    閉断面のねじりは，Bredt の式でせん断に加える．開断面のねじりは，そりによる応力を求められないので未照査とする．鋼管は，2 方向の合力で照査する．
  en: >-
    Each force's stress is set against its limit, and those that act together are checked together. In bending each flange is
    checked by itself. Torsion of a closed section adds to its shear by Bredt's formula. That of an open one is NOT CHECKED,
    because its warping stresses are unknown. A pipe takes the resultant of two moments or two shears.
examples:
  - given:
      member: &chord {steel: SM490Y, section: {shape: welded-box, H: 450, B: 400, tw: 16, tf: 19}, length: 8000}
      N: 4000 kN
    expect: {eta_c: 0.852901, stiffness.ratio: 0.427905}
  - {given: {member: *chord, N: -4000 kN}, expect: {eta_t: 0.674850, stiffness.ratio: 0.256743}}
  - {given: {member: *chord, N: -4000 kN, situation: earthquake}, expect: {eta_t: 0.449900}}
