package org.telegrapher.line;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.telegrapher.message.Message;

/**
 * The symbol table. An id is what templates and scripts write, so names that clash in print differ
 * here: the capacitance is {@code Cap}, and the wave amplitudes are {@code Aw} and {@code Bw}.
 */
public enum Quantity {
  // The line
  LENGTH("l", "l", "m", Range.REAL),
  X("x", "x", "m", Range.REAL),
  Z0("Z0", "Z_0", "Ω", Range.COMPLEX),
  GAMMA("gamma", "\\gamma", "1/m", Range.COMPLEX),
  ALPHA("alpha", "\\alpha", "Np/m", Range.REAL),
  ALPHA_DB("alphaDb", "\\alpha_{\\mathrm{dB}}", "dB/m", Range.REAL),
  BETA("beta", "\\beta", "rad/m", Range.REAL),
  VELOCITY("v", "v", "m/s", Range.REAL),
  WAVELENGTH("lambda", "\\lambda", "m", Range.REAL),
  FREQUENCY("f", "f", "Hz", Range.REAL),
  OMEGA("omega", "\\omega", "rad/s", Range.REAL),
  RESISTANCE("R", "R", "Ω/m", Range.REAL),
  INDUCTANCE("L", "L", "H/m", Range.REAL),
  CONDUCTANCE("G", "G", "S/m", Range.REAL),
  CAPACITANCE("Cap", "C", "F/m", Range.REAL),
  SERIES_Z("Z", "Z", "Ω/m", Range.COMPLEX),
  SHUNT_Y("Y", "Y", "S/m", Range.COMPLEX),

  // Over the whole line (l), from the sending end (x) and from the receiving end (d = l − x)
  GAMMA_L("gl", "\\gamma l", "", Range.COMPLEX),
  ALPHA_L("al", "\\alpha l", "Np", Range.REAL),
  BETA_L("bl", "\\beta l", "rad", Range.REAL),
  COSH_L("coshGl", "\\cosh\\gamma l", "", Range.COMPLEX),
  SINH_L("sinhGl", "\\sinh\\gamma l", "", Range.COMPLEX),
  TANH_L("tanhGl", "\\tanh\\gamma l", "", Range.COMPLEX),
  DECAY_L("decayL", "e^{-\\gamma l}", "", Range.COMPLEX),
  ALPHA_X("ax", "\\alpha x", "Np", Range.REAL),
  BETA_X("bx", "\\beta x", "rad", Range.REAL),
  COSH_X("coshGx", "\\cosh\\gamma x", "", Range.COMPLEX),
  SINH_X("sinhGx", "\\sinh\\gamma x", "", Range.COMPLEX),
  DECAY_X("decayX", "e^{-\\gamma x}", "", Range.COMPLEX),
  GROWTH_X("growthX", "e^{\\gamma x}", "", Range.COMPLEX),
  ALPHA_D("ad", "\\alpha(l-x)", "Np", Range.REAL),
  BETA_D("bd", "\\beta(l-x)", "rad", Range.REAL),
  COSH_D("coshGd", "\\cosh\\gamma(l-x)", "", Range.COMPLEX),
  SINH_D("sinhGd", "\\sinh\\gamma(l-x)", "", Range.COMPLEX),

  // F-parameters
  A("A", "A", "", Range.COMPLEX),
  B("B", "B", "Ω", Range.COMPLEX),
  C("C", "C", "S", Range.COMPLEX),
  D("D", "D", "", Range.COMPLEX),

  // Voltages and currents
  V1("V1", "V_1", "V", Range.COMPLEX),
  I1("I1", "I_1", "A", Range.COMPLEX),
  V2("V2", "V_2", "V", Range.COMPLEX),
  I2("I2", "I_2", "A", Range.COMPLEX),
  VX("Vx", "V(x)", "V", Range.COMPLEX),
  IX("Ix", "I(x)", "A", Range.COMPLEX),
  VG("Vg", "V_g", "V", Range.COMPLEX),
  INCIDENT("Aw", "A", "V", Range.COMPLEX),
  REFLECTED("Bw", "B", "V", Range.COMPLEX),
  COSH_COEFFICIENT("Ah", "A'", "V", Range.COMPLEX),
  SINH_COEFFICIENT("Bh", "B'", "V", Range.COMPLEX),

  // Impedances
  Z2("Z2", "Z_2", "Ω", Range.COMPLEX),
  ZG("Zg", "Z_g", "Ω", Range.COMPLEX),
  ZIN("Zin", "Z_{\\mathrm{in}}", "Ω", Range.COMPLEX),
  ZX("Zx", "Z(x)", "Ω", Range.COMPLEX),
  Z_SHORT("Zshort", "Z_{\\mathrm{s}}", "Ω", Range.COMPLEX),
  Z_OPEN("Zopen", "Z_{\\mathrm{o}}", "Ω", Range.COMPLEX),

  // Reflection and power
  REFLECTION("GammaL", "\\Gamma", "", Range.COMPLEX),
  REFLECTION_IN("GammaIn", "\\Gamma_1", "", Range.COMPLEX),
  REFLECTION_SIZE("rho", "|\\Gamma|", "", Range.REAL),
  REFLECTION_ANGLE("theta", "\\theta", "rad", Range.REAL),
  VSWR("VSWR", "\\mathrm{VSWR}", "", Range.REAL),
  RETURN_LOSS("RL", "\\mathrm{RL}", "dB", Range.REAL),
  FIRST_MINIMUM("dmin", "d_{\\min}", "m", Range.REAL),
  BETA_MINIMUM("bmin", "\\beta d_{\\min}", "rad", Range.REAL),
  P1("P1", "P_1", "W", Range.REAL),
  P2("P2", "P_2", "W", Range.REAL),
  EFFICIENCY("eta", "\\eta", "", Range.REAL),

  // Matching
  TRANSFORMER_Z0("Zq", "Z_q", "Ω", Range.COMPLEX),
  TRANSFORMER_LENGTH("lq", "l_q", "m", Range.REAL),
  STUB_POSITION("dstub", "d", "m", Range.REAL),
  STUB_SUSCEPTANCE("bstub", "b", "", Range.REAL),
  STUB_LENGTH("lstub", "l_s", "m", Range.REAL),

  // A second two-port after the line: another line, or a series and then a shunt element
  SECOND_Z0("Z0b", "Z_{0b}", "Ω", Range.COMPLEX),
  SECOND_ALPHA("alphab", "\\alpha_b", "Np/m", Range.REAL),
  SECOND_BETA("betab", "\\beta_b", "rad/m", Range.REAL),
  SECOND_LENGTH("lb", "l_b", "m", Range.REAL),
  SECOND_BETA_L("blb", "\\beta_b l_b", "rad", Range.REAL),
  LUMPED_SERIES("Za", "Z_a", "Ω", Range.COMPLEX),
  LUMPED_SHUNT("Zb", "Z_b", "Ω", Range.COMPLEX),
  SECOND_A("Ab", "A_b", "", Range.COMPLEX),
  SECOND_B("Bb", "B_b", "Ω", Range.COMPLEX),
  SECOND_C("Cb", "C_b", "S", Range.COMPLEX),
  SECOND_D("Db", "D_b", "", Range.COMPLEX),
  TOTAL_A("At", "A_t", "", Range.COMPLEX),
  TOTAL_B("Bt", "B_t", "Ω", Range.COMPLEX),
  TOTAL_C("Ct", "C_t", "S", Range.COMPLEX),
  TOTAL_D("Dt", "D_t", "", Range.COMPLEX),
  TOTAL_ZIN("Zint", "Z_{\\mathrm{in}}", "Ω", Range.COMPLEX),

  // Equivalent circuits
  TEE_SERIES("ZT", "Z_T", "Ω", Range.COMPLEX),
  TEE_SHUNT("YT", "Y_T", "S", Range.COMPLEX),
  PI_SERIES("Zpi", "Z_{\\pi}", "Ω", Range.COMPLEX),
  PI_SHUNT("Ypi", "Y_{\\pi}", "S", Range.COMPLEX);

  private enum Range {
    REAL,
    COMPLEX
  }

  private static final Map<String, Quantity> BY_ID = new HashMap<>();

  static {
    for (Quantity quantity : values()) {
      BY_ID.put(quantity.id, quantity);
    }
  }

  private final String id;
  private final String tex;
  private final String unit;
  private final Range range;

  Quantity(String id, String tex, String unit, Range range) {
    this.id = id;
    this.tex = tex;
    this.unit = unit;
    this.range = range;
  }

  public static Optional<Quantity> fromId(String id) {
    return Optional.ofNullable(BY_ID.get(id));
  }

  public String id() {
    return id;
  }

  public String tex() {
    return tex;
  }

  /** The unit that its values are held in. */
  public String unit() {
    return unit;
  }

  public boolean isAlwaysReal() {
    return range == Range.REAL;
  }

  public Message title() {
    return Message.of("quantity." + id);
  }
}
