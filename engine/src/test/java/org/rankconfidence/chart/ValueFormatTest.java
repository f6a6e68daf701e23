package org.rankconfidence.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.DoubleStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rankconfidence.Criterion;
import org.rankconfidence.Measure;

class ValueFormatTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            STARS        | '' | MEAN    | 4.312        | 0.3     | 4.3 stars        | ± 0.3
            STARS        | '' | MEAN    | 4.312        | 0.041   | 4.31 stars       | ± 0.05
            STARS        | '' | MEAN    | 4.312        | 3       | 4.3 stars        | ± 3.0
            STARS        | '' | TOP_TWO | 0.814        | 0.052   | 81%              | ± 6
            SHARE        | '' | MEAN    | 0.0212       | 0.003   | 2.1%             | ± 0.3
            SHARE        | '' | MEAN    | 0.9996       | 0.03    | >99%             | ± 3
            SHARE        | '' | MEAN    | 1            | 0.03    | 100%             | ± 3
            NUMBER       | '' | NPS     | 37.2         | 8.1     | NPS +37          | ± 9
            NET_PROMOTER | '' | NPS     | -12          | 8       | NPS −12          | ± 8
            NUMBER       | $  | MEAN    | 1250.4       | 31      | $1,250           | ± $31
            NUMBER       | €  | MEAN    | -12.5        | 0.4     | −€12.50          | ± €0.40
            NUMBER       | %  | MEAN    | 40.26        | 1.2     | 40.3%            | ± 1.2
            NUMBER       | kg | MEAN    | 72           | 4       | 72 kg            | ± 4 kg
            NUMBER       | '' | MEAN    | 1000000001.5 | 0.5     | 1,000,000,001.5  | ± 0.5
            NUMBER       | '' | MEAN    | 0.0000312    | 0.00001 | 0.000031         | ± 0.000010
            DURATION     | '' | MEAN    | 42.31        | 0.5     | 42.3 s           | ± 0.5 s
            DURATION     | '' | MEAN    | 239.7        | 12      | 4:00 min         | ± 0:12
            DURATION     | '' | MEAN    | 3725         | 61      | 1:02:05 h        | ± 0:01:01
            """)
    void aScoreReadsInTheTablesOwnTerms(
            Measure.Kind kind, String sign, Criterion criterion, double score, double margin, String said, String pm) {
        ValueFormat format =
                ValueFormat.of(new Measure(kind, "", sign), criterion, DoubleStream.of(score), DoubleStream.of(margin));
        assertThat(format.phrase(score)).isEqualTo(said);
        assertThat(format.margin(margin)).isEqualTo(pm);
    }

    @ParameterizedTest
    @CsvSource({"0,0.0%,0.0", "0.0002,<0.1%,+0.02", "0.012,1.2%,+1.2"})
    void aSmallShareOrChangeDoesNotReadAsNone(double value, String figure, String change) {
        ValueFormat format = new ValueFormat(ValueFormat.Style.SHARE, "", 1);
        assertThat(format.figure(value)).isEqualTo(figure);
        assertThat(format.change(value)).isEqualTo(change);
    }
}
