package org.rankconfidence.knime;

import java.util.Arrays;
import java.util.Optional;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.rankconfidence.Setting;
import org.rankconfidence.knime.Choices.BestChoice;
import org.rankconfidence.knime.Choices.BlanksChoice;
import org.rankconfidence.knime.Choices.ColumnsChoice;
import org.rankconfidence.knime.Choices.CriterionChoice;
import org.rankconfidence.knime.Choices.NamesChoice;
import org.rankconfidence.knime.Choices.PeriodsChoice;
import org.rankconfidence.knime.Choices.RepeatsChoice;

/**
 * Ties a field of the dialog to the engine's {@link Setting}, and shows it only where it applies. KNIME's annotations
 * take only classes, so each setting has one here, which also refers to its value.
 */
abstract class Shown implements EffectPredicateProvider {
    private final Setting setting;

    Shown(Setting setting) {
        this.setting = setting;
    }

    final Setting setting() {
        return setting;
    }

    @Override
    public final EffectPredicate init(PredicateInitializer dialog) {
        LayoutChoice[] layouts = Arrays.stream(LayoutChoice.values())
                .filter(layout -> layout.uses(setting))
                .toArray(LayoutChoice[]::new);
        if (setting == Setting.ADVANTAGE && Baselines.areIn(dialog)) {
            return dialog.never();
        }
        return dialog.getEnum(LayoutChoice.Current.class)
                .isOneOf(layouts)
                .and(or(dialog.getBoolean(InSight.All.class).isTrue(), InSight.holds(setting, dialog)));
    }

    /** A setting that names one column. */
    abstract static class Role extends Shown implements ParameterReference<String> {
        Role(Setting setting) {
            super(setting);
        }
    }

    static final class Entity extends Role {
        Entity() {
            super(Setting.ENTITY);
        }
    }

    static final class Ranker extends Role {
        Ranker() {
            super(Setting.RANKER);
        }
    }

    static final class Value extends Role {
        Value() {
            super(Setting.VALUE);
        }
    }

    static final class StandardError extends Role {
        StandardError() {
            super(Setting.STANDARD_ERROR);
        }
    }

    static final class Deviation extends Role {
        Deviation() {
            super(Setting.DEVIATION);
        }
    }

    static final class Margin extends Role {
        Margin() {
            super(Setting.MARGIN);
        }
    }

    static final class Low extends Role {
        Low() {
            super(Setting.LOW);
        }
    }

    static final class High extends Role {
        High() {
            super(Setting.HIGH);
        }
    }

    static final class Successes extends Role {
        Successes() {
            super(Setting.SUCCESSES);
        }
    }

    static final class Trials extends Role {
        Trials() {
            super(Setting.TRIALS);
        }
    }

    static final class First extends Role {
        First() {
            super(Setting.FIRST);
        }
    }

    static final class Second extends Role {
        Second() {
            super(Setting.SECOND);
        }
    }

    static final class Winner extends Role {
        Winner() {
            super(Setting.WINNER);
        }
    }

    static final class FirstScore extends Role {
        FirstScore() {
            super(Setting.FIRST_SCORE);
        }
    }

    static final class SecondScore extends Role {
        SecondScore() {
            super(Setting.SECOND_SCORE);
        }
    }

    static final class FirstWins extends Role {
        FirstWins() {
            super(Setting.FIRST_WINS);
        }
    }

    static final class SecondWins extends Role {
        SecondWins() {
            super(Setting.SECOND_WINS);
        }
    }

    static final class Draws extends Role {
        Draws() {
            super(Setting.DRAWS);
        }
    }

    static final class Most extends Role {
        Most() {
            super(Setting.MOST);
        }
    }

    static final class Least extends Role {
        Least() {
            super(Setting.LEAST);
        }
    }

    static final class Task extends Role {
        Task() {
            super(Setting.TASK);
        }
    }

    static final class Group extends Role {
        Group() {
            super(Setting.GROUP);
        }
    }

    static final class Weight extends Role {
        Weight() {
            super(Setting.WEIGHT);
        }
    }

    static final class Cluster extends Role {
        Cluster() {
            super(Setting.CLUSTER);
        }
    }

    static final class Count extends Role {
        Count() {
            super(Setting.COUNT);
        }
    }

    static final class Columns extends Shown implements ParameterReference<ColumnsChoice> {
        Columns() {
            super(Setting.COLUMNS);
        }
    }

    static final class Best extends Shown implements ParameterReference<BestChoice> {
        Best() {
            super(Setting.BEST);
        }
    }

    static final class Scale extends Shown implements ParameterReference<Scales.Answer[]> {
        Scale() {
            super(Setting.SCALE);
        }
    }

    static final class Reverse extends Shown implements ParameterReference<Directions.Measure[]> {
        Reverse() {
            super(Setting.REVERSE);
        }
    }

    static final class Blanks extends Shown implements ParameterReference<BlanksChoice> {
        Blanks() {
            super(Setting.BLANKS);
        }
    }

    static final class NotRated extends Shown implements ParameterReference<String> {
        NotRated() {
            super(Setting.NOT_RATED);
        }
    }

    static final class Last extends Shown implements ParameterReference<String> {
        Last() {
            super(Setting.LAST);
        }
    }

    static final class Repeats extends Shown implements ParameterReference<RepeatsChoice> {
        Repeats() {
            super(Setting.REPEATS);
        }
    }

    static final class Names extends Shown implements ParameterReference<NamesChoice> {
        Names() {
            super(Setting.NAMES);
        }
    }

    static final class Periods extends Shown implements ParameterReference<PeriodsChoice> {
        Periods() {
            super(Setting.PERIODS);
        }
    }

    static final class Advantage extends Shown implements ParameterReference<Boolean> {
        Advantage() {
            super(Setting.ADVANTAGE);
        }
    }

    static final class StatedConfidence extends Shown implements ParameterReference<Optional<Double>> {
        StatedConfidence() {
            super(Setting.STATED_CONFIDENCE);
        }
    }

    static final class Range extends Shown implements ParameterReference<String> {
        Range() {
            super(Setting.RANGE);
        }
    }

    static final class MinRankers extends Shown implements ParameterReference<Integer> {
        MinRankers() {
            super(Setting.MIN_RANKERS);
        }
    }

    static final class Criterion extends Shown implements ParameterReference<CriterionChoice> {
        Criterion() {
            super(Setting.CRITERION);
        }
    }

    static final class Ties extends Shown {
        Ties() {
            super(Setting.TIES);
        }
    }
}
