id: ferranti-effect
title: {en: The Ferranti effect, ja: フェランチ効果}
assume: lossless
given:
  l:    {from: 300, to: 900, step: 10, unit: km}
  Z0:   {from: 250, to: 400, step: 10}
  f:    {oneOf: [50, 60]}
  v:    {oneOf: [2.9e8, 2.95e8]}
  load: open
  V1:   {oneOf: [89, 108, 127, 159, 231, 289], unit: kV}
text:
  en: >-
    A power line of length {{l}} may be taken as lossless, with {{Z0}} and phase velocity {{v}}. Its
    receiving end is open. At the sending end, the voltage to neutral is {{V1}} at {{f}}. Find the
    voltage to neutral at the receiving end, and the charging current that flows into the line.
  ja: >-
    長さ {{l}} の送電線路を、特性インピーダンス {{Z0}}、位相速度 {{v}} の無損失線路とみなす。受電端を開放し、送電端に周波数 {{f}}、相電圧 {{V1}} を加えるとき、受電端の相電圧と、送電端から流れ込む充電電流を求めよ。
parts:
  V2: {unit: kV}
  I1: {label: {en: 'Charging current, as a phasor', ja: 充電電流（フェーザ）}}
solution:
  en: >-
    With $I_2 = 0$, $V_1 = V_2\cos\beta l$, so the open end stands higher than the source. The
    charging current leads the voltage by a quarter of a cycle, and raises it as it flows through
    the inductance of the line.
  ja: >-
    $I_2 = 0$ より $V_1 = V_2\cos\beta l$ なので、受電端電圧は送電端電圧より高くなる。電圧より位相が 90° 進んだ充電電流が線路のインダクタンスを流れることが、電圧上昇の原因である。
