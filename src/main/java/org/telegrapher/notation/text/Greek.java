package org.telegrapher.notation.text;

import org.jspecify.annotations.Nullable;

/** The Greek letters of the subject, by name. */
public final class Greek {
  private Greek() {}

  public static @Nullable String letter(String name) {
    return switch (name) {
      case "alpha" -> "α";
      case "beta" -> "β";
      case "gamma" -> "γ";
      case "Gamma" -> "Γ";
      case "delta" -> "δ";
      case "Delta" -> "Δ";
      case "epsilon" -> "ε";
      case "eta" -> "η";
      case "theta" -> "θ";
      case "lambda" -> "λ";
      case "mu" -> "μ";
      case "pi" -> "π";
      case "rho" -> "ρ";
      case "sigma" -> "σ";
      case "tau" -> "τ";
      case "phi" -> "φ";
      case "psi" -> "ψ";
      case "omega" -> "ω";
      case "Omega" -> "Ω";
      default -> null;
    };
  }
}
