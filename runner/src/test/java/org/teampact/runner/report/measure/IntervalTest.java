package org.teampact.runner.report.measure;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IntervalTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1.23456|1.23456|1.235",
        "1.23456|1.23457|[1.234, 1.235]",
        "0.9999999999999999|1.1000000000000001|[1, 1.1]",
        "1|1.0000000001|1",
        "2|Infinity|at least 2",
        "Infinity|Infinity|unbounded",
        "123456.7|123456.7|123457",
        "6.66666e17|6.66666e17|6.667e17",
        "NaN|NaN|undefined",
        "NaN|Infinity|unknown"
      })
  void neverShowsMoreThanIsProved(double low, double high, String text) {
    assertThat(new Interval(low, high).text()).isEqualTo(text);
  }
}
