id: semi-infinite-line
title: {en: A semi-infinite line, ja: 半無限長線路}
assume: semi-infinite
given:
  Z0:    {oneOf: [50, 60, 75, 100, 120, 150, 200, 300]}
  alpha: {from: 0.02, to: 0.2, step: 0.01}
  beta:  {from: 0.3, to: 1.5, step: 0.05}
  V1:    {from: 2, to: 24, step: 1}
  x:     {from: 1, to: 8, step: 0.5}
text:
  en: >-
    A semi-infinite line has {{Z0}}, {{alpha}} and {{beta}}. The voltage at its sending end is
    {{V1}}. Find the current into the line, and the voltage and the current at {{x}} from the
    sending end. Give phasors, with currents positive away from the source.
  ja: >-
    特性インピーダンス {{Z0}}、減衰定数 {{alpha}}、位相定数 {{beta}} の半無限長線路があり、送電端電圧は {{V1}} である。送電端電流と、送電端から {{x}} の点の電圧と電流を求めよ。答えはフェーザで表し、電流は電源から遠ざかる向きを正とする。
parts:
  I1: {unit: mA}
  Vx: {}
  Ix: {unit: mA}
  cut:
    label:
      en: The line is cut beyond that point. Which termination leaves these values unchanged?
      ja: この点より先で線路を切断する。上の値が変わらないのは、どのように終端したときか。
    options:
      - text: {en: A short circuit, ja: 短絡する}
      - text: {en: An open circuit, ja: 開放する}
      - text: {en: A load equal to $Z_0$, ja: $Z_0$ に等しい負荷をつなぐ}
        when: always
      - text: {en: A load equal to $2 Z_0$, ja: $2 Z_0$ に等しい負荷をつなぐ}
solution:
  en: >-
    The wave $B e^{\gamma x}$ would grow without bound, so $B = 0$. With the incident wave alone,
    $V/I = Z_0$ at every point, which is why a load of $Z_0$ can stand in for the rest of the line.
  ja: >-
    $B e^{\gamma x}$ は $x$ とともに限りなく大きくなるので $B = 0$ である。入射波だけなら、どの点でも $V/I = Z_0$ となる。したがって、その先の線路を $Z_0$ の負荷で置き換えても何も変わらない。
