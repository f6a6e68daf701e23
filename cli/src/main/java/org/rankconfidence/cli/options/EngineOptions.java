package org.rankconfidence.cli.options;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.rankconfidence.Best;
import org.rankconfidence.Blanks;
import org.rankconfidence.Criterion;
import org.rankconfidence.DataOptions;
import org.rankconfidence.EntityNames;
import org.rankconfidence.InputColumn;
import org.rankconfidence.Layout;
import org.rankconfidence.Method;
import org.rankconfidence.Periods;
import org.rankconfidence.RankOptions;
import org.rankconfidence.Repeats;
import org.rankconfidence.Setting;
import org.rankconfidence.Ties;
import org.rankconfidence.ValueRange;

/** The engine's settings as options. What the user left out stays unset, so that the engine may guess it. */
public final class EngineOptions {
    private static final Set<Setting> OF_RANKING = EnumSet.of(
            Setting.CRITERION,
            Setting.TIES,
            Setting.METHOD,
            Setting.CONFIDENCE,
            Setting.TOP_K,
            Setting.BASELINE,
            Setting.DETAILS);

    private final Arguments arguments;

    public EngineOptions(Arguments arguments) {
        this.arguments = arguments;
    }

    /** Those of {@link RankOptions} that a command uses, and {@code --question}, come first in its help. */
    public void add(List<Setting> settings) {
        for (Setting setting : settings) {
            arguments.add(option(setting));
        }
    }

    /** All that say how the table is read. Those that name a column come last. */
    public void addReading(boolean severalGroups) {
        for (Setting setting : Setting.values()) {
            boolean picks = setting == Setting.QUESTION || setting == Setting.ALL_QUESTIONS;
            if (!picks && !OF_RANKING.contains(setting) && setting.kind() != Setting.Kind.COLUMN) {
                arguments.add(option(setting));
            }
        }
        for (Setting role : DataOptions.ROLES) {
            arguments.add(role == Setting.GROUP && severalGroups ? option(role).repeating() : option(role));
        }
    }

    private static Option option(Setting setting) {
        String label =
                switch (setting.kind()) {
                    case COLUMN -> "COLUMN";
                    case CHOICE -> "NAME";
                    case TEXT -> "TEXT";
                    case TEXTS -> setting == Setting.SCALE ? "A|B|..." : isList(setting) ? "A,B,..." : "VALUE";
                    case NUMBER -> "NUMBER";
                    case RANGE -> "LOW,HIGH";
                    case FLAG -> "";
                };
        boolean repeats = setting.kind() == Setting.Kind.TEXTS && setting != Setting.SCALE;
        return new Option(setting.option(), label, repeats, SettingHelp.of(setting));
    }

    private static boolean isList(Setting setting) {
        return setting == Setting.COLUMNS || setting == Setting.REVERSE;
    }

    public RankOptions rank() {
        RankOptions options = RankOptions.defaults();
        for (Setting setting : OF_RANKING) {
            if (arguments.has(setting.option())) {
                options = with(options, setting);
            }
        }
        return options;
    }

    /** The file's columns tell where a list of their names is to be split. */
    public DataOptions data(List<InputColumn> columns) {
        DataOptions options = DataOptions.automatic();
        for (Setting setting : Setting.values()) {
            List<String> texts = arguments.texts(setting.option());
            if (!texts.isEmpty() && !OF_RANKING.contains(setting)) {
                options = with(options, setting, isList(setting) ? ColumnList.split(texts, columns) : texts);
            }
        }
        return options;
    }

    private RankOptions with(RankOptions options, Setting setting) {
        return switch (setting) {
            case CRITERION -> options.withCriterion(value(setting, Criterion.class));
            case TIES -> options.withTies(value(setting, Ties.class));
            case METHOD -> options.withMethod(value(setting, Method.class));
            case CONFIDENCE -> options.withConfidence(value(setting, Double.class));
            case TOP_K -> options.withTopK(value(setting, Integer.class));
            case DETAILS -> options.withDetails(true);
            case BASELINE ->
                options.withBaseline(arguments.texts(setting.option()).get(0));
            default -> throw new IllegalArgumentException(setting.option());
        };
    }

    private DataOptions with(DataOptions options, Setting setting, List<String> texts) {
        return switch (setting) {
            case LAYOUT -> options.withLayout(value(setting, Layout.class));
            case BEST -> options.withBest(value(setting, Best.class));
            case BLANKS -> options.withBlanks(value(setting, Blanks.class));
            case NAMES -> options.withNames(value(setting, EntityNames.class));
            case REPEATS -> options.withRepeats(value(setting, Repeats.class));
            case PERIODS -> options.withPeriods(value(setting, Periods.class));
            case MIN_RANKERS -> options.withMinRankers(value(setting, Integer.class));
            case STATED_CONFIDENCE -> options.withStatedConfidence(value(setting, Double.class));
            case RANGE -> options.withRange(value(setting, ValueRange.class));
            case ALL_QUESTIONS -> options.withAllQuestions(true);
            case ADVANTAGE -> options.withAdvantage(true);
            case QUESTION -> options.withQuestion(texts.get(0));
            case SCALE -> options.withScale(Arrays.asList(texts.get(0).split("\\|", -1)));
            case COLUMNS -> options.withColumns(texts);
            case REVERSE -> options.withReverse(texts);
            case NOT_RATED -> options.withNotRated(texts);
            case LAST -> options.withLast(texts);
            case GROUP -> options.withGroupColumns(texts);
            default -> options.withColumn(setting, texts.get(0));
        };
    }

    private <T> T value(Setting setting, Class<T> type) {
        return arguments.value(setting.option(), type).orElseThrow();
    }
}
