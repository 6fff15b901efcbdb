# yaml-language-server: $schema=../../schemas/clause.schema.json
id: compression
version: 2
title: {ja: 圧縮材の連成座屈強度, en: Coupled buckling strength of a column}
source: {document: hirayama, at: 式(3), basis: secondary}
inputs:
  Ag: {unit: mm2, symbol: A_g, name: {ja: 総断面積, en: Gross area}, above: 0}
  r: {unit: mm, name: {ja: 断面二次半径, en: Radius of gyration}, above: 0}
  ell: {unit: mm, name: {ja: 有効座屈長, en: Effective length}, above: 0}
  fyk: {unit: N/mm2, symbol: f_yk, name: {ja: 降伏強度の特性値, en: Characteristic yield strength}, above: 0}
  lambda_V: {symbol: λ̄_V, name: {ja: 比較細長比パラメータ, en: Comparative slenderness parameter}, above: 0}
steps:
  lambda_K:
    expr: 1/pi * sqrt(fyk/E) * (ell/r)
    symbol: λ̄_K
    name: {ja: 柱の細長比パラメータ, en: Slenderness parameter of the column}
    source: {basis: derived}
  lambda_V0:
    expr: 0.1*lambda_K + 0.68
    symbol: λ̄_V0
    name: {ja: 局部座屈が影響しはじめる比較細長比パラメータ（論文の λ̄′_V）, en: Plate slenderness from which local buckling counts (the paper's λ̄′_V)}
  excess:
    expr: max(lambda_V - lambda_V0, 0)
    symbol: Δ_V
    name: {ja: 比較細長比パラメータの超過分, en: Excess slenderness of the plate}
    source: {basis: derived}
  lambda_m:
    expr: lambda_K + (3.8 - lambda_K)*excess/(3.4 + lambda_V - 0.1*lambda_K)
    symbol: λ̄_m
    name: {ja: 局部座屈を考慮した細長比パラメータ, en: Slenderness parameter with local buckling}
  sigma_bar:
    expr: (1/(1 + lambda_m**2.8))**0.75
    symbol: σ̄_cr
    name: {ja: 降伏応力で無次元化した連成座屈強度, en: Coupled strength over yield}
  N_cr:
    expr: Ag*sigma_bar*fyk
    unit: N
    name: {ja: 連成座屈耐力（安全率を含まない）, en: "Coupled strength, without a safety factor"}
    source: {basis: derived}
curve: {title: {ja: 柱の耐荷力曲線, en: Column strength curve}, vary: ell, x: lambda_K, y: N_cr, upto: 2.0}
limits:
  - require: lambda_K < 3.8
    field: ell
    source: {basis: derived}
    message:
      ja: 柱の細長比パラメータが 3.8 以上では，板が薄いほど強度が上がる式になるので，使えません．
      en: From a column slenderness parameter of 3.8 the formula would make thinner plates stronger, so it cannot be used.
assumptions:
  - ja: 圧縮材は，強軸と弱軸まわりの曲げ座屈を照査する．
    en: Columns are checked for flexural buckling about both axes.
commentary:
  ja: >-
    局部座屈を，柱が細長くなったものとして 1 本の曲線で扱う．論文の式のままでは，厚い板が柱の細長比を下げ，強度を上げてしまう．
    そこで λ̄_V − λ̄′_V を 0 以上に限る．この下限と λ̄_K < 3.8 は，論文にない補足である．
  en: >-
    Local buckling makes the column count as more slender, on a single curve. As the paper prints it, a thick plate would
    make the column less slender and so stronger, so λ̄_V − λ̄′_V is not taken below 0. That floor and λ̄_K < 3.8 are
    supplements that the paper does not state.
examples:
  - {given: {Ag: 20000, r: 100, ell: 8000, fyk: 235, lambda_V: 0.5}, expect: {lambda_m: 0.872889, sigma_bar: 0.676638}}
  - {given: {Ag: 20000, r: 100, ell: 8000, fyk: 235, lambda_V: 1.1}, expect: {lambda_m: 1.09359, N_cr: 2.52918e6}}
  - {given: {Ag: 20000, r: 100, ell: 35000, fyk: 235, lambda_V: 1.1}, refused: true}
