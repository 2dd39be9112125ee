id: voltage-along-line
title: {en: Voltage and current along a terminated line, ja: 終端された線路上の電圧と電流}
given:
  l:     {from: 1.5, to: 8, step: 0.5}
  Z0:    {oneOf: [50, 60, 75, 100, 120, 150, 200, 300]}
  alpha: {from: 0.02, to: 0.2, step: 0.01}
  beta:  {oneOf: [pi/6, pi/5, pi/4, pi/3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1.1, 1.2, 1.3, 1.4, 1.5]}
  load:
    oneOf:
      - short
      - open
      - matched
      - {re: {from: 20, to: 300, step: 5}, im: {from: 10, to: 150, step: 5}}
      - {re: {from: 20, to: 300, step: 5}, im: {from: -150, to: -10, step: 5}}
  V1:    {from: 2, to: 24, step: 1}
  x:     {from: 0.5, to: l - 0.5, step: 0.5}
require: al <= 1.2
text:
  en: >-
    A line has length {{l}}, characteristic impedance {{Z0}}, attenuation constant {{alpha}} and
    phase constant {{beta}}. Its receiving end is {{load}}, and the voltage at its sending end is
    {{V1}}. Find the voltage and the current at {{x}} from the sending end. Give phasors, with the
    current positive toward the load.
  ja: >-
    長さ {{l}}、特性インピーダンス {{Z0}}、減衰定数 {{alpha}}、位相定数 {{beta}} の線路があり、受電端は{{load}}されている。送電端電圧が {{V1}} のとき、送電端から {{x}} の点の電圧と電流を求めよ。答えはフェーザで表し、電流は負荷に向かう向きを正とする。
parts:
  Vx: {}
  Ix: {}
solution:
  en: >-
    The termination fixes the ratio of $V_2$ to $I_2$, and $V_1$ fixes their size. The point lies
    $l - x$ from the receiving end. On a matched line nothing is reflected, and only the wave
    $e^{-\gamma x}$ remains.
  ja: >-
    終端条件から $V_2$ と $I_2$ の比が決まり、$V_1$ からその大きさが決まる。求める点は受電端から $l - x$ の位置にある。整合している場合は反射波がなく、$e^{-\gamma x}$ の波だけが残る。
