package org.telegrapher.benchmark;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.apache.commons.numbers.complex.Complex;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.telegrapher.bank.Tolerance;
import org.telegrapher.grading.Checker;
import org.telegrapher.grading.TypedAnswer;
import org.telegrapher.grading.Verdict;
import org.telegrapher.notation.Unit;

/**
 * Reading a+bj and comparing it with its key, beside {@link Complex#parse} of the same values. The
 * same values with a unit show the cost of the whole grammar, which has no target.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(ReadingBenchmark.COUNT)
@Warmup(iterations = 6, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class ReadingBenchmark {
  static final int COUNT = 1000;
  private static final Unit OHM = Unit.of("Ω");

  private final String[] pairs = new String[COUNT];
  private final String[] plain = new String[COUNT];
  private final String[] withUnit = new String[COUNT];
  private final Complex[] keys = new Complex[COUNT];

  public static void main(String[] arguments) throws RunnerException {
    Map<String, Double> nanoseconds = new HashMap<>();
    for (RunResult result :
        new Runner(new OptionsBuilder().include("ReadingBenchmark").shouldFailOnError(true).build())
            .run()) {
      nanoseconds.put(result.getPrimaryResult().getLabel(), result.getPrimaryResult().getScore());
    }
    System.out.printf(
        Locale.ROOT,
        "%nReading and comparing a+bj takes %.2f times Complex.parse (target: at most 5).%n",
        nanoseconds.get("readAndCompare") / nanoseconds.get("complexParse"));
  }

  /** Three answers in ten are wrong. */
  @Setup
  public void drawAnswers() {
    Random random = new Random(1);
    for (int i = 0; i < COUNT; i++) {
      double real = random.nextDouble(10, 300);
      double imaginary = random.nextDouble(-300, 300);
      boolean isWrong = i % 10 < 3;
      keys[i] = Complex.ofCartesian(real, imaginary).multiply(isWrong ? 1.1 : 1);
      pairs[i] = String.format(Locale.ROOT, "(%.2f,%.2f)", real, imaginary);
      plain[i] = String.format(Locale.ROOT, "%.2f%+.2fj", real, imaginary);
      withUnit[i] = plain[i] + " Ω";
      Verdict due = isWrong ? Verdict.INCORRECT : Verdict.CORRECT;
      if (check(plain, i).verdict() != due || check(withUnit, i).verdict() != due) {
        throw new IllegalStateException(plain[i] + " was not marked " + due);
      }
    }
  }

  @Benchmark
  public void complexParse(Blackhole sink) {
    for (String pair : pairs) {
      sink.consume(Complex.parse(pair));
    }
  }

  @Benchmark
  public void readAndCompare(Blackhole sink) {
    for (int i = 0; i < COUNT; i++) {
      sink.consume(check(plain, i));
    }
  }

  @Benchmark
  public void readAndCompareWithUnit(Blackhole sink) {
    for (int i = 0; i < COUNT; i++) {
      sink.consume(check(withUnit, i));
    }
  }

  private Checker.Result check(String[] answers, int i) {
    return Checker.value(TypedAnswer.of(answers[i]), keys[i], OHM, Tolerance.DEFAULT, 1);
  }
}
