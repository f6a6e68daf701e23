package org.rankconfidence.cli.options;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rankconfidence.Best;
import org.rankconfidence.Blanks;
import org.rankconfidence.Choice;
import org.rankconfidence.Criterion;
import org.rankconfidence.DataOptions;
import org.rankconfidence.EntityNames;
import org.rankconfidence.Layout;
import org.rankconfidence.Method;
import org.rankconfidence.Periods;
import org.rankconfidence.RankOptions;
import org.rankconfidence.Repeats;
import org.rankconfidence.Setting;
import org.rankconfidence.Ties;
import org.rankconfidence.ValueRange;

/** Holds the options to the engine's declaration of its settings. */
class EngineOptionsTest {
    private static final List<Choice> CHOICES = Stream.<Choice[]>of(
                    Layout.values(),
                    Best.values(),
                    Blanks.values(),
                    Criterion.values(),
                    EntityNames.values(),
                    Repeats.values(),
                    Periods.values(),
                    Ties.values(),
                    Method.values())
            .flatMap(Stream::of)
            .toList();

    private static EngineOptions parse(String... args) {
        Arguments arguments = new Arguments();
        EngineOptions options = new EngineOptions(arguments);
        options.addReading(true);
        options.add(Stream.of(Setting.values())
                .filter(setting -> arguments.options().stream()
                        .noneMatch(option -> option.name().equals(setting.option())))
                .toList());
        arguments.parse(List.of(args));
        return options;
    }

    private static DataOptions data(String... args) {
        return parse(args).data(List.of());
    }

    private static String given(String argument) {
        EngineOptions options = parse(argument);
        return options.data(List.of()) + " " + options.rank();
    }

    @Test
    void withNoOptionsNothingIsChosen() {
        assertThat(data()).isEqualTo(DataOptions.automatic());
        assertThat(parse().rank()).isEqualTo(RankOptions.defaults());
    }

    @ParameterizedTest
    @EnumSource(Setting.class)
    void everySettingReachesTheEngineAndHasHelp(Setting setting) {
        String stored = "[\\[ ]" + setting.name().toLowerCase(Locale.ROOT) + "=";
        assertThat(SettingHelp.of(setting)).isNotEqualTo(setting.label());
        if (setting.kind() != Setting.Kind.CHOICE) {
            Map.Entry<String, String> typedAndStored =
                    switch (setting.kind()) {
                        case FLAG -> Map.entry("", "true");
                        case NUMBER -> Map.entry("=7", "7");
                        case RANGE -> Map.entry("=1,5", "ValueRange");
                        default -> Map.entry("=Zed", "\\[?Zed");
                    };
            assertThat(given(setting.option() + typedAndStored.getKey()))
                    .containsPattern(stored + typedAndStored.getValue());
            return;
        }
        assertThat(CHOICES.stream().filter(choice -> choice.setting() == setting))
                .isNotEmpty()
                .allSatisfy(choice -> {
                    assertThat(SettingHelp.of(setting)).contains(choice.keyword());
                    if (choice != Periods.AUTOMATIC) {
                        assertThat(given(setting.option() + "=" + choice.keyword()))
                                .containsPattern(stored + choice.name());
                    }
                });
    }

    @Test
    void listsAndRangesAreTakenApart() {
        DataOptions data =
                data("--group", "Region, old", "--group=Year", "--reverse=Cost,Lead time", "--range", "-2,2.5");

        assertThat(data.groupColumns()).containsExactly("Region, old", "Year");
        assertThat(data.reverse()).containsExactly("Cost", "Lead time");
        assertThat(data.range()).contains(new ValueRange(-2, 2.5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"--", "---", "-", "-99", "-high", "--x", "a=b", "\"q\"", "${HOME}", ""})
    void aValueIsTakenAsItIsTyped(String value) {
        assertThat(data("--not-rated=" + value, "--not-rated", value, "--advantage"))
                .isEqualTo(DataOptions.automatic()
                        .withNotRated(List.of(value, value))
                        .withAdvantage(true));
    }

    @Test
    void afterAnEqualsSignEvenAnOptionsNameIsAValue() {
        assertThat(data("--last=--top").last()).containsExactly("--top");
    }
}
