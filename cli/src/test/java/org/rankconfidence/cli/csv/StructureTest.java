package org.rankconfidence.cli.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rankconfidence.RankingException;
import org.rankconfidence.cli.Read;

/** Separators, headers, quotes and ragged rows. In these tables a slash ends a line. */
class StructureTest {
    private static Read read(String lines) throws IOException {
        return Read.of(lines.replace('/', '\n'));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Name;Smith, J;Lee, A/x;1,5;2,5/y;2,5;1,5          | Name+Smith, J+Lee, A | 2
            Id,Drinks/1,A;B;C;/2,B;A;C;/3,C;B;A;              | Id+Drinks            | 3
            Drinks/A;B;C/B;A;C/C;B;A                          | Drinks               | 3
            Poll//1st;2nd;3rd/A;B;C/B;A;C                     | 1st+2nd+3rd          | 2
            Sales/Land,2019,2020/x,5,7/y,6,8                  | Land+2019+2020       | 2
            Voter,Ann,Bo,Cy/Ann,,1,2/Bo,1,,2/Cy,2,1,          | Voter+Ann+Bo+Cy      | 3
            Id,A,B,C,D/1,1,,,/2,1,2,3,4/3,4,3,2,1             | Id+A+B+C+D           | 3
            ,A,B/x,1,2/y,2,1                                  | +A+B                 | 2
            Name,,A,/x,,1,/y,,2                               | Name+A               | 2
            Name,A/5" disk,1/#2,2                             | Name+A               | 2
            left,right,won/A,B,left/B,C,right/C,A,left        | left+right+won       | 3
            Name,A,A/x,1,2/y,2,1                              | Name+A+A             | 2
            "A","B"/"x",1,2/"y",2,1                           | +A+B                 | 2
            "A" "B c"/"x y" 1 2/"z" 2 NA                      | +A+B c               | 2
            Id,A/x,1/y,2/Id,A/z,3                             | Id+A                 | 4
            Name,A/x,1,/y,2,                                  | Name+A               | 2
            Id,Q1,Q2/Who,Coffee,Milk/1,1,2/2,2,1              | Id+Q1+Q2             | 3
            Id,Rank,,,/,Tea,Milk,Rum,Ale/1,1,2,3,4/2,4,3,2,1  | Id+Rank+++           | 3
            Id,Rank/,Tea,Milk,Rum,Ale/1,1,2,3,4/2,4,3,2,1     | Id+Rank+++           | 3
            Poll/Id,"a/b",,,/,T,M,R,A/1,1,2,3,4/2,4,3,2,1     | Id+a/b+++            | 3
            Id,Rank,,,//,T,M,R,A//1,1,2,3,4//2,4,3,2,1        | Id+Rank+++           | 3
            ,Hot,,Cold,/Id,a,b,c,d/1,1,2,1,2/2,2,1,1,2        | +Hot++Cold+          | 3
            Poll,,,/,Tea,Milk,Rum/1,1,2,3/2,3,2,1             | +Tea+Milk+Rum        | 2
            ,,Poll,/Id,Tea,Milk,Rum/1,1,2,3/2,3,2,1           | Id+Tea+Milk+Rum      | 2
            Respondent ID,1,2,3/x,2,1,3/y,1,3,2               | Respondent ID+1+2+3  | 2
            Wer,1,2,3/7,2,1,3/8,1,3,2                         | Wer+1+2+3            | 2
            Store,2019,2020,2021/x,2020,7,2021/y,6,2020,5     | Store+2019+2020+2021 | 2
            Store,203101,203102/x,5,7/y,6,8                   | Store+203101+203102  | 2
            Store,01.2031,02.2031/x,5,7/y,6,8                 | Store+01.2031+02.2031 | 2
            Store,20310131,20310228/x,5,7/y,6,8               | Store+20310131+20310228 | 2
            Sales/Store,2031-01,2031-02/x,5,7/y,6,8           | Store+2031-01+2031-02 | 2
            Zweig,1,2,3,4,5,6,Sum/x,9,8,9,8,9,8,51            | Zweig+1+2+3+4+5+6+Sum | 1
            Product,5,4,3,2,1,Total/x,3,1,0,2,4,10            | Product+5+4+3+2+1+Total | 1
            Zorp,0,1,2/x,40,11,7/y,12,2,30                    | Zorp+0+1+2           | 2
            Name,A/x,1/y,2//Milk,                             | Name+A               | 3
            Name,A/x,1//Not yet rated,/y,2                    | Name+A               | 3
            Name,A//x,1//y,2//Not yet rated,                  | Name+A               | 3
            Name,A/"two/lines",1/y,2                          | Name+A               | 2
            """)
    void theHeaderIsFoundWithoutAWarning(String file, String names, int rows) throws IOException {
        Read read = read(file);

        assertThat(String.join("+", read.names()).replace('\n', '/')).isEqualTo(names);
        assertThat(read.rows()).hasSize(rows);
        assertThat(read.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            By,Ann/On,Monday//Name,A,B/x,1,2/y,2,1    | taken from line 4, and the text above it, from "By"
            Films/A;B;C/D;E;F/G;H;I                   | taken from line 2, and the text above it, from "Films"
            x,1,2/y,2,1/z,3,3                         | Line 1, which starts with "x", was read as the column names
            x,3,2,1/y,2,1,3/z,1,3,2                   | looks like data
            Tea,Milk/Milk,Tea/Tea,Juice               | looks like data
            A,B/x,1,2/y,2,1                           | as R writes it: "x" has "1" under "A"
            A > B > C/B > A > C/C > A > B             | Line 1, which starts with "A > B > C", was read as the column
            Name,A,B/x,1,2/y,2/z,1                    | Line 3, which starts with "y", has only 2 of the header's 3
            Name,A,B/x,1,2/y,2,1//Source: us/Draft    | from "Source: us" on line 5 on, was skipped as a note
            Name,A,B/x,1,2/y,2,1//Source:,us,         | from "Source:" on line 5 on, was skipped as a note
            Name,A,B/"x,1,2/y",2,1/z,3,3              | Lines 2 to 3 were read as one row
            """)
    void aDoubtIsSpoken(String file, String warning) throws IOException {
        assertThat(read(file).warnings()).singleElement().asString().contains(warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Name,A,B/x,1,2/Lee, A,2,1             | Line 3 has "1" in cell 4
            Name,A,B/x,1,5,2,5/y,2,5,1,5          | holds a comma, put it in quotes
            A,B/x,1,2/x,2,1                       | Line 2 has "2" in cell 3
            Name,A,B/x,1,2/y,2,"1/z,3,3           | Line 3, cell 3 opens a quote (") that is never closed
            Name,A,B/x, "1",2/"y,2,1/z,3,3/       | Line 3, cell 1 opens a quote (") that is never closed
            Name;A;B/"Bo" Lee;1;2/y;2;1           | Line 2, cell 1 starts with a quote
            x,1,1/y,2,3/z,3,2                     | Add a header row
            Name,A/,                              | The file has no rows below line 1
            ',,/ /'                               | The file is empty
            """)
    void aFaultIsRefusedWithItsPlace(String file, String message) {
        assertThatThrownBy(() -> read(file))
                .isInstanceOf(RankingException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "A;B;C",
                "A;B;C;",
                "A,B,C",
                "A, B, C",
                "\"A, B, C\"",
                "\"A;B;C\"",
                "A > B = C",
                "A|B|C",
                "A\tB\tC"
            })
    void aFileOfListsIsOneColumn(String list) throws IOException {
        String other = list.replace('A', 'x').replace('B', 'A').replace('x', 'B');
        String lists = String.join("/", list, other, list, other);
        for (String top : List.of("Order/", "Order//", "Poll//Order/", "Order, best first/", "\"Order; 1, 2\"/")) {
            Read read = read(top + lists);

            assertThat(read.names()).as(top).singleElement().asString().startsWith("Order");
            assertThat(read.column(0)).as(top).hasSize(4).startsWith(list.replace("\"", ""));
            assertThat(read.warnings()).as(top).isEmpty();
        }
    }

    @Test
    void wholeNumbersOfAnyLengthAreExact() throws IOException {
        Random random = new Random(11);
        List<List<Object>> rows = new ArrayList<>();
        StringBuilder file = new StringBuilder("Name,Value/");
        for (int i = 0; i < 2_000; i++) {
            String name = "e" + i;
            long value = random.nextLong() >> (14 + random.nextInt(50));
            rows.add(List.of(name, (double) value));
            file.append(name + "," + value + "/");
        }

        assertThat(read(file.toString()).rows()).isEqualTo(rows);
    }

    @Test
    void aLongFileKeepsItsOrderAndItsLineNumbers() throws IOException {
        List<List<Object>> rows = new ArrayList<>();
        StringBuilder file = new StringBuilder("Name,Value\n");
        for (int i = 0; i < 60_000; i++) {
            rows.add(List.of("e\n" + i, i + 0.5));
            file.append("\"e\n" + i + "\"," + i + ".5\n\n");
        }

        assertThat(Read.of(file.toString()).rows().equals(rows)).isTrue();
        assertThatThrownBy(() -> Read.of(file + "x,1,2\n\"y\"z,1")).hasMessageContaining("Line 180002 has \"2\"");
        assertThatThrownBy(() -> Read.of(file + "\"y\"z,1")).hasMessageContaining("Line 180002, cell 1 starts");
    }

    @Test
    void aShortRowEndsInBlanks() throws IOException {
        assertThat(read("Name,A,B/x,1,2/y,3").rows().get(1)).containsExactly("y", 3.0, null);
    }

    @ParameterizedTest
    @ValueSource(strings = {"x", "1,", "\"a\n"})
    void aPipeThatNeverEndsItsLineIsRefused(String piece) {
        InputStream endless = new InputStream() {
            private long position;

            @Override
            public int read() {
                return piece.startsWith("\"") && position > 0
                        ? '\n'
                        : piece.charAt((int) (position++ % piece.length()));
            }
        };

        assertThatThrownBy(() -> Read.of(endless)).hasMessageContainingAll("Line 1", "limit");
    }

    @Test
    void anyJumbleIsReadOrRefusedInWords() {
        String[] pieces = {",", ",", ";", "\t", "\n", "\n", "\r", "\"", " ", "1", "234", ".", "-", "a", "é", "'", "sep="
        };
        Random random = new Random(3);
        for (int i = 0; i < 1500; i++) {
            StringBuilder file = new StringBuilder();
            random.ints(random.nextInt(40), 0, pieces.length).forEach(piece -> file.append(pieces[piece]));
            Throwable thrown = catchThrowable(() -> Read.of(file.toString()));
            assertThat(thrown == null || thrown instanceof RankingException)
                    .as("%s gave %s", file, thrown)
                    .isTrue();
        }
    }
}
