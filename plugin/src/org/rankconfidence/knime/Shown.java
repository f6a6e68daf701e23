package org.rankconfidence.knime;

import java.util.Arrays;
import java.util.List;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.rankconfidence.Setting;
import org.rankconfidence.knime.Choices.BestChoice;
import org.rankconfidence.knime.Choices.BlanksChoice;
import org.rankconfidence.knime.Choices.ColumnsChoice;
import org.rankconfidence.knime.Choices.NamesChoice;
import org.rankconfidence.knime.Choices.RepeatsChoice;

/**
 * Shows a setting only under the layouts that use it. KNIME's annotations take only classes, so each setting has one
 * here, which also refers to its value in an open dialog.
 */
abstract class Shown implements EffectPredicateProvider {
    private final Setting setting;

    Shown(Setting setting) {
        this.setting = setting;
    }

    static List<Role> roles() {
        return List.of(
                new Entity(),
                new First(),
                new Second(),
                new Winner(),
                new FirstScore(),
                new SecondScore(),
                new Most(),
                new Least(),
                new Task(),
                new Ranker(),
                new Value(),
                new StandardError(),
                new Group(),
                new Weight(),
                new Cluster(),
                new Count());
    }

    final Setting setting() {
        return setting;
    }

    @Override
    public EffectPredicate init(PredicateInitializer dialog) {
        return layoutUses(setting, dialog);
    }

    private static EffectPredicate layoutUses(Setting setting, PredicateInitializer dialog) {
        return dialog.getEnum(LayoutChoice.Current.class)
                .isOneOf(Arrays.stream(LayoutChoice.values())
                        .filter(layout -> layout.uses(setting))
                        .toArray(LayoutChoice[]::new));
    }

    /** The automatic layout takes the columns of every layout, which are too many to show unasked. */
    final EffectPredicate columnsAreWanted(PredicateInitializer dialog, EffectPredicate isSet) {
        return layoutUses(setting, dialog)
                .and(or(
                        not(dialog.getPredicate(UnderAutomatic.class)),
                        dialog.getBoolean(AllColumns.class).isTrue(),
                        isSet));
    }

    interface AllColumns extends ParameterReference<Boolean> {
        String TITLE = "Show the column settings of all layouts";
    }

    interface NotRated extends ParameterReference<String> {}

    static final class UnderAutomatic implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(LayoutChoice.Current.class).isOneOf(LayoutChoice.AUTOMATIC);
        }
    }

    /** A setting that names one column. */
    abstract static class Role extends Shown implements ParameterReference<String> {
        Role(Setting setting) {
            super(setting);
        }
    }

    /** A role that makes up a layout, and that the engine fills if the user does not. */
    abstract static class LayoutRole extends Role {
        LayoutRole(Setting setting) {
            super(setting);
        }

        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return columnsAreWanted(dialog, not(dialog.getString(getClass()).isEqualTo(ColumnRole.AUTOMATIC)));
        }
    }

    static final class Entity extends LayoutRole {
        Entity() {
            super(Setting.ENTITY);
        }
    }

    static final class First extends LayoutRole {
        First() {
            super(Setting.FIRST);
        }
    }

    static final class Second extends LayoutRole {
        Second() {
            super(Setting.SECOND);
        }
    }

    static final class Winner extends LayoutRole {
        Winner() {
            super(Setting.WINNER);
        }
    }

    static final class FirstScore extends LayoutRole {
        FirstScore() {
            super(Setting.FIRST_SCORE);
        }
    }

    static final class SecondScore extends LayoutRole {
        SecondScore() {
            super(Setting.SECOND_SCORE);
        }
    }

    static final class Most extends LayoutRole {
        Most() {
            super(Setting.MOST);
        }
    }

    static final class Least extends LayoutRole {
        Least() {
            super(Setting.LEAST);
        }
    }

    static final class Task extends LayoutRole {
        Task() {
            super(Setting.TASK);
        }
    }

    static final class Ranker extends LayoutRole {
        Ranker() {
            super(Setting.RANKER);
        }
    }

    static final class Value extends LayoutRole {
        Value() {
            super(Setting.VALUE);
        }
    }

    static final class StandardError extends LayoutRole {
        StandardError() {
            super(Setting.STANDARD_ERROR);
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

        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return columnsAreWanted(dialog, areChosen(dialog));
        }

        static EffectPredicate areChosen(PredicateInitializer dialog) {
            return dialog.getEnum(Columns.class).isOneOf(ColumnsChoice.CHOSEN);
        }
    }

    static final class ChosenColumns extends Shown implements ParameterReference<ColumnFilter> {
        ChosenColumns() {
            super(Setting.COLUMNS);
        }

        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return super.init(dialog).and(Columns.areChosen(dialog));
        }
    }

    static final class Best extends Shown implements ParameterReference<BestChoice> {
        Best() {
            super(Setting.BEST);
        }

        /** A text scale has its own order. */
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return super.init(dialog)
                    .and(or(
                            not(dialog.getPredicate(Scale.class)),
                            dialog.getString(Scale.class).matchesPattern("^\\s*$")));
        }
    }

    static final class Question extends Shown implements ParameterReference<String> {
        Question() {
            super(Setting.QUESTION);
        }
    }

    static final class Blanks extends Shown implements ParameterReference<BlanksChoice> {
        Blanks() {
            super(Setting.BLANKS);
        }
    }

    static final class Scale extends Shown implements ParameterReference<String> {
        Scale() {
            super(Setting.SCALE);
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

    static final class Criterion extends Shown {
        Criterion() {
            super(Setting.CRITERION);
        }
    }
}
