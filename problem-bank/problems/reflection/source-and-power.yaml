id: source-and-power
title:
  en: 'A source, a line and the power that reaches the load'
  ja: 内部インピーダンスのある電源と伝送電力
given:
  l:     {from: 1, to: 8, step: 0.5}
  Z0:    {oneOf: [50, 60, 75, 100, 120, 150, 200, 300]}
  alpha: {from: 0.02, to: 0.1, step: 0.01}
  beta:  {from: 0.3, to: 1.5, step: 0.05}
  load:
    re: {from: 20, to: 300, step: 5}
    im: {oneOf: [{from: -150, to: -10, step: 5}, {from: 10, to: 150, step: 5}]}
  Vg:    {from: 10, to: 100, step: 5}
  Zg:    {oneOf: [25, 50, 75, 100]}
require: 0.1 <= al <= 0.6
text:
  en: >-
    A line has length {{l}}, characteristic impedance {{Z0}}, attenuation constant {{alpha}} and
    phase constant {{beta}}. It is {{load}}, and fed by a source of {{Vg}} (RMS) behind {{Zg}}. Find
    the input impedance, the phasor voltage at the sending end, and the average power that enters
    the line and that reaches the load.
  ja: >-
    長さ {{l}}、特性インピーダンス {{Z0}}、減衰定数 {{alpha}}、位相定数 {{beta}} の線路が {{load}}され、起電力 {{Vg}}（実効値）、内部インピーダンス {{Zg}} の電源につながれている。入力インピーダンス、送電端電圧（フェーザ）、線路に入る有効電力、負荷で消費される有効電力を求めよ。
parts:
  Zin: {}
  V1: {}
  P1: {}
  P2: {}
solution:
  en: >-
    The source sees the line as $Z_{\mathrm{in}}$, so the two form a voltage divider. With RMS
    phasors, the average power at any point is the real part of $V$ times the conjugate of $I$. The
    line dissipates $P_1 - P_2$.
  ja: >-
    電源から見ると線路は $Z_{\mathrm{in}}$ に見えるので、送電端電圧は分圧で求まる。実効値のフェーザでは、有効電力は $V$ と $I$ の複素共役との積の実部である。差 $P_1 - P_2$ が線路での損失になる。
