# yaml-language-server: $schema=../../schemas/clause.schema.json
id: checks
version: 5
amends: true
source: {basis: derived}
inputs:
  situation:
    choices:
      ordinary: {ja: 通常, en: Ordinary}
      earthquake: {ja: レベル1地震時, en: "Earthquake, level 1"}
      earthquake-2: {ja: レベル2地震時, en: "Earthquake, level 2"}
steps:
  raised:
    call: situation
    with:
      situation: situation
      taken:
        cases:
          - {when: N > 0, expr: "max(member.column.N_rd/(member.A_c*member.column.sigma_bar), member.basic.sigma_rd)/member.fyk"}
          - {expr: "max(member.tension.N_rd/member.A_t, member.basic.sigma_rd)/member.fyk"}
assumptions:
  - ja: 直接与えられた断面力は，荷重係数と荷重組合せ係数を含む設計断面力として扱う．
    en: Forces that the job gives directly are taken to be design forces, with load and combination factors included.
  - ja: 部材は弾性として照査する．レベル2地震動に対しても，塑性化は見込まない．
    en: Members are checked as elastic. No yielding is allowed for, even in a level 2 earthquake.
  - ja: 疲労，継手，支点上と荷重集中点の補剛材，床版との合成作用は照査しない．たわみは，その値が与えられた部材についてだけ照査する．
    en: >-
      Fatigue, connections, bearing stiffeners and composite action with a deck are not checked. Deflection is checked
      only for the members that are given one.
examples:
  - given:
      member: &chord {steel: SM490Y, section: {shape: welded-box, H: 450, B: 400, tw: 16, tf: 19}, length: 8000}
      N: 4000 kN
    expect: {eta_c: 0.655826, stiffness.ratio: 0.427905}
  - {given: {member: *chord, N: -4000 kN}, expect: {eta_t: 0.518915, stiffness.ratio: 0.256743}}
  - {given: {member: *chord, N: -4000 kN, situation: earthquake-2}, expect: {sigma_td: 355.0}}
  # The next two are as a girder bridge's calculation report prints them.
  - given:
      member: {steel: SM400, section: {shape: welded-i, hw: 788, B: 250, tw: 9, tf: 12}, length: 3800}
      M: 308.9 kN*m
      V: 288 kN
    expect: {sigma_bc: 95, sigma_bcd: 144, tau_w: 41, tau_wd: 103, in_web.kappa: 0.42}
    tolerance: 0.013
  - given:
      member:
        steel: {top: SM490Y, web: SM490Y, bottom: SM520C-H}
        section: {shape: welded-i, hw: 2614, tw: 14, B_top: 620, tf_top: 39, B_bottom: 680, tf_bottom: 47}
        length: 4992.5
      M: -21300 kN*m
      V: 2745 kN
    expect: {sigma_bt: 261, sigma_btd: 272, sigma_bcd: 250, tau_w: 75, in_web.kappa: 1.10}
    note: {ja: 断面力は，計算書の応力度から逆算した．, en: The forces were worked back from the report's stresses.}
